import { detach, findRoot, Overlay, type ParseOptions, quote, type Root, RootFinder } from '@feedhaul/sax'

/** A parser class: anything that can recognise a document and parse it. */
export interface ParserClass<Result extends object = object> {
  /** `head` is the start of the decoded document, to at least 2,000 characters past the start of its root element. */
  ableToParse(head: string): boolean
  parse(text: string, options?: ParseOptions): Result
  /** Internal: as `parse`, for a stream, with the entries apart and made one at a time. */
  parseLazily?(text: string, options?: ParseOptions): { feed: Result; entries: Iterable<object> }
  /** The `format` of its feeds. */
  format?: string | undefined
}

/** How far a head reaches past the start of the root element. */
const HEAD_LENGTH = 2000
/** How far into a document its root element is looked for. */
const ROOT_SEARCH_LIMIT = 1024 * 1024
const STEP = 2048

let lastHead = ''
let lastRoot: Root | undefined

/** The root element in a head. Every class asks about the same head, so the last answer is kept. */
export function rootOf(head: string): Root | undefined {
  if (head !== lastHead) {
    lastRoot = findRoot(head)
    lastHead = head
  }
  return lastRoot
}

/** Whether a document starts as JSON does. */
export function startsAsJson(text: string): boolean {
  return /^\s*[{[]/.test(text)
}

/** Gathers the start of a document until there is enough of it to choose a class by. */
export class Head {
  /** All that has been gathered. */
  text = ''
  readonly #finder = new RootFinder()
  readonly #reach: number
  #isJson: boolean | undefined

  /** `reach` is how far past the root's start tag is enough. */
  constructor(reach = HEAD_LENGTH) {
    this.#reach = reach
  }

  /** Gathers from `pieces` until there is enough, and leaves the rest in it. */
  static of(pieces: Iterator<string>): Head {
    const head = new Head()
    for (let next = pieces.next(); !next.done && !head.add(next.value); ) next = pieces.next()
    return head
  }

  /** Takes the next piece, and returns whether there is now enough. */
  add(piece: string): boolean {
    if (this.#isJson === undefined && /\S/.test(piece)) this.#isJson = startsAsJson(piece)
    const start = this.text.length
    this.text += piece
    // JSON's keys come in any order, so no shorter part of it can say what it is.
    if (this.#isJson) return false
    // In small copies, since the root that is kept would otherwise keep the document alive.
    for (let at = 0; !this.#finder.root && at < piece.length && start + at < ROOT_SEARCH_LIMIT; at += STEP) {
      this.#finder.write(detach(piece.slice(at, at + STEP)), false)
    }
    return this.text.length >= (this.#finder.root ? this.#rootEnd() + this.#reach : ROOT_SEARCH_LIMIT)
  }

  /** What the classes are asked about. */
  toString(): string {
    if (this.#isJson) return this.text
    lastRoot = this.#finder.write('', true)
    lastHead = detach(this.text.slice(0, this.#rootEnd() + HEAD_LENGTH))
    return lastHead
  }

  /** Near the end of the root's start tag, and not past it. */
  #rootEnd(): number {
    const { root } = this.#finder
    let end = root?.offset ?? 0
    for (const name in root?.attributes) end += name.length + root.attributes[name].length
    return end
  }
}

/** Says what a document is, given that it is not a feed. */
export function describeDocument(head: string): string {
  const start = head.trimStart().slice(0, 200)
  if (start === '') return 'the document is empty'
  if (startsAsJson(start)) return 'it is JSON, but not a JSON Feed'
  if (/[^\t-\r -\uFFFF].*[^\t-\r -\uFFFF]/s.test(start)) return 'it is binary data'
  const root = rootOf(head)?.local
  const isHtml = root === undefined ? /^<[a-z]/i.test(start) : ['head', 'body', 'title'].includes(root)
  if (isHtml || /<(?:!doctype )?html[\s>]/i.test(head)) return 'it is an HTML page'
  return root ? `it is XML with the root element ${quote(root)}` : `it is text that starts ${quote(start)}`
}

/** One `Feed`'s parser classes and common elements. */
export class Registry {
  /** The common feed elements, and under `entries` the common entry elements. */
  readonly overlay = new Overlay()
  /** Counts the changes that could make one document parse differently. */
  revision = 0
  /** Whether a class has been added, which may need more of a head than the root element. */
  hasCustom = false
  readonly builtIn: readonly ParserClass[]
  #classes: readonly ParserClass[]

  constructor(builtIn: readonly ParserClass[]) {
    this.builtIn = this.#classes = builtIn
  }

  /** In probing order. */
  get classes(): ParserClass[] {
    return [...this.#classes]
  }

  /** Puts a class in front, or moves it there. */
  add(parser: ParserClass): void {
    for (const method of ['ableToParse', 'parse'] as const) {
      if (typeof parser?.[method] !== 'function')
        throw new TypeError(`A parser class needs a static ${method}() method`)
    }
    this.#classes = [parser, ...this.#classes.filter((other) => other !== parser)]
    this.hasCustom = true
    this.revision++
  }

  /** The first class that recognises a head. */
  find(head: string): ParserClass | undefined {
    return this.#classes.find((parser) => parser.ableToParse(head))
  }
}

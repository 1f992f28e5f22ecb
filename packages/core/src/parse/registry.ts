import { detach, findRoot, Overlay, type ParseOptions, quote, type Root, RootFinder } from '@feedhaul/sax'

/** A parser class: anything that can recognise a document and parse it. */
export interface ParserClass<Result extends object = object> {
  /** `head` is the start of the decoded document, to at least 2,000 characters past the start of its root element. */
  ableToParse(head: string): boolean
  parse(text: string, options?: ParseOptions): Result
  /** The `format` of its feeds. */
  format?: string | undefined
}

/** How far a head reaches past the start of the root element. */
export const HEAD_LENGTH = 2000
/** How far into a document its root element is looked for. */
export const ROOT_SEARCH_LIMIT = 1024 * 1024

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

/** The part of a document that parser classes are asked about. */
export function headOf(text: string): string {
  // JSON's keys come in any order, so no shorter part of it can say what it is.
  if (startsAsJson(text)) return text
  const finder = new RootFinder()
  let end = 0
  while (!finder.root && end < Math.min(text.length, ROOT_SEARCH_LIMIT)) {
    const start = end
    end = end * 2 + 4096
    // Copied, since the root that is kept would otherwise keep the whole document alive.
    finder.write(detach(text.slice(start, end)), end >= text.length)
  }
  lastRoot = finder.root
  const tagLength = Object.entries(lastRoot?.attributes ?? {})
    .flat()
    .join('="" ').length
  lastHead = detach(text.slice(0, (lastRoot?.offset ?? 0) + tagLength + HEAD_LENGTH + 100))
  return lastHead
}

/** Says what a document is, given that it is not a feed. */
export function describeDocument(head: string): string {
  const start = head.trimStart().slice(0, 200)
  if (start === '') return 'the document is empty'
  if (startsAsJson(start)) return 'it is JSON, but not a JSON Feed'
  if (/[^\t-\r -\uFFFF].*[^\t-\r -\uFFFF]/s.test(start)) return 'it is binary data'
  const root = rootOf(head)?.local
  const isHtml = root ? ['html', 'head', 'body', 'title'].includes(root) : /^<(?:!doctype html|[a-z])/i.test(start)
  if (isHtml || /^<!doctype html/i.test(start)) return 'it is an HTML page'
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
  #classes: readonly ParserClass[]

  constructor(builtIn: readonly ParserClass[]) {
    this.#classes = builtIn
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

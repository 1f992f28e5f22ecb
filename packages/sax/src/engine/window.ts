import { Characters } from './characters.ts'
import type { Sink } from './engine.ts'
import { OpenElements } from './open-elements.ts'

/** Returned in place of an index when a token runs past the text at hand. */
export const MORE = -1
/** Returned in place of an index by a quick reader, for a token that it leaves to a more careful one. */
export const NOT_PLAIN = -2

/** What markup that is slow to read costs, in the units of a reader's allowance. */
export const TOIL = { comment: 2, name: 2, attribute: 8, library: 8 }
/** A tag's attributes past this many are slow to read. */
export const MANY_ATTRIBUTES = 64

/** The stretch of a document being scanned, and the state that the readers of its tokens share. */
export class Window {
  text = ''
  /** The document offset of `text[0]`. */
  base = 0
  /** Whether `text` reaches the end of the document. */
  last = false
  /** What must arrive before the unfinished token is worth another try. */
  awaited = ''
  /** Whether any markup has come, and whether a DOCTYPE has. */
  hasMarkup = false
  hasDoctype = false
  /** Hears of each piece of markup that is slow to read. */
  onToil: ((cost: number, offset: number) => void) | undefined
  readonly sink: Sink
  readonly elements: OpenElements
  readonly characters: Characters
  /** For each string searched for, the index of its next occurrence, so that no stretch is searched twice. */
  readonly #found = new Map<string, { from: number; at: number }>()

  constructor(sink: Sink) {
    this.sink = sink
    this.elements = new OpenElements(sink)
    this.characters = new Characters(sink)
  }

  /** Moves on to new text. */
  show(text: string): void {
    this.text = text
    this.#found.clear()
  }

  /** `text.indexOf`, but linear over a whole document in which `needle` is far away or missing. */
  find(needle: string, from: number): number {
    const known = this.#found.get(needle)
    if (known && known.from <= from && (known.at === -1 || known.at >= from)) return known.at
    const at = this.text.indexOf(needle, from)
    this.#found.set(needle, { from, at })
    return at
  }

  /** Asks for more text. */
  wait(awaited: string): number {
    this.awaited = awaited
    return MORE
  }

  /** Reports a fault at an index of `text`. */
  problem(message: string, at: number): void {
    this.sink.problem(message, this.base + at)
  }

  /** Notes that the markup at `at` is slow to read. */
  toil(cost: number, at: number): void {
    this.onToil?.(cost, this.base + at)
  }

  /** Drops the markup at `at`, in which the document ends. Inside an element, the end itself will be reported. */
  cut(at: number): number {
    const { names, rootSeen } = this.elements
    if (rootSeen && names.length === 0) this.problem('The document ends inside markup after the root element', at)
    return this.text.length
  }

  /** Takes the `<` at `at` for text, and returns the index after it. */
  literal(at: number): number {
    this.problem('A "<" does not start a tag; write "&lt;"', at)
    if (this.elements.names.length > 0) this.sink.text('<', this.base + at)
    return at + 1
  }
}

import { type Position, quote } from '../errors.ts'
import type { Reader } from '../read/reader.ts'

const ITEM_LIKE = /(?:^|:)(?:item|entry)$/i

/** Counts the root's `entries`, so that a document can neither have too many nor lose them all in silence. */
export class EntryWatch {
  /** Whether names still matter. They stop at the first that looks like an entry's, so the rest of a feed pays nothing. */
  isLooking: boolean
  readonly #reader: Reader
  readonly #most: number
  readonly #isStream: boolean
  #count = 0
  #first: { name: string; at: number | Position } | undefined

  constructor(reader: Reader, hasEntries: boolean, most: number, isStream: boolean) {
    this.#reader = reader
    this.isLooking = hasEntries
    this.#most = most
    this.#isStream = isStream
  }

  /** Hears of a start tag, wherever it is. */
  see(name: string, offset: number): void {
    if (!ITEM_LIKE.test(name)) return
    this.isLooking = false
    // A stream forgets its lines as it goes.
    this.#first = { name, at: this.#isStream ? this.#reader.locate(offset) : offset }
  }

  /** Hears of an entry, which makes `length` in the list. */
  add(length: number, offset: number): void {
    this.#count++
    if (length <= this.#most) return
    const advice = 'Raise it, or read the document with Feed.stream'
    throw this.#reader.error('too-large', `There are more entries than maxEntries (${this.#most}). ${advice}`, offset)
  }

  /** Hears of the end of the document. A `finish` hook may have put entries of its own in `entries`. */
  end(entries: unknown): void {
    if (!this.#first || this.#count > 0 || (entries as unknown[] | undefined)?.length) return
    const { name, at } = this.#first
    this.#reader.warn(`The document has an element ${quote(name)}, but nothing in it could be read as an entry`, at)
  }
}

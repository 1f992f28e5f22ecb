const SLOTS = 1024

/**
 * Short strings seen lately, found by their bytes, four at a time. Finding one takes a fraction of the time that making
 * it does, and equal values share their memory. Three bytes past the end of those asked about must be readable.
 */
export class StringTable {
  readonly strings: string[] = new Array(SLOTS).fill('')
  readonly #width: number
  readonly #lengths = new Int32Array(SLOTS)
  readonly #words: Int32Array

  /** `longest` is a multiple of four. */
  constructor(longest: number) {
    this.#width = longest / 4
    this.#words = new Int32Array(SLOTS * this.#width)
  }

  /** The slot for some bytes, of which there is at least one. */
  slotOf(view: DataView, start: number, length: number): number {
    let hash = length
    let at = 0
    for (; at + 4 < length; at += 4) hash = Math.imul(hash ^ view.getInt32(start + at, true), 0x2c1b3c6d)
    return Math.imul(hash ^ lastWord(view, start + at, length - at), 0x2c1b3c6d) >>> 22
  }

  /** Whether a slot has the string of these bytes. */
  holds(slot: number, view: DataView, start: number, length: number): boolean {
    if (this.#lengths[slot] !== length) return false
    const words = this.#words
    let index = slot * this.#width
    let at = 0
    for (; at + 4 < length; at += 4) if (words[index++] !== view.getInt32(start + at, true)) return false
    return words[index] === lastWord(view, start + at, length - at)
  }

  /** Puts the string of the bytes at `start` in a slot, and returns it. */
  put(slot: number, view: DataView, start: number, text: string): string {
    const { length } = text
    let index = slot * this.#width
    let at = 0
    for (; at + 4 < length; at += 4) this.#words[index++] = view.getInt32(start + at, true)
    this.#words[index] = lastWord(view, start + at, length - at)
    this.#lengths[slot] = length
    this.strings[slot] = text
    return text
  }
}

/** A word of which only the first one to four bytes count. */
function lastWord(view: DataView, at: number, count: number): number {
  return view.getInt32(at, true) << (32 - 8 * count)
}

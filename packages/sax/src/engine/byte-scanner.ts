import { indexOf, latin1, utf8 } from '#platform'
import { unitsIn } from '../decode/utf8.ts'
import { ByteValues, SECTION, TEXT } from './byte-values.ts'
import { type EngineRun, NO_ATTRIBUTES, type Sink } from './engine.ts'
import { interned, LONGEST_NAME, NAME_CHARACTERS, PlainAttributes } from './names.ts'
import type { OpenElements } from './open-elements.ts'
import { Scanner } from './scanner.ts'
import { StringTable } from './string-table.ts'
import { MANY_ATTRIBUTES, NOT_PLAIN, TOIL, type Window } from './window.ts'

const NOTHING: Uint8Array = new Uint8Array(0)
const NO_VIEW: DataView = new DataView(NOTHING.buffer)
/** Faults this near each other, in bytes, are a run. Each one in a long run doubles what is read as text, to a limit. */
const NEAR = 128
const PATIENCE = 8
const LONGEST_STRETCH = 32768

const knownNames = new StringTable(LONGEST_NAME)

/**
 * `saxesEngine`, for valid UTF-8 that has not been decoded. It reads only tokens in which nothing can be wrong. Any other
 * is decoded and given to a `Scanner` as a chunk, and since a scanner's events do not depend on where chunks break, the
 * two together give just what the scanner would alone. Offsets are in UTF-16 units, as ever.
 */
export class ByteScanner implements EngineRun {
  /** How much of the document has come. */
  length = 0
  /** The offset at which the last chunk of text ends. Strings from before it may point into their chunk. */
  textEnd = 0
  readonly values = new ByteValues()
  readonly scanner: Scanner
  /** The bytes being read, and the index and offset of the tag or the stretch of text at hand. */
  bytes = NOTHING
  at = 0
  offset = 0
  /** While the sink hears of a start tag that was read here, and is not empty: its offset. */
  opening = -1
  /** The sink may then set this to the index of the element's end tag. All up to there counts a unit for each byte. */
  skipTo = 0
  readonly #sink: Sink
  readonly #elements: OpenElements
  #view = NO_VIEW
  /** The index of the last "<" that seven bytes follow. No token before it can run off the end unseen. */
  #limit = 0
  /** What to add to an index to get its offset. */
  #shift = 0
  #run = 0
  #runEnd = 0

  constructor(sink: Sink, onToil: Window['onToil']) {
    this.#sink = sink
    this.scanner = new Scanner(sink, true)
    this.scanner.window.onToil = onToil
    this.#elements = this.scanner.window.elements
  }

  write(text: string): void {
    this.textEnd = this.length += text.length
    this.scanner.write(text)
  }

  /** Reads whole characters, and not the first half of a CRLF. */
  writeBytes(bytes: Uint8Array): void {
    const limit = bytes.length < 8 ? -1 : bytes.lastIndexOf(60, bytes.length - 8)
    this.bytes = bytes
    this.#view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength)
    this.#limit = limit
    this.#shift = this.length
    this.#runEnd = this.values.reached = 0
    let at = this.scanner.awaited === undefined ? 0 : this.#readAsText(0)
    while (at < limit) {
      let next: number
      if (bytes[at] !== 60) next = this.#text(bytes, at)
      else if (bytes[at + 1] === 47) next = this.#endTag(bytes, at)
      else if (bytes[at + 1] === 33) next = this.#section(bytes, at)
      else next = this.#startTag(bytes, at)
      at = next === NOT_PLAIN ? this.#readAsText(at) : next
    }
    while (at < bytes.length) at = this.#readAsText(at)
    this.bytes = NOTHING
    this.#view = NO_VIEW
  }

  end(): void {
    this.scanner.end()
  }

  #text(bytes: Uint8Array, at: number): number {
    const { wantsText } = this.#sink
    const isOutside = this.#elements.names.length === 0
    if (!wantsText || isOutside) {
      const end = spaceEnd(bytes, at)
      if (bytes[end] === 60) return end
      if (isOutside) return NOT_PLAIN
    }
    const { values } = this
    const end = values.read(bytes, this.#view, at, this.#limit, TEXT, wantsText)
    if (end === NOT_PLAIN) return end
    if (wantsText) this.#sink.text(values.value, at + this.#shift)
    this.#shift -= values.surplus
    return end
  }

  #section(bytes: Uint8Array, at: number): number {
    const view = this.#view
    if (at + 9 > this.#limit || this.#elements.names.length === 0) return NOT_PLAIN
    // "![CD" and "ATA["
    if (view.getInt32(at + 1) !== 0x215b4344 || view.getInt32(at + 5) !== 0x4154415b) return NOT_PLAIN
    const { values } = this
    const { wantsText } = this.#sink
    const end = values.read(bytes, view, at + 9, this.#limit, SECTION, wantsText)
    if (end === NOT_PLAIN) return end
    if (wantsText) this.#sink.cdata(values.value, at + this.#shift)
    this.#shift -= values.surplus
    return end + 3
  }

  #endTag(bytes: Uint8Array, at: number): number {
    const { names } = this.#elements
    if (names.length === 0) return NOT_PLAIN
    const name = names[names.length - 1]
    const end = at + 2 + name.length
    if (end > this.#limit || bytes[end] !== 62) return NOT_PLAIN
    // A name may have been pushed out of the table since its start tag.
    if ((knownNames.find(this.#view, at + 2, name.length) ?? this.#nameAt(bytes, at + 2)) !== name) return NOT_PLAIN
    this.at = at
    this.offset = at + this.#shift
    this.#elements.pop('tag', this.offset)
    return end + 1
  }

  #startTag(bytes: Uint8Array, start: number): number {
    const view = this.#view
    const name = this.#nameAt(bytes, start + 1)
    if (name === '') return NOT_PLAIN
    const { values } = this
    let attributes = NO_ATTRIBUTES
    let surplus = 0
    let at = start + 1 + name.length
    for (let gap = at, count = 0; bytes[at] !== 62; gap = at, count++) {
      at = spaceEnd(bytes, at)
      if (bytes[at] === 62 || (bytes[at] === 47 && bytes[at + 1] === 62)) break
      const key = at > gap ? this.#nameAt(bytes, at) : ''
      if (key === '') return NOT_PLAIN
      if (count > MANY_ATTRIBUTES) this.scanner.window.onToil?.(TOIL.attribute, start + this.#shift)
      at = spaceEnd(bytes, at + key.length)
      if (bytes[at] !== 61) return NOT_PLAIN
      at = spaceEnd(bytes, at + 1)
      const quote = bytes[at]
      if (quote !== 34 && quote !== 39) return NOT_PLAIN
      at = values.read(bytes, view, at + 1, this.#limit, quote, true)
      if (at++ === NOT_PLAIN) return NOT_PLAIN
      if (attributes === NO_ATTRIBUTES) attributes = new PlainAttributes()
      else if (key in attributes) return NOT_PLAIN
      attributes[key] = values.value
      surplus += values.surplus
    }
    const isEmpty = bytes[at] === 47
    const offset = start + this.#shift
    this.at = start
    this.offset = offset
    this.opening = isEmpty ? -1 : offset
    this.skipTo = 0
    this.#elements.open(name, attributes, isEmpty, offset)
    this.opening = -1
    if (this.skipTo > 0) return this.skipTo
    this.#shift -= surplus
    return at + (isEmpty ? 2 : 1)
  }

  /** The name at `start`, or the empty string if no plain name is there. */
  #nameAt(bytes: Uint8Array, start: number): string {
    if (NAME_CHARACTERS[bytes[start]] !== 2) return ''
    let end = start + 1
    while (NAME_CHARACTERS[bytes[end]] !== 0) end++
    if (end - start >= LONGEST_NAME) return ''
    const known = knownNames.find(this.#view, start, end - start)
    if (known !== undefined) return known
    this.scanner.window.onToil?.(TOIL.name, start + this.#shift)
    return knownNames.add(this.#view, start, interned(latin1(bytes, start, end)))
  }

  /** Gives the scanner the token at `from`, and more until it holds nothing back. Returns the index after that. */
  #readAsText(from: number): number {
    const { bytes, scanner } = this
    this.#run = from - this.#runEnd < NEAR ? this.#run + 1 : 0
    const stretch = this.#run > PATIENCE ? Math.min(2 ** (this.#run - PATIENCE), LONGEST_STRETCH) : 0
    // No less than has been looked at, so that no byte is looked at here again.
    let least = Math.max(from + stretch, this.values.reached)
    let at = from
    this.length = from + this.#shift
    if (scanner.awaited === undefined) scanner.window.base = this.length
    do {
      const awaited = scanner.awaited ? indexOf(bytes, scanner.awaited, least) : least
      const close = awaited === -1 ? -1 : indexOf(bytes, '>', awaited)
      const end = close === -1 ? bytes.length : close + 1
      this.at = at
      this.offset = this.length
      this.write(utf8(bytes, at, end))
      at = end
      // A token that goes on and on gets ever longer chunks.
      least = at + ((at - from) >> 2)
    } while (at < bytes.length && scanner.awaited !== undefined)
    this.#shift = this.length - at
    this.#runEnd = at
    return at
  }

  /** Whether the tag at `offset`, which the sink is hearing of, is at the index `at`. */
  isAt(offset: number, at: number): boolean {
    return this.at <= at && at < this.bytes.length && offset === this.offset + unitsIn(this.bytes, this.at, at)
  }
}

function spaceEnd(bytes: Uint8Array, from: number): number {
  let at = from
  for (let code = bytes[at]; code === 32 || code === 10 || code === 9 || code === 13; ) code = bytes[++at]
  return at
}

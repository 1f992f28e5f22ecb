import { allocate, concat, indexOf, isAscii, latin1, utf8 } from '#platform'
import { singleByte } from '../platform/libraries.ts'

/** A stretch of a document whose charset is settled: text, or whole characters of valid UTF-8. */
export type Piece = string | Uint8Array

const FIRST_PART = 3072
/** Larger strings go to V8's large-object space, which measured several times slower. */
const LARGEST_PART = 32768
const encoder = new TextEncoder()

/** Decodes windows-1252. Node's own TextDecoder gets 0x80-0x9F wrong in some releases. */
export function decodeWindows1252(bytes: Uint8Array): string {
  return singleByte().windows1252toString(bytes)
}

/** The length of the sequence that a lead byte announces, or 0 (Unicode, table 3-7). */
function announcedLength(lead: number): number {
  if (lead < 0xc2 || lead > 0xf4) return 0
  return lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4
}

/** The length of the valid multi-byte sequence at `at`, or 0. */
function sequenceLength(bytes: Uint8Array, at: number): number {
  const lead = bytes[at]
  const length = announcedLength(lead)
  if (length === 0 || at + length > bytes.length) return 0
  const low = lead === 0xe0 ? 0xa0 : lead === 0xf0 ? 0x90 : 0x80
  const high = lead === 0xed ? 0x9f : lead === 0xf4 ? 0x8f : 0xbf
  if (bytes[at + 1] < low || bytes[at + 1] > high) return 0
  for (let next = at + 2; next < at + length; next++) if ((bytes[next] & 0xc0) !== 0x80) return 0
  return length
}

/** Counts the valid multi-byte sequences in `bytes`, and the bytes that belong to none. */
export function surveyUtf8(bytes: Uint8Array): { sequences: number; strays: number } {
  let sequences = 0
  let strays = 0
  for (let at = 0; at < bytes.length; ) {
    const length = bytes[at] < 0x80 ? 1 : sequenceLength(bytes, at)
    if (length > 1) sequences++
    else if (length === 0) strays++
    at += length || 1
  }
  return { sequences, strays }
}

/** How many bytes at the end begin a sequence that the next chunk may complete. */
export function unfinishedTail(bytes: Uint8Array): number {
  for (let back = 1; back <= 3 && back <= bytes.length; back++) {
    const byte = bytes[bytes.length - back]
    if ((byte & 0xc0) !== 0x80) return announcedLength(byte) > back ? back : 0
  }
  return 0
}

/** How many UTF-16 units some valid UTF-8 has. */
export function unitsIn(bytes: Uint8Array, start: number, end: number): number {
  let units = 0
  for (let at = start; at < end; at++) units += bytes[at] >= 0xf0 ? 2 : (bytes[at] & 0xc0) === 0x80 ? 0 : 1
  return units
}

/** A piece as text. */
export function textOf(piece: Piece): string {
  if (typeof piece === 'string') return piece
  return isAscii(piece) ? latin1(piece) : utf8(piece)
}

/** Yields a piece as text, in parts that start small for a reader that wants only the first few. */
export function* textsOf(piece: Piece): Generator<string, void> {
  if (typeof piece === 'string') return yield piece
  for (let at = 0, size = FIRST_PART; at < piece.length; size = Math.min(size * 2, LARGEST_PART)) {
    let end = Math.min(at + size, piece.length)
    // Neither a character nor a CRLF is split.
    while (end < piece.length && ((piece[end] & 0xc0) === 0x80 || (piece[end] === 10 && piece[end - 1] === 13))) end++
    yield textOf(piece.subarray(at, end))
    at = end
  }
}

/** Whether a sample of some text has so much outside ASCII that scanning it as it is beats encoding it. */
export function isMostlyWide(text: string): boolean {
  const step = 1 + (text.length >> 8)
  let wide = 0
  for (let at = 0; at < text.length; at += step) if (text.charCodeAt(at) > 127) wide += step
  return wide > text.length >> 4
}

/** A piece as UTF-8, unless it has half a surrogate pair, which UTF-8 cannot hold. */
export function asBytes(piece: Piece): Piece {
  if (typeof piece !== 'string') return piece
  // Counting first would take longer than encoding does, so there is room for what most documents need.
  const room = allocate(piece.length + (piece.length >> 3))
  const { read, written } = encoder.encodeInto(piece, room)
  const start = room.subarray(0, written)
  const bytes = read === piece.length ? start : concat([start, encoder.encode(piece.slice(read))])
  return bytes.length > piece.length && indexOf(bytes, '\xEF\xBF\xBD', 0) !== -1 && !piece.isWellFormed()
    ? piece
    : bytes
}

/** Decodes UTF-8 in which some bytes are not. Each of those is read as windows-1252, and the rest is unharmed. */
export function decodeMixedUtf8(bytes: Uint8Array): string {
  const upperHalf = decodeWindows1252(Uint8Array.from({ length: 128 }, (_, index) => 0x80 + index))
  let text = ''
  let start = 0
  for (let at = 0; at < bytes.length; ) {
    const length = bytes[at] < 0x80 ? 1 : sequenceLength(bytes, at)
    if (length === 0) {
      text += utf8(bytes, start, at) + upperHalf[bytes[at] - 0x80]
      start = at + 1
    }
    at += length || 1
  }
  return text + utf8(bytes, start)
}

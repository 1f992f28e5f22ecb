import { isAscii, isUtf8, latin1, utf8 } from '#platform'
import { singleByte } from '../platform/libraries.ts'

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

/** Decodes UTF-8, or returns undefined if it is not valid. */
export function decodeValidUtf8(bytes: Uint8Array): string | undefined {
  if (isAscii(bytes)) return latin1(bytes)
  return isUtf8(bytes) ? utf8(bytes) : undefined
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

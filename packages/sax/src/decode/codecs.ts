import { concat, isUtf8 } from '#platform'
import { whatwg } from '../platform/libraries.ts'
import { decodeMixedUtf8, type Piece, unfinishedTail } from './utf8.ts'

/** Decodes one document chunk by chunk, holding back a character that a chunk leaves unfinished. */
export type Codec = (bytes: Uint8Array, last: boolean) => Piece

/** A codec for `encoding`: a WHATWG name, `utf-32le` or `utf-32be`. `onStray` hears of bytes that are not UTF-8. */
export function createCodec(encoding: string, onStray: () => void): Codec {
  if (encoding === 'utf-8') {
    return holdingBack(unfinishedTail, (bytes) => {
      if (isUtf8(bytes)) return bytes
      onStray()
      return decodeMixedUtf8(bytes)
    })
  }
  if (encoding.startsWith('utf-32')) {
    return holdingBack(
      (bytes) => bytes.length % 4,
      (bytes) => decodeUtf32(bytes, encoding === 'utf-32le'),
    )
  }
  const decoder = new (whatwg().TextDecoder)(encoding, { ignoreBOM: true })
  return (bytes, last) => decoder.decode(bytes, { stream: !last })
}

function holdingBack(tailOf: (bytes: Uint8Array) => number, decode: (bytes: Uint8Array) => Piece): Codec {
  let held: Uint8Array | undefined
  return (chunk, last) => {
    const bytes = held ? concat([held, chunk]) : chunk
    const end = last ? bytes.length : bytes.length - tailOf(bytes)
    held = end < bytes.length ? concat([bytes.subarray(end)]) : undefined
    return decode(held ? bytes.subarray(0, end) : bytes)
  }
}

/** The Encoding Standard leaves UTF-32 out, so it is done here. */
function decodeUtf32(bytes: Uint8Array, littleEndian: boolean): string {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength)
  let text = ''
  for (let at = 0; at + 4 <= bytes.length; at += 4) {
    const point = view.getUint32(at, littleEndian)
    text += point > 0x10ffff || (point >= 0xd800 && point <= 0xdfff) ? '\uFFFD' : String.fromCodePoint(point)
  }
  return text
}

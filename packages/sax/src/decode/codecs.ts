import { lazy } from '../lazy.ts'
import { decodeMixedUtf8, decodeValidUtf8, unfinishedTail } from './utf8.ts'

/** The WHATWG Encoding Standard's labels and decoders. */
export const whatwg = lazy<typeof import('@exodus/bytes/encoding.js')>('@exodus/bytes/encoding.js')

/** Decodes one document chunk by chunk, holding back a character that a chunk leaves unfinished. */
export type Codec = (bytes: Buffer, last: boolean) => string

/** A codec for `encoding`: a WHATWG name, `utf-32le` or `utf-32be`. `onStray` hears of bytes that are not UTF-8. */
export function createCodec(encoding: string, onStray: () => void): Codec {
  if (encoding === 'utf-8') {
    return holdingBack(unfinishedTail, (bytes) => {
      const text = decodeValidUtf8(bytes)
      if (text !== undefined) return text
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

function holdingBack(tailOf: (bytes: Buffer) => number, decode: (bytes: Buffer) => string): Codec {
  let held: Buffer | undefined
  return (chunk, last) => {
    const bytes = held ? Buffer.concat([held, chunk]) : chunk
    const end = last ? bytes.length : bytes.length - tailOf(bytes)
    held = end < bytes.length ? Buffer.from(bytes.subarray(end)) : undefined
    return decode(held ? bytes.subarray(0, end) : bytes)
  }
}

/** The Encoding Standard leaves UTF-32 out, so it is done here, by way of UTF-16. */
function decodeUtf32(bytes: Buffer, littleEndian: boolean): string {
  const units = Buffer.allocUnsafe(bytes.length)
  let end = 0
  for (let at = 0; at + 4 <= bytes.length; at += 4) {
    const point = littleEndian ? bytes.readUInt32LE(at) : bytes.readUInt32BE(at)
    if (point > 0x10ffff || (point >= 0xd800 && point <= 0xdfff)) end = units.writeUInt16LE(0xfffd, end)
    else if (point <= 0xffff) end = units.writeUInt16LE(point, end)
    else end += units.write(String.fromCodePoint(point), end, 'utf16le')
  }
  return units.toString('utf16le', 0, end)
}

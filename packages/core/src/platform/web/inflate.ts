// For a body that is compressed and not labelled so, which `fetch` passes on as it is. DecompressionStream will not do:
// it is not synchronous, and it loses output when data is cut off or has text after it.
import { concat } from '@feedhaul/sax'
import { FlateErrorCode, Gunzip, Inflate, Unzlib } from 'fflate'
import { tooLarge } from '../../model/errors.ts'
import type { Coding, Platform } from '../platform.ts'

/** Data grows up to a thousandfold, so this bounds the output of one step. */
const STEP = 16384

const CRC_TABLE = Int32Array.from({ length: 256 }, (_, byte) => {
  let crc = byte
  for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0xedb88320 : 0)
  return crc
})

/** RFC 1952, 8. */
function crc32(bytes: Uint8Array, before: number): number {
  let crc = ~before
  for (let at = 0; at < bytes.length; at++) crc = CRC_TABLE[(crc ^ bytes[at]) & 255] ^ (crc >>> 8)
  return ~crc
}

/**
 * fflate ignores a member's checksum. Between members, its unread bytes `p` hold the trailer, which ends at `v - 1`.
 * These are not public, but the build inlines one version, and the tests try damaged data.
 */
function checkTrailer(stream: object, checksum: number): void {
  const { p, v = 0 } = stream as { p: Uint8Array; v?: number }
  if (v < 9 || p.length < v - 1) return
  if (new DataView(p.buffer, p.byteOffset).getInt32(v - 9, true) !== checksum) throw new Error('incorrect data check')
}

/** Returns a function that takes the next bytes, and yields what they hold. */
function inflater(coding: Coding): (bytes: Uint8Array) => Generator<Uint8Array, void> {
  if (coding === 'br') throw new Error('brotli without its Content-Encoding cannot be read on this platform')
  const ready: Uint8Array[] = []
  let hasOutput = false
  let isOver = false
  let checksum = 0
  const stream = new { gzip: Gunzip, zlib: Unzlib, deflate: Inflate }[coding]((chunk) => {
    hasOutput = true
    checksum = crc32(chunk, checksum)
    ready.push(chunk)
  })
  if (stream instanceof Gunzip) {
    stream.onmember = () => {
      checkTrailer(stream, checksum)
      checksum = 0
    }
  }
  return function* (bytes) {
    for (let at = 0; at < bytes.length && !isOver; at += STEP) {
      try {
        stream.push(bytes.subarray(at, at + STEP))
      } catch (error) {
        // Text after the data, such as a cache's note, is taken for a second member.
        isOver = hasOutput && (error as { code?: number }).code === FlateErrorCode.InvalidHeader
        if (!isOver) throw error
      }
      if (coding === 'gzip') checkTrailer(stream, checksum)
      yield* ready.splice(0)
    }
  }
}

export const inflate: Platform['inflate'] = (coding, bytes, maxBytes) => {
  const chunks: Uint8Array[] = []
  let size = 0
  for (const chunk of inflater(coding)(bytes)) {
    size += chunk.length
    if (size > maxBytes) throw tooLarge(maxBytes)
    chunks.push(chunk)
  }
  return concat(chunks)
}

export const inflating: Platform['inflating'] = async function* (coding, body) {
  const write = inflater(coding)
  for await (const chunk of body) yield* write(chunk)
}

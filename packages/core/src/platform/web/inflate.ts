// For a body that is compressed and not labelled so, which `fetch` passes on as it is. DecompressionStream will not do:
// it is not synchronous, and it loses output when data is cut off or has text after it.
import { concat } from '@feedhaul/sax'
import { FlateErrorCode, Gunzip, Inflate, Unzlib } from 'fflate'
import { tooLarge } from '../../model/errors.ts'
import type { Coding, Platform } from '../platform.ts'

/** Data grows up to a thousandfold, so this bounds the output of one step. */
const STEP = 16384

/** Returns a function that takes the next bytes, and yields what they hold. */
function inflater(coding: Coding): (bytes: Uint8Array) => Generator<Uint8Array, void> {
  if (coding === 'br') throw new Error('brotli without its Content-Encoding cannot be read on this platform')
  const ready: Uint8Array[] = []
  let hasOutput = false
  let isOver = false
  const stream = new { gzip: Gunzip, zlib: Unzlib, deflate: Inflate }[coding]((chunk) => {
    hasOutput = true
    ready.push(chunk)
  })
  return function* (bytes) {
    for (let at = 0; at < bytes.length && !isOver; at += STEP) {
      try {
        stream.push(bytes.subarray(at, at + STEP))
      } catch (error) {
        // Text after the data, such as a cache's note, is taken for a second member.
        isOver = hasOutput && (error as { code?: number }).code === FlateErrorCode.InvalidHeader
        if (!isOver) throw error
      }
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

import { latin1 } from '@feedhaul/sax'
import { platform } from '#platform'
import { corrupt, FeedError } from '../model/errors.ts'
import { ByteQueue } from '../platform/byte-queue.ts'
import type { Coding } from '../platform/platform.ts'

/** A proxy may compress again what a server has compressed. */
const MOST_LAYERS = 3
/** How many bytes tell compressed data from text. */
const SNIFF_LENGTH = 32

function looksLikeText(bytes: Uint8Array): boolean {
  const start = latin1(bytes, 0, SNIFF_LENGTH)
  if (/^(?:\xef\xbb\xbf|\xff\xfe|\0{0,2}\xfe\xff|\0{0,3}[\s<{]\0{1,3}[ -~\s]\0)/.test(start)) return true
  return /^[\t\n\r -~]*$/.test(start) || /^[\t\n\r ]*(?:<[?!a-z][\w-]{2}|\{\s*")/i.test(start)
}

/** The codings that the bytes could be in, likeliest first. The label only orders them, since labels lie both ways. */
function candidates(bytes: Uint8Array, label: string): Coding[] {
  if (bytes[0] === 0x1f && bytes[1] === 0x8b) return ['gzip']
  if (looksLikeText(bytes)) return []
  // RFC 1950, 2.2: the method is 8, and the first two bytes are a multiple of 31.
  const wrapped: Coding[] = (bytes[0] & 0x8f) === 8 && (bytes[0] * 256 + bytes[1]) % 31 === 0 ? ['zlib'] : []
  return /\bbr\b/i.test(label) ? ['br', ...wrapped, 'deflate'] : [...wrapped, 'deflate', 'br']
}

/** Tries one coding. Returns undefined if the bytes are not in it. */
function attempt(coding: Coding, bytes: Uint8Array, maxBytes: number): Uint8Array | undefined {
  try {
    return platform.inflate(coding, bytes, maxBytes)
  } catch (error) {
    if (coding === 'gzip' || error instanceof FeedError) throw corrupt(error)
    return undefined
  }
}

/** Decompresses a whole body by what it is. */
export function decompress(body: Uint8Array, label: string, maxBytes: number, layers = MOST_LAYERS): Uint8Array {
  for (const coding of layers > 0 ? candidates(body, label) : []) {
    const plain = attempt(coding, body, maxBytes)
    if (!plain || (plain.length === 0 && coding !== 'gzip')) continue
    const inner = decompress(plain, label, maxBytes, layers - 1)
    // Without a header to go by, garbage can decode to garbage.
    if (coding === 'gzip' || coding === 'zlib' || label !== '' || looksLikeText(inner)) return inner
  }
  return body
}

/** Decompresses a body as it arrives, by what its first bytes are. */
export async function* decompressing(body: AsyncIterable<Uint8Array>, label: string): AsyncGenerator<Uint8Array> {
  let queue = new ByteQueue(body)
  const layers: AsyncGenerator<Uint8Array>[] = []
  try {
    while (layers.length < MOST_LAYERS) {
      const start = await queue.peek(SNIFF_LENGTH)
      const coding = candidates(start, label).find((it) => it === 'gzip' || mayBe(it, start))
      if (!coding) break
      layers.push(inflating(coding, queue))
      queue = new ByteQueue(layers[layers.length - 1])
    }
    yield* queue
  } finally {
    for (const layer of layers.reverse()) await layer.return(undefined)
  }
}

function mayBe(coding: Coding, start: Uint8Array): boolean {
  try {
    return attempt(coding, start.subarray(0, 4096), 1024 * 1024) !== undefined
  } catch {
    return true
  }
}

async function* inflating(coding: Coding, body: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
  try {
    yield* platform.inflating(coding, body)
  } catch (error) {
    throw corrupt(error)
  }
}

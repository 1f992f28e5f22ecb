import { constants as buffer } from 'node:buffer'
import type { Transform } from 'node:stream'
import { lazy } from '@feedhaul/sax'
import { FeedError, messageOf, tooLarge } from '../model/errors.ts'

const zlib = lazy(() => process.getBuiltinModule('node:zlib'))
const streams = lazy(() => process.getBuiltinModule('node:stream'))

const CODINGS = {
  gzip: ['gunzipSync', 'createGunzip'],
  zlib: ['inflateSync', 'createInflate'],
  deflate: ['inflateRawSync', 'createInflateRaw'],
  br: ['brotliDecompressSync', 'createBrotliDecompress'],
} as const

type Coding = keyof typeof CODINGS

/** A proxy may compress again what a server has compressed. */
const MOST_LAYERS = 3
/** How many bytes tell compressed data from text. */
const SNIFF_LENGTH = 32

function looksLikeText(bytes: Buffer): boolean {
  const start = bytes.toString('latin1', 0, SNIFF_LENGTH)
  if (/^(?:\xef\xbb\xbf|\xff\xfe|\0{0,2}\xfe\xff|\0{0,3}[\s<{]\0{1,3}[ -~\s]\0)/.test(start)) return true
  return /^[\t\n\r -~]*$/.test(start) || /^[\t\n\r ]*(?:<[?!a-z][\w-]{2}|\{\s*")/i.test(start)
}

/** The codings that the bytes could be in, likeliest first. The label only orders them, since labels lie both ways. */
function candidates(bytes: Buffer, label: string): Coding[] {
  if (bytes[0] === 0x1f && bytes[1] === 0x8b) return ['gzip']
  if (looksLikeText(bytes)) return []
  // RFC 1950, 2.2: the method is 8, and the first two bytes are a multiple of 31.
  const wrapped: Coding[] = (bytes[0] & 0x8f) === 8 && (bytes[0] * 256 + bytes[1]) % 31 === 0 ? ['zlib'] : []
  return /\bbr\b/i.test(label) ? ['br', ...wrapped, 'deflate'] : [...wrapped, 'deflate', 'br']
}

/** With these, data that is cut off gives what it holds, and the parser sees a cut-off document. */
function lenient(coding: Coding): { finishFlush: number } {
  const { Z_SYNC_FLUSH, BROTLI_OPERATION_FLUSH } = zlib().constants
  return { finishFlush: coding === 'br' ? BROTLI_OPERATION_FLUSH : Z_SYNC_FLUSH }
}

function corrupt(cause: unknown): FeedError {
  return new FeedError('malformed', `The compressed body is damaged (${messageOf(cause)})`, { cause })
}

/** The data after a gzip header, with its optional extra field, name, comment and checksum (RFC 1952, 2.3). */
function afterGzipHeader(bytes: Buffer): Buffer {
  const flags = bytes[3]
  let at = flags & 4 ? 12 + bytes.readUInt16LE(10) : 10
  for (const text of [8, 16]) if (flags & text) at = bytes.indexOf(0, at) + 1
  return bytes.subarray(flags & 2 ? at + 2 : at)
}

/** Tries one coding. Returns undefined if the bytes are not in it. */
function attempt(coding: Coding, bytes: Buffer, maxBytes: number): Buffer | undefined {
  // gzip ends with its size, and one buffer of that size saves joining many.
  const stated = coding === 'gzip' && bytes.length > 18 ? bytes.readUInt32LE(bytes.length - 4) + 64 : 16384
  const chunkSize = Math.max(64, Math.min(stated, bytes.length * 30, maxBytes))
  try {
    const maxOutputLength = Math.min(Math.ceil(maxBytes), buffer.MAX_LENGTH)
    return zlib()[CODINGS[coding][0]](bytes, { ...lenient(coding), chunkSize, maxOutputLength })
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ERR_BUFFER_TOO_LARGE') throw tooLarge(maxBytes)
    if (coding !== 'gzip') return undefined
    // zlib takes text after the data, such as a cache's note, for a second member. The first is whole without it.
    const first = /header check/.test(messageOf(error)) && attempt('deflate', afterGzipHeader(bytes), maxBytes)
    if (first) return first
    throw corrupt(error)
  }
}

/** Decompresses a whole body by what it is. */
export function decompress(body: Buffer, label: string, maxBytes: number, layers = MOST_LAYERS): Buffer {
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
export async function* decompressing(
  body: AsyncGenerator<Buffer>,
  label: string,
  layers = MOST_LAYERS,
): AsyncGenerator<Buffer> {
  try {
    let start = Buffer.alloc(0)
    while (start.length < SNIFF_LENGTH) {
      const next = await body.next()
      if (next.done) break
      start = Buffer.concat([start, next.value])
    }
    const coding = layers > 0 ? candidates(start, label).find((it) => it === 'gzip' || mayBe(it, start)) : undefined
    const whole = (async function* () {
      yield start
      yield* body
    })()
    yield* coding ? decompressing(inflating(whole, coding), label, layers - 1) : whole
  } finally {
    // Not awaited: the decompressor may be waiting on the body, which ends only when its owner closes it.
    body.return(undefined).catch(() => {})
  }
}

function mayBe(coding: Coding, start: Buffer): boolean {
  try {
    return attempt(coding, start.subarray(0, 4096), 1024 * 1024) !== undefined
  } catch {
    return true
  }
}

async function* inflating(body: AsyncIterable<Buffer>, coding: Coding): AsyncGenerator<Buffer> {
  const inflater: Transform = zlib()[CODINGS[coding][1]]({ ...lenient(coding), chunkSize: 65536 })
  try {
    yield* streams().pipeline(body, inflater, () => {})
  } catch (error) {
    throw error instanceof FeedError ? error : corrupt(error)
  }
}

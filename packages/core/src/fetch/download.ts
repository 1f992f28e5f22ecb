import { charsetOf, decode, piecesOf } from '@feedhaul/sax'
import { FeedError, messageOf, tooLarge } from '../model/errors.ts'
import type { ResponseInfo } from '../model/types.ts'
import { Deadline } from './cancel.ts'
import { decompress, decompressing } from './decompress.ts'
import { headerOf } from './exchange.ts'
import { request, type Target } from './request.ts'
import type { Settings } from './settings.ts'

/** A response and its whole body. */
export interface Download {
  response: ResponseInfo
  /** The body as it came, perhaps compressed. */
  raw: Buffer
}

const NO_BODY = Buffer.alloc(0)

function codingOf({ headers }: ResponseInfo): string {
  return String(headers['content-encoding'] ?? '')
}

/** A download's body, decompressed. */
export function bodyOf({ response, raw }: Download, { maxBytes }: Settings): Buffer {
  return decompress(raw, codingOf(response), maxBytes)
}

/** A download's body, as text. */
export function textOf(fetched: Download, settings: Settings): string {
  return decode(bodyOf(fetched, settings), { encoding: charsetOf(headerOf(fetched.response, 'content-type')) })
}

/** Fetches a whole body, from the web or from a file. */
export async function download(target: Target, settings: Settings): Promise<Download> {
  const { maxBytes } = settings
  const deadline = new Deadline(settings.timeout, settings.signal)
  try {
    if (target.url.protocol === 'file:') {
      deadline.start()
      const raw = await deadline.race(gather(fileChunks(target.url, settings, deadline), maxBytes))
      return { response: fileResponse(target.url), raw }
    }
    return await request(target, settings, deadline, async ({ exchange, response }) => {
      if (response.status !== 304) return { response, raw: await exchange.all(maxBytes) }
      exchange.close()
      return { response, raw: NO_BODY }
    })
  } finally {
    deadline.dispose()
  }
}

/** Starts to fetch a body that is read piece by piece. `timeout` covers the headers, and then each wait for a piece. */
export async function openDownload(
  target: Target,
  settings: Settings,
): Promise<{ response: ResponseInfo; body: AsyncGenerator<Buffer> }> {
  const deadline = new Deadline(settings.timeout, settings.signal)
  async function* closing(body: AsyncGenerator<Buffer>, coding: string, close?: () => void): AsyncGenerator<Buffer> {
    try {
      yield* decompressing(body, coding)
    } finally {
      close?.()
      deadline.dispose()
    }
  }
  if (target.url.protocol === 'file:') {
    return { response: fileResponse(target.url), body: closing(fileChunks(target.url, settings, deadline), '') }
  }
  try {
    const { exchange, response } = await request(target, settings, deadline, (answer) => answer)
    const chunks = async function* (): AsyncGenerator<Buffer> {
      for (;;) {
        deadline.start(true)
        const chunk = await exchange.next().finally(() => deadline.stop())
        if (!chunk) return
        yield chunk
      }
    }
    return { response, body: closing(chunks(), codingOf(response), () => exchange.close()) }
  } catch (error) {
    deadline.dispose()
    throw error
  }
}

function fileResponse(url: URL): ResponseInfo {
  return { status: 200, headers: {}, url: url.href, redirects: [] }
}

async function* fileChunks(url: URL, { publicOnly }: Settings, deadline: Deadline): AsyncGenerator<Buffer> {
  if (publicOnly) throw new FeedError('blocked', 'A file: URL is not public, and publicOnly is set')
  try {
    for await (const piece of piecesOf(url)) {
      if (deadline.error) break
      yield piece as Buffer
    }
  } catch (cause) {
    throw new FeedError('network', `The file could not be read (${messageOf(cause)})`, { cause })
  }
  if (deadline.error) throw deadline.error
}

async function gather(chunks: AsyncIterable<Buffer>, maxBytes: number): Promise<Buffer> {
  const all: Buffer[] = []
  let size = 0
  for await (const chunk of chunks) {
    size += chunk.length
    if (size > maxBytes) throw tooLarge(maxBytes)
    all.push(chunk)
  }
  return Buffer.concat(all)
}

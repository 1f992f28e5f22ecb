import type { Dispatcher } from 'undici'
import { FeedError, messageOf, tooLarge } from '../model/errors.ts'
import type { ResponseInfo } from '../model/types.ts'
import type { Deadline } from './cancel.ts'

/** How far a body may run ahead of a reader that takes it piece by piece. */
const HIGH_WATER = 256 * 1024

const EXPLANATIONS = new Map([
  ['ENOTFOUND', 'The host name is not known'],
  ['EAI_AGAIN', 'The host name could not be looked up'],
  ['ECONNREFUSED', 'The connection was refused'],
  ['ECONNRESET', 'The connection was reset'],
  ['UND_ERR_SOCKET', 'The connection closed before the answer was complete'],
  ['UND_ERR_RES_CONTENT_LENGTH_MISMATCH', 'The connection closed before the answer was complete'],
])

/** A failure of the network, with its cause in plain words. */
export function networkError(cause: unknown): FeedError {
  if (cause instanceof FeedError) return cause
  const explanation = EXPLANATIONS.get((cause as NodeJS.ErrnoException)?.code ?? '') ?? 'The request failed'
  return new FeedError('network', `${explanation} (${messageOf(cause)})`, { cause })
}

/** The first value of one of a response's headers. */
export function headerOf({ headers }: Pick<ResponseInfo, 'headers'>, name: string): string | undefined {
  const value = headers[name]
  return Array.isArray(value) ? value[0] : value
}

/** One request and its response. It is undici's handler itself, which spares each request a stream and a signal. */
export class Exchange implements Dispatcher.DispatchHandler {
  status = 0
  statusText = ''
  headers: ResponseInfo['headers'] = {}
  #controller: Dispatcher.DispatchController | undefined
  #chunks: Buffer[] = []
  #buffered = 0
  /** Set once the whole body is wanted. */
  #maxBytes: number | undefined
  #ended = false
  #error: FeedError | undefined
  #wake: (() => void) | undefined

  /** Sends a GET, and resolves when the response's headers have come. */
  static async send(
    dispatcher: Pick<Dispatcher, 'dispatch'>,
    url: URL,
    headers: Record<string, string>,
    deadline: Deadline,
  ): Promise<Exchange> {
    if (deadline.error) throw deadline.error
    const exchange = new Exchange()
    deadline.onEnd = (error) => exchange.#fail(error)
    try {
      dispatcher.dispatch({ origin: url.origin, path: url.pathname + url.search, method: 'GET', headers }, exchange)
    } catch (error) {
      throw networkError(error)
    }
    while (exchange.status === 0) await exchange.#change()
    return exchange
  }

  /** The whole body. */
  async all(maxBytes: number): Promise<Buffer> {
    this.#maxBytes = maxBytes
    if (this.#buffered > maxBytes || Number(headerOf(this, 'content-length')) > maxBytes) {
      this.close()
      throw tooLarge(maxBytes)
    }
    if (this.#controller?.paused) this.#controller.resume()
    while (!this.#ended) await this.#change()
    return this.#chunks.length === 1 ? this.#chunks[0] : Buffer.concat(this.#chunks)
  }

  /** The next piece of the body, or undefined at its end. */
  async next(): Promise<Buffer | undefined> {
    if (this.#chunks.length === 0 && this.#controller?.paused) this.#controller.resume()
    while (this.#chunks.length === 0 && !this.#ended) await this.#change()
    const chunk = this.#chunks.shift()
    this.#buffered -= chunk?.length ?? 0
    return chunk
  }

  /** Gives up the rest of the body. If it has all come, the connection is kept. */
  close(): void {
    if (!this.#ended) this.#fail(new FeedError('aborted', 'The rest of the body was not wanted'))
  }

  onRequestStart(controller: Dispatcher.DispatchController): void {
    this.#controller = controller
    if (this.#error) controller.abort(this.#error)
  }

  onResponseStart(_: unknown, status: number, headers: ResponseInfo['headers'], statusText?: string): void {
    if (status < 200) return
    this.status = status
    this.statusText = statusText ?? ''
    this.headers = headers
    this.#wake?.()
  }

  onResponseData(controller: Dispatcher.DispatchController, chunk: Buffer): void {
    this.#chunks.push(chunk)
    this.#buffered += chunk.length
    if (this.#maxBytes === undefined) {
      if (this.#buffered > HIGH_WATER) controller.pause()
      this.#wake?.()
    } else if (this.#buffered > this.#maxBytes) this.#fail(tooLarge(this.#maxBytes))
  }

  onResponseEnd(): void {
    this.#ended = !this.#error
    this.#wake?.()
  }

  onResponseError(_: unknown, error: Error): void {
    this.#error ??= networkError(error)
    this.#wake?.()
  }

  #fail(error: FeedError): void {
    if (this.#ended || this.#error) return
    this.#error = error
    this.#controller?.abort(error)
    this.#wake?.()
  }

  #change(): Promise<void> {
    if (this.#error) throw this.#error
    return new Promise((resolve) => {
      this.#wake = resolve
    })
  }
}

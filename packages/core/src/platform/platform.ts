import type { FetchOptions } from '../model/options.ts'
import type { Exchange, Outgoing } from './exchange.ts'

/** A way of compressing. */
export type Coding = 'gzip' | 'zlib' | 'deflate' | 'br'

/** A folder of named texts. Each name is hashed, so any text will do as one. */
export interface Folder {
  /** Where a name's file is. */
  pathOf(name: string): string
  read(name: string): Promise<string | undefined>
  /** Writes a file whole, so that a crash leaves the old text or the new. */
  write(name: string, text: string): Promise<void>
  remove(name: string): Promise<void>
  /** Tries to take a name from other processes. */
  lock(name: string): Promise<Lock>
}

/** The way to give a lock back. Or `held` by a process that is alive, or `doubtful` until its holder shows a sign of life. */
export type Lock = (() => Promise<void>) | 'held' | 'doubtful'

/** All that differs between Node and the web. `#platform` is the side that a build is for. */
export interface Platform {
  /** The first `length` characters of a SHA-256 in base64url. Stored records hold these, so it can never change. */
  digest(data: string | Uint8Array, length: number): string
  /** Makes an exchange, which is not yet sent. */
  exchange(outgoing: Outgoing): Exchange
  /** Whether redirects are hidden, and some headers are not ours to set. */
  isBrowser(): boolean
  /** The options that are given and cannot be honoured here, each with the reason. */
  refusals(options: FetchOptions<never>): Record<string, string | false | undefined>
  /** Throws a `blocked` error unless a request may go ahead under `publicOnly`. */
  checkPublic(outgoing: Outgoing): Promise<void>
  /** Decompresses a whole body. Data that is cut off gives what it holds. Throws if it is damaged, or past `maxBytes`. */
  inflate(coding: Coding, bytes: Uint8Array, maxBytes: number): Uint8Array
  /** As `inflate`, piece by piece. */
  inflating(coding: Coding, body: AsyncIterable<Uint8Array>): AsyncIterable<Uint8Array>
  folder(directory: string | URL): Folder
  /** An environment variable. */
  variable(name: string): string | undefined
  /** Tells the user of trouble that no call can report. */
  warn(message: string): void
  /** Resolves once the work that is ready has run. */
  nextTurn(): Promise<unknown>
}

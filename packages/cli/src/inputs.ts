import { existsSync } from 'node:fs'
import { pathToFileURL } from 'node:url'
import { type BaseFeed, DEFAULT_MAX_BYTES, FeedError, type Fetched } from '@feedhaul/core'
import { type FetchFlags, toOptions } from './flags.ts'
import type { Session } from './session.ts'

/** A feed that was fetched, or read from standard input. */
export type AnyFeed = BaseFeed & Partial<Fetched<BaseFeed>>

/** The URL for an argument: itself, or a path as a `file:` URL. A host without a scheme is left for the fetcher to explain. */
export function toUrl(argument: string): string {
  if (/^[a-z][a-z0-9+.-]+:/i.test(argument) && !existsSync(argument)) return argument
  const isHost = /^[\w-]+(?:\.[\w-]+)+[/:]|^www\./.test(argument) && !existsSync(argument)
  return isHost || argument === '-' ? argument : pathToFileURL(argument).href
}

/** All of standard input. */
export async function readStdin(maxBytes = DEFAULT_MAX_BYTES): Promise<Buffer> {
  const chunks: Buffer[] = []
  let size = 0
  for await (const chunk of process.stdin) {
    size += chunk.length
    if (size > maxBytes) throw new FeedError('too-large', `The input is larger than maxBytes (${maxBytes})`)
    chunks.push(chunk)
  }
  return Buffer.concat(chunks)
}

/** Reads one URL, file or `-`. A failure is returned. */
export async function load({ feed }: Session, argument: string, flags: FetchFlags): Promise<AnyFeed | FeedError> {
  try {
    if (argument === '-') return feed.parse(await readStdin(flags.maxBytes), toOptions(flags))
    return await feed.fetchAndParse(toUrl(argument), toOptions(flags))
  } catch (error) {
    if (error instanceof FeedError) return error
    throw error
  }
}

import { existsSync } from 'node:fs'
import { pathToFileURL } from 'node:url'
import { type BaseFeed, DEFAULT_MAX_BYTES, decode, FeedError, type Fetched, withoutPassword } from '@feedhaul/core'
import { OPML } from '@feedhaul/opml'
import { type FetchFlags, toOptions } from './flags.ts'
import { type Session, UsageError } from './session.ts'
import { safe } from './terminal.ts'

/** A feed that was fetched, or read from standard input. */
export type AnyFeed = BaseFeed & Partial<Fetched<BaseFeed>>

/** The URL for an argument: itself, or a path as a `file:` URL. A host without a scheme is left for the fetcher to explain. */
export function toUrl(argument: string): string {
  if (/^[a-z][a-z0-9+.-]+:/i.test(argument) && !existsSync(argument)) return argument
  const isHost = /^[\w-]+(?:\.[\w-]+)+[/:]|^www\./.test(argument) && !existsSync(argument)
  return isHost || argument === '-' ? argument : pathToFileURL(argument).href
}

/** All of standard input. */
async function readStdin(maxBytes = DEFAULT_MAX_BYTES): Promise<Buffer> {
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

/** Reads an OPML file, and shows its warnings. */
export async function loadOpml(session: Session, argument: string, flags: FetchFlags): Promise<OPML> {
  const url = toUrl(argument)
  // --public-only is for the feeds in the list. The user chose the list.
  const result: unknown = await load(session, argument, {
    ...flags,
    publicOnly: flags.publicOnly && !url.startsWith('file:'),
  })
  const name = safe(withoutPassword(argument))
  if (result instanceof FeedError) throw new Error(`${name}: ${result.message}`)
  if (!(result instanceof OPML)) throw new Error(`${name} is a feed, and not an OPML list`)
  const { terminal } = session
  for (const { line, column, message } of result.warnings) {
    terminal.note(`${terminal.err.paint('yellow', 'warning:')} ${name}:${line}:${column}: ${safe(message)}`)
  }
  return result
}

/** The arguments, and after them the feeds in `--opml`. */
export async function withOpml(
  session: Session,
  given: string[],
  flags: FetchFlags & { opml?: string },
): Promise<string[]> {
  if (flags.opml === undefined && given.length === 0) throw new UsageError('Give at least one feed, or --opml FILE')
  const opml = flags.opml === undefined ? undefined : await loadOpml(session, flags.opml, flags)
  return [...given, ...(opml?.subscriptions().map(({ url }) => url) ?? [])]
}

/** The URLs in a text file, or in standard input for `-`: one to a line, with blank lines and `#` comments passed over. */
export async function readUrlList({ feed }: Session, argument: string): Promise<string[]> {
  const text = argument === '-' ? decode(await readStdin()) : await feed.fetchRaw(toUrl(argument))
  if (/^\s*</.test(text)) throw new UsageError(`${safe(argument)} is XML, and not a list with one URL to a line`)
  return text
    .split(/[\r\n]+/)
    .map((line) => line.replace(/(?:^|\s)#.*/, '').trim())
    .filter(Boolean)
}

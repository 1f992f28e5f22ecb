import { writeAtom } from './atom.ts'
import { bag, isAbsent, naming, refuse } from './checks.ts'
import { channelOf } from './input.ts'
import { writeJson } from './json.ts'
import { writeRss } from './rss.ts'
import type { WritableFeed } from './types.ts'

/** How a feed is written. */
export interface WriteOptions {
  /** RSS 2.0, Atom 1.0 or JSON Feed 1.1. Default: the feed's own `format` if it is one of these, else `'rss'`. */
  format?: 'rss' | 'atom' | 'json' | undefined
}

const WRITERS = new Map<unknown, typeof writeRss>([
  ['rss', writeRss],
  ['atom', writeAtom],
  ['json', writeJson],
])

/**
 * Writes a parsed feed, or a plain object with the same field names, as a document to be saved as UTF-8. The same input
 * always gives the same text. Throws a `TypeError` that names the field if a value is of the wrong kind.
 */
export function writeFeed(feed: WritableFeed, options: WriteOptions = {}): string {
  return naming('writeFeed', () => {
    const given = bag(feed, 'feed')
    const { format } = bag(options, 'options')
    const write = isAbsent(format) ? (WRITERS.get(given.format) ?? writeRss) : WRITERS.get(format)
    return write ? write(channelOf(given)) : refuse('format', "'rss', 'atom' or 'json'", format)
  })
}

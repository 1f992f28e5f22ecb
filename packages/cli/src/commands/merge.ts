import { FeedError, messageOf, withoutPassword } from '@feedhaul/core'
import { OPML } from '@feedhaul/opml'
import type { WriteOptions } from '@feedhaul/write'
import { type Command, Option } from 'commander'
import { toOptions, wholeNumber, withFetchFlags } from '../flags.ts'
import { type AnyFeed, load, toUrl } from '../inputs.ts'
import { type ListFlags, listed, withListFlags } from '../lists.ts'
import type { Session } from '../session.ts'
import { inertJson, inertXml } from '../terminal.ts'
import { reportFailure } from './fetch.ts'

interface Flags extends ListFlags, WriteOptions {
  title?: string
  link?: string
  limit?: number
}

/** The feeds that could be read, in the order given. The others are reported. */
async function loadAll(session: Session, inputFor: Map<string, string>, flags: Flags): Promise<AnyFeed[]> {
  const results = new Map<string, AnyFeed | FeedError>()
  if (inputFor.has('-')) results.set('-', await load(session, '-', flags))
  const remote = [...inputFor.keys()].filter((url) => url !== '-')
  for await (const [url, result] of session.feed.fetchEach(remote, toOptions(flags)))
    session.terminal.progress(results.set(url, result).size, inputFor.size)
  const feeds: AnyFeed[] = []
  for (const [url, input] of inputFor) {
    const result = results.get(url) as AnyFeed | FeedError
    if (result instanceof FeedError) await reportFailure(session, input, result, flags)
    else if ((result as unknown) instanceof OPML)
      session.terminal.fail(withoutPassword(input), {
        message: 'This is a list. To merge its feeds, pass it with --opml',
      })
    else feeds.push(result)
  }
  return feeds
}

/** One feed, with its own fields and its own order, less the entries past the limit. */
function converted(feed: AnyFeed, { title = feed.title, link = feed.url, limit }: Flags): AnyFeed {
  const timeOf = (entry: AnyFeed['entries'][number]): number =>
    (entry.published ?? entry.updated)?.getTime() ?? Number.MIN_SAFE_INTEGER
  const newest = new Set(feed.entries.toSorted((a, b) => timeOf(b) - timeOf(a)).slice(0, limit))
  return Object.assign(feed, { title, url: link, entries: feed.entries.filter((entry) => newest.has(entry)) })
}

async function run(session: Session, given: string[], flags: Flags): Promise<void> {
  const inputs = [...given, ...(await listed(session, given, flags))]
  const inputFor = new Map(inputs.map((input) => [toUrl(input), input]))
  const feeds = await loadAll(session, inputFor, flags)
  if (feeds.length === 0) throw new Error('No feed could be read, so nothing is written')
  const { mergeFeeds, writeFeed } = await import('@feedhaul/write')
  const { format, title, link: url, limit } = flags
  let text: string
  try {
    const feed = inputFor.size === 1 ? converted(feeds[0], flags) : mergeFeeds(feeds, { title, url, limit })
    text = writeFeed(feed, { format })
  } catch (error) {
    // The writer's TypeError is about the feeds, and is no wrong usage.
    throw new Error(messageOf(error))
  }
  await session.terminal.print([(text.startsWith('<') ? inertXml : inertJson)(text).trimEnd()])
}

/** Adds `merge`. */
export function addMerge(program: Command, session: Session): void {
  const command = program
    .command('merge')
    .description('write several feeds as one, or one feed in another format')
    .argument('[input...]', 'URLs, files, or - for standard input')
    .addOption(new Option('--format <format>', "(default: one feed's own, else rss)").choices(['rss', 'atom', 'json']))
    .option('--title <text>', "the title (default: the feeds' own)")
    .option('--link <url>', 'the web page that the result belongs to')
    .option('--limit <n>', 'most entries to keep, the newest (default all)', wholeNumber(0))
  withFetchFlags(withListFlags(command))
    .addHelpText(
      'after',
      `
Examples:
  feedhaul merge --opml blogs.opml --format atom --title Planet --limit 50 --sanitize > planet.xml
  feedhaul merge feed.xml --format json > feed.json`,
    )
    .action((inputs: string[], flags: Flags) => run(session, inputs, flags))
}

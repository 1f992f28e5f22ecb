import { FeedError, fileStore, withoutPassword } from '@feedhaul/core'
import type { Command } from 'commander'
import { type FetchFlags, toOptions, withScheduleFlags } from '../flags.ts'
import { toUrl, withOpml } from '../inputs.ts'
import { entryLines } from '../render.ts'
import { type Session, UsageError, untilStopped } from '../session.ts'
import { plural } from '../terminal.ts'

interface Flags extends FetchFlags {
  opml?: string
  state: string
  once?: boolean
  force?: boolean
  ndjson?: boolean
}

async function run(session: Session, given: string[], flags: Flags): Promise<void> {
  const { feed, terminal } = session
  if (given.includes('-')) throw new UsageError('Standard input cannot be polled. Give URLs or files, or --opml -')
  const urls = [...new Set((await withOpml(session, given, flags)).map(toUrl))]
  const { once, force } = flags
  let fetched = 0
  let fresh = 0
  await untilStopped(async (signal) => {
    // A feed's state is saved when the loop comes round again, which is after its entries have been written.
    for await (const [url, result] of feed.poll(urls, {
      ...toOptions(flags),
      store: fileStore(flags.state),
      once,
      force,
      signal,
    })) {
      if (result instanceof FeedError) terminal.fail(withoutPassword(url), result)
      else if (result.newEntries.length > 0) {
        fresh += result.newEntries.length
        await terminal.print(entryLines(terminal.out, result, result.newEntries, flags.ndjson, 'new entr'))
      }
      if (once) terminal.progress(++fetched, urls.length)
    }
    // Feeds fail now and then in any long run. Being stopped is its normal end.
    if (!once && signal.aborted) terminal.failed = false
    else if (!once)
      terminal.note('No feed is left to poll: each is gone (410) or has a bad URL. --force tries them again')
  })
  if (!once || !terminal.err.isTerminal) return
  const waiting = fetched < urls.length ? `; ${urls.length - fetched} not due (--force fetches all)` : ''
  terminal.note(
    terminal.err.paint('dim', `${plural(fresh, 'new entry', 'new entries')} in ${plural(fetched, 'feed')}${waiting}`),
  )
}

/** Adds `poll`. */
export function addPoll(program: Command, session: Session): void {
  const command = program
    .command('poll')
    .description('print new entries, fetching each feed when it is due')
    .argument('[url...]', 'URLs or files')
    .requiredOption('--state <dir>', 'the folder that remembers what has been seen')
    .option('--opml <file>', 'poll the feeds in an OPML file too')
    .option('--once', 'fetch the feeds that are due, and exit')
    .option('--force', 'start with every feed, due or not')
  withScheduleFlags(command)
    .addHelpText(
      'after',
      `
Examples:
  feedhaul poll https://example.org/feed.xml --state ~/.feeds
  feedhaul poll --opml feeds.opml --state ~/.feeds --once --ndjson >> new.ndjson`,
    )
    .action((urls: string[], flags: Flags) => run(session, urls, flags))
}

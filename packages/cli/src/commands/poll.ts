import { FeedError, withoutPassword } from '@feedhaul/core'
import { OPML } from '@feedhaul/opml'
import type { Command } from 'commander'
import { toOptions, withScheduleFlags } from '../flags.ts'
import { Following } from '../following.ts'
import { toUrl } from '../inputs.ts'
import { type ListFlags, listed, openedIfOpml, showWarnings, urlsIn, withListFlags } from '../lists.ts'
import { entryLines } from '../render.ts'
import { type Session, UsageError, untilStopped } from '../session.ts'
import { plural, safe } from '../terminal.ts'

interface Flags extends ListFlags {
  state: string
  once?: boolean
  force?: boolean
  ndjson?: boolean
}

async function followingOf(session: Session, given: string[], flags: Flags): Promise<Following> {
  if (given.includes('-')) throw new UsageError('Standard input cannot be polled. For a list there, pass --list -')
  const [direct, inLists] = [[] as string[], [await listed(session, given, flags)]]
  for (const argument of given) {
    // The poll itself would refuse to read a file.
    const urls = flags.publicOnly ? await openedIfOpml(session, argument, flags) : [argument]
    if (urls[0] === argument) direct.push(toUrl(argument))
    else inLists.push(urls)
  }
  return new Following(session, direct, inLists.flat(), flags.state, toOptions(flags))
}

async function run(session: Session, given: string[], flags: Flags): Promise<void> {
  const { feed, terminal } = session
  const { once, force } = flags
  const following = await followingOf(session, given, flags)
  terminal.out.appendsLines()
  await untilStopped(async (signal) => {
    const poller = feed.poll(following.first, { ...following.options, once, force, signal })
    let [total, fetched, fresh] = [following.size, 0, 0]
    // A feed's state is saved when the loop comes round again, which is after its entries have been written.
    for await (const [url, result] of poller) {
      const list: unknown = result
      if (list instanceof OPML && following.isArgument(url)) {
        showWarnings(session, url, list)
        await following.update(poller, url, urlsIn(list)).catch((error) => signal.aborted || Promise.reject(error))
        total = following.size
        // A list is due at every run, which says nothing about when its feeds are.
        if (once) await poller.remove(url)
        continue
      }
      if (result instanceof FeedError) terminal.fail(withoutPassword(url), result)
      else if (list instanceof OPML)
        terminal.note(`${safe(withoutPassword(url))} is a list within a list, and its feeds are not followed`)
      else if (!signal.aborted) await following.update(poller, url, undefined)
      if (!(result instanceof FeedError) && result.newEntries.length > 0) {
        fresh += result.newEntries.length
        await terminal.print(entryLines(terminal.out, result, result.newEntries, flags.ndjson, 'new entr'))
      }
      if (once) terminal.progress(++fetched, total)
    }
    if (once && signal.aborted) throw new Error('Stopped before all feeds were fetched. The next run takes the rest')
    // Feeds fail now and then in any long run. Being stopped is its normal end.
    if (signal.aborted) terminal.failed = false
    else if (!once)
      terminal.note('No feed is left to poll: each is gone (410) or has a bad URL. --force tries them again')
    else if (terminal.err.isTerminal)
      terminal.note(terminal.err.paint('dim', summary(total, fetched, fresh, poller.nextFetchAt)))
  })
}

function summary(total: number, fetched: number, fresh: number, next: Date | undefined): string {
  if (total === 0) return 'There is no feed to poll.'
  const found = `${plural(fresh, 'new entry', 'new entries')} in ${plural(fetched, 'feed')}`
  const others = fetched < total ? `; ${total - fetched} not due (--force fetches all)` : ''
  const what = fetched === 0 ? 'Nothing is due (--force fetches all)' : found + others
  if (!next) return `${what}.${fetched === 0 ? ' Every feed is gone (410).' : ''}`
  const minutes = Math.max(1, Math.round((next.getTime() - Date.now()) / 60_000))
  const wait = minutes < 120 ? plural(minutes, 'minute') : plural(Math.round(minutes / 60), 'hour')
  return `${what}. The next is due at ${next.toISOString().replace(/\.\d+/, '')}, in about ${wait}.`
}

/** Adds `poll`. */
export function addPoll(program: Command, session: Session): void {
  const command = program
    .command('poll')
    .description('print new entries, fetching each feed when it is due')
    .argument('[url...]', 'URLs or files, of feeds or of OPML lists')
    .requiredOption('--state <dir>', 'the folder that remembers what has been seen')
    .option('--once', 'fetch the feeds that are due, and exit')
    .option('--force', 'start with every feed, due or not')
  withScheduleFlags(withListFlags(command))
    .addHelpText(
      'after',
      `
Examples:
  feedhaul poll https://example.org/feed.xml --state ~/.feeds
  feedhaul poll --list feeds.txt --state ~/.feeds --backfill 0 --order oldest
  feedhaul poll feeds.opml --state ~/.feeds --once --ndjson >> new.ndjson`,
    )
    .action((urls: string[], flags: Flags) => run(session, urls, flags))
}

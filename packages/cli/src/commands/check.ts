import { FeedError, withoutPassword } from '@feedhaul/core'
import type { Command } from 'commander'
import { type FetchFlags, withFetchFlags } from '../flags.ts'
import { load } from '../inputs.ts'
import type { Session } from '../session.ts'
import { plural, safe, toJson } from '../terminal.ts'
import { reportFailure } from './fetch.ts'

async function run(session: Session, input: string, flags: FetchFlags & { json?: boolean }): Promise<void> {
  const { terminal } = session
  const { out } = terminal
  const feed = await load(session, input, flags)
  if (feed instanceof FeedError) return reportFailure(session, input, feed, flags)
  const { format, title, entries, warnings, response } = feed
  const parser = feed.constructor.name
  if (flags.json) return terminal.print([toJson({ parser, format, title, entries: entries.length, warnings }, 2)])

  const facts = [
    ['Parser', `${parser} (${format})`],
    ['Title', title ?? '(none)'],
    ['Entries', entries.length],
  ]
  if (response?.url.startsWith('http')) {
    const validators = [feed.etag && 'ETag', feed.lastModified && 'Last-Modified'].filter(Boolean).join(' and ')
    facts.push(...response.redirects.map(({ status, location }) => ['Redirect', `${status} to ${location}`]))
    facts.push(['Updates', validators ? `by ${validators}` : 'no validators, so each update downloads the whole feed'])
  }
  const name = input === '-' ? 'stdin' : withoutPassword(input)
  await terminal.print([
    ...facts.map(
      ([label, value]) => `${out.paint('dim', label)}${' '.repeat(10 - String(label).length)}${safe(value)}`,
    ),
    warnings.length > 0 ? out.paint('yellow', plural(warnings.length, 'warning')) : out.paint('green', 'No warnings'),
    ...warnings.map(
      ({ line, column, message }) => `${out.paint('dim', `${name}:${line}:${column}:`)} ${safe(message)}`,
    ),
  ])
}

/** Adds `check`. */
export function addCheck(program: Command, session: Session): void {
  const command = program
    .command('check')
    .description('say which parser reads a feed, and what is wrong with it')
    .argument('<input>', 'a URL, a file, or - for standard input')
    .option('--json', 'the same, as JSON')
  withFetchFlags(command)
    .addHelpText(
      'after',
      '\nExamples:\n  feedhaul check feed.xml\n  feedhaul check --strict https://example.org/feed.xml',
    )
    .action((input: string, flags: FetchFlags) => run(session, input, flags))
}

import { FeedError, isWebUrl, withoutPassword, withWebScheme } from '@feedhaul/core'
import { OPML } from '@feedhaul/opml'
import type { Command } from 'commander'
import { type FetchFlags, toOptions, withFetchFlags } from '../flags.ts'
import { toUrl } from '../inputs.ts'
import { loadOpml, readUrlList } from '../lists.ts'
import { type Session, UsageError } from '../session.ts'
import { inertXml, safe, toJson } from '../terminal.ts'

async function list(session: Session, file: string, flags: FetchFlags & { json?: boolean }): Promise<void> {
  const { terminal } = session
  const { out } = terminal
  const subscriptions = (await loadOpml(session, file, flags)).subscriptions()
  if (flags.json) return terminal.print([toJson(subscriptions, 2)])
  const lines = subscriptions.map(({ url, title = '(no title)', folders }) => {
    if (!out.isTerminal) return safe(url)
    return `${out.paint('dim', folders.map((folder) => `${folder} / `).join(''))}${safe(title)}  ${out.paint('cyan', withoutPassword(url))}`
  })
  await terminal.print(lines)
}

async function from(
  session: Session,
  inputs: string[],
  flags: FetchFlags & { title?: string; fetch?: boolean },
): Promise<void> {
  const { feed, terminal } = session
  if (inputs.length === 0 && process.stdin.isTTY) throw new UsageError('Give URLs, or a file with one URL to a line')
  const urls = new Set<string>()
  for (const input of inputs.length > 0 ? inputs : ['-']) {
    const isList = input === '-' || toUrl(input).startsWith('file:')
    for (const url of isList ? await readUrlList(session, input, flags) : [input]) {
      if (isWebUrl(URL.parse(withWebScheme(url)))) urls.add(url)
      else terminal.fail(withoutPassword(url), { message: 'This is not an http or https URL' })
    }
  }
  const details = new Map<string, { title?: string; htmlUrl?: string }>()
  for await (const [url, result] of feed.fetchEach(flags.fetch ? urls : [], toOptions(flags))) {
    if (result instanceof FeedError) terminal.fail(withoutPassword(url), result)
    details.set(url, result instanceof FeedError ? {} : { title: result.title, htmlUrl: result.url })
    terminal.progress(details.size, urls.size)
  }
  const subscriptions = [...urls].map((url) => ({ url, ...details.get(url) }))
  const opml = OPML.from(subscriptions, flags.title ? { title: flags.title } : {})
  await terminal.print([inertXml(opml.toXML()).trimEnd()])
}

/** Adds `opml list` and `opml from`. */
export function addOpml(program: Command, session: Session): void {
  const opml = program.command('opml').description('read and write lists of feeds')
  withFetchFlags(
    opml
      .command('list')
      .description('list the feeds in an OPML file; in a pipe, one URL to a line')
      .argument('<file>', 'a file, a URL, or - for standard input')
      .option('--json', 'an array of {url, title, folders}'),
  )
    .addHelpText('after', '\nExample:\n  feedhaul opml list subscriptions.opml')
    .action((file: string, flags: FetchFlags) => list(session, file, flags))
  withFetchFlags(
    opml
      .command('from')
      .description('write an OPML file')
      .argument('[input...]', 'URLs, or files with one URL to a line (default: standard input)')
      .option('--title <text>', "the list's title")
      .option('--fetch', 'fetch each feed for its title and site'),
  )
    .addHelpText('after', '\nExample:\n  feedhaul opml from urls.txt --fetch > subscriptions.opml')
    .action((inputs: string[], flags: FetchFlags) => from(session, inputs, flags))
}

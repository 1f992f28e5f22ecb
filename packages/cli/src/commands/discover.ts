import { FeedError, withoutPassword } from '@feedhaul/core'
import type { Command } from 'commander'
import { type FetchFlags, toOptions, withFetchFlags } from '../flags.ts'
import { toUrl } from '../inputs.ts'
import type { Session } from '../session.ts'
import { safe, toJson } from '../terminal.ts'

async function run({ feed, terminal }: Session, page: string, flags: FetchFlags & { json?: boolean }): Promise<void> {
  const { out } = terminal
  try {
    const found = await feed.discover(toUrl(page), toOptions(flags))
    const line = ({ url, title, type }: (typeof found)[number]): string =>
      out.isTerminal
        ? [out.paint('cyan', url), title && safe(title), type && out.paint('dim', type)].filter(Boolean).join('  ')
        : safe(url)
    await terminal.print(flags.json ? [toJson(found, 2)] : found.map(line))
    if (found.length === 0)
      terminal.fail(withoutPassword(page), { message: 'The page links to no feed, and none is in the usual places' })
  } catch (error) {
    if (!(error instanceof FeedError)) throw error
    terminal.fail(withoutPassword(page), error)
  }
}

/** Adds `discover`. */
export function addDiscover(program: Command, session: Session): void {
  const command = program
    .command('discover')
    .description('find the feeds of a web page')
    .argument('<url>', "the page's URL")
    .option('--json', 'an array of {url, title, type}')
  withFetchFlags(command)
    .addHelpText('after', '\nExample:\n  feedhaul discover https://example.org/')
    .action((page: string, flags: FetchFlags) => run(session, page, flags))
}

import { fileStore } from '@feedhaul/core'
import type { Command } from 'commander'
import { toOptions, withFetchFlags } from '../flags.ts'
import { toUrl } from '../inputs.ts'
import { type ListFlags, listed, openedIfOpml, readUrlList, withListFlags } from '../lists.ts'
import type { Session } from '../session.ts'
import { plural } from '../terminal.ts'

interface Flags extends ListFlags {
  state: string
}

async function run(session: Session, given: string[], flags: Flags): Promise<void> {
  const lists = [await listed(session, given, flags)]
  for (const argument of given)
    lists.push(await (argument === '-' ? readUrlList : openedIfOpml)(session, argument, flags))
  const options = { ...toOptions(flags), store: fileStore(flags.state) }
  const forgotten = await session.feed.forget(lists.flat().map(toUrl), options)
  await session.terminal.print([`Forgot ${plural(forgotten, 'feed')}`])
}

/** Adds `forget`. */
export function addForget(program: Command, session: Session): void {
  const command = program
    .command('forget')
    .description('delete what poll remembers about feeds')
    .argument('[url...]', 'URLs, files, local OPML files, or - for a list on standard input')
    .requiredOption('--state <dir>', 'the folder that poll was given')
  withFetchFlags(withListFlags(command))
    .addHelpText(
      'after',
      `
A feed that was polled with --auth needs the same user's name here.

Example:
  feedhaul forget https://example.org/feed.xml --state ~/.feeds`,
    )
    .action((urls: string[], flags: Flags) => run(session, urls, flags))
}

import { rootOf } from '@feedhaul/core'
import { Atom } from './atom.ts'
import { AtomEntry, entriesOf } from './entries.ts'

/** An entry of `AtomFeedBurner`. */
export class AtomFeedBurnerEntry extends AtomEntry {}

/** Atom through FeedBurner. Every Atom class reads the original links; this one says that they are to be expected. */
export class AtomFeedBurner extends Atom.extend({ entries: entriesOf(AtomFeedBurnerEntry) }) {
  static ableToParse(head: string): boolean {
    return Atom.ableToParse(head) && Boolean(rootOf(head)?.declares('feedburner'))
  }
}

import { rootOf } from '@feedhaul/core'
import { elements } from '@feedhaul/sax'
import { Atom, AtomEntry } from './atom.ts'

/** An entry of `AtomFeedBurner`. */
export class AtomFeedBurnerEntry extends AtomEntry {}

/** Atom through FeedBurner. Every Atom class reads the original links; this one says that they are to be expected. */
export class AtomFeedBurner extends Atom.extend({ entries: elements('entry', { class: AtomFeedBurnerEntry }) }) {
  static ableToParse(head: string): boolean {
    return Atom.ableToParse(head) && Boolean(rootOf(head)?.declares('feedburner'))
  }
}

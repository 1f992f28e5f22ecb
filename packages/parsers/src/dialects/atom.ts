import { rootOf } from '@feedhaul/core'
import { CommonFeed, feedExtensions } from '../namespaces/index.ts'
import { only, preferring } from '../namespaces/joining.ts'
import { rss } from '../namespaces/rss.ts'
import { inheritAuthors } from '../values/person.ts'
import { ATOM_HOME, AtomEntry, atom, entriesOf } from './entries.ts'

/** Atom 0.3 and 1.0. A lone entry document is a feed of that one entry. */
export class Atom extends CommonFeed.extend(
  preferring(atom.feed, feedExtensions, only(rss.feed, 'version', 'description', 'language', 'updated'), {
    entries: entriesOf(AtomEntry),
  }),
  {
    home: ATOM_HOME,
    lone: ['entry'],
    finish(feed, { unclosed, options }) {
      if (unclosed.length > 0) options.onCutOff?.()
      // The feed's authors should come before its entries, but do not always.
      for (const entry of feed.entries) if (entry instanceof AtomEntry) inheritAuthors(entry, feed.authors)
    },
  },
) {
  static format = 'atom'

  static ableToParse(head: string): boolean {
    const root = rootOf(head)
    return root?.local === 'feed' || (root?.local === 'entry' && root.declares('atom'))
  }
}

import { type BaseEntry, completeEntry, type Person, rootOf } from '@feedhaul/core'
import { element, elements } from '@feedhaul/sax'
import { atomFields } from '../namespaces/atom.ts'
import { originalLink } from '../namespaces/feedburner.ts'
import { CommonEntry, CommonFeed, entryExtensions, feedExtensions, preferring } from '../namespaces/index.ts'
import { asUrl } from '../values/link.ts'
import { asPeople } from '../values/person.ts'

const home = ['http://www.w3.org/2005/Atom']
const atom = atomFields('')

/** Gives an entry without authors those of its feed (RFC 4287, 4.2.1; JSON Feed does the same). */
export function inheritAuthors(entry: Omit<BaseEntry, 'sanitize'>, authors: Person[] | undefined): void {
  if (entry.authors.length > 0 || !authors?.length) return
  // Bounded, or a feed of many authors and many entries would take the product of the two in memory.
  entry.authors = authors.slice(0, 50).map((person) => ({ ...person }))
  completeEntry(entry)
}

/** An Atom entry. */
export class AtomEntry extends CommonEntry.extend(
  preferring({ url: originalLink }, atom.entry, entryExtensions, {
    url: element('link', { with: { href: (href) => !href }, ...asUrl }),
    authors: elements('source/author', asPeople),
  }),
  { home, finish: (entry, { owner }) => inheritAuthors(entry, (owner as { authors?: Person[] } | undefined)?.authors) },
) {}

/** Atom 0.3 and 1.0. A lone entry document is a feed of that one entry. */
export class Atom extends CommonFeed.extend(
  preferring(atom.feed, feedExtensions, { entries: elements('entry', { class: AtomEntry }) }),
  {
    home,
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

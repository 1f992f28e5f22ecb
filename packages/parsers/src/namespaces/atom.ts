import type { BaseEntry } from '@feedhaul/core'
import { noteBase } from '@feedhaul/core'
import { type Context, element, elements } from '@feedhaul/sax'
import { alternateOf, asLink, asUrl, enclosure, hrefOf, hrefsOf } from '../values/link.ts'
import { asPeople } from '../values/person.ts'
import { atomHtml, atomMarkup, atomText } from '../values/text.ts'

// RFC 4287, and Atom 0.3's names. An Atom document has these without a prefix; an RSS one has them as "atom:".

const text = { markup: atomMarkup, transform: atomText }
const html = { markup: atomMarkup, transform: atomHtml }

function entryHtml(written: string, context: Context): string | undefined {
  if (context.owner) noteBase(context.owner, context, true)
  return atomHtml(written, context)
}

/** Atom's fields, for elements that have the prefix `p`. */
export function atomFields(p: '' | 'atom:') {
  const shared = {
    id: element(`${p}id`),
    title: element(`${p}title`, text),
    url: alternateOf(`${p}link`),
    links: elements(`${p}link`, asLink),
    authors: elements(`${p}author`, asPeople),
    categories: elements(`${p}category`, { value: 'term' }).and(
      elements(`${p}category`, { with: { term: (term) => !term }, value: 'label' }),
    ),
    updated: element([`${p}updated`, `${p}modified`], { class: Date }),
    copyright: element([`${p}rights`, `${p}copyright`], text),
  }
  return {
    feed: {
      ...shared,
      description: element([`${p}subtitle`, `${p}tagline`], html),
      selfUrl: hrefOf(`${p}link`, 'self'),
      hubs: hrefsOf(`${p}link`, 'hub'),
      generator: element(`${p}generator`),
      image: element([`${p}logo`, `${p}icon`], asUrl),
    },
    entry: {
      ...shared,
      summary: element(`${p}summary`, { markup: atomMarkup, transform: entryHtml }),
      content: element(`${p}content`, { markup: atomMarkup, transform: entryHtml }),
      published: element([`${p}published`, `${p}issued`, `${p}created`], { class: Date }),
    },
  }
}

/** Takes an entry's enclosures and comments page from its links. */
export function finishLinks(entry: Pick<BaseEntry, 'links' | 'enclosures' | 'commentsUrl'>): void {
  const hasOwn = entry.enclosures.length > 0
  for (const { rel, href, length, type } of entry.links) {
    if (rel === 'enclosure' && !hasOwn) entry.enclosures.push(enclosure(href, length, type))
    else if (rel === 'replies' && type?.includes('html')) entry.commentsUrl ??= href
  }
}

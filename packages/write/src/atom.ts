import type { Link, Person } from '@feedhaul/core'
import { CommonEntry, CommonFeed } from '@feedhaul/parsers'
import { each } from './checks.ts'
import { rfc3339 } from './dates.ts'
import { namespacesOf } from './declared.ts'
import { idGiver, isIri, tokenOf, wrapped } from './ids.ts'
import type { Channel, Item } from './input.ts'
import { linkAttributes, linksInAtom, linksOfFeed, thumbnailOf } from './links.ts'
import { attr, chained, escaped, html, nameText, Place } from './xml.ts'

// RFC 4287.

const entryNamespaces = namespacesOf(CommonEntry)
const feedNamespaces = namespacesOf(CommonFeed)
const HTML = ' type="html"'

/** A text construct. A reader would take a CDATA wrapper for a slip of ours, so that is written as HTML. */
function words(tag: string, text: string | undefined, at: Place): string {
  return text?.includes('<![CDATA[') ? at.leaf(tag, escaped(escaped(text)), HTML) : at.field(tag, text)
}

/** A person must have a name (3.2.1). */
function people(authors: Person[], at: Place): string {
  const { inner } = at
  let xml = ''
  for (const { name, email, url } of authors)
    xml += at.branch(
      'author',
      inner.field('name', name ?? email ?? url, nameText) + inner.field('email', email) + inner.field('uri', url),
    )
  return xml
}

/** Podcast apps take only a link of type text/html for a page, and the other formats give no type. */
function typed(all: Link[], page: string | undefined, feed: Channel): Link[] {
  if (feed.given.format === 'atom') return all
  return all.map((it) => (it.rel === 'alternate' && it.href === page && !it.type ? { ...it, type: 'text/html' } : it))
}

/** No two alternate links may have the same type and language (4.1.1), so later ones are written as related. */
function links(all: Link[], at: Place): string {
  const kinds = all.length > 1 ? new Set<string>() : undefined
  let xml = ''
  for (const link of all) {
    const isRepeat = link.rel === 'alternate' && kinds && kinds.size === kinds.add(`${link.type} ${link.hreflang}`).size
    xml += at.leaf('link', '', linkAttributes(isRepeat ? { ...link, rel: 'related' } : link))
  }
  return xml
}

function categories(names: string[], at: Place): string {
  let xml = ''
  for (const name of names) xml += at.leaf('category', '', attr('term', name))
  return xml
}

function source({ sourceFeed }: Item, at: Place): string {
  if (!sourceFeed) return ''
  const self = sourceFeed.url === undefined ? [] : [{ href: sourceFeed.url, rel: 'self' }]
  return at.branch('source', words('title', sourceFeed.title, at.inner) + links(self, at.inner))
}

/** An entry with no author takes the feed's. For one from another feed, that feed's name is nearer the truth. */
function authorsOf({ authors, sourceFeed }: Item): Person[] {
  return authors.length === 0 && sourceFeed?.title ? [{ name: sourceFeed.title }] : authors
}

function entry(item: Item, id: string, feed: Channel, feedUpdated: Date, at: Place): string {
  const all = typed(linksInAtom(item), item.url, feed)
  // Without an alternate link, there must be content (4.1.2).
  const content = item.content ?? (all.some(({ rel }) => rel === 'alternate') ? undefined : '')
  return (
    at.field('id', id) +
    words('title', item.title ?? '', at) +
    links(all, at) +
    at.field('published', item.published && rfc3339(item.published), String) +
    at.leaf('updated', rfc3339(item.updated ?? item.published ?? feedUpdated)) +
    people(authorsOf(item), at) +
    categories(item.categories, at) +
    words('rights', item.copyright, at) +
    at.field('summary', item.summary, html, HTML) +
    at.field('content', content, html, HTML) +
    source(item, at) +
    thumbnailOf(item, at) +
    entryNamespaces(item.given, at)
  )
}

/** The feed's own date, else its newest entry's. With no date anywhere it is 1970, since the clock would change it each time. */
function updatedOf({ updated, entries }: Channel): Date {
  if (updated) return updated
  const times = entries.flatMap((it) => (it.updated ?? it.published)?.getTime() ?? [])
  return new Date(times.reduce((latest, time) => Math.max(latest, time), times[0] ?? 0))
}

/** Writes Atom 1.0. */
export function writeAtom(feed: Channel): string {
  const root = new Place()
  const at = root.inner
  const known = feed.id ?? [feed.selfUrl, feed.url].find((it) => it && isIri(it))
  let scope: string | undefined
  const scopeOf = (): string => {
    scope ??= tokenOf(known ?? feed.title ?? 'feed')
    return scope
  }
  const iri = (id: string): string => (isIri(id) ? id : wrapped(id, scopeOf()))
  const updated = updatedOf(feed)
  // There must be an author for the feed, or for each entry (4.1.1).
  const needsAuthor = feed.authors.length === 0 && feed.entries.some((it) => authorsOf(it).length === 0)
  const head =
    at.field('id', known === undefined ? `urn:feedhaul:${scopeOf()}` : iri(known)) +
    words('title', feed.title ?? '', at) +
    at.field('subtitle', feed.description, html, HTML) +
    links(typed(linksOfFeed(feed, 'application/atom+xml'), feed.url, feed), at) +
    at.leaf('updated', rfc3339(updated)) +
    people(needsAuthor ? [{ name: feed.title ?? 'Unknown' }] : feed.authors, at) +
    categories(feed.categories, at) +
    words('rights', feed.copyright, at) +
    at.field('generator', feed.generator) +
    at.field('logo', feed.image) +
    feedNamespaces(feed.given, at)
  const idOf = idGiver()
  const entries = each(feed.entries, 'entries', (it) => {
    const item = it as Item
    const attributes =
      attr('xml:lang', item.language === feed.language ? undefined : item.language) + attr('xml:base', item.baseUrl)
    return at.branch('entry', entry(item, iri(idOf(item)), feed, updated, at.inner), attributes)
  })
  return root.document(
    'feed',
    head + chained(entries),
    ` xmlns="http://www.w3.org/2005/Atom"${attr('xml:lang', feed.language)}`,
  )
}

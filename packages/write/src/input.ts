import { type Enclosure, type Link, type Person, type SourceFeed, withoutCredentials } from '@feedhaul/core'
import { type Bag, bag, count, date, each, inside, refuse, text, url } from './checks.ts'

// Turns what the caller gave into checked values, which every format is written from.

/** The fields that feeds and entries share. */
interface Shared {
  /** The object as given, for the fields that only some formats have. */
  given: Bag
  id: string | undefined
  title: string | undefined
  url: string | undefined
  authors: Person[]
  categories: string[]
  links: Link[]
  image: string | undefined
  updated: Date | undefined
  language: string | undefined
  copyright: string | undefined
}

/** An entry, checked. */
export interface Item extends Shared {
  summary: string | undefined
  content: string | undefined
  published: Date | undefined
  enclosures: Enclosure[]
  commentsUrl: string | undefined
  baseUrl: string | undefined
  sourceFeed: SourceFeed | undefined
}

/** A feed, checked. */
export interface Channel extends Shared {
  description: string | undefined
  selfUrl: string | undefined
  generator: string | undefined
  hubs: string[]
  entries: Item[]
}

/** The fields that each format writes in its own way. The others are written as their namespaces declare them. */
export const OWN_FIELDS = new Set(
  `id title url authors author categories links image updated language copyright summary content published enclosures
  commentsUrl baseUrl sourceFeed description generator`.split(/\s+/),
)

/** A URL that says where a feed is, without its user name and password. */
export function publicUrl(value: unknown, name: string): string | undefined {
  const written = url(value, name)
  return written && withoutCredentials(written)
}

/** A URL, if it is an absolute one on the web. */
export function onWeb(written: string | undefined): string | undefined {
  return written !== undefined && /^https?:\/\//i.test(written) ? written : undefined
}

/** A person, or a name alone. */
export function personOf(value: unknown): Person | undefined {
  if (typeof value === 'string') return value ? { name: value } : undefined
  const it = bag(value, '')
  const person = { name: text(it.name, 'name'), email: text(it.email, 'email'), url: url(it.url, 'url') }
  return person.name || person.email || person.url ? person : undefined
}

/** A URL that its object is nothing without. */
function required(value: unknown, name: string): string | undefined {
  return value ? url(value, name) : refuse(name, 'a URL', value)
}

function linkOf(value: unknown): Link | undefined {
  const it = bag(value, '')
  const rel = text(it.rel, 'rel') ?? 'alternate'
  const href = required(it.href, 'href')
  if (href === undefined) return undefined
  return {
    href: rel === 'self' ? withoutCredentials(href) : href,
    rel,
    type: text(it.type, 'type'),
    title: text(it.title, 'title'),
    hreflang: text(it.hreflang, 'hreflang'),
    length: count(it.length, 'length'),
  }
}

function enclosureOf(value: unknown): Enclosure | undefined {
  const it = bag(value, '')
  const href = required(it.url, 'url')
  return href === undefined ? undefined : { url: href, length: count(it.length, 'length'), type: text(it.type, 'type') }
}

function sourceOf(it: Bag): SourceFeed | undefined {
  const source = { title: text(it.title, 'title'), url: publicUrl(it.url, 'url') }
  return source.title || source.url ? source : undefined
}

function authorsOf({ authors, author }: Bag): Person[] {
  const people = each(authors, 'authors', personOf)
  const name = text(author, 'author')
  return people.length > 0 || name === undefined ? people : [{ name }]
}

/** An id that only stands in for a local path goes with it. */
function idOf({ id }: Bag): string | undefined {
  return Number.isFinite(id) || typeof id === 'bigint' ? String(id) : url(id, 'id')
}

/** Checks an entry. */
export function itemOf(value: unknown): Item {
  const it = bag(value, '')
  return {
    given: it,
    id: idOf(it),
    title: text(it.title, 'title'),
    url: url(it.url, 'url'),
    authors: authorsOf(it),
    categories: each(it.categories, 'categories', text),
    links: each(it.links, 'links', linkOf),
    image: url(it.image, 'image'),
    updated: date(it.updated, 'updated'),
    language: text(it.language, 'language'),
    copyright: text(it.copyright, 'copyright'),
    summary: text(it.summary, 'summary'),
    content: text(it.content, 'content'),
    published: date(it.published, 'published'),
    enclosures: each(it.enclosures, 'enclosures', enclosureOf),
    commentsUrl: url(it.commentsUrl, 'commentsUrl'),
    baseUrl: publicUrl(it.baseUrl, 'baseUrl'),
    sourceFeed: inside(it.sourceFeed, 'sourceFeed', sourceOf),
  }
}

/** Checks a feed and its entries. */
export function channelOf(it: Bag): Channel {
  // Other libraries call them items, and a feed that quietly lost them all would be hard to explain.
  if (it.entries === undefined && it.items !== undefined) refuse('entries', 'the list that is in "items"', undefined)
  return {
    given: it,
    id: idOf(it),
    title: text(it.title, 'title'),
    url: url(it.url, 'url'),
    authors: authorsOf(it),
    categories: each(it.categories, 'categories', text),
    links: each(it.links, 'links', linkOf),
    image: url(it.image, 'image'),
    updated: date(it.updated, 'updated'),
    language: text(it.language, 'language'),
    copyright: text(it.copyright, 'copyright'),
    description: text(it.description, 'description'),
    selfUrl: publicUrl(it.selfUrl, 'selfUrl') ?? onWeb(publicUrl(it.feedUrl, 'feedUrl')),
    generator: text(it.generator, 'generator'),
    hubs: each(it.hubs, 'hubs', url),
    entries: each(it.entries, 'entries', itemOf),
  }
}

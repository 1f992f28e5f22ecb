import { SaxMachine, type UnknownElement, unmapped, unmappedList, yielding } from '@feedhaul/sax'
import { printTidily } from './inspect.ts'
import type { Enclosure, Link, Person } from './types.ts'

/** The feed that an entry first appeared in. At least one part is there. */
export interface SourceFeed {
  title?: string
  /** The feed's own URL, else its site's. */
  url?: string
}

/** The fields that every format's entries have. A format's class maps them. */
export class EntryModel extends SaxMachine.extend(
  {
    /** The guid, Atom id or `rdf:about`, untouched; else `url`. */
    id: unmapped<string>(),
    /** Plain text. */
    title: unmapped<string>(),
    url: unmapped<string>(),
    /** The first author's name, else their address. */
    author: unmapped<string>(),
    authors: unmappedList<Person>(),
    /** HTML as published, not sanitised unless asked. */
    summary: unmapped<string>(),
    /** HTML as published, not sanitised unless asked. */
    content: unmapped<string>(),
    /** Falls back to `updated`. */
    published: unmapped<Date>(),
    updated: unmapped<Date>(),
    categories: unmappedList<string>(),
    /** A URL. */
    image: unmapped<string>(),
    enclosures: unmappedList<Enclosure>(),
    commentsUrl: unmapped<string>(),
    links: unmappedList<Link>(),
    /** What URLs in the entry's HTML resolve against, when `xml:base` gives one. */
    baseUrl: yielding(unmapped<string>()),
    sourceFeed: yielding(unmapped<SourceFeed>()),
    /** With `keepUnknown`, the child elements that no field took. */
    unknown: yielding(unmapped<UnknownElement[]>()),
  },
  { unknown: 'unknown', finish: (entry) => completeEntry(entry) },
) {}

printTidily(EntryModel)

/** Applies the fallbacks that hold in every format. */
export function completeEntry(
  entry: Partial<Pick<EntryModel, 'id' | 'url' | 'published' | 'updated' | 'author'>> &
    Pick<EntryModel, 'categories' | 'authors'>,
): void {
  entry.id ??= entry.url
  entry.published ??= entry.updated && new Date(entry.updated)
  if (entry.categories.length > 1) entry.categories = [...new Set(entry.categories)]
  const { authors } = entry
  if (authors.length > 0) entry.author ??= authors.find(({ name }) => name)?.name ?? authors[0].email
}

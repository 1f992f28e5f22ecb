import type { CommonEntry } from '@feedhaul/parsers'
import { type Bag, bag, count, each, naming, refuse, text } from './checks.ts'
import { distinct, distinctIds, type Found } from './duplicates.ts'
import { type Channel, channelOf, onWeb, publicUrl } from './input.ts'
import type { WritableFeed } from './types.ts'

type Head = Omit<WritableFeed, 'entries' | 'title'>

/** How feeds are merged. Any other field of a feed, such as `url` or `description`, goes into the result too. */
export type MergeOptions = Head & {
  /** Default: the titles of the feeds, with commas between them. */
  title?: string | undefined
  /** The most entries to keep, the newest. Default: all. */
  limit?: number | undefined
}

type Filled = 'id' | 'published' | 'updated' | 'authors' | 'author' | 'language' | 'baseUrl' | 'sourceFeed'

/** What `mergeFeeds` gives: a plain object, ready for `writeFeed`. */
export type MergedFeed<Entry = CommonEntry> = Head & {
  title: string
  /** Copies, with their dates as `Date`s, and with what they had inherited from their feeds. */
  entries: (Omit<Entry, Filled> & Pick<CommonEntry, Filled>)[]
}

type EntryOf<Feed> = Feed extends { entries?: readonly (infer Entry)[] | null | undefined } ? Entry : never

/** A link in HTML that has no scheme. A `srcset` may have several, so any counts. */
const RELATIVE = /\s(?:(?:href|src|poster)\s*=(?![\s"']*[a-z][a-z\d+.-]*:)|srcset\s*=)/i

/** A copy that shares no list, plain object or date with the original. */
function copyOf<Value>(value: Value, copies: Map<unknown, unknown>, isEntry = false): Value {
  if (typeof value !== 'object' || value === null) return value
  if (copies.has(value)) return copies.get(value) as Value
  if (value instanceof Date) return new Date(value) as Value
  const prototype = Object.getPrototypeOf(value)
  if (!isEntry && !Array.isArray(value) && prototype !== Object.prototype) return value
  const copy = Array.isArray(value) ? [...value] : Object.setPrototypeOf({ ...value }, prototype)
  copies.set(value, copy)
  for (const key of Object.keys(copy)) copy[key] = copyOf(copy[key], copies)
  return copy
}

function withoutAbsent(object: object): Bag {
  return Object.fromEntries(Object.entries(object).filter(([, value]) => value !== undefined))
}

function addressOf({ given, selfUrl }: Channel): string | undefined {
  return onWeb(publicUrl(given.feedUrl, 'feedUrl')) ?? selfUrl
}

function mergedEntry({ item, feed }: Found, id: string | undefined): Bag {
  const entry = copyOf(item.given, new Map([[feed.given, feed.given]]), true)
  const address = addressOf(feed)
  entry.id = id
  entry.published = item.published && new Date(item.published)
  entry.updated = item.updated && new Date(item.updated)
  entry.language = item.language ?? feed.language
  const authors = item.authors.length > 0 ? item.authors : feed.authors.slice(0, 50)
  entry.authors = authors.map(withoutAbsent)
  entry.author ||= authors.find(({ name }) => name)?.name ?? authors[0]?.email
  const source = item.sourceFeed ?? { title: feed.title, url: address ?? feed.url }
  entry.sourceFeed = source.title || source.url ? withoutAbsent(source) : undefined
  const needsBase = !item.baseUrl && (RELATIVE.test(item.content ?? '') || RELATIVE.test(item.summary ?? ''))
  entry.baseUrl = needsBase ? (onWeb(item.url) ?? onWeb(feed.url) ?? onWeb(address)) : item.baseUrl
  return entry
}

const timeOf = ({ item }: Found): number => (item.published ?? item.updated)?.getTime() ?? Number.MIN_SAFE_INTEGER

/**
 * Merges feeds into one, with the newest entry first, no entry twice, and each with its `sourceFeed`. `feeds` may be the
 * Map that `fetchAndParse` gives: errors in it are passed over. The entries are copies, and the feeds are not changed.
 */
export function mergeFeeds<Feed extends WritableFeed>(
  feeds: ReadonlyMap<unknown, Feed | Error> | readonly (Feed | Error)[],
  options: MergeOptions = {},
): MergedFeed<EntryOf<Feed>> {
  return naming('mergeFeeds', () => {
    const { limit, ...head } = bag(options, 'options')
    const most = limit === Number.POSITIVE_INFINITY ? undefined : count(limit, 'limit')
    if (typeof feeds !== 'object' || !feeds?.[Symbol.iterator]) refuse('feeds', 'a list or a Map of feeds', feeds)
    const given = 'get' in feeds ? [...feeds.values()] : [...feeds]
    const documents = each(given, 'feeds', (it) => {
      if (it instanceof Error) return undefined
      const feed = channelOf(bag(it, ''))
      return { feed, name: addressOf(feed) ?? feed.given.feedUrl?.toString() ?? feed.id }
    })
    const all = documents.flatMap(({ feed, name }, at) =>
      feed.entries.map((item) => ({ item, feed, source: name ?? `#${at}` })),
    )
    const found = distinct(all).sort((a, b) => timeOf(b) - timeOf(a))
    const ids = distinctIds(found)
    const title =
      text(head.title, 'title') ?? [...new Set(documents.flatMap(({ feed }) => feed.title ?? []))].join(', ')
    const entries = found.slice(0, most).map((it, at) => mergedEntry(it, ids[at]))
    return { ...head, title, entries } as unknown as MergedFeed<EntryOf<Feed>>
  })
}

import type { Context } from '@feedhaul/sax'
import { withoutCredentials } from '../model/address.ts'
import type { SanitizeOptions } from '../model/options.ts'
import type { FeedLike, FetchFields } from '../model/types.ts'
import { runsScript, sanitize } from './sanitize-html.ts'

type Bag = Record<string, unknown>

/** The fields, at any depth, that hold HTML. */
const HTML_FIELDS = new Set(['summary', 'content', 'description', 'itunesSummary'])
/** The fields, at any depth, that hold a URL, or a list of them. */
const LINK_FIELD = /^(?:url|uri|href|src|image|img|icon|hubs|player|origLink|commentRss)$|(?:Url|Uri|Image|Link)$/

const xmlBases = new WeakMap<object, string>()

/** The entries that have been sanitised, and how, so that later changes to them can be too. */
const sanitized = new WeakMap<object, SanitizeOptions>()

/** Remembers the `xml:base` in force for an entry's HTML, or the document's URL if the entry has no link. */
export function noteBase(entry: { url?: string }, { base, options }: Context, isContent = false): void {
  const isDeclared = base !== options.url
  if (!base || !(isDeclared || (!isContent && !entry.url))) return
  if (isContent || !xmlBases.has(entry)) xmlBases.set(entry, base)
}

/** Sanitises an entry's HTML, and drops its links that could run script, in place. */
export function sanitizeEntry<Entry extends object>(
  entry: Entry,
  options: SanitizeOptions = {},
  feed?: FeedLike,
): Entry {
  const { url, id } = entry as Bag
  // An id that only stands in for the link goes with it.
  if (id === url && typeof url === 'string' && runsScript(url)) (entry as Bag).id = undefined
  clean(
    entry as Bag,
    { ...options, baseUrl: options.baseUrl ?? xmlBases.get(entry) ?? baseOf(entry) ?? baseOf(feed) },
    new Set(),
  )
  sanitized.set(entry, options)
  return entry
}

/** Sanitises a newer form of an entry, if the caller has sanitised the earlier one. */
export function sanitizeLike(entry: object, earlier: object): void {
  const options = sanitized.get(earlier)
  if (options && !sanitized.has(entry)) sanitizeEntry(entry, options)
}

/** Sanitises a feed's own fields and each of its entries, in place. */
export function sanitizeFeed<Feed extends FeedLike>(feed: Feed, options: SanitizeOptions = {}): Feed {
  const { newEntries = [], changedEntries = [], response } = feed as Partial<FetchFields<object>>
  const entries = new Set([...feed.entries, ...newEntries, ...changedEntries])
  for (const entry of entries) sanitizeEntry(entry, options, feed)
  const baseUrl = options.baseUrl ?? baseOf(feed)
  clean(feed as unknown as Bag, { ...options, baseUrl }, new Set([...entries, response]))
  return feed
}

function baseOf({ url, feedUrl }: { url?: unknown; feedUrl?: unknown } = {}): string | undefined {
  const base = [url, feedUrl].find((it): it is string => typeof it === 'string' && /^https?:/i.test(it))
  return base && withoutCredentials(base)
}

/** Cleans an object's fields. Returns false if that took away the URL that the object exists for. */
function clean(object: Bag, options: SanitizeOptions, done: Set<unknown>): boolean {
  done.add(object)
  let keeps = true
  for (const [name, value] of Object.entries(object)) {
    const isUnsafe = (item: unknown): boolean =>
      (typeof item === 'string' || item instanceof URL) && LINK_FIELD.test(name) && runsScript(String(item))
    const survives = (item: unknown): boolean =>
      typeof item !== 'object' || item === null || done.has(item) || clean(item as Bag, options, done)
    if (isUnsafe(value)) {
      object[name] = undefined
      keeps &&= name !== 'url' && name !== 'href' && name !== 'uri'
    } else if (typeof value === 'string') {
      // OPML's descriptions and attributes are plain text.
      if (HTML_FIELDS.has(name) && !('outlines' in object)) object[name] = sanitize(value, options).trim() || undefined
    } else if (Array.isArray(value)) {
      const kept = value.filter((item) => !isUnsafe(item) && survives(item))
      if (kept.length < value.length) object[name] = kept
    } else if (name !== 'attributes' && !survives(value)) object[name] = undefined
  }
  // A person, a chapter or an outline is worth keeping without its link.
  return keeps || ['name', 'email', 'start', 'outlines'].some((name) => name in object)
}

import type { Settings } from '../http/settings.ts'
import type { FeedLike, ResponseInfo } from '../model/types.ts'
import type { Decision, News } from '../news/decide.ts'
import { headFields, isAbsent } from '../news/head.ts'
import type { AnyFeed, Sighted } from './memory.ts'
import { type Merged, mergeEntries } from './merge.ts'
import { feedUrlAt, type Place, provenanceAt } from './place.ts'

// Putting a decision into the feed object that the caller sees.

/** Takes a document into a feed that is being updated. A cut-off document erases nothing. */
export function takeDocument(
  feed: FeedLike,
  parsed: FeedLike,
  held: Sighted,
  fresh: Sighted,
  { terms }: News,
  { keepEntries }: Settings,
): Merged {
  const merged = mergeEntries(held, fresh, terms, keepEntries)
  if (Object.getPrototypeOf(feed) !== Object.getPrototypeOf(parsed))
    Object.setPrototypeOf(feed, Object.getPrototypeOf(parsed))
  const from = parsed as unknown as Record<string, unknown>
  const to = feed as unknown as Record<string, unknown>
  for (const name of headFields(parsed))
    if (!terms.isCutOff || !isAbsent(from[name]) || !(name in to)) to[name] = from[name]
  to.warnings = from.warnings
  feed.entries = [...merged.entries]
  return merged
}

/** Gives a feed the fields of a fetch. */
export function showFetch(feed: AnyFeed, { next }: Decision, response: ResponseInfo, place: Place): void {
  const provenance = provenanceAt(place, next.movedTo)
  feed.feedUrl = feedUrlAt(place, next.movedTo)
  feed.parserRevision = next.parserRevision
  if (provenance || feed.provenance) feed.provenance = provenance
  feed.etag = next.validators?.etag
  feed.lastModified = next.validators?.lastModified
  feed.response = response
  feed.notModified = response.status === 304
  feed.nextFetchAt = new Date(next.nextFetchAt)
}

/** Gives a feed its news. `standing` has the object for each of the document's entries. */
export function showNews(feed: AnyFeed, { added, changed, isUpdated }: News, standing: readonly object[]): void {
  feed.newEntries = added.map((index) => standing[index])
  feed.changedEntries = changed.map((index) => standing[index])
  feed.isUpdated = isUpdated
}

/** Returns a function that puts a feed back as it is now. */
export function undoFor(feed: object): () => void {
  const fields = { ...feed }
  const prototype = Object.getPrototypeOf(feed)
  return () => {
    for (const name of Object.keys(feed)) if (!Object.hasOwn(fields, name)) Reflect.deleteProperty(feed, name)
    Object.setPrototypeOf(Object.assign(feed, fields), prototype)
  }
}

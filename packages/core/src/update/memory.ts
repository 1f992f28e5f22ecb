import type { FetchOptions } from '../fetch/settings.ts'
import type { Address } from '../model/address.ts'
import type { FeedLike, FetchFields } from '../model/types.ts'
import { digest } from './digest.ts'
import { type Snapshot, seenOf, snapshotOf } from './identity.ts'
import { type Rhythm, rhythmOf } from './schedule.ts'

/** The fields that say nothing about the document's own head. */
const NOT_HEAD = new Set<string>([
  ...(['feedUrl', 'etag', 'lastModified', 'response', 'notModified'] satisfies (keyof FetchFields<object>)[]),
  ...(['newEntries', 'changedEntries', 'isUpdated', 'nextFetchAt'] satisfies (keyof FetchFields<object>)[]),
  'entries',
  'warnings',
])

/** What is known about a feed object beyond its own properties. */
export interface Memory {
  /** The address that the caller first gave, which holds the credentials and names the store's record. */
  given?: Address
  /** The options of the last fetch that hold for the next. */
  auth?: FetchOptions['auth']
  sanitize?: FetchOptions['sanitize']
  /** The `feedUrl` that goes with that, and its parsed form. If the caller changes `feedUrl`, both are dropped. */
  feedUrl?: string
  url?: URL
  /** Digests of the last body, with how it was parsed, and of the feed's own fields. */
  body?: string
  head?: string
  rhythm?: Rhythm
  seen: () => readonly string[]
}

/** The memory of each feed object that has been fetched. */
export const memories = new WeakMap<object, Memory>()

/** Each entry as it was when parsed, so that a caller's changes to it are not taken for the publisher's. */
const asParsed = new WeakMap<object, string>()

/** The digests of an entry as it was first seen. */
export function seenOfEntry(entry: object): string {
  const seen = asParsed.get(entry) ?? seenOf(snapshotOf(entry))
  asParsed.set(entry, seen)
  return seen
}

/** Notes a feed's entries as they are now, and returns a function that digests them. Most feeds are never updated. */
export function seenLater(entries: readonly object[]): Memory['seen'] {
  let sights: [object, Snapshot][] = entries.map((entry) => [entry, snapshotOf(entry)])
  const seen: string[] = []
  return () => {
    for (const [entry, snapshot] of sights) {
      seen.push(seenOf(snapshot))
      asParsed.set(entry, seen[seen.length - 1])
    }
    sights = []
    return seen
  }
}

/** The names of a feed's own fields. */
export function headFields(feed: object): string[] {
  return Object.keys(feed).filter((name) => !NOT_HEAD.has(name))
}

/** A digest of a feed's own fields, or undefined if it has none. It is the same after a trip through JSON. */
export function headDigest(feed: object): string | undefined {
  const fields = headFields(feed)
    .map((name) => [name, (feed as Record<string, unknown>)[name]] as const)
    .filter(
      ([name, value]) => name !== 'format' && value !== undefined && !(Array.isArray(value) && value.length === 0),
    )
    .sort(([a], [b]) => (a < b ? -1 : 1))
  return fields.length > 0 ? digest(JSON.stringify(fields), 12) : undefined
}

/** The memory of a feed. For one that was parsed or restored, it is made from what the feed holds. */
export function memoryOf(feed: FeedLike): Memory {
  const known = memories.get(feed)
  if (known) return known
  const memory = {
    seen: seenLater(feed.entries),
    head: headDigest(feed),
    rhythm: rhythmOf(feed, Date.now(), undefined),
  }
  memories.set(feed, memory)
  return memory
}

// What outlives a call, and the things that keep it. Times and spans are in ms, and times count from 1970.

/**
 * The revision of the parsing and sanitising rules. Raise it with any change that gives an entry or a feed's own fields
 * other digests, so that stored state does not take the change for news. test/update/revision.test.js holds to that.
 */
export const PARSER_REVISION = 2

/** What a feed's last document said about when to fetch it. */
export interface Rhythm {
  /** The wait that `ttl` or `sy:updatePeriod` asks for. */
  asked?: number
  skipHours?: number[]
  /** From 0 for Sunday. */
  skipDays?: number[]
  /** The median gap between the latest entries. */
  gap?: number
  /** When the latest entry was published or, if that is later or unknown, first seen. */
  postedAt?: number
}

/** What a store keeps about one feed. docs/stores.md describes each field. */
export interface FeedRecord {
  version: 1
  /** Where the feed has moved for good. */
  feedUrl?: string
  /** Where else it has lived since it was first moved, so that the copies there can be forgotten too. */
  formerUrls?: string[]
  /** The key of the record that this is a copy of, if a feed moved here from there. */
  copyOf?: string
  etag?: string
  lastModified?: string
  /** The URL that gave the validators, without its query. */
  source?: string
  /** A digest of the feed's own fields. */
  head?: string
  /** The entries seen, latest first, as digests. */
  seen: string[]
  /** For the first of those, what lets an unchanged entry go unparsed. */
  known?: string[]
  /** The revision of the parsing rules that the digests were made under. */
  parserRevision?: number
  /** A digest of `seen` and `head`, which shows whether a release that knows neither of the last two has written since. */
  seal?: string
  /** Whether every document so far was cut off, so that `backfill` has older entries yet to hold back. */
  backfilling?: boolean
  rhythm?: Rhythm
  checkedAt?: number
  nextFetchAt?: number
  /** When the server asked to be tried again. */
  retryAt?: number
  /** How many polls in a row have failed. */
  failures?: number
  /** Whether the server has answered 410. */
  gone?: boolean
}

/** Where feeds' records are kept: a `Map`, any Keyv, `fileStore(dir)`, or your own. Methods may return promises. */
export interface Store {
  /** The value that was set, or its JSON text. Undefined or null if there is none. */
  get(key: string): unknown
  /** `record` is plain JSON data. Returning false means that it was not saved. */
  set(key: string, record: FeedRecord): unknown
  delete(key: string): unknown
}

/** A host's request to be left alone. */
export interface Hold {
  until: number
  /** The status that came with it. */
  status: number
}

/** Keeps each host's Retry-After. One that several processes share makes it hold for all of them. */
export interface HostHolds {
  get(host: string): Hold | undefined | Promise<Hold | undefined>
  set(host: string, hold: Hold): unknown
}

import { FeedClient, type Fetched, type FetchOptions } from '@feedhaul/core'
import { OPML } from '@feedhaul/opml'
import {
  Atom,
  AtomFeedBurner,
  AtomGoogleAlerts,
  AtomYoutube,
  type CommonEntry,
  type CommonFeed,
  GoogleDocsAtom,
  ITunesRSS,
  JSONFeed,
  RSS,
  RSSFeedBurner,
} from '@feedhaul/parsers'
import manifest from '../package.json' with { type: 'json' }

export type {
  Credentials,
  DiscoveredFeed,
  Enclosure,
  EntryLike,
  FeedClient,
  FeedErrorCode,
  FeedParseOptions,
  FeedRecord,
  FeedStream,
  FeedSubscription,
  Fetched,
  FetchFields,
  FetchFunction,
  FetchOptions,
  Hold,
  HostHolds,
  Identity,
  Link,
  Order,
  ParserClass,
  Person,
  Poller,
  PollOptions,
  Provenance,
  Redirect,
  ResponseInfo,
  ResultStream,
  Results,
  SanitizeOptions,
  Store,
  TextOptions,
  Warning,
} from '@feedhaul/core'
export {
  BaseEntry,
  BaseFeed,
  FeedError,
  fileStore,
  imageOf,
  isPublicAddress,
  keyOf,
  NoParserAvailableError,
  sanitize,
  textOf,
} from '@feedhaul/core'
export * from '@feedhaul/opml'
export * from '@feedhaul/parsers'
export type { UnknownElement } from '@feedhaul/sax'

/** The types of your common feed elements. Add to it with `declare module 'feedhaul'`. */
// biome-ignore lint/suspicious/noEmptyInterface: only an interface can be augmented
export interface CommonFeedElements {}

/** The types of your common entry elements. Add to it with `declare module 'feedhaul'`. */
// biome-ignore lint/suspicious/noEmptyInterface: only an interface can be augmented
export interface CommonEntryElements {}

/** An entry of any built-in format. */
export interface Entry extends CommonEntry, CommonEntryElements {}

/** A feed of any built-in format. Use `instanceof` to reach the fields of one class. */
export interface ParsedFeed extends Omit<CommonFeed, 'entries'>, CommonFeedElements {
  entries: Entry[]
}

/** A feed that has been fetched. */
export type FetchedFeed = Fetched<ParsedFeed>

const BUILT_IN = [
  JSONFeed,
  OPML,
  AtomYoutube,
  AtomGoogleAlerts,
  GoogleDocsAtom,
  AtomFeedBurner,
  Atom,
  ITunesRSS,
  RSSFeedBurner,
  RSS,
]

/** Makes an independent `Feed`, with its own parser classes, common elements and default options. */
export function createFeed(defaults: FetchOptions<FetchedFeed> = {}): FeedClient<ParsedFeed> {
  return new FeedClient(BUILT_IN, defaults, `feedhaul/${manifest.version}`)
}

/** Parses, fetches and updates feeds. */
export const Feed: FeedClient<ParsedFeed> = /* @__PURE__ */ createFeed()

import type { Engine } from '@feedhaul/sax'
import type { Credentials } from './address.ts'
import type { FeedError } from './errors.ts'
import type { HostHolds, Store } from './stored.ts'

/** How HTML is sanitised. */
export interface SanitizeOptions {
  /** What relative URLs resolve against. For an entry the default is its `baseUrl`, its `url`, or the feed's URL. */
  baseUrl?: string | undefined
  /** Keeps `iframe` elements whose `src` is on one of these hosts, such as `www.youtube.com`. Default: none. */
  allowedIframeHostnames?: string[] | undefined
  /** Replaces the default list of tags; false allows any. Those that can run script are dropped all the same. */
  allowedTags?: string[] | false | undefined
  /** Replaces the default attributes, by tag. Event handlers, `style` and `srcdoc` are dropped all the same. */
  allowedAttributes?: Record<string, string[]> | undefined
}

/** How a document is parsed. */
export interface FeedParseOptions {
  /** The document's URL. It becomes `feedUrl`, and relative URLs resolve against it. */
  url?: string | URL | undefined
  /** The HTTP Content-Type, for its charset. */
  contentType?: string | null | undefined
  /** Throw a `malformed` error at the first fault, and do not recover. Default false. */
  strict?: boolean | undefined
  /** Sanitise the feed and its entries. Default false. */
  sanitize?: boolean | SanitizeOptions | undefined
  /** The largest document, after decompression. When streaming, the largest entry. Default 64 MiB. */
  maxBytes?: number | undefined
  /** The deepest nesting of elements. Default 256. */
  maxDepth?: number | undefined
  /** The most entries in one document. It does not apply to `stream`. Default 250,000. */
  maxEntries?: number | undefined
  /** Settles dates such as 04/03/2025: day first, or month first. Default: they are absent, with a warning. */
  dateOrder?: 'dmy' | 'mdy' | undefined
  /** Keep the elements that no field took, in `unknown` on the feed and on each entry. Default false. */
  keepUnknown?: boolean | undefined
  /** Turns XML into events. Default `saxesEngine`. */
  engine?: Engine | undefined
}

/** What an entry is known by. */
export type Identity = 'auto' | 'id' | 'url' | 'title'

/** The order of `newEntries` and `changedEntries`. */
export type Order = 'document' | 'oldest' | 'newest'

/** What feedhaul needs of a WHATWG `fetch`. */
export type FetchFunction = (url: string, init: RequestInit) => Promise<Response>

/** The options of every method that fetches. `Result` is what `onSuccess` is handed. */
export interface FetchOptions<Result = unknown> extends Omit<FeedParseOptions, 'url' | 'contentType'> {
  /** Called as each feed succeeds, a 304 too, and awaited. If it throws, that feed fails with the code `callback`. */
  onSuccess?: ((url: string, result: Result) => unknown) | undefined
  /** Called as each feed fails, and awaited. */
  onFailure?: ((url: string, error: FeedError) => unknown) | undefined
  /** How many feeds are worked on at once. Default 30. */
  concurrency?: number | undefined
  /** How many of those may be on one host. Default 6. */
  perHost?: number | undefined
  /** One deadline, in ms, over DNS, connecting, redirects, retries and the body. A store has as long. Default 30,000. */
  timeout?: number | undefined
  /** How often to try again after a reset, a 502, 503 or 504, or a short 429. Default 1. */
  retries?: number | undefined
  /** An ETag to send, in place of any that is remembered. */
  ifNoneMatch?: string | null | undefined
  /** A Last-Modified value to send, in place of any that is remembered. */
  ifModifiedSince?: string | Date | null | undefined
  /** Ask for gzip, deflate and brotli. Default true. What arrives is decoded either way. */
  compress?: boolean | undefined
  /** Default 10. */
  maxRedirects?: number | undefined
  /** Default `feedhaul/<version>`. */
  userAgent?: string | undefined
  /** More request headers. Only those that hold no secret, such as `Accept`, are sent on to another origin. */
  headers?: Record<string, string | undefined> | Headers | undefined
  /** Basic authentication. It is not sent on to another origin. */
  auth?: Credentials | undefined
  /** A proxy's URL, or false for none. Default: from `HTTP_PROXY`, `HTTPS_PROXY` and `NO_PROXY`. */
  proxy?: string | URL | false | undefined
  /** An undici dispatcher to send requests through. It takes the place of `proxy`. */
  dispatcher?: { dispatch(options: never, handler: never): unknown } | undefined
  /** A WHATWG `fetch` to send requests with. Default: undici on Node and Deno, and elsewhere the global `fetch`. */
  fetch?: FetchFunction | undefined
  /** Cancels the work. Unfinished feeds fail with the code `aborted`. */
  signal?: AbortSignal | undefined
  /** Refuse `file:` URLs and addresses that are not public, on every hop. Default false. */
  publicOnly?: boolean | undefined
  /** Where each host's Retry-After is kept. Default: in memory, for one `Feed`. */
  hostHolds?: HostHolds | undefined
  /** Remembers validators and seen entries between runs. */
  store?: Store | undefined
  /** With a store, `entries` has only those that are new or were edited in any field. Default false. */
  skipKnown?: boolean | undefined
  /** What an entry is known by. Default `'auto'`: its id, under either scheme, and through a renaming of all ids. */
  identity?: Identity | undefined
  /** The most entries, the newest, that a feed's first fetch has in `newEntries`. Default: all. */
  backfill?: number | undefined
  /** The order of `newEntries` and `changedEntries`: the document's (the default), or by date. */
  order?: Order | undefined
  /** How many entries `update` keeps. Never fewer than the document has. Default 1,000. */
  keepEntries?: number | undefined
  /** The least time until `nextFetchAt`, in ms. Default 15 minutes, or `maxInterval` if that is less. */
  minInterval?: number | undefined
  /** The most time until `nextFetchAt`, in ms. Default 24 hours, or `minInterval` if that is more. */
  maxInterval?: number | undefined
}

/** The options of `poll`. */
export interface PollOptions<Result = unknown> extends FetchOptions<Result> {
  /** Fetch the feeds that are due now, or within a tenth of their wait, and end. Default false. */
  once?: boolean | undefined
  /** Treat every feed as due when it joins, one that is gone too. Default false. */
  force?: boolean | undefined
  /** Go on when no feed is left, until `signal` aborts. Default false. */
  keepOpen?: boolean | undefined
}

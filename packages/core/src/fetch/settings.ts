import { DEFAULT_MAX_BYTES, limit } from '@feedhaul/sax'
import type { Credentials } from '../model/address.ts'
import type { FeedError } from '../model/errors.ts'
import type { FeedParseOptions } from '../parse/parse-feed.ts'
import { checkStore, type Store } from '../store/store.ts'
import type { HostHolds } from './holds.ts'
import { type Proxies, proxiesFor } from './proxy.ts'

/** The options of every method that fetches. `Result` is what `onSuccess` is handed. */
export interface FetchOptions<Result = unknown> extends Omit<FeedParseOptions, 'url' | 'contentType'> {
  /** Called as each feed succeeds, a 304 too, and awaited. If it throws, that feed fails with the code `callback`. */
  onSuccess?: (url: string, result: Result) => unknown
  /** Called as each feed fails, and awaited. */
  onFailure?: (url: string, error: FeedError) => unknown
  /** How many feeds are worked on at once. Default 30. */
  concurrency?: number
  /** How many of those may be on one host. Default 6. */
  perHost?: number
  /** One deadline, in ms, over DNS, connecting, redirects, retries and the body. Waiting does not count. Default 30,000. */
  timeout?: number
  /** How often to try again after a reset, a 502, 503 or 504, or a short 429. Default 1. */
  retries?: number
  /** An ETag to send, in place of any that is remembered. */
  ifNoneMatch?: string
  /** A Last-Modified value to send, in place of any that is remembered. */
  ifModifiedSince?: string | Date
  /** Ask for gzip, deflate and brotli. Default true. What arrives is decoded either way. */
  compress?: boolean
  /** Default 10. */
  maxRedirects?: number
  /** Default `feedhaul/<version>`. */
  userAgent?: string
  /** More request headers. They are not sent on to another origin. */
  headers?: Record<string, string> | Headers
  /** Basic authentication. It is not sent on to another origin. */
  auth?: Credentials
  /** A proxy's URL, or false for none. Default: from `HTTP_PROXY`, `HTTPS_PROXY` and `NO_PROXY`. */
  proxy?: string | URL | false
  /** An undici dispatcher to send requests through. It takes the place of `proxy`. */
  dispatcher?: { dispatch(options: never, handler: never): unknown }
  /** Cancels the work. Unfinished feeds fail with the code `aborted`. */
  signal?: AbortSignal
  /** Refuse `file:` URLs and addresses that are not public, on every hop. Default false. */
  publicOnly?: boolean
  /** Where each host's Retry-After is kept. Default: in memory, for one `Feed`. */
  hostHolds?: HostHolds
  /** Remembers validators and seen entries between runs. */
  store?: Store
  /** How many entries `update` keeps. Never fewer than the document has. Default 1,000. */
  keepEntries?: number
  /** The least time until `nextFetchAt`, in ms. Default 15 minutes, or `maxInterval` if that is less. */
  minInterval?: number
  /** The most time until `nextFetchAt`, in ms. Default 24 hours, or `minInterval` if that is more. */
  maxInterval?: number
}

type Defaulted = 'concurrency' | 'perHost' | 'timeout' | 'retries' | 'maxRedirects' | 'maxBytes' | 'keepEntries'

/** Options that have been checked, with their defaults filled in. */
export interface Settings
  extends Omit<FetchOptions<never>, Defaulted | 'minInterval' | 'maxInterval' | 'hostHolds'>,
    Required<Pick<FetchOptions, Defaulted | 'minInterval' | 'maxInterval' | 'hostHolds'>> {
  /** The headers that any host is sent, and those for the feed's own origin. */
  publicHeaders: Record<string, string>
  originHeaders: Record<string, string>
  proxies: Proxies | undefined
  /** In a pool: runs a wait without keeping another feed from its turn. */
  aside?: (wait: Promise<void>) => Promise<void>
}

const ACCEPT =
  'application/rss+xml, application/atom+xml, application/feed+json, application/xml;q=0.9, text/xml;q=0.9, */*;q=0.8'
const MINUTE = 60_000
/** Timers cannot wait longer. */
export const LONGEST_TIMER = 2 ** 31 - 1

const simplified = (name: string): string => name.toLowerCase().replace(/[-_]/g, '').replace(/ise$/, 'ize')
/** The options whose loss would go unnoticed and do harm, by their simplified names. */
const GUARDS = new Map(['publicOnly', 'sanitize', 'maxBytes', 'maxDepth'].map((name) => [simplified(name), name]))

/** `defaults` with the options that are given on top. Headers are merged. */
export function mergeOptions<Options extends object>(
  defaults: FetchOptions<never>,
  options: Options = {} as Options,
): Options {
  if (typeof options !== 'object' || options === null) throw new TypeError('The options must be an object')
  const given: FetchOptions = Object.fromEntries(Object.entries(options).filter(([, value]) => value !== undefined))
  for (const name in given) {
    const meant = GUARDS.get(simplified(name)) ?? name
    if (meant !== name) throw new TypeError(`There is no option "${name}". It is spelt ${meant}`)
  }
  const merged = { ...defaults, ...given }
  if (defaults.headers && given.headers)
    merged.headers = { ...lowerCased(defaults.headers), ...lowerCased(given.headers) }
  return merged as Options
}

/** Checks options, and fills in their defaults. A mistake throws a TypeError before anything is fetched. */
export function toSettings(options: FetchOptions<never> & { hostHolds: HostHolds }): Settings {
  for (const name of ['onSuccess', 'onFailure'] as const) {
    if (options[name] && typeof options[name] !== 'function') throw new TypeError(`${name} must be a function`)
  }
  // A misspelt onSuccess would let a store mark entries as delivered to no one.
  const stray = Object.keys(options).find(
    (name) => /^on[_A-Z]|^ons/.test(name) && name !== 'onSuccess' && name !== 'onFailure',
  )
  if (stray) throw new TypeError(`There is no option "${stray}". The callbacks are onSuccess and onFailure`)
  for (const [name, method] of [
    ['signal', 'addEventListener'],
    ['dispatcher', 'dispatch'],
    ['hostHolds', 'get'],
  ] as const) {
    if (options[name] && !(method in Object(options[name])))
      throw new TypeError(`${name} must have the method ${method}()`)
  }
  if (options.store) checkStore(options.store)
  if (options.auth && typeof options.auth.username !== 'string')
    throw new TypeError('auth must be { username, password }')
  limit('maxDepth', options.maxDepth, 1)
  const maxGiven = count('maxInterval', options.maxInterval, Number.POSITIVE_INFINITY, 0)
  const minInterval = count('minInterval', options.minInterval, Math.min(15 * MINUTE, maxGiven), 0)
  const maxInterval = options.maxInterval ?? Math.max(24 * 60 * MINUTE, minInterval)
  if (minInterval > maxInterval) throw new TypeError('minInterval must not be more than maxInterval')

  const own = lowerCased(options.headers ?? {})
  const publicHeaders = lowerCased({
    'user-agent': own['user-agent'] ?? options.userAgent ?? 'feedhaul',
    accept: ACCEPT,
    'accept-encoding': options.compress === false ? 'identity' : 'gzip, deflate, br',
  })
  return {
    ...options,
    concurrency: count('concurrency', options.concurrency, 30, 1),
    perHost: count('perHost', options.perHost, 6, 1),
    timeout: Math.min(limit('timeout', options.timeout, 30_000), LONGEST_TIMER),
    retries: count('retries', options.retries, 1, 0),
    maxRedirects: count('maxRedirects', options.maxRedirects, 10, 0),
    maxBytes: limit('maxBytes', options.maxBytes, DEFAULT_MAX_BYTES),
    keepEntries: count('keepEntries', options.keepEntries, 1000, 0),
    minInterval,
    maxInterval,
    publicHeaders,
    originHeaders: { ...publicHeaders, ...own },
    proxies: options.dispatcher ? undefined : proxiesFor(options.proxy, process.env),
  }
}

/** Checks a whole number, or Infinity, that is at least `least`. */
export function count(name: string, value: number | undefined, fallback: number, least: number): number {
  if (value === undefined) return fallback
  if (typeof value === 'number' && value >= least && Math.floor(value) === value) return value
  throw new TypeError(`${name} must be a whole number from ${least} up, but is ${String(value)}`)
}

/** Whether text can be a header's value (RFC 9110, 5.5). */
export function isHeaderValue(value: string): boolean {
  return !/[^\t\x20-\x7e\x80-\xff]/.test(value)
}

function lowerCased(headers: NonNullable<FetchOptions['headers']>): Record<string, string> {
  const pairs = Symbol.iterator in headers ? [...(headers as Headers)] : Object.entries(headers)
  const present = pairs.filter(([, value]) => value !== undefined)
  for (const [name, value] of present) {
    if (/^[\w!#$%&'*+.^`|~-]+$/.test(name) && isHeaderValue(String(value))) continue
    throw new TypeError(`The header ${JSON.stringify(name)} has a character that HTTP does not allow`)
  }
  return Object.fromEntries(present.map(([name, value]) => [name.toLowerCase(), String(value)]))
}

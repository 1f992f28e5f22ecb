import {
  FeedError,
  type FeedErrorCode,
  isWebUrl,
  type OwnOptions,
  parseAddress,
  platform,
  storeKey,
  withoutPassword,
} from '@feedhaul/core'

// How a subscription and its last failure are written in Redis.

/** A feed whose last fetch failed. */
export interface FailingFeed {
  /** Without its password. */
  url: string
  /** How many fetches in a row have failed. */
  failures: number
  code: FeedErrorCode
  status?: number | undefined
  message: string
  /** Absent if the feed is gone (410). Subscribing again revives it. */
  nextFetchAt?: Date | undefined
}

/** A subscription's id: a digest of its URL, since a BullMQ job id may not hold ":" and a key must not hold a password. */
export function subscriptionId(url: string): string {
  const address = parseAddress(url)
  if (isWebUrl(address.url)) return `f${platform.digest(storeKey(address, undefined), 22)}`
  throw new FeedError('bad-url', 'A queue takes only http and https URLs, since its workers may run anywhere', {
    url: withoutPassword(url),
  })
}

/** A feed's own options as text, which is empty if it has none. */
export function writeOwn(own: OwnOptions | undefined): string {
  return own ? JSON.stringify(own) : ''
}

/** The reverse of `writeOwn`. No option is null, so a null is JSON's way with Infinity. */
export function readOwn(text: string): OwnOptions | undefined {
  if (!text) return undefined
  try {
    const pairs = Object.entries(JSON.parse(text))
    return Object.fromEntries(pairs.map(([name, value]) => [name, value ?? Number.POSITIVE_INFINITY]))
  } catch {
    // The parser's message would quote the text, secrets and all.
    throw new Error('they are not JSON')
  }
}

/** A failure, from its JSON. */
export function readFailure(json: string): FailingFeed {
  return JSON.parse(json, (key, value) => (key === 'nextFetchAt' ? new Date(value) : value))
}

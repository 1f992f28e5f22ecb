import {
  FeedError,
  type FeedErrorCode,
  type Hold,
  type HostHolds,
  isWebUrl,
  parseAddress,
  platform,
  type Store,
  storeKey,
} from '@feedhaul/core'
import type { Redis } from 'ioredis'

/** A feed whose last fetch failed. */
export interface FailingFeed {
  /** Without its password. */
  url: string
  /** How many fetches in a row have failed. */
  failures: number
  code: FeedErrorCode
  status?: number
  message: string
  /** Absent if the feed is gone (410). Subscribing again revives it. */
  nextFetchAt?: Date
}

/** Keeps the later of two holds on a host, and lets it expire by itself. */
const HOLD = `
  local held = redis.call('GET', KEYS[1])
  if held and cjson.decode(held)['until'] >= tonumber(ARGV[1]) then return end
  redis.call('SET', KEYS[1], ARGV[2], 'PX', ARGV[3])`

/** A subscription's id: a digest of its URL, since a BullMQ job id may not hold ":" and a key must not hold a password. */
export function subscriptionId(url: string): string {
  const address = parseAddress(url)
  if (isWebUrl(address.url)) return `f${platform.digest(storeKey(address, undefined), 22)}`
  throw new FeedError('bad-url', 'A queue takes only http and https URLs, since its workers may run anywhere', { url })
}

/** What the queue keeps in Redis beside BullMQ's jobs. docs/scaling.md lists the keys. */
export class Ledger {
  readonly #redis: Redis
  readonly #prefix: string
  readonly #feeds: string
  readonly #records: string
  readonly #failing: string

  constructor(redis: Redis, name: string) {
    this.#redis = redis
    this.#prefix = name
    this.#feeds = `${name}:feeds`
    this.#records = `${name}:records`
    this.#failing = `${name}:failing`
  }

  /** Each host's Retry-After, shared by all workers. */
  readonly holds: HostHolds = {
    get: async (host) => {
      const held = await this.#redis.get(`${this.#prefix}:hold:${host}`)
      return held ? (JSON.parse(held) as Hold) : undefined
    },
    set: (host, hold) => {
      const life = Math.max(1, Math.ceil(hold.until - Date.now()))
      return this.#redis.eval(HOLD, 1, `${this.#prefix}:hold:${host}`, hold.until, JSON.stringify(hold), life)
    },
  }

  /** A store that holds one subscription's record. What core would save under a moved feed's new URL is dropped. */
  storeFor(id: string): Store {
    let own: string | undefined
    const isOwn = (key: string): boolean => {
      own ??= key
      return key === own
    }
    return {
      get: (key) => (isOwn(key) ? this.#redis.hget(this.#records, id) : undefined),
      set: (key, record) => (isOwn(key) ? this.#redis.hset(this.#records, id, JSON.stringify(record)) : undefined),
      delete: (key) => (isOwn(key) ? this.#redis.hdel(this.#records, id) : undefined),
    }
  }

  /** Records subscriptions, by id. Returns how many are new. */
  async add(urls: Map<string, string>): Promise<number> {
    const added = await this.#redis.hset(this.#feeds, urls)
    const ids = [...urls.keys()]
    const failing = await this.#redis.hmget(this.#failing, ...ids)
    const revived = ids.filter((_, index) => failing[index] && !readFailure(failing[index]).nextFetchAt)
    if (revived.length > 0) await this.#redis.hdel(this.#failing, ...revived)
    return added
  }

  /** Forgets subscriptions and their state. Returns how many there were. */
  async remove(ids: string[]): Promise<number> {
    const [removed] = await Promise.all(
      [this.#feeds, this.#records, this.#failing].map((key) => this.#redis.hdel(key, ...ids)),
    )
    return removed
  }

  /** A subscription's URL, if it is still subscribed, and its last failure, if it is failing. */
  async read(id: string): Promise<{ url: string | undefined; failure: FailingFeed | undefined }> {
    const [url, failure] = await Promise.all([this.#redis.hget(this.#feeds, id), this.#redis.hget(this.#failing, id)])
    return { url: url ?? undefined, failure: failure ? readFailure(failure) : undefined }
  }

  async isSubscribed(id: string): Promise<boolean> {
    return (await this.#redis.hexists(this.#feeds, id)) === 1
  }

  /** Notes that a feed is failing or, without `failure`, that it no longer is. */
  async setFailure(id: string, failure: FailingFeed | undefined): Promise<void> {
    await (failure ? this.#redis.hset(this.#failing, id, JSON.stringify(failure)) : this.#redis.hdel(this.#failing, id))
  }

  /** How many feeds there are, how many are failing, and up to `limit` of those. */
  async summary(limit: number): Promise<{ feeds: number; failing: number; failures: FailingFeed[] }> {
    const [feeds, failing] = await Promise.all([this.#redis.hlen(this.#feeds), this.#redis.hlen(this.#failing)])
    const found = new Map<string, FailingFeed>()
    for await (const flat of this.#redis.hscanStream(this.#failing, { count: 200 }) as AsyncIterable<string[]>) {
      for (let at = 0; at < flat.length && found.size < limit; at += 2) found.set(flat[at], readFailure(flat[at + 1]))
      if (found.size >= limit) break
    }
    return { feeds, failing, failures: [...found.values()].sort((a, b) => b.failures - a.failures) }
  }
}

function readFailure(json: string): FailingFeed {
  return JSON.parse(json, (key, value) => (key === 'nextFetchAt' ? new Date(value) : value))
}

import { allNamed, type FeedClient, type FeedLike, type Url, type Urls } from '@feedhaul/core'
import type { Queue } from 'bullmq'
import type { Redis } from 'ioredis'
import { checkTarget, connect, type RedisTarget, unreachable } from './connection.ts'
import { type FailingFeed, Ledger, subscriptionId } from './ledger.ts'
import { loadPeers, type Peers } from './peers.ts'
import { inTurn, jobFor, startWorker, type WorkOptions } from './worker.ts'

/** The options of a `FeedQueue`. */
export interface FeedQueueOptions<Model extends FeedLike> {
  redis: RedisTarget
  /** The `Feed` that fetches and parses. */
  feed: FeedClient<Model>
  /** Keeps several queues in one Redis apart. Default `feedhaul`. */
  name?: string
  /** The bounds on the wait between two fetches of a feed, in ms. Default: those of `feed`. */
  minInterval?: number
  maxInterval?: number
}

/** The state of a queue. `feeds` is the sum of `scheduled`, `due`, `active` and the feeds that are gone. */
export interface QueueStatus {
  feeds: number
  /** Waiting for their time. */
  scheduled: number
  /** Waiting for a worker. */
  due: number
  /** With a worker. */
  active: number
  /** How many feeds failed when last fetched. */
  failing: number
  /** Some or all of those, the longest failing first. */
  failures: FailingFeed[]
}

interface Link {
  redis: Redis
  queue: Queue
  ledger: Ledger
}

const BATCH = 1000

/** Polls feeds from any number of processes and machines. Subscriptions, schedule and state live in Redis. */
export class FeedQueue<Model extends FeedLike> {
  readonly #options: FeedQueueOptions<Model>
  readonly #name: string
  readonly #peers: Peers
  /** For each worker, the function that stops it. */
  readonly #workers: Promise<(() => Promise<void>) | undefined>[] = []
  #link: Promise<Link> | undefined
  #closing: Promise<void> | undefined
  #isClosed = false

  constructor(options: FeedQueueOptions<Model>) {
    checkTarget(options?.redis)
    this.#options = options
    this.#name = options.name ?? 'feedhaul'
    if (!/^[\w.-]+$/.test(this.#name)) throw new TypeError("A queue's name may hold only letters, digits, _, . and -")
    this.#checked({})
    this.#peers = loadPeers()
  }

  /** Adds feeds, each due at once, and resolves to how many were new. If one URL is bad, none is added. */
  async subscribe(urls: Url | Urls): Promise<number> {
    const all = (await allNamed(urls)).map(({ url }) => [subscriptionId(url), url] as const)
    return this.#inBatches(all, async (batch, { ledger, queue }) => {
      const added = await ledger.add(new Map(batch))
      await queue.addBulk(batch.map(([id]) => jobFor(id)))
      return added
    })
  }

  /** Removes feeds and their state, and resolves to how many there were. A fetch under way still finishes. */
  async unsubscribe(urls: Url | Urls): Promise<number> {
    return this.#inBatches(
      (await allNamed(urls)).map(({ url }) => subscriptionId(url)),
      async (ids, { ledger, queue }) => {
        const removed = await ledger.remove(ids)
        await Promise.all(ids.map((id) => queue.remove(id)))
        return removed
      },
    )
  }

  /** Counts the feeds in each state, and lists up to `limit` (default 100) that are failing. */
  status({ limit = 100 }: { limit?: number } = {}): Promise<QueueStatus> {
    return this.#using(async ({ ledger, queue }) => {
      const [summary, jobs] = await Promise.all([
        ledger.summary(limit),
        queue.getJobCounts('delayed', 'waiting', 'active'),
      ])
      return { ...summary, scheduled: jobs.delayed, due: jobs.waiting, active: jobs.active }
    })
  }

  /** Starts a worker in this process, and resolves once it is working. It works until `close`. */
  async work(given: WorkOptions<Model> = {}): Promise<void> {
    if (this.#closing) throw new Error('This FeedQueue is closed')
    const options = this.#checked(given)
    const starting = this.#using(async ({ queue }) => {
      const redis = await connect(this.#peers, this.#options.redis, true)
      return startWorker({ peers: this.#peers, name: this.#name, feed: this.#options.feed, queue, redis }, options)
    })
    this.#workers.push(starting.catch(() => undefined))
    await starting
  }

  /**
   * Stops this process's workers, lets callbacks under way finish, and disconnects. Called from one of those callbacks,
   * it starts all that and resolves at once.
   */
  async close(): Promise<void> {
    this.#closing ??= this.#close()
    if (!inTurn.getStore()?.isRunning) await this.#closing
  }

  async #close(): Promise<void> {
    await Promise.all(this.#workers.map(async (starting) => (await starting)?.()))
    this.#isClosed = true
    const link = await this.#link?.catch(() => undefined)
    await link?.queue.close()
    link?.redis.disconnect()
  }

  async #inBatches<Item>(items: Item[], act: (batch: Item[], link: Link) => Promise<number>): Promise<number> {
    let total = 0
    for (let at = 0; at < items.length; at += BATCH)
      total += await this.#using((link) => act(items.slice(at, at + BATCH), link))
    return total
  }

  async #using<Result>(act: (link: Link) => Promise<Result>): Promise<Result> {
    const link = await this.#connected()
    return act(link).catch((error) => {
      throw link.redis.status === 'ready' ? error : unreachable(link.redis, error)
    })
  }

  #connected(): Promise<Link> {
    if (this.#isClosed) throw new Error('This FeedQueue is closed')
    this.#link ??= connect(this.#peers, this.#options.redis, false).then(
      (redis) => {
        const queue = new this.#peers.bullmq.Queue('jobs', {
          connection: redis,
          prefix: this.#name,
          streams: { events: { maxLen: 100 } },
        })
        // The call that was under way rejects with the same error.
        queue.on('error', () => {})
        return { redis, queue, ledger: new Ledger(redis, this.#name) }
      },
      (error) => {
        this.#link = undefined
        throw error
      },
    )
    return this.#link
  }

  /** A worker's options with the queue's intervals, checked. */
  #checked(given: WorkOptions<Model>): WorkOptions<Model> {
    for (const name of ['signal', 'store']) {
      if (name in given)
        throw new TypeError(`work() takes no ${name}: state is kept in Redis, and close() stops a worker`)
    }
    const { feed, minInterval, maxInterval } = this.#options
    const options = {
      ...given,
      minInterval: given.minInterval ?? minInterval,
      maxInterval: given.maxInterval ?? maxInterval,
    }
    // A poll checks its options when it is made, and does nothing until it is iterated.
    const { onError: _, ...fetchOptions } = options
    feed.poll([], fetchOptions)
    return options
  }
}

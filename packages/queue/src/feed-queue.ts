import {
  allUrls,
  count,
  type FeedClient,
  type FeedLike,
  type Fetched,
  type FetchOptions,
  messageOf,
  type Url,
  type Urls,
} from '@feedhaul/core'
import type { JobsOptions, Queue, Worker } from 'bullmq'
import type { Redis } from 'ioredis'
import { checkTarget, connect, type RedisTarget } from './connection.ts'
import { HostSlots } from './host-slots.ts'
import { type FailingFeed, Ledger, subscriptionId } from './ledger.ts'
import { loadPeers, type Peers } from './peers.ts'
import { takeTurn } from './turn.ts'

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

/** The options of `work`: those of a fetch, where `concurrency` and `perHost` are for this worker. */
export interface WorkOptions<Model extends FeedLike>
  extends Omit<FetchOptions<Fetched<Model>>, 'store' | 'hostHolds' | 'signal' | 'ifNoneMatch' | 'ifModifiedSince'> {
  /** How long a dead worker's feeds stay locked, in ms. They are taken over within twice this. Default 30,000. */
  lockDuration?: number
  /** Hears of trouble with Redis, which the worker rides out. Default: a process warning, at most one a minute. */
  onError?: (error: Error) => void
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
/** A feed has one job for life, which its worker delays again and again. If a turn throws, it is simply retried. */
const JOB: JobsOptions = { attempts: 2 ** 30, backoff: 5000, removeOnComplete: true, stackTraceLimit: 1 }

/** Polls feeds from any number of processes and machines. Subscriptions, schedule and state live in Redis. */
export class FeedQueue<Model extends FeedLike> {
  readonly #options: FeedQueueOptions<Model>
  readonly #name: string
  readonly #peers: Peers
  readonly #closing = new AbortController()
  readonly #workers: Promise<{ worker: Worker; redis: Redis } | undefined>[] = []
  #link: Promise<Link> | undefined
  #closed: Promise<void> | undefined

  constructor(options: FeedQueueOptions<Model>) {
    checkTarget(options?.redis)
    this.#options = options
    this.#name = options.name ?? 'feedhaul'
    if (!/^[\w.-]+$/.test(this.#name)) throw new TypeError("A queue's name may hold only letters, digits, _, . and -")
    this.#checkSettings({})
    this.#peers = loadPeers()
  }

  /** Adds feeds, each due at once, and resolves to how many were new. If one URL is bad, none is added. */
  async subscribe(urls: Url | Urls): Promise<number> {
    const all = (await allUrls(urls)).map((url) => [subscriptionId(url), url] as const)
    const { ledger, queue } = await this.#connected()
    let added = 0
    for (let at = 0; at < all.length; at += BATCH) {
      const batch = new Map(all.slice(at, at + BATCH))
      added += await ledger.add(batch)
      await queue.addBulk([...batch.keys()].map((jobId) => ({ name: 'feed', data: {}, opts: { ...JOB, jobId } })))
    }
    return added
  }

  /** Removes feeds and their state, and resolves to how many there were. A fetch under way finishes first. */
  async unsubscribe(urls: Url | Urls): Promise<number> {
    const ids = (await allUrls(urls)).map(subscriptionId)
    const { ledger, queue } = await this.#connected()
    let removed = 0
    for (let at = 0; at < ids.length; at += BATCH) {
      const batch = ids.slice(at, at + BATCH)
      removed += await ledger.remove(batch)
      await Promise.all(batch.map((id) => queue.remove(id)))
    }
    return removed
  }

  /** Counts the feeds in each state, and lists up to `limit` (default 100) that are failing. */
  async status({ limit = 100 }: { limit?: number } = {}): Promise<QueueStatus> {
    const { ledger, queue } = await this.#connected()
    const [summary, jobs] = await Promise.all([
      ledger.summary(limit),
      queue.getJobCounts('delayed', 'waiting', 'active'),
    ])
    return { ...summary, scheduled: jobs.delayed, due: jobs.waiting, active: jobs.active }
  }

  /** Starts a worker in this process, and resolves once it is working. It works until `close`. */
  async work(given: WorkOptions<Model> = {}): Promise<void> {
    this.#checkSettings(given)
    const starting = this.#start(given)
    this.#workers.push(starting.catch(() => undefined))
    await (await starting).worker.waitUntilReady()
  }

  /** Stops this process's workers, lets callbacks under way finish, and disconnects. */
  close(): Promise<void> {
    this.#closed ??= this.#close()
    return this.#closed
  }

  async #start({
    lockDuration = 30_000,
    onError = warnSeldom(),
    ...given
  }: WorkOptions<Model>): Promise<{ worker: Worker; redis: Redis }> {
    const { feed } = this.#options
    const { bullmq } = this.#peers
    const concurrency = Math.min(count('concurrency', given.concurrency, 30, 1), 10_000)
    const slots = new HostSlots(count('perHost', given.perHost, 6, 1))
    const { queue } = await this.#connected()
    const redis = await connect(this.#peers, this.#options.redis, true)
    const ledger = new Ledger(redis, this.#name)
    const bench = { feed, ledger, slots, options: { ...this.#withIntervals(given), signal: this.#closing.signal } }
    const worker = new bullmq.Worker(
      'jobs',
      async (job, token) => {
        const next = await takeTurn(job.id as string, bench)
        if (next === undefined) return
        await job.moveToDelayed(next, token)
        throw new bullmq.DelayedError()
      },
      // A feed must outlive any number of workers, where BullMQ would fail its job at the second stall.
      {
        connection: redis,
        prefix: this.#name,
        concurrency,
        lockDuration,
        stalledInterval: Math.ceil(lockDuration / 3),
        maxStalledCount: 2 ** 30,
      },
    )
    worker.on('error', onError)
    worker.on('failed', (_, error) => onError(error))
    // A feed that was subscribed again during its last turn could not get a job then, since it still had one.
    worker.on('completed', async ({ id: jobId = '' }) => {
      try {
        const { url, failure } = await ledger.read(jobId)
        if (url !== undefined && !failure) await queue.add('feed', {}, { ...JOB, jobId })
      } catch (error) {
        if (!this.#closed) onError(error as Error)
      }
    })
    return { worker, redis }
  }

  async #close(): Promise<void> {
    const workers = (await Promise.all(this.#workers)).filter((it) => it !== undefined)
    // With Redis down, jobs cannot be handed back. Their locks run out instead.
    const closings = workers.map(({ worker, redis }) => worker.close(redis.status !== 'ready'))
    this.#closing.abort()
    await Promise.all(closings)
    for (const { redis } of workers) redis.disconnect()
    const link = await this.#link?.catch(() => undefined)
    await link?.queue.close()
    link?.redis.disconnect()
  }

  #connected(): Promise<Link> {
    if (this.#closed) throw new Error('This FeedQueue is closed')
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

  #withIntervals(given: WorkOptions<Model>): WorkOptions<Model> {
    const { minInterval, maxInterval } = this.#options
    return { ...given, minInterval: given.minInterval ?? minInterval, maxInterval: given.maxInterval ?? maxInterval }
  }

  /** A poll checks its options when it is made, and does nothing until it is iterated. */
  #checkSettings(given: WorkOptions<Model>): void {
    this.#options.feed.poll([], this.#withIntervals(given))
  }
}

function warnSeldom(): (error: Error) => void {
  let last = 0
  return (error) => {
    if (Date.now() - last < 60_000) return
    last = Date.now()
    process.emitWarning(`The feed queue met an error, and goes on: ${messageOf(error)}`, 'FeedhaulWarning')
  }
}

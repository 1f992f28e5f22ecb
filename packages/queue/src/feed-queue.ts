import { allNamed, count, type FeedClient, type FeedLike, type Url, type Urls } from '@feedhaul/core'
import { Connection } from './connection.ts'
import { Ledger, type QueueStatus } from './ledger.ts'
import { loadPeers, type Peers } from './peers.ts'
import { optionsFor, type RedisTarget } from './target.ts'
import { planOf, type WorkOptions } from './work-options.ts'
import { inTurn, Worker } from './worker.ts'

/** The options of a `FeedQueue`. */
export interface FeedQueueOptions<Model extends FeedLike> {
  redis: RedisTarget
  /** The `Feed` that fetches and parses. Its defaults, such as `perHost`, are those of every worker. */
  feed: FeedClient<Model>
  /** Keeps several queues in one Redis apart. Default `feedhaul`. */
  name?: string | undefined
  /** The bounds on the wait between two fetches of a feed, in ms. Default: those of `feed`. */
  minInterval?: number | undefined
  maxInterval?: number | undefined
}

/**
 * Polls feeds from any number of processes and machines. Subscriptions, schedule and state live in Redis. Every call
 * gives up within ten seconds on a Redis that does not answer.
 */
export class FeedQueue<Model extends FeedLike> {
  readonly #options: FeedQueueOptions<Model>
  readonly #name: string
  readonly #peers: Peers
  readonly #connection: Connection
  readonly #ledger: Ledger
  readonly #workers: Worker<Model>[] = []
  #closing: Promise<void> | undefined

  constructor(options: FeedQueueOptions<Model>) {
    this.#peers = loadPeers()
    this.#connection = new Connection(this.#peers, optionsFor(options?.redis, this.#peers))
    this.#options = options
    this.#name = options.name ?? 'feedhaul'
    if (!/^[\w.-]+$/.test(this.#name)) throw new TypeError("A queue's name may hold only letters, digits, _, . and -")
    planOf(options, {})
    this.#ledger = new Ledger(this.#connection, this.#name)
  }

  /**
   * Adds feeds, each due at once, and resolves to how many were new. If one is bad, none is added. A feed's own options
   * are kept in Redis. Subscribing again replaces them, and if they differ the feed is due at once.
   */
  async subscribe(urls: Url | Urls): Promise<number> {
    const added = await this.#ledger.add(await allNamed(urls))
    for (const worker of this.#workers) worker.nudge()
    return added
  }

  /** Removes feeds and their state, and resolves to how many there were. A fetch under way still finishes. */
  async unsubscribe(urls: Url | Urls): Promise<number> {
    return this.#ledger.remove(await allNamed(urls))
  }

  /** Counts the feeds in each state, and lists up to `limit` (default 100) that are failing. */
  async status({ limit }: { limit?: number | undefined } = {}): Promise<QueueStatus> {
    return this.#ledger.status(count('limit', limit, 100, 0))
  }

  /** Starts a worker in this process, and resolves once it is working. It works until `close`. */
  async work(options: WorkOptions<Model> = {}): Promise<void> {
    if (this.#closing) throw new Error('This FeedQueue is closed')
    const plan = planOf(this.#options, options)
    // Redis must be there, but need not take writes yet.
    await this.#ledger.status(0)
    if (!this.#closing) this.#workers.push(new Worker(this.#peers, this.#connection, this.#name, plan))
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
    this.#connection.hurry()
    await Promise.all(this.#workers.map((worker) => worker.stop()))
    await this.#connection.close()
  }
}

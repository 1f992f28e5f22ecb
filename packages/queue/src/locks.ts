import type { createRedisBackend, WorkerOptions } from 'bullmq'
import type { Redis } from 'ioredis'
import type { Connection } from './connection.ts'
import type { Peers } from './peers.ts'

type Backend = ReturnType<typeof createRedisBackend>

/** Has BullMQ keep a worker's locks alive, and find the jobs of workers that are dead. */
export class Locks {
  /** How often `renew` and `recover` are to be called, in ms. */
  readonly period: number
  readonly duration: number
  readonly #bullmq: Peers['bullmq']
  readonly #connection: Connection
  readonly #name: string
  readonly #backends = new WeakMap<Redis, Backend>()

  constructor({ bullmq }: Peers, connection: Connection, name: string, duration: number) {
    this.#bullmq = bullmq
    this.#connection = connection
    this.#name = name
    this.duration = duration
    this.period = Math.ceil(duration / 3)
  }

  /** Renews the locks of the feeds in hand. */
  async renew(hand: ReadonlyMap<string, { token: string }>): Promise<void> {
    if (hand.size === 0) return
    await this.#connection.ask((redis) => {
      const tokens = Array.from(hand.values(), ({ token }) => token)
      return this.#backendOn(redis).extendLocks([...hand.keys()], tokens, this.duration)
    })
  }

  /** Makes due again the feeds whose locks have run out. */
  async recover(): Promise<void> {
    await this.#connection.ask((redis) => this.#backendOn(redis).moveStalledJobsToWait())
  }

  /** Not a Worker, which has a connection and timers of its own that no deadline of ours would end. */
  #backendOn(redis: Redis): Backend {
    const known = this.#backends.get(redis)
    if (known) return known
    const options: WorkerOptions = {
      connection: redis,
      prefix: this.#name,
      skipVersionCheck: true,
      stalledInterval: this.period,
      // A feed must outlive any number of workers, where BullMQ would fail its job at the second stall.
      maxStalledCount: 2 ** 30,
    }
    const backend = this.#bullmq.createRedisBackend('jobs', options)
    // The question that was under way fails with the same error.
    backend.on('error', () => {})
    this.#backends.set(redis, backend)
    return backend
  }
}

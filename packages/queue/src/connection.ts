import { setTimeout as sleep } from 'node:timers/promises'
import { messageOf } from '@feedhaul/core'
import type { Redis, RedisOptions } from 'ioredis'
import type { Peers } from './peers.ts'
import { harmless } from './secrets.ts'

/** How long a question may take, in ms, with any connecting. While closing, two in a row fit into the same time. */
const PATIENCE = 8000
const PATIENCE_WHEN_CLOSING = PATIENCE / 2
/** The least time between two attempts to connect. */
const REDIAL = 250

/** A client lasts as long as its socket and keeps nothing back, so what was given up on is never sent later. */
const ONE_SOCKET: RedisOptions = {
  lazyConnect: true,
  retryStrategy: () => null,
  reconnectOnError: null,
  enableOfflineQueue: false,
  enableAutoPipelining: false,
  stringNumbers: false,
  disconnectTimeout: 100,
}

interface Line {
  redis: Redis
  ready: Promise<void>
  /** The first error that the client announced, which says more than "Connection is closed". */
  cause?: unknown
}

const SILENCE = Symbol('silence')

/** The only way to Redis. Every wait ends, and no error that comes out holds a secret. */
export class Connection {
  readonly #ioredis: Peers['ioredis']
  readonly #options: RedisOptions
  /** For each question under way, what gives up on it. */
  readonly #asking = new Map<Promise<unknown>, () => void>()
  #line: Line | undefined
  #dialledAt = Number.NEGATIVE_INFINITY
  #hasConnected = false
  #patience = PATIENCE
  #isClosed = false

  constructor({ ioredis }: Peers, options: RedisOptions) {
    this.#ioredis = ioredis
    this.#options = { ...options, ...ONE_SOCKET }
  }

  /**
   * Has `send` put a question to Redis. If the connection is lost it is called again with a new one, so it must be
   * harmless to repeat. A Redis that has never been reached is tried once.
   */
  ask<Answer>(send: (redis: Redis) => Promise<Answer>): Promise<Answer> {
    if (this.#isClosed) return Promise.reject(new Error('This FeedQueue is closed'))
    let giveUp = (): void => {}
    const expiry = new Promise<never>((_, reject) => {
      // If the event loop was held up, the answer may be waiting to be read.
      giveUp = () => setImmediate(reject, SILENCE)
    })
    const timer = setTimeout(giveUp, this.#patience)
    const asking = this.#persist(send, expiry).finally(() => {
      clearTimeout(timer)
      this.#asking.delete(asking)
    })
    this.#asking.set(asking, giveUp)
    return asking
  }

  /** Shortens every wait, those under way too. */
  hurry(): void {
    this.#patience = PATIENCE_WHEN_CLOSING
    for (const giveUp of this.#asking.values()) setTimeout(giveUp, this.#patience).unref()
  }

  /** Takes no more questions, and disconnects after those under way. */
  async close(): Promise<void> {
    this.#isClosed = true
    await Promise.allSettled(this.#asking.keys())
    if (this.#line) this.#drop(this.#line)
  }

  async #persist<Answer>(send: (redis: Redis) => Promise<Answer>, expiry: Promise<never>): Promise<Answer> {
    let loss: unknown
    for (;;) {
      this.#line ??= this.#dial()
      const line = this.#line
      let isSent = false
      try {
        await Promise.race([line.ready, expiry])
        isSent = true
        return await Promise.race([send(line.redis), expiry])
      } catch (error) {
        const isRefusal = isSent && (error as Error).name === 'ReplyError'
        // After a failover, the same name may lead to the new primary.
        if (!isRefusal || messageOf(error).includes('READONLY')) this.#drop(line)
        if (isRefusal) throw this.#failure('refused a command', error)
        if (error === SILENCE) throw this.#failure('could not be reached', loss ?? 'it did not answer in time')
        loss = line.cause ?? error
        if (!this.#hasConnected) throw this.#failure('could not be reached', loss)
      }
    }
  }

  #dial(): Line {
    const redis = new this.#ioredis.Redis(this.#options as object) as Redis
    const delay = this.#dialledAt + REDIAL - performance.now()
    const connect = async (): Promise<void> => {
      if (delay > 0) await sleep(delay)
      if (this.#line !== line) throw new Error('the connection was lost')
      this.#dialledAt = performance.now()
      await redis.connect()
      // ioredis only announces that a database does not exist, and would go on in database 0.
      // Any reply will do. A Redis that cannot write to its disk refuses a PING, and still answers reads.
      await redis.ping().catch((error) => error.name === 'ReplyError' || Promise.reject(error))
      if (line.cause) throw line.cause
      this.#hasConnected = true
    }
    const line: Line = { redis, ready: Promise.resolve().then(connect) }
    redis.on('error', (error) => {
      line.cause ??= error
    })
    return line
  }

  #drop(line: Line): void {
    if (this.#line !== line) return
    this.#line = undefined
    if (line.redis.status !== 'end') line.redis.disconnect()
  }

  #failure(what: string, error: unknown): Error {
    const { host, port, path, sentinels, name, password, sentinelPassword } = this.#options
    const cause = harmless(error, [password, sentinelPassword])
    const where = sentinels ? `the sentinels' ${name}` : (path ?? `${host}:${port}`)
    return new Error(`Redis ${what} at ${where}: ${cause.message}`, { cause })
  }
}

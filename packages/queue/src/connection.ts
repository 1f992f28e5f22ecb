import { messageOf } from '@feedhaul/core'
import type { Redis, RedisOptions } from 'ioredis'
import type { Peers } from './peers.ts'

/** How to reach Redis: a `redis://` or `rediss://` URL, ioredis options, or an ioredis client whose options are copied. */
export type RedisTarget = string | URL | object

/** Throws unless `target` could name a Redis. */
export function checkTarget(target: unknown): void {
  const isUrl = typeof target === 'string' || target instanceof URL
  if (
    isUrl ? /^rediss?:$/.test(URL.parse(String(target))?.protocol ?? '') : typeof target === 'object' && target !== null
  )
    return
  throw new TypeError('redis must be a URL such as redis://localhost:6379')
}

/**
 * Connects to Redis. If the first attempt fails, so does this. After that the connection mends itself, and commands
 * wait for it: for about ten seconds or, if `patient`, without end.
 */
export async function connect({ ioredis }: Peers, target: RedisTarget, patient: boolean): Promise<Redis> {
  let connected = false
  const own: RedisOptions = {
    lazyConnect: true,
    maxRetriesPerRequest: patient ? null : 12,
    retryStrategy: (attempt) => (connected ? Math.min(attempt * 200, 1000) : null),
  }
  const isUrl = typeof target === 'string' || target instanceof URL
  const given = (isUrl ? {} : 'duplicate' in target ? (target as Redis).options : target) as RedisOptions
  const redis = (
    isUrl ? new ioredis.Redis(String(target), own as object) : new ioredis.Redis({ ...given, ...own } as object)
  ) as Redis
  let cause: unknown
  redis.on('error', (error) => {
    cause ??= error
  })
  try {
    await redis.connect()
    // ioredis only announces that a database does not exist, and would go on in database 0.
    await redis.ping()
    if (cause) throw cause
  } catch (error) {
    if (redis.status !== 'end') redis.disconnect()
    throw unreachable(redis, cause ?? error)
  }
  connected = true
  return redis
}

/** An error that names the Redis that is out of reach. */
export function unreachable({ options }: Redis, cause: unknown): Error {
  const reason = /retries per request/.test(messageOf(cause)) ? 'the connection was lost' : messageOf(cause)
  return new Error(`Redis could not be reached at ${options.host}:${options.port}: ${reason}`, { cause })
}

/** Waits for `work`, unless Redis stays away for two seconds. */
export async function whileConnected(redis: Redis, work: Promise<unknown>): Promise<void> {
  let timer: NodeJS.Timeout | undefined
  let away = 0
  const lost = new Promise<void>((resolve) => {
    timer = setInterval(() => {
      away = redis.status === 'ready' ? 0 : away + 1
      if (away >= 10) resolve()
    }, 200)
  })
  await Promise.race([work, lost]).finally(() => clearInterval(timer))
}

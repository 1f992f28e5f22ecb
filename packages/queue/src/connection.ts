import { messageOf, withoutPassword } from '@feedhaul/core'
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
  throw new TypeError('redis must be a URL such as redis://localhost:6379, or ioredis options')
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
  } catch (error) {
    if (redis.status !== 'end') redis.disconnect()
    const place = isUrl ? withoutPassword(String(target)) : `${redis.options.host}:${redis.options.port}`
    throw new Error(`Redis could not be reached at ${place}: ${messageOf(cause ?? error)}`, { cause: cause ?? error })
  }
  connected = true
  return redis
}

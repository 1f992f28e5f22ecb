import { AsyncLocalStorage } from 'node:async_hooks'
import { count, type FeedClient, type FeedLike, type Fetched, type FetchOptions, messageOf } from '@feedhaul/core'
import type { JobsOptions, Queue } from 'bullmq'
import type { Redis } from 'ioredis'
import { unreachable, whileConnected } from './connection.ts'
import { HostSlots } from './host-slots.ts'
import { Ledger } from './ledger.ts'
import type { Peers } from './peers.ts'
import { takeTurn } from './turn.ts'

/** The options of `work`: those of a fetch, where `concurrency` and `perHost` are for this worker. */
export interface WorkOptions<Model extends FeedLike>
  extends Omit<FetchOptions<Fetched<Model>>, 'store' | 'hostHolds' | 'signal' | 'ifNoneMatch' | 'ifModifiedSince'> {
  /** How long a dead worker's feeds stay locked, in ms. They are taken over within twice this. Default 30,000. */
  lockDuration?: number
  /** Hears of trouble with Redis, which the worker rides out. Default: a process warning, at most one a minute. */
  onError?: (error: Error) => void
}

/** A feed has one job for life, which its worker delays again and again. If a turn throws, it is simply retried. */
export function jobFor(jobId: string): { name: string; data: object; opts: JobsOptions } {
  return {
    name: 'feed',
    data: {},
    opts: { jobId, attempts: 2 ** 30, backoff: 5000, removeOnComplete: true, stackTraceLimit: 1 },
  }
}

/** Set while a turn, and so a caller's callback, is running. */
export const inTurn = new AsyncLocalStorage<{ isRunning: boolean }>()

/** What a worker is given. It owns `redis`. */
export interface Workplace<Model extends FeedLike> {
  peers: Peers
  name: string
  feed: FeedClient<Model>
  queue: Queue
  redis: Redis
}

/** Starts a worker. Resolves, once it is working, to the function that stops it. */
export async function startWorker<Model extends FeedLike>(
  { peers: { bullmq }, name, feed, queue, redis }: Workplace<Model>,
  { lockDuration = 30_000, onError = warnSeldom(), ...options }: WorkOptions<Model>,
): Promise<() => Promise<void>> {
  const stopping = new AbortController()
  const ledger = new Ledger(redis, name)
  const slots = new HostSlots(count('perHost', options.perHost, 6, 1))
  const bench = { feed, ledger, slots, options: { ...options, signal: stopping.signal } }
  const worker = new bullmq.Worker(
    'jobs',
    async (job, token) => {
      const turn = { isRunning: true }
      const next = await inTurn.run(turn, takeTurn<Model>, job.id as string, bench).finally(() => {
        turn.isRunning = false
      })
      if (next === undefined) return
      await job.moveToDelayed(next, token)
      throw new bullmq.DelayedError()
    },
    {
      connection: redis,
      prefix: name,
      concurrency: Math.min(count('concurrency', options.concurrency, 30, 1), 10_000),
      lockDuration,
      stalledInterval: Math.ceil(lockDuration / 3),
      // A feed must outlive any number of workers, where BullMQ would fail its job at the second stall.
      maxStalledCount: 2 ** 30,
    },
  )
  const report = (error: Error): void => {
    if (!stopping.signal.aborted) onError(redis.status === 'ready' ? error : unreachable(redis, error))
  }
  worker.on('error', report)
  worker.on('failed', (_, error) => report(error))
  // A feed that was subscribed again during its last turn could not get a job then, since it still had one.
  worker.on('completed', async ({ id = '' }) => {
    try {
      const { url, failure } = await ledger.read(id)
      if (url !== undefined && !failure) await queue.addBulk([jobFor(id)])
    } catch (error) {
      report(error as Error)
    }
  })
  await worker.waitUntilReady()

  return async () => {
    // With Redis down, feeds cannot be handed back. Their locks run out instead.
    const closing = worker.close(redis.status !== 'ready')
    stopping.abort()
    await whileConnected(redis, closing)
    redis.disconnect()
  }
}

function warnSeldom(): (error: Error) => void {
  let last = 0
  return (error) => {
    if (Date.now() - last < 60_000) return
    last = Date.now()
    process.emitWarning(`The feed queue goes on after an error: ${messageOf(error)}`, 'FeedhaulWarning')
  }
}

import { FeedClient, type FeedLike, type Fetched, type FetchOptions, messageOf } from '@feedhaul/core'
import type { Bench } from './turn.ts'

/** The options of `work`: those of a fetch, where `concurrency` and `perHost` are for this worker. */
export interface WorkOptions<Model extends FeedLike>
  extends Omit<FetchOptions<Fetched<Model>>, 'store' | 'hostHolds' | 'signal' | 'ifNoneMatch' | 'ifModifiedSince'> {
  /** How long a dead worker's feeds stay locked, in ms. They are taken over within twice this. Default 30,000. */
  lockDuration?: number | undefined
  /** Hears of trouble with Redis, which the worker rides out. Default: a process warning, at most one a minute. */
  onError?: ((error: Error) => void) | undefined
}

/** A worker's options, checked. */
export interface Plan<Model extends FeedLike> extends Bench<Model> {
  lockDuration: number
  /** Calls `onError`, and never throws. */
  report(error: Error): void
}

/** Checks a worker's options, over its queue's and then those of `feed`. */
export function planOf<Model extends FeedLike>(
  queue: Pick<WorkOptions<Model>, 'minInterval' | 'maxInterval'> & { feed: FeedClient<Model> },
  given: WorkOptions<Model>,
): Plan<Model> {
  const { lockDuration = 30_000, onError = warnSeldom(), ...rest } = given
  for (const name of ['signal', 'store']) {
    if (name in rest) throw new TypeError(`work() takes no ${name}: state is kept in Redis, and close() stops a worker`)
  }
  if (typeof lockDuration !== 'number' || !(lockDuration > 0 && lockDuration < 2 ** 31))
    throw new TypeError(`lockDuration must be a number of ms, over 0 and under 2 ** 31, but is ${String(lockDuration)}`)
  if (typeof onError !== 'function') throw new TypeError('onError must be a function')
  const options = {
    ...rest,
    minInterval: rest.minInterval ?? queue.minInterval,
    maxInterval: rest.maxInterval ?? queue.maxInterval,
  }
  const tell = async (error: Error): Promise<void> => onError(error)
  return {
    feed: queue.feed,
    options,
    settings: FeedClient.settingsOf(queue.feed, options),
    lockDuration: Math.ceil(lockDuration),
    report: (error) => void tell(error).catch((thrown) => warn(`onError threw: ${messageOf(thrown)}`)),
  }
}

function warn(message: string): void {
  process.emitWarning(message, 'FeedhaulWarning')
}

function warnSeldom(): (error: Error) => void {
  let last = 0
  return (error) => {
    if (Date.now() - last < 60_000) return
    last = Date.now()
    warn(`The feed queue goes on after an error: ${messageOf(error)}`)
  }
}

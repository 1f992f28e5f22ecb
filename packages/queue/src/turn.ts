import { type FeedClient, FeedError, type FeedLike, type Fetched, hostOf, type PollOptions } from '@feedhaul/core'
import type { HostSlots } from './host-slots.ts'
import type { Ledger } from './ledger.ts'

const DAY = 24 * 60 * 60_000

/** What one worker has for its turns. */
export interface Bench<Model extends FeedLike> {
  feed: FeedClient<Model>
  ledger: Ledger
  slots: HostSlots
  options: PollOptions<Fetched<Model>>
}

/** Fetches one subscription. Returns when its next turn is, or undefined if it is unsubscribed or gone. */
export async function takeTurn<Model extends FeedLike>(
  id: string,
  { feed, ledger, slots, options }: Bench<Model>,
): Promise<number | undefined> {
  const { url, failure } = await ledger.read(id)
  if (url === undefined) return undefined
  const release = await slots.take(hostOf(url))
  if (!release) return Date.now() + 500 + Math.random() * 2000
  let result: Fetched<Model> | FeedError | undefined
  try {
    const settings = { ...options, store: ledger.storeFor(id), hostHolds: ledger.holds, once: true, force: true }
    for await (const [, outcome] of feed.poll([url], settings)) result = outcome
  } finally {
    release()
  }
  if (!(await ledger.isSubscribed(id))) return void (await ledger.remove([id]))
  // Without a result, the worker is closing, and the feed is another's at once.
  if (!result) return Date.now()
  if (!(result instanceof FeedError)) {
    if (failure) await ledger.setFailure(id, undefined)
    return result.nextFetchAt.getTime()
  }

  const failures = (failure?.failures ?? 0) + 1
  let { nextFetchAt } = result
  // Core keeps no count of the caller's own failures between polls, so those back off here.
  if (nextFetchAt && (result.code === 'callback' || result.code === 'store')) {
    const wait = Math.max(nextFetchAt.getTime() - Date.now(), 1)
    nextFetchAt = new Date(
      Date.now() + Math.max(wait, Math.min(wait * 2 ** (failures - 1), options.maxInterval ?? DAY)),
    )
  }
  const { code, status, message } = result
  await ledger.setFailure(id, { url: result.url ?? '', failures, code, status, message, nextFetchAt })
  return nextFetchAt?.getTime()
}

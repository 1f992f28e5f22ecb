import {
  type FeedClient,
  FeedError,
  type FeedLike,
  type Fetched,
  messageOf,
  type PollOptions,
  type Settings,
  type Store,
  withOwn,
  withoutPassword,
} from '@feedhaul/core'
import type { Taken } from './lines.ts'
import { withoutFeedSecrets } from './secrets.ts'
import { type FailingFeed, readFailure, readOwn } from './subscription.ts'

/** What one worker has for its turns. */
export interface Bench<Model extends FeedLike> {
  feed: FeedClient<Model>
  options: PollOptions<Fetched<Model>>
  /** Those options, over the defaults of `feed`. */
  settings: Settings
}

/** What a turn leaves to be saved, as `settle` takes it. */
export type Outcome = [record: string, failure: string, nextAt: number | '']

/** Fetches one subscription and delivers it. It writes nothing, so that all that follows from it is saved in one step. */
export async function takeTurn<Model extends FeedLike>(taken: Taken, bench: Bench<Model>): Promise<Outcome> {
  const [, , url, ownText, record, failure] = taken
  const { store, written } = storeOf(record)
  let { settings } = bench
  let result: Fetched<Model> | FeedError | undefined
  try {
    const own = readOwn(ownText)
    settings = withOwn(settings, own)
    const options = { ...bench.options, store, once: true, force: true, keepOpen: false }
    for await (const [, outcome] of bench.feed.poll({ ...own, url }, options)) result = outcome
  } catch (error) {
    result = new FeedError('store', `The feed's own options cannot be used: ${messageOf(error)}. Subscribe to it again`)
    result.nextFetchAt = new Date(Date.now() + settings.minInterval)
  }
  // Without a result, the worker is closing, and the feed is another's at once.
  if (!result) return [written(), failure, Date.now()]
  if (!(result instanceof FeedError)) return [written(), '', result.nextFetchAt.getTime()]
  const failing = failingAfter(result, failure ? readFailure(failure).failures + 1 : 1, url, settings)
  return [written(), JSON.stringify(failing), failing.nextFetchAt?.getTime() ?? '']
}

/** A store of one record. What core would save under a moved feed's new URL is dropped. */
function storeOf(record: string): { store: Store; written(): string } {
  let own: string | undefined
  let written = ''
  const isOwn = (key: string): boolean => {
    own ??= key
    return key === own
  }
  const store: Store = {
    get: (key) => (isOwn(key) && (written || record)) || undefined,
    set(key, latest) {
      if (isOwn(key)) written = JSON.stringify(latest)
    },
    delete() {},
  }
  return { store, written: () => written }
}

function failingAfter(error: FeedError, failures: number, url: string, settings: Settings): FailingFeed {
  const { code, status } = error
  let { nextFetchAt } = error
  // Core keeps no count of the caller's own failures between polls, so those back off here.
  if (nextFetchAt && (code === 'callback' || code === 'store')) {
    const wait = Math.max(nextFetchAt.getTime() - Date.now(), 1)
    const longer = Math.min(wait * 2 ** Math.min(failures - 1, 40), settings.maxInterval, 2 ** 38)
    nextFetchAt = new Date(Date.now() + Math.max(wait, longer))
  }
  const message = withoutFeedSecrets(error.message, url, settings)
  return { url: withoutPassword(url), failures, code, status, message, nextFetchAt }
}

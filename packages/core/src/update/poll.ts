import { onAbort } from '../fetch/cancel.ts'
import { deliver, type Emit, type Pending } from '../fetch/deliver.ts'
import { Pool } from '../fetch/pool.ts'
import { type FetchOptions, LONGEST_TIMER, type Settings } from '../fetch/settings.ts'
import { parseAddress } from '../model/address.ts'
import { FeedError } from '../model/errors.ts'
import type { Registry } from '../parse/registry.ts'
import { compact, type FeedRecord, RECORD_VERSION, storeKey } from '../store/record.ts'
import { changeRecord, loadRecord, type Store } from '../store/store.ts'
import { type AnyFeed, refresh } from './refresh.ts'
import { nextAfterFailure } from './schedule.ts'

/** The options of `poll`. */
export interface PollOptions<Result = unknown> extends FetchOptions<Result> {
  /** Fetch the feeds that are due now, and end. Default false. */
  once?: boolean
  /** Treat every feed as due at the start, those that are gone too. Default false. */
  force?: boolean
}

type PollSettings = Settings & Pick<PollOptions, 'once' | 'force'> & { store: Store }

interface Subscription {
  url: string
  force: boolean
  /** Failures in a row that the store has no record of. */
  failures: number
}

/** When a feed is due, or undefined if it is gone. A record written under a longer `maxInterval` obeys today's. */
function dueAt(record: FeedRecord | undefined, maxInterval: number): number | undefined {
  if (record?.gone) return undefined
  return Math.min(record?.nextFetchAt ?? 0, (record?.checkedAt ?? Number.POSITIVE_INFINITY) + maxInterval)
}

/** Fetches each feed when it is due, until the signal aborts or no feed is left. */
export async function poll(
  registry: Registry,
  urls: string[],
  settings: PollSettings,
  emit: Emit<AnyFeed>,
): Promise<void> {
  const { signal, once, force = false } = settings
  const timers = new Set<NodeJS.Timeout>()
  let remaining = urls.length
  let finish = (): void => {}
  const finished = new Promise<void>((resolve) => {
    finish = resolve
  })
  const pool = new Pool<Subscription>(settings, async (subscription, pooled) => {
    const due = signal?.aborted ? undefined : await visit(registry, subscription, pooled as PollSettings, emit)
    if (due === undefined || once || signal?.aborted) {
      if (--remaining === 0) finish()
      return
    }
    const timer = setTimeout(
      () => {
        timers.delete(timer)
        pool.add(subscription)
      },
      Math.min(Math.max(due - Date.now(), 0) + 1, LONGEST_TIMER),
    )
    timers.add(timer)
  })
  const unlisten = onAbort(signal, finish)
  for (const url of urls) pool.add({ url, force, failures: 0 })
  if (remaining > 0 && !signal?.aborted) await finished
  unlisten()
  for (const timer of timers) clearTimeout(timer)
  await pool.idle()
}

/** Fetches a feed if it is due. Returns when it is next due, or undefined if it never will be. */
async function visit(
  registry: Registry,
  subscription: Subscription,
  settings: PollSettings,
  emit: Emit<AnyFeed>,
): Promise<number | undefined> {
  const { url, force } = subscription
  const { store, signal, onFailure } = settings
  subscription.force = false
  let key = ''
  let produce: () => Promise<Pending<AnyFeed>>
  try {
    key = storeKey(parseAddress(url), settings.auth)
    const record = await loadRecord(store, key, signal)
    const due = dueAt(record, settings.maxInterval)
    if (!force && (due === undefined || due > Date.now())) return due
    produce = () => refresh(registry, { url, loaded: { record } }, settings)
  } catch (error) {
    produce = () => Promise.reject(error)
  }

  // A fetch that is cut short by the end of polling has not failed.
  const isStopping = (result: unknown): boolean =>
    result instanceof FeedError && result.code === 'aborted' && Boolean(signal?.aborted)
  const noteFailure = async (_: string, error: FeedError): Promise<void> => {
    if (isStopping(error)) return
    error.nextFetchAt = await backOff(subscription, key, error, settings)
    await onFailure?.(url, error)
  }
  const result = await deliver(
    url,
    produce,
    { ...settings, onFailure: noteFailure },
    async (_, it) => !isStopping(it) && emit(url, it),
  )
  if (!(result instanceof FeedError)) subscription.failures = 0
  return result.nextFetchAt?.getTime()
}

async function backOff(
  subscription: Subscription,
  key: string,
  error: FeedError,
  settings: PollSettings,
): Promise<Date | undefined> {
  if (error.code === 'bad-url') return undefined
  const now = Date.now()
  const gone = error.status === 410 || undefined
  let next = nextAfterFailure(++subscription.failures, error.retryAt, now, settings)
  // After a failure of the caller's own, the record is left alone, so that the next run tries again at once.
  if (error.code !== 'callback' && error.code !== 'store') {
    await changeRecord(settings.store, key, (latest) => {
      const failures = (latest?.failures ?? 0) + 1
      next = nextAfterFailure(failures, error.retryAt, now, settings)
      return compact({
        version: RECORD_VERSION,
        seen: [],
        ...latest,
        checkedAt: now,
        nextFetchAt: next,
        failures,
        gone,
      })
      // The fetch's own error is the one to report. A store that stays broken is reported at the next visit.
    }).catch(() => {})
  }
  return gone ? undefined : new Date(next)
}

import { GoneError } from '../http/request.ts'
import { type Settings, withOwn } from '../http/settings.ts'
import { parseAddress } from '../model/address.ts'
import { FeedError } from '../model/errors.ts'
import type { FeedRecord, Store } from '../model/stored.ts'
import type { Named } from '../model/subscription.ts'
import { dueAt, heldUntil, nextAfterFailure } from '../news/schedule.ts'
import type { Registry } from '../parse/registry.ts'
import { Claim } from '../store/claim.ts'
import { compact, RECORD_VERSION, storeKey } from '../store/record.ts'
import { deliver, type Pending } from './deliver.ts'
import type { AnyFeed } from './memory.ts'
import { refresh } from './refresh.ts'
import type { Offer } from './results.ts'

/** How soon to look again at a feed that another process has in hand. */
const WHILE_HELD = 1000

/** The settings of a poll. */
export type PollSettings = Settings & { store: Store; once?: boolean; force?: boolean; keepOpen?: boolean }

/** A feed that is being polled. */
export interface Followed extends Named {
  /** Whether its next visit is to fetch it, due or not. */
  force: boolean
  /** Whether it is to be asked again if its record says that it is gone. Whoever adds a feed expects to hear of it. */
  revives: boolean
  /** Failures in a row that the store has no record of. */
  failures: number
  isRemoved: boolean
}

/** Fetches a feed if it is due. Returns when it is next due, or undefined if it never will be. */
export async function visit(
  registry: Registry,
  feed: Followed,
  called: PollSettings,
  offer: Offer<AnyFeed>,
): Promise<number | undefined> {
  const settings = withOwn(called, feed.own) as PollSettings
  const { url, own, force } = feed
  feed.force = false
  let claim: Claim | undefined
  let produce: () => Promise<Pending<AnyFeed>>
  try {
    try {
      claim = new Claim(settings.store, storeKey(parseAddress(url), settings.auth), settings)
      const found = force ? await forced(claim) : await ifDue(claim, feed, settings)
      if ('due' in found) return found.due
      const claimed = { claim, record: found.record }
      produce = () => refresh(registry, { url, own, claimed }, called, true)
    } catch (error) {
      produce = () => Promise.reject(error)
    }
    return await fetchFor(feed, produce, claim, settings, offer)
  } finally {
    await claim?.close()
  }
}

type Found = { record: FeedRecord | undefined } | { due: number | undefined }

async function forced(claim: Claim): Promise<Found> {
  await claim.lock()
  return { record: await claim.load() }
}

/** Claims a feed if it is due. Most are not, so the lock is taken only then, and the record is read again under it. */
async function ifDue(claim: Claim, { revives }: Followed, settings: PollSettings): Promise<Found> {
  const look = async (): Promise<Found> => {
    const record = await claim.load()
    if (record?.gone && revives) return { record }
    const now = Date.now()
    const { due, slack } = dueAt(record, now, settings)
    return due === undefined || due - (settings.once ? slack : 0) > now ? { due } : { record }
  }
  const found = await look()
  if ('due' in found || !claim.isShared) return found
  return (await claim.tryLock()) ? look() : { due: Date.now() + WHILE_HELD }
}

async function fetchFor(
  feed: Followed,
  produce: () => Promise<Pending<AnyFeed>>,
  claim: Claim | undefined,
  settings: PollSettings,
  offer: Offer<AnyFeed>,
): Promise<number | undefined> {
  const { signal, onSuccess, onFailure } = settings
  let isAnnounced = false
  // A fetch that is cut short by the end of polling has not failed, and a feed that was removed is heard of no more.
  const isWanted = (result: unknown): boolean =>
    !feed.isRemoved && !(result instanceof FeedError && result.code === 'aborted' && signal?.aborted)
  const listeners = {
    onSuccess(url: string, result: never): unknown {
      isAnnounced = Boolean(onSuccess) && isWanted(result)
      return isAnnounced && onSuccess?.(url, result)
    },
    async onFailure(url: string, error: FeedError): Promise<void> {
      isAnnounced = false
      if (!isWanted(error)) return
      error.nextFetchAt = await backOff(feed, claim, error, settings)
      await onFailure?.(url, error)
    },
  }
  const result = await deliver(feed.url, produce, listeners, async (url, it) => {
    const isTaken = isWanted(it) && (await offer(url, it, () => !feed.isRemoved))
    // What onSuccess has had is saved, even if that callback then removed the feed.
    return isTaken || (isAnnounced && feed.isRemoved)
  })
  if (!(result instanceof FeedError)) feed.failures = 0
  return result.nextFetchAt?.getTime()
}

async function backOff(
  feed: Followed,
  claim: Claim | undefined,
  error: FeedError,
  settings: PollSettings,
): Promise<Date | undefined> {
  if (error.code === 'bad-url') return undefined
  const now = Date.now()
  const gone = error instanceof GoneError || undefined
  const retryAt = heldUntil(error.retryAt, now)
  let nextFetchAt = nextAfterFailure(++feed.failures, retryAt, now, settings)
  // After a failure of the caller's own, the record is left alone, so that the next run tries again at once.
  if (error.code !== 'callback' && error.code !== 'store') {
    const saving = claim?.change((latest) => {
      const failures = (latest?.failures ?? 0) + 1
      nextFetchAt = nextAfterFailure(failures, retryAt, now, settings)
      return compact({
        version: RECORD_VERSION,
        seen: [],
        ...latest,
        checkedAt: now,
        nextFetchAt,
        retryAt,
        failures,
        gone,
      })
    })
    // The fetch's own error is the one to report. A store that stays broken is reported at the next visit.
    await saving?.catch(() => {})
  }
  return gone ? undefined : new Date(nextFetchAt)
}

import { parseDate } from '@feedhaul/sax'
import { LONGEST_HOLD, retryTime } from '../http/holds.ts'
import type { Intervals } from '../model/checked-options.ts'
import { type FeedModel, WEEKDAYS } from '../model/feed.ts'
import type { FeedRecord, Rhythm } from '../model/stored.ts'
import type { ResponseInfo } from '../model/types.ts'
import { headerOf } from '../platform/exchange.ts'

const MINUTE = 60_000
const HOUR = 60 * MINUTE
const DAY = 24 * HOUR
const PERIODS = new Map(
  Object.entries({ hourly: HOUR, daily: DAY, weekly: 7 * DAY, monthly: 30 * DAY, yearly: 365 * DAY }),
)
/** A feed is fetched about this many times for each entry that it is expected to post. */
const FETCHES_PER_ENTRY = 4
/** How many of the latest entries show how often a feed posts. */
const SAMPLE = 10
/** How far the clocks of machines that share a store may differ. */
const CLOCK_SKEW = MINUTE

/** What a feed asks of the schedule. */
export function hintsOf(parsed: object): Rhythm {
  const { ttl, updatePeriod, updateFrequency, skipHours, skipDays } = parsed as Partial<FeedModel>
  const rhythm: Rhythm = {}
  // The syndication module's defaults are "daily" and 1.
  const period =
    updatePeriod || updateFrequency ? (PERIODS.get(updatePeriod ?? 'daily') ?? 0) / (updateFrequency || 1) : 0
  const asked = Math.max((Number(ttl) || 0) * MINUTE, period || 0)
  if (asked > 0) rhythm.asked = Math.min(Math.round(asked), 365 * DAY)
  if (Array.isArray(skipHours) && skipHours.length > 0)
    rhythm.skipHours = [...new Set(skipHours.filter(Number.isFinite))]
  if (Array.isArray(skipDays) && skipDays.length > 0)
    rhythm.skipDays = [...new Set(skipDays.map((day) => WEEKDAYS.indexOf(day)))]
  return rhythm
}

/** A feed's rhythm. `noticedAt` is when a new entry was last seen to appear, if one has been. */
export function rhythmOf(
  hints: Rhythm,
  entries: readonly { published: number | undefined }[],
  now: number,
  noticedAt: number | undefined,
): Rhythm {
  const rhythm = { ...hints }
  const times = new Set<number>()
  for (const { published } of entries) if (published !== undefined && published <= now) times.add(published)
  const latest = [...times].sort((a, b) => b - a).slice(0, SAMPLE)
  const gaps = latest.slice(1).map((time, index) => latest[index] - time)
  if (gaps.length > 0) rhythm.gap = gaps.sort((a, b) => a - b)[(gaps.length - 1) >> 1]
  rhythm.postedAt = Math.max(latest[0] ?? 0, Math.min(noticedAt ?? 0, now)) || now
  return rhythm
}

/** How much longer a response is fresh (RFC 9111, 4.2), in ms. `header` finds one of its headers. */
function freshness(header: (name: string) => string | undefined, now: number): number {
  const control = header('cache-control')
  if (control && /no-cache|no-store/i.test(control)) return 0
  const maxAge = control && /(?:^|[\s,])max-age="?(\d+)/i.exec(control)
  if (maxAge) return (Number(maxAge[1]) - (Number(header('age')) || 0)) * 1000
  const expires = header('expires')
  const until = expires ? parseDate(expires)?.getTime() : undefined
  return until === undefined ? 0 : until - (parseDate(header('date') ?? '')?.getTime() ?? now)
}

/** The least wait that a response's headers ask for. */
export function askedWait(response: ResponseInfo, now: number): number {
  const header = (name: string): string | undefined => {
    const value = response.headers[name]
    return Array.isArray(value) ? value.join(', ') : value
  }
  const retryAfter = headerOf(response, 'retry-after')
  return Math.max(freshness(header, now), retryAfter ? (retryTime(retryAfter, header('date'), now) ?? now) - now : 0)
}

function within(wait: number, { minInterval, maxInterval }: Intervals): number {
  return Math.round(Math.min(Math.max(wait, minInterval), maxInterval, 3650 * DAY))
}

/** When to fetch a feed again after a success. `fresh` is the least wait that the response's headers ask for. */
export function nextAfterSuccess(rhythm: Rhythm, fresh: number, now: number, intervals: Intervals): number {
  const { asked = 0, gap = 0, postedAt = now, skipHours, skipDays } = rhythm
  const expected = Math.max(gap, now - postedAt) / FETCHES_PER_ENTRY
  const due = now + within(Math.max(expected, asked, fresh), intervals)
  if (!skipHours && !skipDays) return due
  for (let time = due; time < due + 7 * DAY; time += HOUR - (time % HOUR)) {
    const date = new Date(time)
    if (skipHours?.includes(date.getUTCHours()) || skipDays?.includes(date.getUTCDay())) continue
    return now + within(time - now, intervals)
  }
  // The feed asks never to be fetched, which it cannot mean.
  return due
}

/** When to fetch a feed again after `failures` failures in a row. The wait doubles with each. */
export function nextAfterFailure(
  failures: number,
  retryAt: number | undefined,
  now: number,
  intervals: Intervals,
): number {
  const backoff = Math.max(intervals.minInterval, 1) * 2 ** Math.min(failures - 1, 40)
  return Math.max(now + within(backoff, intervals), retryAt ?? 0)
}

/** Until when a server's `retryAt` is obeyed. */
export function heldUntil(retryAt: Date | undefined, now: number): number | undefined {
  return retryAt && Math.min(retryAt.getTime(), now + LONGEST_HOLD)
}

/**
 * When a record says that its feed is due, or undefined if it is gone. One written under a longer `maxInterval` obeys
 * today's, but for what the server asked. `slack` is how much earlier a run from cron may take it.
 */
export function dueAt(
  record: FeedRecord | undefined,
  now: number,
  { maxInterval }: Intervals,
): { due: number | undefined; slack: number } {
  if (record?.gone) return { due: undefined, slack: 0 }
  const { checkedAt, nextFetchAt = 0, retryAt = 0 } = record ?? {}
  // A record from the future was written under a wrong clock, and says nothing about today.
  if ((checkedAt ?? nextFetchAt - maxInterval) > now + CLOCK_SKEW) return { due: now, slack: 0 }
  const scheduled = Math.min(nextFetchAt, (checkedAt ?? now) + maxInterval)
  const due = Math.max(scheduled, retryAt)
  return { due, slack: Math.min((scheduled - (checkedAt ?? scheduled)) / 10, due - retryAt) }
}

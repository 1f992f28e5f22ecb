import { parseDate } from '@feedhaul/sax'
import type { EntryModel } from '../model/entry.ts'
import { type FeedModel, WEEKDAYS } from '../model/feed.ts'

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

/** What a feed's last document said about when to fetch it. Times and spans are in ms. */
export interface Rhythm {
  /** The wait that `ttl` or `sy:updatePeriod` asks for. */
  asked?: number
  skipHours?: number[]
  /** From 0 for Sunday. */
  skipDays?: number[]
  /** The median gap between the latest entries. */
  gap?: number
  /** When the latest entry was published or, if that is later or unknown, first seen. */
  postedAt?: number
}

/** The bounds on the wait between fetches, in ms. */
export interface Intervals {
  minInterval: number
  maxInterval: number
}

/** Reads a feed's rhythm. `noticedAt` is when a new entry was last seen to appear, if one has been. */
export function rhythmOf(parsed: object, now: number, noticedAt: number | undefined): Rhythm {
  const { ttl, updatePeriod, updateFrequency, skipHours, skipDays, entries = [] } = parsed as Partial<FeedModel>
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

  const times = new Set<number>()
  for (const entry of entries as Partial<EntryModel>[]) {
    if (entry.published instanceof Date && entry.published.getTime() <= now) times.add(entry.published.getTime())
  }
  const latest = [...times].sort((a, b) => b - a).slice(0, SAMPLE)
  const gaps = latest.slice(1).map((time, index) => latest[index] - time)
  if (gaps.length > 0) rhythm.gap = gaps.sort((a, b) => a - b)[(gaps.length - 1) >> 1]
  rhythm.postedAt = Math.max(latest[0] ?? 0, noticedAt ?? 0) || now
  return rhythm
}

/** How much longer a response is fresh (RFC 9111, 4.2), in ms. `header` finds one of its headers. */
export function freshness(header: (name: string) => string | undefined, now: number): number {
  const control = header('cache-control')
  if (control && /no-cache|no-store/i.test(control)) return 0
  const maxAge = control && /(?:^|[\s,])max-age="?(\d+)/i.exec(control)
  if (maxAge) return (Number(maxAge[1]) - (Number(header('age')) || 0)) * 1000
  const expires = header('expires')
  const until = expires ? parseDate(expires)?.getTime() : undefined
  return until === undefined ? 0 : until - (parseDate(header('date') ?? '')?.getTime() ?? now)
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
  retryAt: Date | undefined,
  now: number,
  intervals: Intervals,
): number {
  const backoff = Math.max(intervals.minInterval, 1) * 2 ** Math.min(failures - 1, 40)
  return now + within(Math.max(backoff, (retryAt?.getTime() ?? 0) - now), intervals)
}

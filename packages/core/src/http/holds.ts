import { parseDate } from '@feedhaul/sax'
import { platform } from '#platform'
import { FeedError, messageOf } from '../model/errors.ts'
import type { Hold, HostHolds } from '../model/stored.ts'
import { type Deadline, wait } from './cancel.ts'
import type { Settings } from './settings.ts'

/** A Retry-After up to this long is waited for. A longer one fails at once. */
export const LONGEST_WAIT = 5000
/** How long a host is left alone after a 429 that names no time. */
const UNSTATED_WAIT = 1000
/** The longest that a Retry-After holds off a host, so that one wrong header cannot silence it for good. */
export const LONGEST_HOLD = 24 * 60 * 60_000

/** The time that a Retry-After header names: a number of seconds, or a date (RFC 9110, 10.2.3). */
export function retryTime(header: string | undefined, serverDate: string | undefined, now: number): number | undefined {
  const text = header?.trim() ?? ''
  if (/^\d+(?:\.\d+)?$/.test(text)) return now + Math.round(Math.min(Number(text), 1e9) * 1000)
  const date = parseDate(text)?.getTime()
  if (date === undefined) return undefined
  // A server whose clock is well off still means the gap between its two dates.
  const skew = now - (parseDate(serverDate ?? '')?.getTime() ?? now)
  return Math.max(now, Math.abs(skew) > 5000 ? date + skew : date)
}

/** Holds kept in memory. */
export class MemoryHolds implements HostHolds {
  readonly #holds = new Map<string, Hold>()
  #sweepAt = 1000

  get(host: string): Hold | undefined {
    return this.#holds.get(host)
  }

  set(host: string, hold: Hold): void {
    if (hold.until > (this.#holds.get(host)?.until ?? 0)) this.#holds.set(host, hold)
    if (this.#holds.size < this.#sweepAt) return
    for (const [name, { until }] of this.#holds) if (until < Date.now()) this.#holds.delete(name)
    this.#sweepAt = this.#holds.size * 2 + 1000
  }
}

const warnedOf = new WeakSet<HostHolds>()

/** Holds are a courtesy to hosts, so a failure to keep them fails no feed. It is told once. */
async function consult<Result>(hostHolds: HostHolds, ask: () => Result): Promise<Awaited<Result> | undefined> {
  try {
    return await ask()
  } catch (error) {
    if (!warnedOf.has(hostHolds)) platform.warn(`hostHolds failed, and fetching goes on: ${messageOf(error)}`)
    warnedOf.add(hostHolds)
    return undefined
  }
}

/** Waits out a short hold on a URL's host, and throws for a long one. Returns no promise if there is surely none. */
export function respectHold(url: URL, settings: Settings, deadline: Deadline): Promise<void> | undefined {
  const { hostHolds } = settings
  if (hostHolds instanceof MemoryHolds && !hostHolds.get(url.host)) return undefined
  return waitOut(url.host, settings, deadline)
}

async function waitOut(host: string, settings: Settings, deadline: Deadline): Promise<void> {
  const { hostHolds } = settings
  for (let waited = 0; ; ) {
    const hold = await deadline.race(consult(hostHolds, () => hostHolds.get(host)))
    const left = hold ? hold.until - Date.now() : 0
    // One that is well past the longest was written under a wrong clock.
    if (!hold || !(left > 0) || left > 2 * LONGEST_HOLD) return
    waited += left
    if (left > LONGEST_WAIT || waited > 6 * LONGEST_WAIT) {
      const retryAt = new Date(hold.until)
      const message = `Not fetched: ${host} answered ${hold.status}, and asked to be left until ${retryAt.toISOString()}`
      throw new FeedError('http', message, { status: hold.status, retryAt })
    }
    deadline.stop()
    await wait(left + 1, settings)
    deadline.start()
  }
}

/** Holds off a host that has answered `status`, and perhaps asked to be left until a time. */
export async function noteHold(
  { host }: URL,
  status: number,
  asked: number | undefined,
  { hostHolds }: Settings,
  deadline: Deadline,
): Promise<void> {
  const now = Date.now()
  const until = asked ?? (status === 429 ? now + UNSTATED_WAIT : undefined)
  if (until === undefined || (status !== 429 && status !== 503)) return
  const hold = { until: Math.min(until, now + LONGEST_HOLD), status }
  // The server's answer is the one to report, even if the time runs out here.
  await deadline.race(consult(hostHolds, () => hostHolds.set(host, hold))).catch(() => {})
}

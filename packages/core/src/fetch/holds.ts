import { parseDate } from '@feedhaul/sax'

/** A host's request to be left alone. */
export interface Hold {
  /** In ms since 1970. */
  until: number
  /** The status that came with it. */
  status: number
}

/** Keeps each host's Retry-After. One that several processes share makes it hold for all of them. */
export interface HostHolds {
  get(host: string): Hold | undefined | Promise<Hold | undefined>
  set(host: string, hold: Hold): unknown
}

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

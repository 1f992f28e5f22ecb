import { parseDate } from '@feedhaul/sax'
import type { Validators } from '../http/target.ts'
import type { ResponseInfo } from '../model/types.ts'
import { headerOf } from '../platform/exchange.ts'

/** How far the clocks of one site's machines may differ. */
const SKEW = 5 * 60_000

/** A Last-Modified value, unless it lies after `time`. A server would then answer 304 until that day comes. */
export function unlessAhead(lastModified: string | undefined, time: number): string | undefined {
  return lastModified && (parseDate(lastModified)?.getTime() ?? 0) > time + SKEW ? undefined : lastModified
}

/** The validators to keep after a response whose document, if it had one, was whole. `sent` are those of its request. */
export function validatorsAfter(response: ResponseInfo, sent: Validators, now: number): Validators {
  const isUnchanged = response.status === 304
  // Such a 304 vouches for a document that we have never had.
  if (isUnchanged && !sent.etag && !sent.lastModified) return {}
  const lastModified = headerOf(response, 'last-modified') || (isUnchanged ? sent.lastModified : undefined)
  const date = lastModified && parseDate(headerOf(response, 'date') ?? '')?.getTime()
  return {
    etag: headerOf(response, 'etag') || (isUnchanged ? sent.etag : undefined),
    lastModified: unlessAhead(lastModified, date || now),
    source: sent.source,
  }
}

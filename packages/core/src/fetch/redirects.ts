import { isUtf8 } from 'node:buffer'
import { quote } from '@feedhaul/sax'
import { isWebUrl, withoutPassword } from '../model/address.ts'
import { FeedError } from '../model/errors.ts'
import type { Redirect } from '../model/types.ts'

/** Whether a status asks for another URL to be fetched. */
export function isRedirect(status: number): boolean {
  return status === 301 || status === 302 || status === 303 || status === 307 || status === 308
}

/** Where a redirect leads. `location` is the header, as Latin-1. Throws if it may not be followed. */
export function redirectTarget(
  from: URL,
  status: number,
  location: string | undefined,
  hops: number,
  max: number,
): URL {
  const refuse = (why: string): FeedError => new FeedError('redirect', why, { status })
  if (hops >= max) throw refuse(`There were more redirects than maxRedirects (${max}), or they go round in a loop`)
  if (!location) throw refuse(`The ${status} redirect has no Location`)
  const bytes = Buffer.from(location, 'latin1')
  const escaped = (byte: string): string => `%${byte.charCodeAt(0).toString(16).toUpperCase()}`
  const url = URL.parse(isUtf8(bytes) ? bytes.toString() : location.replace(/[\x80-\xff]/g, escaped), from.href)
  if (!isWebUrl(url)) throw refuse(`The redirect to ${quote(withoutPassword(location))} is not to an http or https URL`)
  url.hash = url.username = url.password = ''
  return url
}

/** Where a leading run of permanent redirects ends, if there is one. */
export function permanentLocation(redirects: readonly Redirect[]): string | undefined {
  const temporary = redirects.findIndex(({ status }) => status !== 301 && status !== 308)
  return redirects[(temporary === -1 ? redirects.length : temporary) - 1]?.location
}

import { type Address, basicAuthorization, sharesTrust } from '../model/address.ts'
import { isHeaderValue } from '../model/checked-options.ts'
import type { Redirect } from '../model/types.ts'
import { permanentLocation } from './redirects.ts'
import type { Settings } from './settings.ts'

/** What lets a server answer 304. */
export interface Validators {
  etag?: string | undefined
  lastModified?: string | undefined
  /** The URL that gave them, as `sourceOf` writes it, if that is known. */
  source?: string | undefined
}

/** What to fetch. */
export interface Target {
  url: URL
  /** A URL of the origin that the caller named. `auth` and the caller's secret headers go only there. */
  trusted: URL | undefined
  /** A URL that may have held credentials, which go only to its origin. */
  login: Address
  /** The validators that are remembered. */
  validators?: Validators | undefined
  /** A URL that has just failed, and is not to be asked again. */
  failed?: string | undefined
}

/** What validators belong to. The query is left out, since that of a signed URL differs each time. */
export function sourceOf(url: URL): string {
  return url.origin + url.pathname
}

/**
 * The validators for one hop. The caller's own go on every hop. Remembered ones go only to the URL that gave them, as
 * another's dates and tags mean something else; if that is not known, anywhere but past a move.
 */
export function validatorsFor(
  url: URL,
  redirects: readonly Redirect[],
  { validators }: Target,
  { ifNoneMatch, ifModifiedSince }: Settings,
): Validators {
  const source = sourceOf(url)
  const isTheirs = (validators?.source ?? source) === source && !(redirects.length > 0 && permanentLocation(redirects))
  const remembered = isTheirs ? validators : undefined
  const since = ifModifiedSince ?? remembered?.lastModified
  return {
    etag: sendable(ifNoneMatch ?? remembered?.etag),
    lastModified: sendable(typeof since === 'object' ? since?.toUTCString() : since),
    source,
  }
}

/** A validator that cannot be sent costs one whole fetch, which replaces it. */
function sendable(value: string | undefined): string | undefined {
  return value && isHeaderValue(value) ? value : undefined
}

/** The headers that only the origin that the caller named is sent. Undefined if `url` is to have none. */
export function secretsFor(
  url: URL,
  { trusted, login }: Target,
  { auth, secretHeaders }: Settings,
): Record<string, string> | undefined {
  const isTrusted = sharesTrust(trusted, url)
  const credentials = (sharesTrust(login.url, url) ? login.credentials : undefined) ?? (isTrusted ? auth : undefined)
  if (credentials) return { ...(isTrusted && secretHeaders), authorization: basicAuthorization(credentials) }
  return isTrusted && Object.keys(secretHeaders).length > 0 ? secretHeaders : undefined
}

/** The headers of one hop. */
export function headersFor(
  { publicHeaders }: Settings,
  { etag, lastModified }: Validators,
  secrets?: Record<string, string>,
  cookies?: string,
): Record<string, string> {
  const headers = { ...publicHeaders, ...secrets }
  if (etag) headers['if-none-match'] = etag
  if (lastModified) headers['if-modified-since'] = lastModified
  if (cookies) headers.cookie = headers.cookie ? `${headers.cookie}; ${cookies}` : cookies
  return headers
}

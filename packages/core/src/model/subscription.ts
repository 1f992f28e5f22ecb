import { withoutPassword } from './address.ts'
import { checkOptions, checkSpelling, lowerCased, mergeOptions } from './checked-options.ts'
import { messageOf } from './errors.ts'
import type { FetchOptions } from './options.ts'

const OWN = [
  'auth',
  'headers',
  'userAgent',
  'timeout',
  'sanitize',
  'identity',
  'backfill',
  'dateOrder',
  'minInterval',
  'maxInterval',
] as const

/** The options that one feed may have for itself, checked. They are plain JSON data, but for Infinity. */
export type OwnOptions = Pick<FetchOptions, (typeof OWN)[number]>

/** A feed's URL, and options of its own, which beat the call's. Null is absent, and other properties are ignored. */
export type FeedSubscription = { url: string | URL } & { [Name in keyof OwnOptions]?: OwnOptions[Name] | null }

/** One feed: its URL, alone or with options of its own. */
export type Url = string | URL | FeedSubscription

/** Many feeds: an array, or any iterable. */
export type Urls = Iterable<Url> | AsyncIterable<Url>

/** A feed that a caller has named, checked. */
export interface Named {
  /** As it was given, which is what results are keyed by. */
  url: string
  own?: OwnOptions | undefined
}

/** Whether a caller gave one feed, and not many. */
export function isOneUrl(given: unknown): given is Url {
  if (typeof given === 'string' || given instanceof URL) return true
  return typeof given === 'object' && given !== null && 'url' in given && !isIterable(given)
}

function isIterable(given: object): boolean {
  return Symbol.iterator in given || Symbol.asyncIterator in given
}

/** Throws unless a caller gave something that can be iterated. */
export function checkIterable(given: unknown, wanted: string): void {
  if (typeof given === 'object' && given !== null && isIterable(given)) return
  throw new TypeError(`Expected ${wanted}, but got ${given === null ? 'null' : typeof given}`)
}

/** One feed, or many, as many. */
export function listOf(urls: Url | Urls): Urls {
  if (isOneUrl(urls)) return [urls]
  checkIterable(urls, 'a URL or a list of URLs')
  return urls
}

/** Checks one feed, and has `checkMore` see its own options too. A mistake is a TypeError that names the feed. */
export function toNamed(given: Url, checkMore?: (own: OwnOptions) => void): Named {
  if (typeof given !== 'object' || given === null || !('url' in given)) return { url: String(given) }
  const url = String(given.url)
  try {
    const own = ownOptionsOf(given)
    if (own) checkMore?.(own)
    return { url, own }
  } catch (error) {
    throw new TypeError(`The feed ${withoutPassword(url)}: ${messageOf(error)}`)
  }
}

function ownOptionsOf(given: FeedSubscription): OwnOptions | undefined {
  for (const name of Object.keys(given)) checkSpelling(name)
  if ((given as FetchOptions).publicOnly)
    throw new TypeError('publicOnly is an option of the call, and not of one feed')
  const present = OWN.filter((name) => given[name] !== undefined && given[name] !== null)
  if (present.length === 0) return undefined
  const own = mergeOptions<OwnOptions>({}, Object.fromEntries(present.map((name) => [name, given[name]])))
  checkOptions(own)
  if (own.sanitize && own.sanitize !== true && typeof own.sanitize !== 'object')
    throw new TypeError('sanitize must be true, false or an object of options')
  if (own.userAgent) lowerCased({ userAgent: own.userAgent })
  if (own.headers) own.headers = lowerCased(own.headers)
  return own
}

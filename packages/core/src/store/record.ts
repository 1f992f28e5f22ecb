import { type Address, type Credentials, isWebUrl } from '../model/address.ts'
import { FeedError } from '../model/errors.ts'
import { digest } from '../update/digest.ts'
import { SEEN_LENGTH } from '../update/identity.ts'
import type { Rhythm } from '../update/schedule.ts'

/** The version of the records that this release writes. */
export const RECORD_VERSION = 1

/** What is remembered about one feed. docs/keeping-up.md describes each field. Times are in ms since 1970. */
export interface FeedRecord {
  version: typeof RECORD_VERSION
  /** Where the feed has moved for good. */
  feedUrl?: string
  /** The key of the record that this is a copy of, if a feed moved here from there. */
  copyOf?: string
  etag?: string
  lastModified?: string
  /** A digest of the feed's own fields. */
  head?: string
  /** The entries seen, latest first, as digests. */
  seen: string[]
  rhythm?: Rhythm
  checkedAt?: number
  nextFetchAt?: number
  /** How many polls in a row have failed. */
  failures?: number
  /** Whether the server has answered 410. */
  gone?: boolean
}

const TYPES = {
  feedUrl: 'string',
  copyOf: 'string',
  etag: 'string',
  lastModified: 'string',
  head: 'string',
  rhythm: 'object',
  checkedAt: 'number',
  nextFetchAt: 'number',
  failures: 'number',
  gone: 'boolean',
} as const

/** A feed's key in a store: its URL without credentials, and a digest of the user's name if there is one. */
export function storeKey({ url, credentials }: Address, auth: Credentials | undefined): string {
  const username = (credentials ?? auth)?.username
  return username === undefined ? url.href : `${url.href}#${digest(username, 12)}`
}

/** Checks what a store returned. */
export function readRecord(stored: unknown): FeedRecord | undefined {
  if (stored === undefined || stored === null) return undefined
  const record = (typeof stored === 'string' ? parseJson(stored) : stored) as FeedRecord | undefined
  const version: unknown = record?.version
  if (typeof version === 'number' && version > RECORD_VERSION) {
    throw new FeedError(
      'store',
      `The feed's record has version ${version}, from a newer feedhaul. This one reads version ${RECORD_VERSION}`,
    )
  }
  const fault = record && version === RECORD_VERSION ? faultIn(record) : 'it is not JSON with a version'
  if (fault) throw new FeedError('store', `The feed's record is damaged: ${fault}. Delete it to start the feed afresh`)
  return record
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text)
  } catch {
    return undefined
  }
}

function faultIn(record: FeedRecord): string | undefined {
  const isDigest = (item: unknown): boolean => typeof item === 'string' && item.length === SEEN_LENGTH
  if (!Array.isArray(record.seen) || !record.seen.every(isDigest)) return '"seen" is not a list of digests'
  for (const [name, type] of Object.entries(TYPES)) {
    const value = record[name as keyof typeof TYPES]
    if (value !== undefined && (typeof value !== type || value === null)) return `"${name}" is not a ${type}`
  }
  const isNumeric = (value: unknown): boolean => value === undefined || [value].flat().every(Number.isFinite)
  if (!Object.values(record.rhythm ?? {}).every(isNumeric)) return '"rhythm" holds something other than numbers'
  return record.feedUrl === undefined || isWebUrl(URL.parse(record.feedUrl)) ? undefined : '"feedUrl" is not a web URL'
}

/** A record without the fields that are undefined, which not every store can hold. */
export function compact<Data extends object>(data: Data): Data {
  return Object.fromEntries(Object.entries(data).filter(([, value]) => value !== undefined)) as Data
}

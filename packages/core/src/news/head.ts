import { platform } from '#platform'
import type { FetchFields } from '../model/types.ts'

/** The fields that say nothing about the document's own head. */
const NOT_HEAD = new Set<string>([
  ...(['feedUrl', 'etag', 'lastModified', 'response', 'notModified'] satisfies (keyof FetchFields<object>)[]),
  ...(['newEntries', 'changedEntries', 'isUpdated', 'nextFetchAt'] satisfies (keyof FetchFields<object>)[]),
  ...(['parserRevision', 'provenance'] satisfies (keyof FetchFields<object>)[]),
  'entries',
  'warnings',
])

/** The names of a feed's own fields. */
export function headFields(feed: object): string[] {
  return Object.keys(feed).filter((name) => !NOT_HEAD.has(name))
}

/** A digest of a feed's own fields, or undefined if it has none. It is the same after a trip through JSON. */
export function headDigest(feed: object): string | undefined {
  const fields: [string, unknown][] = []
  for (const name of headFields(feed)) {
    const value = (feed as Record<string, unknown>)[name]
    if (name !== 'format' && !isAbsent(value)) fields.push([name, value])
  }
  fields.sort(([a], [b]) => (a < b ? -1 : 1))
  return fields.length > 0 ? platform.digest(JSON.stringify(fields), 12) : undefined
}

/** Whether a field has no value. */
export function isAbsent(value: unknown): boolean {
  return value === undefined || (Array.isArray(value) && value.length === 0)
}

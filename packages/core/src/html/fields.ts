import { withoutCredentials } from '../model/address.ts'

/** What `textOf` and `imageOf` read. An entry has it all, and so does one that is back from JSON or a database. */
export type EntryLike = { [Name in 'content' | 'summary' | 'image' | 'url' | 'baseUrl']?: string | null | undefined }

/** The text of some of an entry's fields. Throws a TypeError that names what is not an entry, or not text. */
export function textFields(call: string, entry: unknown, names: readonly (keyof EntryLike)[]): (string | undefined)[] {
  if (typeof entry !== 'object' || entry === null || Array.isArray(entry))
    throw new TypeError(`${call}() takes an entry, but got ${kindOf(entry)}`)
  return names.map((name) => {
    const value: unknown = (entry as EntryLike)[name] ?? undefined
    if (value === undefined || typeof value === 'string') return value
    if (value instanceof URL) return value.href
    throw new TypeError(`${call}(): entry.${name} must be a string, but is ${kindOf(value)}`)
  })
}

function kindOf(value: unknown): string {
  return value === null ? 'null' : Array.isArray(value) ? 'an array' : typeof value
}

/** The first of some values that relative URLs can resolve against, without its credentials. */
export function firstBase(...urls: unknown[]): string | undefined {
  const base = urls.find((it): it is string => typeof it === 'string' && /^https?:/i.test(it))
  return base && withoutCredentials(base)
}

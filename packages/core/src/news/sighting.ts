import { platform } from '#platform'
import type { EntryModel } from '../model/entry.ts'

// An entry is remembered as 32 characters: digests of its identity (12), its content (8), its URL (6) and its title (6).
// Stored records hold these, so what goes into each can never change.

const { digest } = platform

/** The length of a remembered entry's digests, together. */
export const SEEN_LENGTH = 32
/** Stands for the content of an entry of which only the id is known. */
const UNKNOWN = '........'
/** The digest of a URL or a title that is absent. */
const ABSENT = '47DEQp'

/** The fields that make an entry's content. Dates and counters are not among them. */
export const CONTENT_FIELDS = [
  'title',
  'url',
  'summary',
  'content',
  'author',
  'image',
  'categories',
  'enclosures',
] as const

/** An entry's id and content as they were at one moment. Cheap to take, since strings are shared. */
type Snapshot = readonly (string | undefined)[]

function textOf(value: unknown): string | undefined {
  if (typeof value === 'string') return value || undefined
  if (value === undefined || value === null || (Array.isArray(value) && value.length === 0)) return undefined
  return value instanceof URL ? value.href : typeof value === 'object' ? JSON.stringify(value) : String(value)
}

function snapshotOf(entry: object): Snapshot {
  const { id, title, url, summary, content, author, image, categories, enclosures } = entry as Partial<EntryModel>
  const files = Array.isArray(enclosures) ? enclosures.map((it) => it?.url ?? it).join(' ') : undefined
  const tags = Array.isArray(categories) ? categories.join('\n') : categories
  const parts = [id, title, url, summary, content, author, image, tags, files].map(textOf)
  // A custom class's entry may have none of the usual fields.
  if (!(parts[0] ?? parts[1] ?? parts[2] ?? parts[3] ?? parts[4] ?? parts[8])) {
    parts[4] = JSON.stringify(Object.entries(entry).filter(([, value]) => !(value instanceof Date) && textOf(value)))
  }
  return parts
}

/** An entry's id, else its URL, else its title, text and enclosures. */
function identityOf([id, title = '', url, summary, content, , , , files]: Snapshot): string {
  return id ?? url ?? [title, summary, content, files].join('\0')
}

/** A digest of every field of an entry, unless it cannot be written as JSON. */
export function fieldsDigest(entry: object): string | undefined {
  try {
    return digest(JSON.stringify(entry), 8)
  } catch {
    return undefined
  }
}

/** What is known of an entry besides its digests. */
export interface Traces {
  /** The key of the bytes that it was parsed from. */
  raw?: string | undefined
  /** Its `fieldsDigest`. */
  fields?: string | undefined
  published?: number | undefined
}

/**
 * An entry as it was when parsed, so that a caller's changes to it are not taken for the publisher's. Each digest is
 * worked out when it is first needed, which for most entries is never.
 */
export class Sighting implements Traces {
  readonly raw: string | undefined
  readonly fields: string | undefined
  readonly published: number | undefined
  readonly #snapshot: Snapshot | undefined
  #digests: string | undefined
  #id: string | undefined

  /** From a snapshot, or from digests that were stored. */
  constructor(from: Snapshot | string, { raw, fields, published }: Traces = {}) {
    this.raw = raw
    this.fields = fields
    this.published = published
    if (typeof from === 'string') this.#digests = from
    else this.#snapshot = from
  }

  static of(entry: object, raw?: string, fields?: string): Sighting {
    const { published } = entry as Partial<EntryModel>
    return new Sighting(snapshotOf(entry), {
      raw,
      fields,
      published: published instanceof Date ? published.getTime() : undefined,
    })
  }

  /** The text that `id` is a digest of. A stored sighting has none. */
  get identity(): string | undefined {
    return this.#snapshot && identityOf(this.#snapshot)
  }

  get id(): string {
    this.#id ??= this.#digests?.slice(0, 12) ?? digest(this.identity as string, 12)
    return this.#id
  }

  /** What `id` would be under the other of http and https. */
  get twinId(): string | undefined {
    const twin = this.identity?.replace(/^http(s?):/, (_, secure) => (secure ? 'http:' : 'https:'))
    return twin === this.identity ? undefined : digest(twin as string, 12)
  }

  /** Undefined for an entry of which only the id is known. */
  get content(): string | undefined {
    return present(this.digests.slice(12, 20), UNKNOWN)
  }

  get url(): string | undefined {
    return present(this.digests.slice(20, 26), ABSENT)
  }

  get title(): string | undefined {
    return present(this.digests.slice(26), ABSENT)
  }

  /** All four, as a record holds them. */
  get digests(): string {
    if (this.#digests) return this.#digests
    const snapshot = this.#snapshot as Snapshot
    const [id, title = '', url = ''] = snapshot
    const isBare = snapshot.every((part, at) => part === undefined || at === 0 || (at === 2 && id === undefined))
    const content = isBare ? UNKNOWN : digest(snapshot.slice(1).join('\0'), 8)
    this.#digests = [this.id, content, digest(url, 6), digest(title, 6)].join('')
    return this.#digests
  }

  hasContentOf(other: Sighting): boolean {
    if (this === other) return true
    const theirs = other.#snapshot
    if (theirs && this.#snapshot?.every((part, at) => part === theirs[at])) return true
    return this.content === other.content
  }

  /** This, as it is kept once its entry has left the document: without the entry's text. */
  inHistory(): Sighting {
    return this.#snapshot || this.raw ? new Sighting(this.digests, { fields: this.fields }) : this
  }
}

function present(part: string, absent: string): string | undefined {
  return part === absent ? undefined : part
}

/**
 * A stable string for a database's key: the digest of an entry's id, else its URL, else its title, text and enclosures.
 * It stays the same when a site moves to https.
 */
export function keyOf(entry: object): string {
  if (typeof entry !== 'object' || entry === null || Array.isArray(entry))
    throw new TypeError(`keyOf() takes an entry, but got ${entry === null ? 'null' : typeof entry}`)
  for (const name of ['id', 'url', 'title', 'summary', 'content'] as const) {
    const value: unknown = (entry as EntryModel)[name]
    if (Object(value) === value && !(value instanceof URL))
      throw new TypeError(`keyOf(): entry.${name} must be a string, but is ${typeof value}`)
  }
  // Through JSON, so that an entry has one key before and after it is saved.
  const snapshot = snapshotOf(entry)
  const isNamed = snapshot[0] ?? snapshot[2]
  const plain = isNamed ? snapshot : snapshotOf(JSON.parse(JSON.stringify(entry, withoutDates)))
  return digest(identityOf(plain).replace(/^https:/, 'http:'), 22)
}

function withoutDates(name: string, value: unknown): unknown {
  return name === 'published' || name === 'updated' ? undefined : value
}

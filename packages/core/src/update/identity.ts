import type { EntryModel } from '../model/entry.ts'
import { digest } from './digest.ts'

// A seen entry is 32 characters: digests of its identity (12), its content (8), its URL (6) and its title (6).
// Stored records hold these, so what goes into each can never change.

/** The length of a seen entry's digests, together. */
export const SEEN_LENGTH = 32
/** Stands for the content of an entry of which only the id is known. */
const UNKNOWN = '........'
/** How many entries are remembered beyond those in the document. */
const HISTORY = 2000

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

/** An entry's identity and content as they were at one moment. Cheap to take, since strings are shared. */
export type Snapshot = readonly (string | undefined)[]

const idOf = (seen: string): string => seen.slice(0, 12)
const contentOf = (seen: string): string => seen.slice(12, 20)
const urlOf = (seen: string): string => seen.slice(20, 26)
const urlAndTitleOf = (seen: string): string => seen.slice(20)

function textOf(value: unknown): string | undefined {
  if (typeof value === 'string') return value || undefined
  if (value === undefined || value === null || (Array.isArray(value) && value.length === 0)) return undefined
  return value instanceof URL ? value.href : typeof value === 'object' ? JSON.stringify(value) : String(value)
}

/** Takes what identifies an entry, and its content. */
export function snapshotOf(entry: object): Snapshot {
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

/** The digests of a snapshot. Identity is the id, else the URL, else the title, text and enclosures. */
export function seenOf(snapshot: Snapshot): string {
  const [id, title = '', url = '', summary, content, , , , files] = snapshot
  const identity = id ?? (url || [title, summary, content, files].join('\0'))
  const isBare = snapshot.every((part, index) => part === undefined || index === 0 || (index === 2 && id === undefined))
  const whole = isBare ? UNKNOWN : digest(snapshot.slice(1).join('\0'), 8)
  return [digest(identity, 12), whole, digest(url, 6), digest(title, 6)].join('')
}

/** How a document's entry relates to earlier ones. */
export interface Pairing {
  /** `repeat` is a second copy within the document. `filled` is the first whole sight of an entry known by id alone. */
  kind: 'new' | 'changed' | 'same' | 'filled' | 'repeat'
  /** The index of the earlier entry that it is, or -1. */
  earlier: number
}

function groupBy(indexes: Iterable<number>, keyOf: (index: number) => string): Map<string, number[]> {
  const groups = new Map<string, number[]>()
  for (const index of indexes) {
    const key = keyOf(index)
    const group = groups.get(key)
    if (group) group.push(index)
    else groups.set(key, [index])
  }
  return groups
}

/**
 * Pairs a document's entries with earlier ones. Where several share an id, two are the same entry only if their
 * content is equal, or if their URL, or their URL and title, is one that no other has. In doubt, an entry is new.
 */
export function pair(current: readonly string[], earlier: readonly string[]): Pairing[] {
  const pairings: Pairing[] = current.map(() => ({ kind: 'new', earlier: -1 }))
  const earlierById = groupBy(earlier.keys(), (index) => idOf(earlier[index]))
  const taken = new Set<number>()
  const join = (index: number, other: number): void => {
    if (pairings[index].kind !== 'new' || taken.has(other)) return
    taken.add(other)
    const was = contentOf(earlier[other])
    const kind = was === contentOf(current[index]) ? 'same' : was === UNKNOWN ? 'filled' : 'changed'
    pairings[index] = { kind, earlier: other }
  }

  for (const [id, all] of groupBy(current.keys(), (index) => idOf(current[index]))) {
    const others = earlierById.get(id) ?? []
    let indexes = all
    if (all.length > 1) {
      const copies = [...groupBy(all, (index) => current[index]).values()]
      for (const index of copies.flatMap((group) => group.slice(1))) pairings[index].kind = 'repeat'
      indexes = copies.map(([first]) => first)
    }
    if (others.length === 0) continue
    if (indexes.length === 1 && others.length === 1) {
      join(indexes[0], others[0])
      continue
    }
    for (const keyOf of [contentOf, urlOf, urlAndTitleOf]) {
      const theirs = groupBy(others, (index) => keyOf(earlier[index]))
      for (const [key, ours] of groupBy(indexes, (index) => keyOf(current[index]))) {
        const candidates = theirs.get(key) ?? []
        if (ours.length === 1 && (keyOf === contentOf ? candidates.length > 0 : candidates.length === 1))
          join(ours[0], candidates[0])
      }
    }
    // Bare ids can account for a shared id's entries only if there are enough of them for all.
    const bare = others.filter((index) => contentOf(earlier[index]) === UNKNOWN && !taken.has(index))
    const left = indexes.filter((index) => pairings[index].kind === 'new')
    if (bare.length >= left.length) for (const [at, index] of left.entries()) join(index, bare[at])
  }
  return pairings
}

/** The entries to remember: the document's, and then the latest others. The list never shrinks, and is bounded. */
export function remember(current: readonly string[], earlier: readonly string[]): string[] {
  const replaced = new Set(pair(current, earlier).map((pairing) => pairing.earlier))
  const seen = new Set([...current, ...earlier.filter((_, index) => !replaced.has(index))])
  return [...seen].slice(0, Math.max(earlier.length, current.length + HISTORY))
}

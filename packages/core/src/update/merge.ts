import { detach } from '@feedhaul/sax'
import { sanitized, sanitizeEntry } from '../html/sanitize-entry.ts'
import { CONTENT_FIELDS, pair } from './identity.ts'
import { seenOfEntry } from './memory.ts'

type Bag = Record<string, unknown>

/** A feed's entries after an update. */
export interface Merged {
  entries: object[]
  /** For each of the document's entries, the object that stands for it in `entries`. */
  standing: object[]
  /** Brings the dates, counters and custom fields of unchanged entries up to date. It cannot be undone. */
  freshen(): void
}

/**
 * Merges a document's entries into those that a feed holds. New ones go in front, changed ones take the place of their
 * earlier form, unchanged ones keep their object, and the last of those no longer in the document go first.
 */
export function mergeEntries(held: readonly object[], fresh: readonly object[], keepEntries: number): Merged {
  const pairings = pair(fresh.map(seenOfEntry), held.map(seenOfEntry))
  const entries = [...held]
  const added: object[] = []
  // A custom class's entries may point back at their feed.
  const done = new Set<unknown>()
  const unchanged: [object, object][] = []
  const standing = pairings.map(({ kind, earlier }, index) => {
    const entry = fresh[index]
    if (kind === 'same') {
      unchanged.push([held[earlier], entry])
      return held[earlier]
    }
    if (kind === 'new') added.push(detached(entry, done))
    else if (kind !== 'repeat') entries[earlier] = detached(entry, done)
    return entry
  })
  const current = new Set(standing)
  const currentDigests = new Set(fresh.map(seenOfEntry))
  // A document that has an entry twice leaves two copies after a first fetch. Both count as in the document.
  const isCurrent = (entry: object): boolean => current.has(entry) || currentDigests.has(seenOfEntry(entry))
  const all = [...added, ...entries]
  let room = keepEntries - all.filter(isCurrent).length
  return {
    entries: all.filter((entry) => isCurrent(entry) || room-- > 0),
    standing,
    freshen() {
      for (const [old, entry] of unchanged) freshen(old as Bag, entry as Bag, done)
    },
  }
}

function freshen(old: Bag, entry: Bag, done: Set<unknown>): void {
  if (Object.isFrozen(old)) return
  const options = sanitized.get(old)
  if (options && !sanitized.has(entry)) sanitizeEntry(entry, options)
  for (const name of Object.keys(entry)) {
    const value = entry[name]
    if (old[name] === value || (CONTENT_FIELDS as readonly string[]).includes(name)) continue
    old[name] = detached(value, done)
  }
}

/** Copies the strings in a value, in place. A feed may keep entries from a thousand documents, but not the documents. */
function detached<Value>(value: Value, done: Set<unknown>): Value {
  if (typeof value === 'string') return detach(value) as Value
  if (typeof value !== 'object' || value === null || done.has(value) || Object.isFrozen(value)) return value
  done.add(value)
  for (const name of Object.keys(value)) (value as Bag)[name] = detached((value as Bag)[name], done)
  return value
}

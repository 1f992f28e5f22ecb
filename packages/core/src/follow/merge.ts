import { detach } from '@feedhaul/sax'
import { sanitizeLike } from '../html/sanitize-entry.ts'
import type { Enclosure } from '../model/types.ts'
import { pair, type Terms } from '../news/identity.ts'
import { CONTENT_FIELDS, Sighting } from '../news/sighting.ts'
import type { Sighted } from './memory.ts'

type Bag = Record<string, unknown>

/** A feed's entries after an update. */
export interface Merged extends Sighted {
  /** For each of the document's entries, the object that stands for it in `entries`. */
  standing: readonly object[]
  /** Brings the dates, counters and custom fields of unchanged entries up to date. It cannot be undone. */
  freshen(): void
}

/** A feed's entries as it has them now, which may not be as it was left: the caller may add, remove and reorder them. */
export function sighted(entries: readonly object[], held: Sighted): Sighted {
  if (entries.length === held.entries.length && entries.every((entry, at) => entry === held.entries[at])) return held
  const known = new Map(held.entries.map((entry, at) => [entry, held.sightings[at]]))
  return { entries: [...entries], sightings: entries.map((entry) => known.get(entry) ?? Sighting.of(entry)) }
}

/**
 * Merges a document's entries into those that a feed holds. New ones go in front, changed ones take the place of their
 * earlier form, unchanged ones keep their object, and the last of those no longer in the document go first.
 */
export function mergeEntries(held: Sighted, fresh: Sighted, terms: Terms, keepEntries: number): Merged {
  const rows = held.entries.map((entry, at) => ({ entry, sighting: held.sightings[at], isCurrent: false }))
  const added: typeof rows = []
  const repeated = new Set<string>()
  // A custom class's entries may point back at their feed.
  const done = new Set<unknown>()
  const unchanged: [object, object][] = []
  const standing = pair(fresh.sightings, held.sightings, terms).map(({ kind, earlier }, index) => {
    const row = { entry: fresh.entries[index], sighting: fresh.sightings[index], isCurrent: true }
    if (kind === 'repeat') repeated.add(row.sighting.digests)
    else if (kind === 'new') added.push({ ...row, entry: detached(row.entry, done) })
    else if (kind === 'doubtful') rows[earlier].isCurrent = true
    else {
      const { entry } = rows[earlier]
      if (kind === 'same' && entry !== row.entry) unchanged.push([entry, row.entry])
      row.entry = kind === 'same' ? entry : detached(row.entry, done)
      rows[earlier] = row
    }
    return row.entry
  })
  // A document that has an entry twice leaves two copies after a first fetch. Both count as in the document.
  if (repeated.size > 0) for (const row of rows) row.isCurrent ||= repeated.has(row.sighting.digests)
  const all = [...added, ...rows]
  let room = keepEntries - all.filter(({ isCurrent }) => isCurrent).length
  const kept = all.filter(({ isCurrent }) => isCurrent || room-- > 0)
  return {
    entries: kept.map(({ entry }) => entry),
    sightings: kept.map(({ sighting }) => sighting),
    standing,
    freshen() {
      for (const [old, entry] of unchanged) freshen(old as Bag, entry as Bag, done)
    },
  }
}

function freshen(old: Bag, entry: Bag, done: Set<unknown>): void {
  if (Object.isFrozen(old)) return
  sanitizeLike(entry, old)
  for (const name of Object.keys(entry)) {
    const value = entry[name]
    if (old[name] === value || (CONTENT_FIELDS as readonly string[]).includes(name)) continue
    old[name] = detached(value, done)
  }
  // Of an enclosure, only the URL is content.
  if (!Array.isArray(old.enclosures) || !Array.isArray(entry.enclosures)) return
  for (const [at, file] of (entry.enclosures as Enclosure[]).entries()) {
    const held = old.enclosures[at]
    if (!file?.url || held?.url !== file.url || Object.isFrozen(held)) continue
    for (const name of ['length', 'type'] as const) {
      if (file[name] === undefined) delete held[name]
      else held[name] = detached(file[name], done)
    }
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

import type { Order } from '../model/options.ts'
import type { Pairing } from './identity.ts'
import type { Sighting } from './sighting.ts'

// Which of a document's entries are announced, and in what order. Each is named by its index in the document.

/** Entries without a date come last. Where dates do not tell, a document is taken to list the newest first. */
function newestFirst(indexes: readonly number[], entries: readonly Sighting[]): number[] {
  const timeOf = (index: number): number => entries[index].published ?? Number.MIN_SAFE_INTEGER
  return indexes.toSorted((a, b) => timeOf(b) - timeOf(a))
}

/** Puts entries in the order that a caller has asked for. */
export function ordered(indexes: number[], entries: readonly Sighting[], order: Order | undefined): number[] {
  if (order !== 'newest' && order !== 'oldest') return indexes
  return order === 'newest' ? newestFirst(indexes, entries) : newestFirst(indexes, entries).reverse()
}

/**
 * Of the new entries of a first fetch, those among the `limit` newest. If an earlier, cut-off document has shown some
 * entries, those that are newer than all of these are news as well.
 */
export function backfilled(pairings: readonly Pairing[], entries: readonly Sighting[], limit: number): number[] {
  const distinct = [...pairings.keys()].filter((index) => pairings[index].kind !== 'repeat')
  const ranked = newestFirst(distinct, entries)
  const firstKnown = ranked.findIndex((index) => pairings[index].kind !== 'new')
  return ranked
    .slice(0, Math.max(limit, firstKnown))
    .filter((index) => pairings[index].kind === 'new')
    .sort((a, b) => a - b)
}

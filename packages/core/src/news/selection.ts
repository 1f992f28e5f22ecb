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
 * Of the new entries of a first fetch, those among the `limit` newest. After a first document that was cut off, the
 * whole one holds back only those that their dates show to be older than an entry that is known.
 */
export function backfilled(
  pairings: readonly Pairing[],
  entries: readonly Sighting[],
  limit: number,
  isFirst: boolean,
): number[] {
  const distinct = [...pairings.keys()].filter((index) => pairings[index].kind !== 'repeat')
  const ranked = newestFirst(distinct, entries)
  const newestKnown = entries[ranked.find((index) => pairings[index].kind !== 'new') ?? -1]?.published
  const isOld = (index: number): boolean => isFirst || Number(entries[index].published) < Number(newestKnown)
  return ranked
    .filter((index, rank) => pairings[index].kind === 'new' && (rank < limit || !isOld(index)))
    .sort((a, b) => a - b)
}

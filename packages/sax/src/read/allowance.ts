/**
 * What each thing costs, roughly by the time or the memory that it takes. A few bytes can ask for any of them, so the
 * size of a document alone bounds neither.
 */
export const COST = {
  listed: 1,
  keptObject: 4,
  fault: 2,
  warning: 4,
  recorded: 2,
  unlimitedNesting: 1,
  base: 4,
  unseenName: 16,
}

/** What it costs to make an object with so many fields. */
export function objectCost(fields: number): number {
  return 2 + (fields >> 2)
}

/** How much of what is in each entry is not counted: a link and an author, say. */
export const FREE_WITH_ENTRY = 12

/** The least allowance, and how it grows with the limits that a caller can raise. */
const LEAST = 4_000_000
const PER_ENTRY = 16
const BYTES_FOR_ONE = 16

/** What one feed, or in a stream one entry, may cost. It is far above what real ones do. */
export function allowanceFor(maxBytes: number, maxEntries = 0): number {
  return Math.max(LEAST, maxBytes / BYTES_FOR_ONE, maxEntries * PER_ENTRY)
}

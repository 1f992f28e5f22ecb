/**
 * What each thing costs, roughly by the time or the memory that it takes. A few bytes can ask for any of them, so the
 * size of a document alone bounds neither.
 */
export const COST = { listed: 1, object: 1, recorded: 2, keptObject: 4, fault: 2, unusualMarkup: 8 }

/** The least allowance, and how it grows with the limits that a caller can raise. */
const LEAST = 4_000_000
const PER_ENTRY = 16
const BYTES_FOR_ONE = 16

/** What one feed, or in a stream one entry, may cost. It is far above what real ones do. */
export function allowanceFor(maxBytes: number, maxEntries = 0): number {
  return Math.max(LEAST, maxBytes / BYTES_FOR_ONE, maxEntries * PER_ENTRY)
}

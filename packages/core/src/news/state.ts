import type { Validators } from '../http/target.ts'
import { PARSER_REVISION, type Rhythm } from '../model/stored.ts'
import { type Pairing, pair } from './identity.ts'
import type { Sighting } from './sighting.ts'

/** How many entries are remembered beyond those in the document. */
const HISTORY = 2000

/** What is known about a feed, whether it came from a feed object, its JSON or a store. Times are in ms since 1970. */
export interface FeedState {
  /** Where the feed has moved for good. */
  readonly movedTo?: string | undefined
  readonly validators?: Validators | undefined
  /** A digest of the last whole body and of how it was parsed. Only a feed object, which still has the result, keeps it. */
  readonly body?: string | undefined
  /** A digest of the feed's own fields. */
  readonly head?: string | undefined
  /** The entries seen, latest first. */
  readonly seen: readonly Sighting[]
  /** The revision of the parsing rules that `head` and `seen` were made under. */
  readonly parserRevision?: number | undefined
  /** Whether every document so far was cut off, under `backfill`. */
  readonly backfilling?: boolean | undefined
  readonly rhythm?: Rhythm | undefined
  readonly checkedAt?: number | undefined
  readonly nextFetchAt?: number | undefined
}

/** The state of a feed that has never been fetched. */
export const UNKNOWN_FEED: FeedState = { seen: [] }

/** Whether any document of the feed has been read. */
export function hasHistory({ seen, head, parserRevision }: FeedState): boolean {
  return seen.length > 0 || head !== undefined || parserRevision !== undefined
}

/** Whether the feed's history was read under other parsing rules than today's. */
export function needsUpgrade(state: FeedState): boolean {
  return state.parserRevision !== PARSER_REVISION && hasHistory(state)
}

/** The entries to remember: the document's, and then the latest others. The list never shrinks, and is bounded. */
export function remember(
  current: readonly Sighting[],
  pairings: readonly Pairing[],
  earlier: readonly Sighting[],
): Sighting[] {
  const replaced = new Uint8Array(earlier.length)
  const seen = current.filter((_, index) => {
    const { kind, earlier: other } = pairings[index]
    if (kind === 'repeat' || kind === 'doubtful') return false
    if (other !== -1) replaced[other] = 1
    return true
  })
  const most = Math.max(earlier.length, current.length + HISTORY)
  for (let at = 0; at < earlier.length && seen.length < most; at++)
    if (!replaced[at]) seen.push(earlier[at].inHistory())
  return seen
}

/** Two histories as one. Of two forms of an entry, that in `later` is kept. */
export function together(later: readonly Sighting[], earlier: readonly Sighting[]): Sighting[] {
  return remember(later, pair(later, earlier, { identity: 'id' }), earlier)
}

/** `ours`, knowing also what `other` has seen: an entry that either has seen is not new. */
export function joined(ours: FeedState, other: FeedState): FeedState {
  if (!hasHistory(other)) return ours
  const isOursLater = hasHistory(ours) && (ours.checkedAt ?? 0) >= (other.checkedAt ?? 0)
  const [later, earlier] = isOursLater ? [ours, other] : [other, ours]
  return {
    ...ours,
    head: ours.head ?? other.head,
    seen: together(later.seen, earlier.seen),
    parserRevision: needsUpgrade(ours) ? ours.parserRevision : other.parserRevision,
    backfilling: later.backfilling,
    rhythm: later.rhythm ?? earlier.rhythm,
  }
}

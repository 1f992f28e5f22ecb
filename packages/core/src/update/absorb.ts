import type { Settings } from '../fetch/settings.ts'
import type { EntryModel } from '../model/entry.ts'
import type { FeedModel } from '../model/feed.ts'
import type { FeedLike } from '../model/types.ts'
import type { Parsed } from '../parse/parse-feed.ts'
import type { FeedRecord } from '../store/record.ts'
import { type Pairing, pair, remember } from './identity.ts'
import { headDigest, headFields, type Memory, seenLater, seenOfEntry } from './memory.ts'
import { mergeEntries } from './merge.ts'
import { type Rhythm, rhythmOf } from './schedule.ts'

/** What a document adds to what was known. */
export interface News {
  newEntries: object[]
  changedEntries: object[]
  isUpdated: boolean
  head: string | undefined
  rhythm: Rhythm
  /** The digests of the document's entries, and of all entries seen so far. */
  current: Memory['seen']
  seen: Memory['seen']
  /** The last step, which cannot be undone. */
  freshen(): void
}

/** Compares a document with what a feed object and a store remember, and takes it into `held` if there is one. */
export function absorb(
  held: FeedLike | undefined,
  { feed: parsed, isCutOff: isCut }: Parsed,
  memory: Memory | undefined,
  record: FeedRecord | undefined,
  { keepEntries }: Settings,
  now: number,
): News {
  const head = headDigest(parsed)
  const { entries } = parsed
  if (!memory && !record && haveDistinctIds(entries)) {
    const seen = seenLater(entries)
    const rhythm = rhythmOf(parsed, now, undefined)
    return {
      newEntries: [...entries],
      changedEntries: [],
      isUpdated: true,
      head,
      rhythm,
      current: seen,
      seen,
      freshen() {},
    }
  }

  const current = entries.map(seenOfEntry)
  const histories = [memory?.seen(), record?.seen].filter((history) => history !== undefined)
  const verdicts = (histories.length > 0 ? histories : [[]]).map((history) => pair(current, history))
  // An entry that either the feed or the store has seen is not new.
  const is = (kind: Pairing['kind'], index: number): boolean =>
    verdicts.some((verdict) => verdict[index].kind === kind) &&
    verdicts.every((verdict) => verdict[index].kind === kind || verdict[index].kind === 'new')
  const merged = held && mergeEntries(held.entries, entries, keepEntries)
  const standing = merged?.standing ?? entries
  const newEntries = standing.filter((_, index) => verdicts.every((verdict) => verdict[index].kind === 'new'))
  const changedEntries = standing.filter((_, index) => is('changed', index))

  const headBefore = memory?.head ?? record?.head
  const isFirst = !memory && headBefore === undefined && !record?.seen.length
  const headChanged = isFirst || (!isCut && headBefore !== undefined && headBefore !== head)
  const noticedAt = newEntries.length > 0 && !isFirst ? now : (memory?.rhythm ?? record?.rhythm)?.postedAt
  const rhythm = rhythmOf(parsed, now, noticedAt)
  const seen = remember(current, histories.length > 1 ? remember(histories[0], histories[1]) : (histories[0] ?? []))
  if (held && merged) {
    takeHead(held, parsed, isCut)
    held.entries = merged.entries
  }
  return {
    newEntries,
    changedEntries,
    isUpdated: headChanged || newEntries.length + changedEntries.length > 0,
    head: isCut ? (headBefore ?? head) : head,
    rhythm,
    ...digestsOnly(current, seen),
    freshen: merged?.freshen ?? (() => {}),
  }
}

/** Made apart, since a closure made in `absorb` would keep the whole document alive as long as the feed. */
function digestsOnly(current: string[], seen: string[]): Pick<News, 'current' | 'seen'> {
  return { current: () => current, seen: () => seen }
}

function haveDistinctIds(entries: readonly Partial<EntryModel>[]): boolean {
  const ids = new Set(entries.map(({ id }) => id))
  return ids.size === entries.length && !ids.has(undefined)
}

/** Gives a feed the class and own fields of a newer document. A cut-off document erases nothing. */
function takeHead(held: object, parsed: object, isCut: boolean): void {
  if (Object.getPrototypeOf(held) !== Object.getPrototypeOf(parsed))
    Object.setPrototypeOf(held, Object.getPrototypeOf(parsed))
  const from = parsed as Record<string, unknown>
  const to = held as Record<string, unknown>
  for (const name of headFields(parsed)) {
    const value = from[name]
    const isAbsent = value === undefined || (Array.isArray(value) && value.length === 0)
    if (!isCut || !isAbsent || !(name in to)) to[name] = value
  }
  to.warnings = (parsed as FeedModel).warnings
}

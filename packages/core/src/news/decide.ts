import { permanentLocation } from '../http/redirects.ts'
import type { Validators } from '../http/target.ts'
import type { CheckedOptions } from '../model/checked-options.ts'
import { PARSER_REVISION, type Rhythm } from '../model/stored.ts'
import type { ResponseInfo } from '../model/types.ts'
import { type Pairing, pair, type Terms } from './identity.ts'
import { askedWait, nextAfterSuccess, rhythmOf } from './schedule.ts'
import { backfilled, ordered } from './selection.ts'
import type { Sighting } from './sighting.ts'
import { type FeedState, hasHistory, needsUpgrade, remember } from './state.ts'
import { validatorsAfter } from './validators.ts'

/** What a parsed document says, as far as decisions go by it. */
export interface Contents {
  entries: readonly Sighting[]
  /** A digest of the feed's own fields. */
  head: string | undefined
  /** What it asks of the schedule. */
  hints: Rhythm
  isCutOff: boolean
}

/** What a fetch brought. */
export interface FetchedDocument {
  /** The URL that the caller gave, and the one that was asked, which differs once the feed has moved. */
  home: string
  asked: string
  response: ResponseInfo
  /** The validators that it answers. */
  sent: Validators
  /** A digest of its body and of how that is parsed. */
  body: string | undefined
  /** Absent after a 304, and for the same body as last time. */
  contents: Contents | undefined
}

/** What a document adds to what was known. Entries are named by their index in it. */
export interface News {
  added: number[]
  changed: number[]
  /** Those that are not known, or not known to be the same in every field. Only with `skipKnown`. */
  edited: number[]
  isUpdated: boolean
  /** What entries were paired by. */
  terms: Terms
}

/** The options that decisions go by. */
export type Rules = Pick<
  CheckedOptions,
  'identity' | 'backfill' | 'order' | 'skipKnown' | 'minInterval' | 'maxInterval'
>

/** The state to keep once the news has been delivered, and that news. */
export interface Decision {
  next: FeedState & { nextFetchAt: number }
  news: News
}

/** Works out what is new and what to remember. It does no I/O, and changes nothing. */
export function decide(state: FeedState, document: FetchedDocument, now: number, rules: Rules): Decision {
  const { response, contents } = document
  const { learnt, news } = contents ? compare(state, contents, now, rules) : { learnt: state, news: noNews() }
  const isUnchanged = response.status === 304
  // The rest of a cut-off document must be fetched next time, so nothing may vouch for it.
  const isWhole = !contents?.isCutOff
  const location = (isUnchanged ? undefined : permanentLocation(response.redirects)) ?? document.asked
  const rhythm = learnt.rhythm ?? { postedAt: now }
  const next = {
    movedTo: location === document.home ? undefined : location,
    validators: isWhole ? validatorsAfter(response, document.sent, now) : undefined,
    body: isUnchanged ? state.body : isWhole ? document.body : undefined,
    head: learnt.head,
    seen: learnt.seen,
    parserRevision: learnt.parserRevision,
    backfilling: learnt.backfilling,
    rhythm,
    checkedAt: now,
    nextFetchAt: nextAfterSuccess(rhythm, askedWait(response, now), now, rules),
  }
  return { next, news }
}

function noNews(): News {
  return { added: [], changed: [], edited: [], isUpdated: false, terms: { identity: 'id' } }
}

function compare(
  state: FeedState,
  { entries, head, hints, isCutOff }: Contents,
  now: number,
  { identity, backfill, order, skipKnown }: Rules,
): { learnt: FeedState; news: News } {
  const isFirst = !hasHistory(state)
  const isUpgrade = needsUpgrade(state)
  const terms = { identity: identity ?? 'auto', isUpgrade, isCutOff }
  const pairings = pair(entries, state.seen, terms)
  const where = (test: (pairing: Pairing, index: number) => boolean): number[] =>
    [...pairings.keys()].filter((index) => test(pairings[index], index))

  const limit = isFirst || (state.backfilling && !isCutOff) ? backfill : undefined
  const added =
    limit === undefined ? where(({ kind }) => kind === 'new') : backfilled(pairings, entries, limit, isFirst)
  const changed = where(({ kind }) => kind === 'changed')
  const isEdited = ({ kind, earlier }: Pairing, index: number): boolean =>
    kind === 'same' ? !isSameThroughout(entries[index], state.seen[earlier]) : kind !== 'repeat' && kind !== 'doubtful'
  const isHeadChanged = !isCutOff && !isUpgrade && state.head !== undefined && state.head !== head
  const noticedAt = added.length > 0 && !isFirst ? now : state.rhythm?.postedAt
  return {
    learnt: {
      head: isCutOff ? state.head : head,
      seen: remember(entries, pairings, state.seen),
      parserRevision: isCutOff && isUpgrade ? state.parserRevision : PARSER_REVISION,
      backfilling: (isCutOff && (limit !== undefined || state.backfilling)) || undefined,
      rhythm: rhythmOf(hints, entries, now, noticedAt),
    },
    news: {
      added: ordered(added, entries, order),
      changed: ordered(changed, entries, order),
      edited: skipKnown ? where(isEdited) : [],
      isUpdated: isFirst || isHeadChanged || added.length + changed.length > 0,
      terms,
    },
  }
}

function isSameThroughout(ours: Sighting, theirs: Sighting): boolean {
  return (
    (ours.raw !== undefined && ours.raw === theirs.raw) || (ours.fields !== undefined && ours.fields === theirs.fields)
  )
}

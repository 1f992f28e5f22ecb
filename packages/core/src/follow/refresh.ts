import { sanitizeHeld } from '../html/sanitize-entry.ts'
import { type Settings, withOwn } from '../http/settings.ts'
import { abortedError } from '../model/errors.ts'
import type { FeedRecord } from '../model/stored.ts'
import type { Named } from '../model/subscription.ts'
import type { FeedLike } from '../model/types.ts'
import { type Decision, decide, type FetchedDocument, type News } from '../news/decide.ts'
import { type FeedState, joined } from '../news/state.ts'
import type { Registry } from '../parse/registry.ts'
import { Claim } from '../store/claim.ts'
import { copyRecord } from '../store/moves.ts'
import { hasSeen, recordOf, stateOf, storeKey } from '../store/record.ts'
import type { Pending } from './deliver.ts'
import { type AnyFeed, type Memory, memories, memoryOf } from './memory.ts'
import { sighted } from './merge.ts'
import { type Known, type Obtained, obtain } from './obtain.ts'
import { namedPlace, type Place } from './place.ts'
import { showFetch, showNews, takeDocument, undoFor } from './present.ts'
import { emptyFeed } from './restore.ts'

/** One feed to fetch, or to update. */
export interface Job extends Named {
  /** The feed to update in place. */
  feed?: FeedLike
  /** Where it is, if the caller did not name that. */
  place?: Place
  /** Its record, if that has been claimed and read already. */
  claimed?: { claim: Claim; record: FeedRecord | undefined }
}

/** All that one refresh starts from. */
interface Recalled {
  job: Job
  settings: Settings
  place: Place
  state: FeedState
  memory: Memory | undefined
  record: FeedRecord | undefined
}

/**
 * Fetches one feed: recalls its state, downloads, and decides. The caller delivers the result, and only its `commit`
 * saves. `isWatched` says that the result is delivered before that, so other processes must keep off the feed until then.
 */
export async function refresh(
  registry: Registry,
  job: Job,
  called: Settings,
  isWatched: boolean,
): Promise<Pending<AnyFeed>> {
  if (called.signal?.aborted) throw abortedError(called.signal)
  const memory = job.feed && memoryOf(job.feed)
  const settings = withOwn(withKept(called, memory), job.own ?? memory?.own)
  const place = memory?.place ?? job.place ?? namedPlace(job.url)
  const { store, auth } = settings
  const claim = job.claimed?.claim ?? (store && new Claim(store, storeKey(place.home, auth), settings))
  try {
    if (claim && isWatched) await claim.lock()
    const record = job.claimed ? job.claimed.record : claim && (await claim.load())
    const state = recall(memory, record)
    const recalled = { job, settings, place, state, memory, record }

    const obtained = await obtain(registry, place, state, () => knownTo(recalled), settings)
    const decision = decide(state, obtained.document, Date.now(), settings)
    const { feed, standing, freshen, rollback } = present(registry, recalled, obtained, decision)
    if (!claim) return { result: feed, commit: freshen, rollback }

    const commit = async (): Promise<void> => {
      const news = await save(claim, recalled, obtained.document, decision, isWatched)
      if (!isWatched && news !== decision.news) showNews(feed, without(decision.news, news), standing)
      freshen?.()
    }
    return { result: feed, commit, rollback, close: job.claimed ? undefined : () => claim.close() }
  } catch (error) {
    if (!job.claimed) await claim?.close()
    throw error
  }
}

/** A feed that was sanitised stays so, and one that needed a password keeps it, unless a call says otherwise. */
function withKept(settings: Settings, memory: Memory | undefined): Settings {
  const { sanitize, auth } = memory?.kept ?? {}
  if (!sanitize && !auth) return settings
  return { ...settings, sanitize: settings.sanitize ?? sanitize, auth: settings.auth ?? auth }
}

/** A feed object stands in for the entries that it holds. A store can for all, if the caller does not want them. */
function knownTo({ job: { feed }, memory, state, settings: { store, skipKnown } }: Recalled): Known {
  const wantsFields = Boolean(store && skipKnown)
  if (feed && memory) return { ...sighted(feed.entries, memory.held), wantsFields }
  return wantsFields ? { sightings: state.seen, wantsFields } : {}
}

function recall(memory: Memory | undefined, record: FeedRecord | undefined): FeedState {
  if (!memory) return stateOf(record)
  return !record || hasSeen(record, memory.state) ? memory.state : joined(memory.state, stateOf(record))
}

interface Presented {
  feed: AnyFeed
  /** For each of the document's entries, the object that the caller sees. */
  standing: readonly object[]
  freshen: (() => void) | undefined
  rollback: (() => void) | undefined
}

/** Makes the feed that the caller is to have, or changes the one that is being updated. */
function present(
  registry: Registry,
  { job, settings, place, memory }: Recalled,
  { document, parsed }: Obtained,
  decision: Decision,
): Presented {
  const { next, news } = decision
  const { store, onSuccess, auth, sanitize } = settings
  const feed = (job.feed ?? parsed ?? emptyFeed(registry)) as AnyFeed
  const undo = memory && (store || onSuccess) ? undoFor(feed) : undefined
  const fresh = { entries: [...(parsed?.entries ?? [])], sightings: document.contents?.entries ?? [] }
  const merged =
    memory && parsed && takeDocument(feed, parsed, sighted(feed.entries, memory.held), fresh, news, settings)
  let held = merged ? { entries: merged.entries, sightings: merged.sightings } : (memory?.held ?? fresh)
  if (!memory && store && settings.skipKnown) {
    feed.entries = news.edited.map((index) => fresh.entries[index])
    held = { entries: [...feed.entries], sightings: news.edited.map((index) => fresh.sightings[index]) }
  }
  const standing = merged?.standing ?? fresh.entries
  showFetch(feed, decision, document.response, place)
  showNews(feed, news, standing)
  if (memory && sanitize && !memory.kept?.sanitize) sanitizeHeld(feed, sanitize === true ? {} : sanitize, standing)

  const own = job.own ?? memory?.own
  const kept = auth || sanitize ? { auth, sanitize } : undefined
  const remembered = { state: next, place, feedUrl: feed.feedUrl, held, own, kept }
  memories.set(feed, remembered)
  const rollback = (): void => {
    // A later update may have built on this one.
    if (!memory || memories.get(feed) !== remembered) return
    undo?.()
    memories.set(feed, memory)
  }
  return { feed, standing, freshen: merged?.freshen, rollback: undo && rollback }
}

/** Saves a decision. If another fetch has written since this one read, it decides again, and returns that news. */
async function save(
  claim: Claim,
  { state, record, place, settings }: Recalled,
  document: FetchedDocument,
  first: Decision,
  isDelivered: boolean,
): Promise<News> {
  let decision = first
  await claim.lock()
  const saved = await claim.change((latest) => {
    if (latest?.checkedAt !== record?.checkedAt || latest?.seal !== record?.seal)
      decision = decide(joined(state, stateOf(latest)), document, first.next.checkedAt as number, settings)
    return recordOf(decision.next, latest)
  }, !isDelivered)
  if (saved && document.contents) await copyRecord(claim, saved, record, place.home, settings)
  return decision.news
}

/** The first news, less what a second decision finds that another fetch has delivered. */
function without(first: News, second: News): News {
  const still = new Set([...second.added, ...second.changed])
  const [added, changed] = [first.added, first.changed].map((indexes) => indexes.filter((index) => still.has(index)))
  return { ...first, added, changed, isUpdated: first.isUpdated && second.isUpdated }
}

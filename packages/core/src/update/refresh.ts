import { revision } from '@feedhaul/sax'
import { abortedError } from '../fetch/cancel.ts'
import type { Pending } from '../fetch/deliver.ts'
import { bodyOf, type Download, download } from '../fetch/download.ts'
import { headerOf } from '../fetch/exchange.ts'
import { retryTime } from '../fetch/holds.ts'
import { permanentLocation } from '../fetch/redirects.ts'
import type { Target } from '../fetch/request.ts'
import type { Settings } from '../fetch/settings.ts'
import { type Address, parseAddress, sharesTrust } from '../model/address.ts'
import { FeedError } from '../model/errors.ts'
import type { FeedLike, Fetched, ResponseInfo } from '../model/types.ts'
import { type Parsed, parseFeed } from '../parse/parse-feed.ts'
import type { Registry } from '../parse/registry.ts'
import { compact, type FeedRecord, RECORD_VERSION, storeKey } from '../store/record.ts'
import { changeRecord, loadRecord, type Store } from '../store/store.ts'
import { absorb, type News } from './absorb.ts'
import { digest } from './digest.ts'
import { remember } from './identity.ts'
import { type Memory, memories, memoryOf } from './memory.ts'
import { emptyFeed } from './restore.ts'
import { freshness, nextAfterSuccess } from './schedule.ts'

/** A fetched feed of any class. */
export type AnyFeed = Fetched<FeedLike>

/** One feed to fetch, or to update. */
export interface Job {
  /** What callbacks and results call it. */
  url: string
  /** The feed to update in place. */
  feed?: FeedLike
  /** The address whose origin credentials are for, if that is not the feed's own. */
  given?: Address
  /** The store's record, if it has been read already. */
  loaded?: { record: FeedRecord | undefined }
}

/** The request for an address: with the validators that the options give, else with those that are remembered. */
export function targetOf(url: URL, given: Address, settings: Settings, known?: Partial<AnyFeed | FeedRecord>): Target {
  const { ifNoneMatch, ifModifiedSince: since } = settings
  const lastModified: unknown = since ?? known?.lastModified
  return {
    url,
    given,
    etag: ifNoneMatch ?? known?.etag,
    lastModified: lastModified instanceof Date ? lastModified.toUTCString() : (lastModified as string | undefined),
  }
}

/** Fetches one feed and works out what is new. Nothing is saved until the result is committed. */
export async function refresh(registry: Registry, job: Job, called: Settings): Promise<Pending<AnyFeed>> {
  if (called.signal?.aborted) throw abortedError(called.signal)
  const { store } = called
  const held = job.feed as AnyFeed | undefined
  if (held && typeof held.feedUrl !== 'string') {
    throw new FeedError('bad-url', 'The feed has no feedUrl to update it from. Parse it with the url option')
  }
  const memory = held && memoryOf(held)
  const written = held?.feedUrl ?? job.url
  const isKnown = memory?.given && memory.url && memory.feedUrl === written
  const settings = withRemembered(called, memory?.sanitize, isKnown ? memory.auth : undefined)
  const own = isKnown ? undefined : parseAddress(written)
  const given = job.given ?? own ?? (memory?.given as Address)
  const key = store ? storeKey(given, settings.auth) : ''
  const record = job.loaded ? job.loaded.record : store && (await loadRecord(store, key, settings.signal))
  const movedEarlier = held ? undefined : record?.feedUrl
  const url = movedEarlier ? new URL(movedEarlier) : (own?.url ?? (memory?.url as URL))
  const target = targetOf(url, given, settings, held ?? record)
  const fetched = await download(target, settings)

  const { response } = fetched
  const now = Date.now()
  const notModified = response.status === 304
  const body = notModified ? undefined : bodyDigest(fetched, registry, settings)
  const isSame = notModified || (body === memory?.body && (!store || record !== undefined))
  const parsed = isSame ? undefined : parseDownload(registry, fetched, settings)
  const feed = (held ?? parsed?.feed ?? emptyFeed(registry)) as AnyFeed
  const undo = held && (parsed || store || settings.onSuccess) ? undoFor(held, memory) : undefined
  const news = parsed && absorb(held, parsed, memory, record, settings, now)

  const moved = notModified ? undefined : permanentLocation(response.redirects)
  const location = moved ?? movedEarlier
  const isWhole = !parsed?.isCutOff
  const rhythm = news?.rhythm ?? memory?.rhythm ?? record?.rhythm ?? { postedAt: now }
  const nextFetchAt = nextAfterSuccess(rhythm, askedWait(response, now), now, settings)
  feed.feedUrl = location ? withCredentials(location, given) : written
  feed.etag = isWhole ? headerOf(response, 'etag') || (notModified ? target.etag : undefined) : undefined
  feed.lastModified = isWhole
    ? headerOf(response, 'last-modified') || (notModified ? target.lastModified : undefined)
    : undefined
  feed.response = response
  feed.notModified = notModified
  feed.newEntries = news?.newEntries ?? []
  feed.changedEntries = news?.changedEntries ?? []
  feed.isUpdated = news?.isUpdated ?? false
  feed.nextFetchAt = new Date(nextFetchAt)
  const remembered: Memory = {
    given,
    auth: settings.auth,
    sanitize: settings.sanitize,
    feedUrl: feed.feedUrl,
    url: moved ? new URL(moved) : url,
    body: notModified ? memory?.body : isWhole ? body : undefined,
    head: news?.head ?? memory?.head ?? record?.head,
    rhythm,
    seen: news?.seen ?? memory?.seen ?? constant(record?.seen ?? []),
  }
  // Where nothing can be undone, the old memory is reused, which spares the commonest update a WeakMap's write.
  if (memory && !undo) Object.assign(memory, remembered)
  else memories.set(feed, remembered)

  if (!store) return { result: feed, commit: news?.freshen, rollback: undo }
  const { etag, lastModified } = feed
  const update = { etag, lastModified, rhythm, checkedAt: now, nextFetchAt, failures: undefined, gone: undefined }
  const commit = async (): Promise<void> => {
    const saved = await save(store, key, { ...update, ...(moved && { feedUrl: moved }) }, news, memory)
    if (saved.feedUrl && news)
      await copy(store, key, storeKey({ ...given, url: new URL(saved.feedUrl) }, settings.auth), saved)
    news?.freshen()
  }
  return { result: feed, commit, rollback: undo }
}

/** Applies a fetch to the latest record, which another fetch may have written since this one read it. */
function save(
  store: Store,
  key: string,
  update: Partial<FeedRecord>,
  news: News | undefined,
  before: Memory | undefined,
): Promise<FeedRecord> {
  return changeRecord(store, key, (latest) => {
    const earlier = latest?.seen ?? [...(before?.seen() ?? [])]
    const seen = news ? remember(news.current(), earlier) : earlier
    return compact({
      ...latest,
      version: RECORD_VERSION,
      ...update,
      head: news?.head ?? latest?.head,
      seen,
      copyOf: undefined,
    })
  })
}

/**
 * Copies a moved feed's record to its new URL, for a caller who goes on with `feedUrl`, until that URL is fetched in its
 * own right. The feed has been saved, so a failure here must not undo its delivery.
 */
async function copy(store: Store, from: string, to: string, record: FeedRecord): Promise<void> {
  const own = compact({ ...record, feedUrl: undefined, copyOf: from })
  await changeRecord(store, to, (latest) => (latest && latest.copyOf !== from ? latest : own)).catch(() => {})
}

/** A feed that was sanitised stays so, and one that needed a password keeps it, unless a call says otherwise. */
function withRemembered(settings: Settings, sanitize: Settings['sanitize'], auth: Settings['auth']): Settings {
  return sanitize || auth
    ? { ...settings, sanitize: settings.sanitize ?? sanitize, auth: settings.auth ?? auth }
    : settings
}

function constant(seen: readonly string[]): Memory['seen'] {
  return () => seen
}

function parseDownload(registry: Registry, fetched: Download, settings: Settings): Parsed {
  const { response } = fetched
  const { strict, sanitize, maxBytes, maxDepth, engine } = settings
  const contentType = headerOf(response, 'content-type')
  try {
    return parseFeed(registry, bodyOf(fetched, settings), {
      url: response.url,
      contentType,
      strict,
      sanitize,
      maxBytes,
      maxDepth,
      engine,
    })
  } catch (error) {
    if (error instanceof FeedError) error.status = response.status
    throw error
  }
}

/** Equal for two fetches only if parsing the second would give what the first did. */
function bodyDigest(
  { response, raw }: Download,
  registry: Registry,
  { strict, sanitize, maxDepth, maxBytes }: Settings,
): string {
  const how = [
    response.url,
    headerOf(response, 'content-type'),
    registry.revision,
    revision,
    strict,
    sanitize,
    maxDepth,
    maxBytes,
  ]
  // A gzip header may hold the time of the request (RFC 1952, 2.3.1).
  return digest(raw[0] === 0x1f && raw[1] === 0x8b ? raw.subarray(8) : raw, 22) + JSON.stringify(how)
}

function askedWait(response: ResponseInfo, now: number): number {
  const header = (name: string): string | undefined => {
    const value = response.headers[name]
    return Array.isArray(value) ? value.join(', ') : value
  }
  const retryAfter = headerOf(response, 'retry-after')
  return Math.max(freshness(header, now), retryAfter ? (retryTime(retryAfter, header('date'), now) ?? now) - now : 0)
}

/** A moved feed keeps the credentials in its URL only while it stays with the host that they were given for. */
function withCredentials(location: string, { url, credentials }: Address): string {
  const moved = new URL(location)
  if (!credentials || !sharesTrust(url, moved)) return location
  moved.username = encodeURIComponent(credentials.username)
  moved.password = encodeURIComponent(credentials.password ?? '')
  return moved.href
}

/** Returns a function that puts a feed back as it is now. */
function undoFor(feed: object, memory: Memory | undefined): () => void {
  const fields = { ...feed }
  const prototype = Object.getPrototypeOf(feed)
  return () => {
    for (const name of Object.keys(feed)) if (!Object.hasOwn(fields, name)) Reflect.deleteProperty(feed, name)
    Object.setPrototypeOf(Object.assign(feed, fields), prototype)
    if (memory) memories.set(feed, memory)
  }
}

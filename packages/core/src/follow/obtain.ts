import { revision } from '@feedhaul/sax'
import { platform } from '#platform'
import { bodyOf, type Download, download } from '../http/download.ts'
import { GoneError } from '../http/request.ts'
import type { Settings } from '../http/settings.ts'
import { FeedError } from '../model/errors.ts'
import type { FeedParseOptions } from '../model/options.ts'
import type { FeedLike } from '../model/types.ts'
import type { FetchedDocument } from '../news/decide.ts'
import { headDigest } from '../news/head.ts'
import { hintsOf } from '../news/schedule.ts'
import { fieldsDigest, Sighting } from '../news/sighting.ts'
import { type FeedState, needsUpgrade } from '../news/state.ts'
import { unlessAhead } from '../news/validators.ts'
import { type Parsed, parseFeed } from '../parse/parse-feed.ts'
import type { Registry } from '../parse/registry.ts'
import { headerOf } from '../platform/exchange.ts'
import { KnownEntries, StandIn } from './known-entries.ts'
import type { Sighted } from './memory.ts'
import type { Place } from './place.ts'

const DAY = 24 * 60 * 60_000

/** The entries that need not be parsed again, and whether the others are to be digested in every field. */
export type Known = Partial<Sighted> & { wantsFields?: boolean | undefined }

/** A fetched document, and its feed if it had to be parsed. */
export interface Obtained {
  document: FetchedDocument
  parsed: FeedLike | undefined
}

/**
 * Downloads and parses a feed from where it lives. If it has moved and fails there, the URL that was given is asked,
 * since that has the last word on where the feed is.
 */
export async function obtain(
  registry: Registry,
  place: Place,
  state: FeedState,
  known: () => Known,
  settings: Settings,
): Promise<Obtained> {
  const { movedTo } = state
  if (!movedTo) return obtainFrom(place.home.url, registry, place, state, known, settings)
  try {
    return await obtainFrom(new URL(movedTo), registry, place, state, known, settings)
  } catch (error) {
    if (!(error instanceof FeedError) || error.code === 'aborted' || error.retryAt || error.status === 429) throw error
    const forgetting = { ...state, validators: undefined }
    return obtainFrom(place.home.url, registry, place, forgetting, known, settings, movedTo).catch((second) => {
      if (second?.code === 'aborted') throw second
      // A feed is gone only if the URL that was given says so too.
      const isDoubtful = error instanceof GoneError && !(second instanceof GoneError)
      throw isDoubtful ? new FeedError('http', error.message, { status: error.status }) : error
    })
  }
}

async function obtainFrom(
  url: URL,
  registry: Registry,
  { home, login, trusted }: Place,
  state: FeedState,
  known: () => Known,
  settings: Settings,
  failed?: string,
): Promise<Obtained> {
  let { validators } = state
  // An older release kept any date.
  if (needsUpgrade(state))
    validators = { ...validators, lastModified: unlessAhead(validators?.lastModified, Date.now() + DAY) }
  const fetched = await download({ url, login, trusted, validators, failed }, settings)
  const { response, sent } = fetched
  const document: FetchedDocument = {
    home: home.url.href,
    asked: url.href,
    response,
    sent,
    body: undefined,
    contents: undefined,
  }
  if (response.status === 304) return { document, parsed: undefined }

  const options = parseOptions(fetched, settings)
  const how = JSON.stringify([options, registry.revision, revision])
  document.body = bodyDigest(fetched.raw) + how
  if (document.body === state.body) return { document, parsed: undefined }
  try {
    const { feed, isCutOff, sightings } = read(registry, bodyOf(fetched, settings), options, known())
    document.contents = { entries: sightings, head: headDigest(feed), hints: hintsOf(feed), isCutOff }
    return { document, parsed: feed }
  } catch (error) {
    if (error instanceof FeedError) error.status = response.status
    throw error
  }
}

/** Parses a document, but for the entries that are known by their bytes. A stand-in is left only where there is no entry. */
function read(
  registry: Registry,
  body: Uint8Array,
  options: FeedParseOptions,
  known: Known,
): Parsed & { sightings: Sighting[] } {
  const shortcut = new KnownEntries(registry, options, known)
  const { feed, isCutOff } = parseFeed(registry, body, { ...options, shortcut })
  const isKeyed = shortcut.holdsFor(feed)
  const { entries } = feed
  if (!isKeyed && entries.some((entry) => entry instanceof StandIn))
    return read(registry, body, options, { wantsFields: known.wantsFields })
  const sightings = entries.map((entry, at) => {
    if (!(entry instanceof StandIn))
      return Sighting.of(
        entry,
        isKeyed ? shortcut.keyFor(entry) : undefined,
        known.wantsFields ? fieldsDigest(entry) : undefined,
      )
    entries[at] = entry.entry ?? entry
    return entry.sighting
  })
  return { feed, isCutOff, sightings }
}

function parseOptions({ response }: Download, settings: Settings): FeedParseOptions {
  const { strict, sanitize, maxBytes, maxDepth, maxEntries, dateOrder, keepUnknown, engine } = settings
  const contentType = headerOf(response, 'content-type')
  return {
    url: response.url,
    contentType,
    strict,
    sanitize,
    maxBytes,
    maxDepth,
    maxEntries,
    dateOrder,
    keepUnknown,
    engine,
  }
}

/** A gzip header may hold the time of the request (RFC 1952, 2.3.1), so it is left out. */
function bodyDigest(raw: Uint8Array): string {
  return platform.digest(raw[0] === 0x1f && raw[1] === 0x8b ? raw.subarray(8) : raw, 22)
}

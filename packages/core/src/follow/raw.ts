import type { Source } from '@feedhaul/sax'
import { download, openDownload, textOf } from '../http/download.ts'
import { permanentLocation } from '../http/redirects.ts'
import { checkPlatform, type Settings, withOwn } from '../http/settings.ts'
import type { FeedParseOptions, FetchOptions } from '../model/options.ts'
import { isOneUrl, type Named, type Url } from '../model/subscription.ts'
import type { OpenedSource } from '../parse/feed-stream.ts'
import { headerOf } from '../platform/exchange.ts'
import { failureOf, type Pending } from './deliver.ts'
import { feedUrlAt, namedPlace, provenanceAt } from './place.ts'
import { named } from './sources.ts'

/** Fetches a document's decoded text. A 304 gives the empty string. */
export async function fetchText({ url, own }: Named, called: Settings): Promise<Pending<string>> {
  const { home, login, trusted } = namedPlace(url)
  const settings = withOwn(called, own)
  return { result: textOf(await download({ url: home.url, login, trusted }, settings), settings) }
}

/**
 * Returns the function that opens what `stream` was given. A string is a document if it has markup or is JSON, and
 * otherwise a URL. `given` are the options before their defaults.
 */
export function opener(
  source: Source | Url,
  called: Settings & FeedParseOptions,
  given: FetchOptions<never>,
): () => Promise<OpenedSource> {
  const isDocument = typeof source === 'string' ? /^\s*(?:[{[]|$)|</.test(source) : !isOneUrl(source)
  if (isDocument) return async () => ({ source: source as Source, options: called })
  checkPlatform(given)
  const { url, own } = named(source as Url)
  const settings = { ...withOwn(called, own), ifNoneMatch: undefined, ifModifiedSince: undefined }
  return async () => {
    try {
      const place = namedPlace(url)
      const { response, body } = await openDownload({ ...place, url: place.home.url }, settings)
      const movedTo = permanentLocation(response.redirects)
      return {
        source: body,
        feedUrl: feedUrlAt(place, movedTo),
        provenance: provenanceAt(place, movedTo),
        options: { ...settings, url: response.url, contentType: headerOf(response, 'content-type') },
      }
    } catch (error) {
      throw failureOf(error, url)
    }
  }
}

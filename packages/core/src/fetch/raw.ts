import type { Source } from '@feedhaul/sax'
import { parseAddress } from '../model/address.ts'
import type { OpenedSource } from '../parse/feed-stream.ts'
import type { FeedParseOptions } from '../parse/parse-feed.ts'
import { type Job, targetOf } from '../update/refresh.ts'
import { failureOf, type Pending } from './deliver.ts'
import { download, openDownload, textOf } from './download.ts'
import { headerOf } from './exchange.ts'
import { permanentLocation } from './redirects.ts'
import type { Settings } from './settings.ts'

/** Fetches a document's decoded text. A 304 gives the empty string. */
export async function fetchText({ url }: Job, settings: Settings): Promise<Pending<string>> {
  const given = parseAddress(url)
  return { result: textOf(await download(targetOf(given.url, given, settings), settings), settings) }
}

/** Opens what `stream` was given. A string is a document if it has markup or is JSON, and otherwise a URL. */
export async function openSource(source: Source, settings: Settings & FeedParseOptions): Promise<OpenedSource> {
  const isUrl = source instanceof URL || (typeof source === 'string' && !/^\s*(?:[{[]|$)|</.test(source))
  if (!isUrl) return { source, options: settings }
  try {
    const given = parseAddress(String(source))
    const { response, body } = await openDownload({ url: given.url, given }, settings)
    return {
      source: body,
      feedUrl: permanentLocation(response.redirects) ?? String(source),
      options: { ...settings, url: response.url, contentType: headerOf(response, 'content-type') },
    }
  } catch (error) {
    throw failureOf(error, String(source))
  }
}

import { decode } from '@feedhaul/sax'
import { namedPlace, type Place } from '../follow/place.ts'
import { Pool } from '../follow/pool.ts'
import { bodyOf, type Download, download, textOf } from '../http/download.ts'
import { permanentLocation } from '../http/redirects.ts'
import type { Settings } from '../http/settings.ts'
import { FeedError } from '../model/errors.ts'
import type { FeedModel } from '../model/feed.ts'
import { parseFeed } from '../parse/parse-feed.ts'
import { type Registry, rootOf } from '../parse/registry.ts'
import { headerOf } from '../platform/exchange.ts'
import { type Declared, type DiscoveredFeed, leadsIn } from './leads.ts'

const USUAL_PATHS = ['feed', 'rss', 'feed.xml', 'rss.xml', 'atom.xml', 'index.xml', 'feed.json']
/** How many anchors, and how many links of a doubtful type, are fetched. */
const MOST_TRIED = 5
const MOST_REFRESHES = 3
/** How much of a document its root is looked for in. */
const HEAD_BYTES = 65536
const TYPES = new Map([
  ['rss', 'application/rss+xml'],
  ['atom', 'application/atom+xml'],
  ['json', 'application/feed+json'],
  ['opml', 'text/x-opml'],
])

/** A document that a parser class reads. */
interface Readable extends DiscoveredFeed {
  /** Where it was in the end, which is the same for every way to it. */
  answeredAt: string
  /** False for a list of feeds, and for a single entry. */
  isFeed: boolean
}

/** One search for a page's feeds. */
class Search {
  readonly #registry: Registry
  readonly #place: Place
  readonly #settings: Settings
  readonly #guess: boolean

  constructor(registry: Registry, place: Place, settings: Settings, guess: boolean) {
    this.#registry = registry
    this.#place = place
    this.#settings = { ...settings, ifNoneMatch: undefined, ifModifiedSince: undefined }
    this.#guess = guess
  }

  /** A page's feeds: itself if it is one, else those that it declares or refreshes to, else any in the usual places. */
  async from(url: URL, refreshes = 0): Promise<DiscoveredFeed[]> {
    const page = await download({ ...this.#place, url }, this.#settings)
    const itself = this.#read(url.href, page)
    if (itself) return itself.isFeed || refreshes === 0 ? [itself] : []
    const { declared, anchors, refresh } = leadsIn(textOf(page, this.#settings), page.response)
    let found = await this.#confirmed(uniqueBy(declared, 'url'))
    if (found.length === 0 && refresh && refresh !== page.response.url && refreshes < MOST_REFRESHES)
      found = (await this.from(new URL(refresh), refreshes + 1).catch(passOver)) ?? []
    if (found.length > 0 || !this.#guess) return found
    const guesses = [...new Set([...anchors.slice(0, MOST_TRIED), ...usualPlaces(page.response.url)])]
    const answers = await this.#probe(guesses)
    return uniqueBy(
      guesses.map((it) => answers.get(it)).filter((it): it is Readable => Boolean(it?.isFeed)),
      'answeredAt',
    )
  }

  /** The declared links that are feeds. One that cannot be fetched is believed as far as its name goes. */
  async #confirmed(declared: Declared[]): Promise<DiscoveredFeed[]> {
    const doubtful = this.#guess ? declared.filter(({ belief }) => belief !== 'sure').slice(0, MOST_TRIED) : []
    const answers = await this.#probe(doubtful.map(({ url }) => url))
    return declared.filter(({ url, belief }) => (answers.has(url) ? answers.get(url)?.isFeed : belief !== 'possible'))
  }

  /** Fetches URLs. One that fails is left out, and one that no class reads has no value. */
  async #probe(urls: string[]): Promise<Map<string, Readable | undefined>> {
    const answers = new Map<string, Readable | undefined>()
    const pool = new Pool<{ url: string }>({ ...this.#settings, retries: 0 }, async ({ url }, settings) => {
      const fetched = await download({ ...this.#place, url: new URL(url) }, settings).catch(passOver)
      if (fetched) answers.set(url, this.#read(url, fetched))
    })
    await pool.drain(
      urls.map((url) => ({ url })),
      false,
    )
    return answers
  }

  #read(asked: string, fetched: Download): Readable | undefined {
    const { response } = fetched
    const contentType = headerOf(response, 'content-type')
    try {
      const body = bodyOf(fetched, this.#settings)
      const options = { ...this.#settings, strict: false, sanitize: false, url: response.url, contentType }
      const { title, format } = parseFeed(this.#registry, body, options).feed as FeedModel
      const isEntry = format === 'atom' && rootOf(decode(body.subarray(0, HEAD_BYTES)))?.local === 'entry'
      // The target of a temporary redirect may be good for a minute only.
      const url = permanentLocation(response.redirects) ?? asked
      return {
        url,
        title,
        type: TYPES.get(format ?? ''),
        answeredAt: response.url,
        isFeed: format !== 'opml' && !isEntry,
      }
    } catch (error) {
      return passOver(error)
    }
  }
}

/** A place that fails has no feed. Only an abort ends the search. */
function passOver(error: unknown): undefined {
  if (!(error instanceof FeedError) || error.code === 'aborted') throw error
}

/** Below the page, if its URL may be a folder's without the slash; then beside it; then at the root. */
function usualPlaces(pageUrl: string): string[] {
  const { protocol, pathname, origin } = new URL(pageUrl)
  if (protocol === 'file:') return []
  const below = /\/[^/.]+$/.test(pathname) ? [`${pathname}/`] : []
  const folders = [...below, pathname.replace(/[^/]*$/, ''), '/']
  return folders.flatMap((folder) => USUAL_PATHS.map((path) => origin + folder + path))
}

function uniqueBy<Item>(items: Item[], key: keyof Item): Item[] {
  const seen = new Set<unknown>()
  return items.filter((item) => !seen.has(item[key]) && seen.add(item[key]))
}

/** Finds the feeds of a page. Without `guess`, it fetches nothing that the page does not send it to. */
export async function discover(
  registry: Registry,
  pageUrl: string,
  settings: Settings,
  guess: boolean,
): Promise<DiscoveredFeed[]> {
  const place = namedPlace(pageUrl)
  const found = await new Search(registry, place, settings, guess).from(place.home.url)
  return found.map(({ url, title, type }) => ({ url, title, type }))
}

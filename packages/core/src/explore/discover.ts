import { scan } from '@feedhaul/sax'
import { Pool } from '../follow/pool.ts'
import { bodyOf, type Download, download, textOf } from '../http/download.ts'
import type { Settings } from '../http/settings.ts'
import { type Address, isWebUrl, parseAddress } from '../model/address.ts'
import { FeedError } from '../model/errors.ts'
import type { FeedModel } from '../model/feed.ts'
import { parseFeed } from '../parse/parse-feed.ts'
import type { Registry } from '../parse/registry.ts'
import { headerOf } from '../platform/exchange.ts'

/** A feed that a page leads to. */
export interface DiscoveredFeed {
  url: string
  title: string | undefined
  /** Its media type. */
  type: string | undefined
}

const USUAL_PATHS = ['feed', 'rss', 'feed.xml', 'rss.xml', 'atom.xml', 'index.xml', 'feed.json']
const FEED_TYPE = /^(?:application\/(?:(?:x[.-])?(?:rss|atom|rdf)\+xml|feed\+json|xml)|text\/xml)$/
const FEED_LIKE_PATH = /(?:\.(?:rss|atom)|\/(?:feed|rss|atom)(?:\.xml|\.json|\/)?)$/i
const MOST_ANCHORS = 5
const TYPES = new Map([
  ['rss', 'application/rss+xml'],
  ['atom', 'application/atom+xml'],
  ['json', 'application/feed+json'],
  ['opml', 'text/x-opml'],
])

/** The feeds that an HTML page declares, and the targets of its anchors that look like feeds. */
async function linksIn(html: string, pageUrl: string): Promise<{ declared: DiscoveredFeed[]; anchors: string[] }> {
  const links: { href: string; title?: string; type?: string }[] = []
  const anchors: string[] = []
  let base: string | undefined
  await scan(
    html,
    (page) =>
      page
        .under('base', { href: /./ }, (_, { href }) => {
          base ??= URL.parse(href, pageUrl)?.href
        })
        .under('a', { href: FEED_LIKE_PATH }, (_, { href }) => anchors.push(href))
        .under(
          /^(?:link|a)$/,
          { rel: /(?:^|\s)(?:alternate|feed)(?:\s|$)/i, href: /\S/ },
          (_, { href, title, rel, type: written }) => {
            const type = written?.split(';')[0].trim().toLowerCase()
            // WordPress declares its REST API as plain JSON too.
            const isJsonFeed =
              type === 'application/json' && /feed/i.test(`${href} ${title}`) && !href.includes('wp-json')
            if (type ? FEED_TYPE.test(type) || isJsonFeed : /feed/i.test(rel)) links.push({ href, title, type })
          },
        ),
    { html: true, maxDepth: 10_000 },
  )
  const resolve = (href: string): string[] => {
    const url = URL.parse(
      href
        .trim()
        .replace(/^feed:(?=https?:)/i, '')
        .replace(/^feed:/i, 'http:'),
      base ?? pageUrl,
    )
    return isWebUrl(url) ? [url.href] : []
  }
  const declared = links.flatMap(({ href, title, type }) =>
    resolve(href).map((url) => ({ url, title: title?.trim() || undefined, type })),
  )
  return { declared: uniqueByUrl(declared), anchors: [...new Set(anchors.flatMap(resolve))].slice(0, MOST_ANCHORS) }
}

function uniqueByUrl(feeds: DiscoveredFeed[]): DiscoveredFeed[] {
  const seen = new Set<string>()
  return feeds.filter(({ url }) => !seen.has(url) && seen.add(url))
}

function asFeed(registry: Registry, fetched: Download, settings: Settings): DiscoveredFeed | undefined {
  const { response } = fetched
  try {
    const options = { ...settings, strict: false, url: response.url, contentType: headerOf(response, 'content-type') }
    const { title, format } = parseFeed(registry, bodyOf(fetched, settings), options).feed as FeedModel
    return { url: response.url, title, type: TYPES.get(format ?? '') }
  } catch (error) {
    if (error instanceof FeedError) return undefined
    throw error
  }
}

/** Finds the feeds of a page: itself if it is one, else those it declares, else, with `guess`, any in the usual places. */
export async function discover(
  registry: Registry,
  pageUrl: string,
  settings: Settings,
  guess: boolean,
): Promise<DiscoveredFeed[]> {
  const given = parseAddress(pageUrl)
  const page = await download({ url: given.url, login: given, trusted: given.url }, settings)
  const itself = asFeed(registry, page, settings)
  if (itself) return [itself]
  const { url } = page.response
  const { declared, anchors } = await linksIn(textOf(page, settings), url)
  if (declared.length > 0 || !guess) return declared
  const usual = url.startsWith('file:')
    ? []
    : ['./', '/'].flatMap((root) => USUAL_PATHS.map((path) => new URL(root + path, url).href))
  return probe(registry, [...new Set([...anchors, ...usual])], given, settings)
}

async function probe(
  registry: Registry,
  urls: string[],
  given: Address,
  settings: Settings,
): Promise<DiscoveredFeed[]> {
  const found: (DiscoveredFeed | undefined)[] = []
  const pool = new Pool<{ url: string; index: number }>(settings, async ({ url, index }) => {
    try {
      found[index] = asFeed(
        registry,
        await download({ url: new URL(url), login: given, trusted: given.url }, { ...settings, retries: 0 }),
        settings,
      )
    } catch (error) {
      if (!(error instanceof FeedError) || error.code === 'aborted') throw error
    }
  })
  await pool.drain(
    urls.map((url, index) => ({ url, index })),
    false,
  )
  return uniqueByUrl(found.filter((feed) => feed !== undefined))
}

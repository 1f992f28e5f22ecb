// An HTTP endpoint that gives the latest posts of some feeds, as JSON cards or, with ?format=rss, as one feed.
import { Feed, FeedError, imageOf, keyOf, textOf } from 'feedhaul'
import { mergeFeeds, writeFeed } from 'feedhaul/write'

const FEEDS = ['https://example.org/feed.xml', 'https://example.org/podcast.xml']

export async function GET(request: Request): Promise<Response> {
  const results = await Feed.fetchAndParse(FEEDS, { timeout: 5000, sanitize: true, signal: request.signal })
  const failed = [...results.values()].filter((result) => result instanceof FeedError)
  if (failed.length === FEEDS.length) return new Response('No feed could be read', { status: 502 })

  const { origin, searchParams } = new URL(request.url)
  const latest = mergeFeeds(results, { title: 'Latest posts', url: origin, limit: 20 })
  const headers = new Headers({ 'cache-control': `public, max-age=${failed.length > 0 ? 60 : 900}` })
  if (searchParams.get('format') === 'rss') {
    headers.set('content-type', 'application/rss+xml; charset=utf-8')
    return new Response(writeFeed(latest, { format: 'rss' }), { headers })
  }
  const cards = latest.entries.map((entry) => ({
    key: keyOf(entry),
    title: entry.title,
    url: entry.url,
    published: entry.published,
    text: textOf(entry, { maxLength: 200 }),
    image: imageOf(entry),
  }))
  return Response.json(cards, { headers })
}

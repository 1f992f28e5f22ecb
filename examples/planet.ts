// A planet. It reads blogs.opml, and writes a page and a feed of the latest posts to public/. Run it from cron.
import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs'
import { Feed, OPML } from 'feedhaul'
import { mergeFeeds, writeFeed } from 'feedhaul/write'

const TITLE = 'Planet Garden'
const SITE = 'https://planet.example/'
const CACHE = 'cache.json'

function save(path: string, text: string): void {
  writeFileSync(`${path}.new`, text)
  renameSync(`${path}.new`, path)
}

const cache: Record<string, object> = existsSync(CACHE) ? JSON.parse(readFileSync(CACHE, 'utf8')) : {}
const blogs = Feed.parseWith(OPML, readFileSync('blogs.opml')).subscriptions()
const feeds = new Map(blogs.map(({ url }) => [url, Feed.restore(cache[url] ?? { feedUrl: url })]))
await Feed.update([...feeds.values()], {
  sanitize: true,
  keepEntries: 0,
  onFailure: (_, error) => console.error(error.url, error.code),
})
save(CACHE, JSON.stringify(Object.fromEntries(feeds)))

const planet = mergeFeeds(feeds, { title: TITLE, url: SITE, selfUrl: `${SITE}atom.xml`, limit: 50 })

const escaped = (text = ''): string => text.replace(/[&<>"']/g, (it) => `&#${it.charCodeAt(0)};`)
const articles = planet.entries.map(
  (entry) => `<article>
  <h2><a href="${escaped(entry.url)}">${escaped(entry.title)}</a></h2>
  <p>${escaped(entry.sourceFeed?.title)}, ${entry.published?.toISOString().slice(0, 10) ?? 'no date'}</p>
  ${entry.content ?? entry.summary ?? ''}
</article>`,
)
mkdirSync('public', { recursive: true })
save('public/atom.xml', writeFeed(planet, { format: 'atom' }))
save(
  'public/index.html',
  `<!doctype html><meta charset="utf-8"><title>${TITLE}</title>
<link rel="alternate" type="application/atom+xml" href="atom.xml">
${articles.join('\n')}`,
)

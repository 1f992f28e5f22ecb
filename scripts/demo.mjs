// Serves three small feeds on loopback, fetches them, publishes one more entry, and updates them.
import { once } from 'node:events'
import { createServer } from 'node:http'
import { gzipSync } from 'node:zlib'
import { Feed, FeedError } from 'feedhaul'

const posts = ['Sowing broad beans', 'A first frost']

const documents = {
  '/garden.rss': () => `<rss version="2.0"><channel><title>Garden Notes</title>
    ${posts
      .map((title, index) => `<item><guid>post-${index}</guid><title>${title}</title></item>`)
      .toReversed()
      .join('')}
    </channel></rss>`,
  '/harbour.atom': () => `<feed xmlns="http://www.w3.org/2005/Atom"><title>Harbour Log</title>
    <entry><id>urn:example:1</id><title>Wind & water, with a bare ampersand</title></entry></feed>`,
  '/kitchen.json': () =>
    JSON.stringify({
      version: 'https://jsonfeed.org/version/1.1',
      title: 'Kitchen Diary',
      items: [{ id: '1', title: 'Rye bread' }],
    }),
}

const server = createServer((request, response) => {
  const body = documents[request.url]?.()
  if (!body) return response.writeHead(404).end()
  const etag = `"${body.length}"`
  if (request.headers['if-none-match'] === etag) return response.writeHead(304).end()
  response.writeHead(200, { etag, 'content-encoding': 'gzip' }).end(gzipSync(body))
})
await once(server.listen(0, '127.0.0.1'), 'listening')
const urls = [...Object.keys(documents), '/missing.xml'].map(
  (path) => `http://127.0.0.1:${server.address().port}${path}`,
)

function show(results) {
  for (const [url, feed] of results) {
    if (feed instanceof FeedError) {
      console.log(`  ${feed.status} ${new URL(url).pathname}: ${feed.message}`)
      continue
    }
    const news = feed.notModified ? 'not modified' : `${feed.newEntries.length} new`
    console.log(`  ${feed.response.status} ${feed.title} (${feed.format}): ${news}`)
    for (const entry of feed.newEntries) console.log(`        + ${entry.title}`)
  }
}

console.log('Feed.fetchAndParse(urls)')
const feeds = await Feed.fetchAndParse(urls, { proxy: false })
show(feeds)

posts.push('The beans are up')
console.log('\nGarden Notes gains an entry. Feed.update(feeds)')
show(await Feed.update(feeds, { proxy: false }))

console.log('\nTry your own: npm start -- <urls or files>')
server.close()
server.closeAllConnections()

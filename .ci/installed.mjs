// The main job, run from a folder where feedhaul is installed as a user would have it.
import assert from 'node:assert/strict'
import { once } from 'node:events'
import { createServer } from 'node:http'
import { createRequire } from 'node:module'
import { gzipSync } from 'node:zlib'
import { createFeed, Feed, RSS, RSSEntry } from 'feedhaul'
import { FeedQueue } from 'feedhaul/queue'
import { element, elements } from 'feedhaul/sax'

assert.equal(createRequire(import.meta.url)('feedhaul').Feed, Feed)
assert.throws(() => new FeedQueue({ redis: 'redis://127.0.0.1' }), /npm install bullmq ioredis/)

const ids = ['a']
const server = createServer((request, response) => {
  const etag = `"${ids.length}"`
  if (request.headers['if-none-match'] === etag) return response.writeHead(304).end()
  // Each fault here needs one of the dependencies that are loaded at first use.
  const item = (id) =>
    `<item><guid>${id}</guid><mood a=b>caf\xe9&hellip;</mood><pubDate>4 März 2025</pubDate><description>x<script>y</script></description></item>`
  const body = Buffer.from(
    `<?xml version="1.0" encoding="ISO-8859-1"?><rss><channel>${ids.map(item).join('')}</channel></rss>`,
    'latin1',
  )
  response.writeHead(200, { etag, 'content-encoding': 'gzip' }).end(gzipSync(body))
})
await once(server.listen(0, '127.0.0.1'), 'listening')

class MoodEntry extends RSSEntry.extend({ mood: element('mood') }) {}
class MoodFeed extends RSS.extend({ entries: elements('item', { class: MoodEntry }) }) {}
const own = createFeed({ proxy: false, sanitize: true })
own.addFeedClass(MoodFeed)

const url = `http://127.0.0.1:${server.address().port}/`
const feed = (await own.fetchAndParse([url])).get(url)
const [{ mood, published, summary }] = feed.entries
assert.deepEqual([mood, published, summary], ['café…', new Date('2025-03-04'), 'x'])
assert.equal((await own.update(feed)).notModified, true)
ids.push('b')
assert.deepEqual(
  (await own.update(feed)).newEntries.map(({ id }) => id),
  ['b'],
)
server.close()
console.log(`The installed package works on Node ${process.versions.node}`)

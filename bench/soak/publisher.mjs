// Publishes feeds that keep gaining entries, on several loopback ports, and fails a tenth of the requests.
import { once } from 'node:events'
import { createServer } from 'node:http'
import { gzipSync } from 'node:zlib'
import { randomFrom } from '../../test/support/mutate.js'

const HOSTS = 20
/** A document shows this many entries. One drops out only after the follower has sent back an ETag that covers it. */
const WINDOW = 4
const NEW_PER_SECOND = 300

const counts = new Array(Number(process.argv[2])).fill(2)
const confirmed = counts.map(() => 0)
const random = randomFrom(1)
let requests = 0
let failed = 0

const FAILURES = [
  (response) => response.destroy(),
  (response) => response.writeHead(500).end(),
  (response) => response.writeHead(503).end(),
  (response) => response.writeHead(429, { 'retry-after': '0' }).end(),
  (response) => response.end('<html>Back soon</html>'),
  (response, body, etag) =>
    response.writeHead(200, { etag, 'content-length': body.length }).write(body.slice(0, 60), () => response.destroy()),
  // A whole response with a cut-off document, under the ETag of the whole one.
  (response, body, etag) => response.writeHead(200, { etag }).end(body.slice(0, random(body.length))),
  (response) => response.end('<rss><channel></channel></rss>'),
  // Now and then a stall, and otherwise a 404.
  (response) => random(10) > 0 && response.writeHead(404).end(),
]

function answer({ url, headers }, response) {
  const feed = Number(url.slice(1))
  const count = counts[feed]
  const items = Array.from(
    { length: Math.min(count, WINDOW) },
    (_, back) => `<item><guid>${feed}-${count - back}</guid><title>Post</title></item>`,
  )
  const body = `<rss version="2.0"><channel><title>Feed ${feed}</title>${items.join('')}</channel></rss>`
  const etag = `"${count}"`
  requests++
  confirmed[feed] = Math.max(confirmed[feed], Number(headers['if-none-match']?.slice(1, -1) ?? 0))
  if (random(10) === 0) {
    failed++
    FAILURES[random(FAILURES.length)](response, body, etag)
  } else if (headers['if-none-match'] === etag) response.writeHead(304).end()
  else response.writeHead(200, { etag, 'content-encoding': 'gzip' }).end(gzipSync(body))
}

const ports = []
for (let host = 0; host < HOSTS; host++) {
  const server = createServer(answer).listen(0, '127.0.0.1')
  await once(server, 'listening')
  ports.push(server.address().port)
}
const publishing = setInterval(() => {
  for (let step = 0; step < NEW_PER_SECOND / 10; step++) {
    const feed = random(counts.length)
    if (counts[feed] < confirmed[feed] + WINDOW) counts[feed]++
  }
}, 100)

// Any message stops the publishing, and gets the totals.
process.on('message', () => {
  clearInterval(publishing)
  process.send({ counts, requests, failed })
})
process.on('disconnect', () => process.exit())
process.send({ urls: counts.map((_, feed) => `http://127.0.0.1:${ports[feed % HOSTS]}/${feed}`) })

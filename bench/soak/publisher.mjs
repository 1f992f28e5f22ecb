// Publishes feeds that keep gaining entries, on several loopback ports, and fails a tenth of the requests.
// Its arguments are the number of feeds, and how long an entry stays in those that drop entries by time, in ms.
import { once } from 'node:events'
import { createServer } from 'node:http'
import { gzipSync } from 'node:zlib'
import { randomFrom } from '../../test/support/mutate.js'
import { droppedByTime, isTimed, kindOf } from './feeds.mjs'

const HOSTS = 20
/** Feeds that cannot wait have hosts of their own. Hosts take turns, so a follower that falls behind still reaches them. */
const TIMED_HOSTS = 5
const [size, window] = process.argv.slice(2).map(Number)
/** New entries in each tenth of a second. */
const STEPS = Math.max(5, size * 0.003)

const random = randomFrom(1)
const totals = { Requests: 0, 'Made to fail': 0, Moves: 0, Renamings: 0, 'Wrong validators': 0 }
const tally = (name) => name && totals[name]++
const ports = []
let isPublishing = true
const isUnlucky = (odds) => isPublishing && random(odds) === 0
const hostOf = (number, era) => (isTimed(number) ? HOSTS + (number % TIMED_HOSTS) : (number + era) % HOSTS)
const urlOf = (number, era) => `http://127.0.0.1:${ports[hostOf(number, era)]}/${number}/${era}`
const feeds = Array.from({ length: size }, (_, at) => new (kindOf(at))(at, { window, isUnlucky, tally, urlOf }))

const FAILURES = [
  (response) => response.destroy(),
  (response) => response.writeHead(500).end(),
  (response) => response.writeHead(503).end(),
  (response) => response.writeHead(429, { 'retry-after': '0' }).end(),
  (response) => response.end('<html>Back soon</html>'),
  (response, { body }, headers) =>
    response
      .writeHead(200, { ...headers, 'content-length': body.length })
      .write(body.slice(0, 60), () => response.destroy()),
  // A whole response with a cut-off document, under the validators of the whole one.
  (response, feed, headers) =>
    feed.mayBeCutOff()
      ? response.writeHead(200, headers).end(feed.body.slice(0, random(feed.body.length)))
      : response.destroy(),
  (response) => response.end('<rss><channel></channel></rss>'),
  // Now and then a stall, and otherwise a 404.
  (response) => random(10) > 0 && response.writeHead(404).end(),
]

function answer(request, response) {
  const [number, era] = request.url.slice(1).split('/').map(Number)
  const feed = feeds[number]
  const [status, headers] = feed.answer(request.headers, era)
  tally('Requests')
  const isPicked = isUnlucky(10)
  if (feed.mayFail(isPicked) && isPicked) {
    tally('Made to fail')
    FAILURES[random(FAILURES.length)](response, feed, headers)
  } else if (status !== 200) response.writeHead(status, headers).end()
  else response.writeHead(200, { ...headers, 'content-encoding': 'gzip' }).end(gzipSync(feed.body))
}

for (let host = 0; host < HOSTS + TIMED_HOSTS; host++) {
  const server = createServer(answer).listen(0, '127.0.0.1')
  await once(server, 'listening')
  ports.push(server.address().port)
}
const publishing = setInterval(() => {
  for (let step = 0; step < STEPS; step++) feeds[random(size)].publish()
  for (let step = 0; step < STEPS / 2; step++) tally(feeds[random(size)].upset())
}, 100)

// Any message stops the publishing and the failures, and gets the totals.
process.on('message', () => {
  clearInterval(publishing)
  isPublishing = false
  const dropped = feeds.reduce((sum, feed) => sum + droppedByTime(feed), 0)
  process.send({ counts: feeds.map(({ count }) => count), totals: { ...totals, 'Dropped by time': dropped } })
})
process.on('disconnect', () => process.exit())
process.send({ urls: feeds.map(({ number }) => urlOf(number, 0)) })

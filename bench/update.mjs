// Updating feeds that have each gained one entry, beside a floor: the same requests with bare undici, gunzipped and not
// parsed. Usage: npm run bench:all -- update, or node bench/update.mjs [folder of large feeds] [folder of small feeds]
import { gunzipSync } from 'node:zlib'
import { contest, isContender, limited, serveWork } from './support/contest.mjs'
import { machine, median, ratio, readAll, startServer, table } from './support/measure.mjs'

const CONCURRENCY = 30
const WARM_UP = 2
const ROUNDS = 7

/** Each takes the URLs of a round, and returns the work to be timed. The server adds an entry at every request. */
const contenders = {
  async floor() {
    const [{ request }, all] = [await import('undici'), await limited(CONCURRENCY)]
    const headers = { 'accept-encoding': 'gzip, deflate, br' }
    const fetch = (urls) =>
      all(urls, async (url) => gunzipSync(await (await request(url, { headers })).body.bytes()).length)
    return async (urls) => (await fetch(urls)) && (() => fetch(urls))
  },
  update: () => updating({}),
  'store and skipKnown': async () => {
    const Feed = await feedhaul({ skipKnown: true })
    return async (urls) => {
      const store = new Map()
      await Feed.fetchAndParse(urls, { store })
      return async () => checked(await Feed.fetchAndParse(urls, { store }))
    }
  },
  'update with sanitize': () => updating({ sanitize: true }),
}

async function feedhaul(options) {
  return (await import('feedhaul')).createFeed({
    concurrency: CONCURRENCY,
    perHost: CONCURRENCY,
    proxy: false,
    ...options,
  })
}

/** Each round fetches afresh, so that what a first fetch puts off is paid for in the update that is timed. */
async function updating(options) {
  const Feed = await feedhaul(options)
  return async (urls) => {
    const feeds = await Feed.fetchAndParse(urls)
    return async () => checked(await Feed.update(feeds))
  }
}

function checked(results) {
  for (const [url, feed] of results) {
    if (feed.newEntries?.length !== 1)
      throw new Error(`${url}: ${feed.message ?? `${feed.newEntries.length} new entries`}`)
    readAll(feed.newEntries)
  }
}

async function compare(label, size, folder) {
  const script = new URL('support/growing-server.mjs', import.meta.url)
  const { child, origin, count, meanBytes } = await startServer(script, [size, ...(folder ? [folder] : [])])
  const times = await contest(import.meta.url, Object.keys(contenders), [origin, count], WARM_UP, ROUNDS)
  child.disconnect()
  const [floor, ...others] = Object.values(times).map((rounds) => rounds.map(({ cpu }) => cpu))
  const over = (ours) => ratio(median(ours.map((cpu, round) => cpu / floor[round])))
  return [`${count} ${label} of ${(meanBytes / 1000).toFixed(0)} kB`, median(floor).toFixed(0), ...others.map(over)]
}

if (isContender) {
  const [name, origin, count] = process.argv.slice(2)
  const prepare = await contenders[name]()
  let round = 0
  serveWork(() => {
    round++
    return prepare(Array.from({ length: count }, (_, index) => `${origin}/${index}/${process.pid}-${round}`))
  })
} else {
  const [large, small] = process.argv.slice(2)
  const rows = [await compare('large feeds', 'large', large), await compare('small feeds', 'small', small)]
  table(`CPU of an update that finds one new entry, over the floor's. ${machine()}`, [
    ['', 'Floor, CPU ms', ...Object.keys(contenders).slice(1)],
    ...rows,
  ])
}

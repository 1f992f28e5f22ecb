// Fetching and updating about 90 MB of feeds, from a loopback server in another process. Usage: node bench/fetch.mjs [folder]
import { contest, isContender, limited, serveWork } from './support/contest.mjs'
import { machine, median, ratio, readAll, startServer, table } from './support/measure.mjs'

const CONCURRENCY = 30
const WARM_UP = 2
const ROUNDS = 7

const urlsAt = (base) => Array.from({ length: Number(process.argv[4]) }, (_, index) => `${base}/${index}`)

const read = (result) => readAll(result) && result

async function feedhaul(options) {
  const Feed = (await import('feedhaul')).createFeed({
    concurrency: CONCURRENCY,
    perHost: CONCURRENCY,
    proxy: false,
    ...options,
  })
  const checked = (results, status) => {
    for (const feed of results.values()) if (feed.response?.status !== status || feed.entries.length === 0) throw feed
    return results
  }
  return {
    fetch: async (urls) =>
      checked(await Feed.fetchAndParse(urls, { onSuccess: (_, feed) => read({ ...feed, newEntries: [] }) }), 200),
    update: async (feeds, status) => checked(await Feed.update(feeds), status),
  }
}

/** Each sets itself up, and returns the work to be timed. */
const contenders = {
  async 'feedhaul: fetchAndParse, gzipped'(origin) {
    const { fetch } = await feedhaul()
    return () => fetch(urlsAt(`${origin}/etag`))
  },
  async 'fetch + p-limit + feedsmith, gzipped'(origin) {
    const [{ parseFeed }, all] = [await import('feedsmith'), await limited(CONCURRENCY)]
    return () => all(urlsAt(`${origin}/etag`), async (url) => read(parseFeed(await (await fetch(url)).text())))
  },
  // rss-parser cannot gunzip, so for the two to be sent the same bytes, we ask for none.
  async 'feedhaul: fetchAndParse, not compressed'(origin) {
    const { fetch } = await feedhaul({ compress: false })
    return () => fetch(urlsAt(`${origin}/etag`))
  },
  async 'rss-parser: parseURL, not compressed'(origin) {
    const [{ default: Parser }, all] = [await import('rss-parser'), await limited(CONCURRENCY)]
    return () => all(urlsAt(`${origin}/etag`), (url) => new Parser().parseURL(url).then(read))
  },
  async 'feedhaul: update, all 304'(origin) {
    const { fetch, update } = await feedhaul()
    const feeds = await fetch(urlsAt(`${origin}/etag`))
    return () => update(feeds, 304)
  },
  async 'bare undici, all 304'(origin) {
    const [{ request }, all] = [await import('undici'), await limited(CONCURRENCY)]
    const common = {
      'user-agent': 'feedhaul/0.1.0',
      accept:
        'application/rss+xml, application/atom+xml, application/feed+json, application/xml;q=0.9, text/xml;q=0.9, */*;q=0.8',
      'accept-encoding': 'gzip, deflate, br',
      'if-modified-since': 'Wed, 01 Jan 2025 00:00:00 GMT',
    }
    return () =>
      all(urlsAt(`${origin}/etag`), async (url, index) => {
        const { statusCode, body } = await request(url, { headers: { ...common, 'if-none-match': `"${index}"` } })
        await body.dump()
        if (statusCode !== 304) throw new Error(`Status ${statusCode}`)
      })
  },
  async 'feedhaul: update, same bodies'(origin) {
    const { fetch, update } = await feedhaul()
    const feeds = await fetch(urlsAt(`${origin}/plain`))
    return () => update(feeds, 200)
  },
}

async function compare() {
  const script = new URL('support/feed-server.mjs', import.meta.url)
  const { child: server, origin, meanBytes, count } = await startServer(script, process.argv.slice(2))
  const times = await contest(import.meta.url, Object.keys(contenders), [origin, count], WARM_UP, ROUNDS)
  server.disconnect()

  const [ours, smith, plain, parser, unchanged, bare, same] = Object.values(times)
  const over = (top, bottom) =>
    ['wall', 'cpu'].map((key) => ratio(median(top.map((it, round) => it[key] / bottom[round][key]))))
  table(`${count} feeds of ${(meanBytes / 1000).toFixed(0)} kB on average, ${CONCURRENCY} at once. ${machine()}`, [
    ['', 'Wall ms', 'CPU ms'],
    ...Object.entries(times).map(([name, rounds]) => [
      name,
      ...['wall', 'cpu'].map((key) => median(rounds.map((it) => it[key])).toFixed(0)),
    ]),
  ])
  table('Ratios, as the median of the rounds', [
    ['', 'Wall', 'CPU'],
    ["feedsmith's time over ours", ...over(smith, ours)],
    ["rss-parser's time over ours", ...over(parser, plain)],
    ["A 304 update's over bare undici's", ...over(unchanged, bare)],
    ["A same-body update's over the first fetch's", ...over(same, ours)],
  ])
}

if (isContender) {
  const [name, origin] = process.argv.slice(2)
  const work = await contenders[name](origin)
  // A round of 304s is too short to time alone.
  serveWork(() => work, name.includes('304') ? 5 : 1)
} else await compare()

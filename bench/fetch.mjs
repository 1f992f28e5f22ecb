// Fetching and updating 2,000 feeds from a loopback server in another process. Each contender has a process of its own,
// so that none pays for another's heap, and they take turns within each round.
import { fork } from 'node:child_process'
import { once } from 'node:events'
import { machine, median, ratio, startServer, table } from './support/measure.mjs'

const FEEDS = 2000
const CONCURRENCY = 30
const WARM_UP = 2
const ROUNDS = 7

const urlsAt = (base) => Array.from({ length: FEEDS }, (_, index) => `${base}/${index}`)

async function limited() {
  const limit = (await import('p-limit')).default(CONCURRENCY)
  return (urls, each) => Promise.all(urls.map((url, index) => limit(each, url, index)))
}

async function feedhaul() {
  const Feed = (await import('feedhaul')).createFeed({ concurrency: CONCURRENCY, perHost: CONCURRENCY, proxy: false })
  const checked = (results, status) => {
    for (const feed of results.values()) if (feed.response?.status !== status || feed.entries.length !== 20) throw feed
    return results
  }
  return {
    fetch: async (urls) => checked(await Feed.fetchAndParse(urls), 200),
    update: async (feeds, status) => checked(await Feed.update(feeds), status),
  }
}

/** Each sets itself up, and returns the work to be timed. */
const contenders = {
  async 'feedhaul: fetchAndParse'(origin) {
    const { fetch } = await feedhaul()
    return () => fetch(urlsAt(`${origin}/etag`))
  },
  async 'fetch + p-limit + feedsmith'(origin) {
    const [{ parseFeed }, all] = [await import('feedsmith'), await limited()]
    return () => all(urlsAt(`${origin}/etag`), async (url) => parseFeed(await (await fetch(url)).text()))
  },
  async 'rss-parser: parseURL (asks for no gzip)'(origin) {
    const [{ default: Parser }, all] = [await import('rss-parser'), await limited()]
    return () => all(urlsAt(`${origin}/etag`), (url) => new Parser().parseURL(url))
  },
  async 'feedhaul: update, all 304'(origin) {
    const { fetch, update } = await feedhaul()
    const feeds = await fetch(urlsAt(`${origin}/etag`))
    return () => update(feeds, 304)
  },
  async 'bare undici, all 304'(origin) {
    const [{ request }, all] = [await import('undici'), await limited()]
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

async function contend(name, origin) {
  const work = await contenders[name](origin)
  // A round of 304s is too short to time alone.
  const passes = name.includes('304') ? 5 : 1
  process.on('disconnect', () => process.exit())
  process.on('message', async () => {
    const [start, before] = [performance.now(), process.cpuUsage()]
    for (let pass = 0; pass < passes; pass++) await work()
    const { user, system } = process.cpuUsage(before)
    process.send({ wall: (performance.now() - start) / passes, cpu: (user + system) / 1000 / passes })
  })
  process.send('ready')
}

async function compare() {
  const { child: server, origin, meanBytes } = await startServer(new URL('support/feed-server.mjs', import.meta.url))
  const entrants = []
  for (const name of Object.keys(contenders)) {
    const child = fork(new URL(import.meta.url), [name, origin])
    child.on('exit', (status) => status && process.exit(status))
    await once(child, 'message')
    entrants.push({ name, child, rounds: [] })
  }
  for (let round = -WARM_UP; round < ROUNDS; round++) {
    for (const { child, rounds } of entrants) {
      child.send('go')
      const [times] = await once(child, 'message')
      if (round >= 0) rounds.push(times)
    }
  }
  for (const child of [server, ...entrants.map((entrant) => entrant.child)]) child.disconnect()

  const [ours, smith, parser, unchanged, bare, same] = entrants.map(({ rounds }) => rounds)
  const over = (top, bottom, key) => median(top.map((times, round) => times[key] / bottom[round][key]))
  table(`${FEEDS} feeds of ${(meanBytes / 1000).toFixed(0)} kB on average, ${CONCURRENCY} at once. ${machine()}`, [
    ['', 'Wall ms', 'CPU ms'],
    ...entrants.map(({ name, rounds }) => [
      name,
      ...['wall', 'cpu'].map((key) => median(rounds.map((times) => times[key])).toFixed(0)),
    ]),
  ])
  table('Ratios', [
    ['', 'Median of the rounds'],
    [
      'Speed of fetchAndParse over the faster peer',
      ratio(Math.min(over(smith, ours, 'wall'), over(parser, ours, 'wall'))),
    ],
    ["CPU of a 304 update over bare undici's", ratio(over(unchanged, bare, 'cpu'))],
    ["CPU of a same-body update over the first fetch's", ratio(over(same, ours, 'cpu'))],
  ])
}

await (process.send ? contend(...process.argv.slice(2)) : compare())

// One queue worker's throughput, what a feed costs Redis, and how soon a feed starts behind slow hosts. Needs redis-server.
import { once } from 'node:events'
import { createServer } from 'node:http'
import { setTimeout as sleep } from 'node:timers/promises'
import { FeedQueue } from 'feedhaul/queue'
import { Redis } from 'ioredis'
import { machine, startServer, table, withRedis } from './support/measure.mjs'

const FEEDS = 10_000
/** How long a slow host takes to answer, in ms. */
const SLOW = 1000

await withRedis(async (start) => {
  const { url } = await start('--appendonly', 'yes')
  const { child, origin } = await startServer(new URL('support/feed-server.mjs', import.meta.url))
  const client = new Redis(url)
  const info = async (name) => Number(new RegExp(`^${name}:([\\d.]+)`, 'm').exec(await client.info())[1])
  const redisCpu = async () => (await info('used_cpu_sys')) + (await info('used_cpu_user'))

  /** Runs a worker until it has had FEEDS answers with `status`. */
  async function round(status, interval) {
    const queue = new FeedQueue({ redis: url, minInterval: interval, maxInterval: interval })
    let count = 0
    let before
    await new Promise((done, fail) => {
      const onSuccess = async (_, feed) => {
        if (feed.response.status !== status) return
        if (++count === 1) before = [performance.now(), await redisCpu()]
        if (count === FEEDS) done()
      }
      queue.work({ perHost: 30, proxy: false, onSuccess, onFailure: (_, error) => fail(error) }).catch(fail)
    })
    const [seconds, cpu] = [(performance.now() - before[0]) / 1000, (await redisCpu()) - before[1]]
    await queue.close()
    return [(FEEDS / seconds).toFixed(0), ((cpu / FEEDS) * 1e6).toFixed(0)]
  }

  /** Subscribes one feed after FEEDS on slow hosts, from another connection, while a worker is busy with those. */
  async function behindSlowHosts(count) {
    let answers = 0
    const answer = (_, response) => setTimeout(() => ++answers && response.end('<rss><channel/></rss>'), SLOW)
    const hosts = Array.from({ length: count }, () => createServer(answer).listen(0, '127.0.0.1'))
    await Promise.all(hosts.map((host) => once(host, 'listening')))
    const [worker, other] = [1, 2].map(() => new FeedQueue({ redis: url, name: `slow-${count}` }))
    await other.subscribe(
      Array.from({ length: FEEDS }, (_, index) => `http://127.0.0.1:${hosts[index % count].address().port}/${index}`),
    )
    const quick = `${origin}/tiny/1`
    const delivered = new Promise((done, fail) => {
      worker.work({ proxy: false, onSuccess: (feedUrl) => feedUrl === quick && done() }).catch(fail)
    })
    const start = performance.now()
    await other.subscribe(quick)
    await delivered
    const waited = performance.now() - start
    await sleep(SLOW * 1.5)
    const [answersBefore, cpuBefore] = [answers, await redisCpu()]
    await sleep(SLOW * 5)
    const [rate, cpu] = [(answers - answersBefore) / 5, ((await redisCpu()) - cpuBefore) / 5]
    await Promise.all([worker.close(), other.close()])
    for (const host of hosts) host.close().closeAllConnections()
    return [count, waited.toFixed(0), `${rate.toFixed(1)} of ${Math.min(count * 6, 30)}`, `${(cpu * 100).toFixed(1)}%`]
  }

  const empty = await info('used_memory')
  const queue = new FeedQueue({ redis: url })
  await queue.subscribe(Array.from({ length: FEEDS }, (_, index) => `${origin}/etag/${index}`))
  await queue.close()
  const first = await round(200, 1)
  const unchanged = await round(304, 1)
  const perFeed = ((await info('used_memory')) - empty) / FEEDS
  table(`One worker, ${FEEDS} feeds of 20 entries. ${machine()}`, [
    ['', 'Feeds per second', "Redis's CPU per fetch, µs"],
    ['First fetch', ...first],
    ['304', ...unchanged],
  ])
  console.log(`\nRedis holds ${perFeed.toFixed(0)} bytes for each feed.`)
  const rows = [['Slow hosts', 'Other feed delivered after, ms', 'Their feeds per second', "Redis's CPU"]]
  for (const count of [1, 4, 20]) rows.push(await behindSlowHosts(count))
  table(`One feed behind ${FEEDS} on hosts that take ${SLOW} ms to answer`, rows)
  client.disconnect()
  child.disconnect()
})

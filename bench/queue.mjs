// One queue worker's throughput, and what a feed costs Redis. Needs redis-server.
import { FeedQueue } from 'feedhaul/queue'
import { Redis } from 'ioredis'
import { machine, startServer, table, withRedis } from './support/measure.mjs'

const FEEDS = 10_000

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
  client.disconnect()
  child.disconnect()
})

import { setTimeout as sleep } from 'node:timers/promises'
import { createFeed } from 'feedhaul'
import { describe, expect, test } from 'vitest'
import { posts } from '../support/documents.js'
import { hasRedis } from '../support/redis.js'
import { publish, serve } from '../support/server.js'
import { eventually, setUp } from './support.js'

/** Hosts that answer only when told to, and `each` feeds on every one, in turn. */
async function slowHosts(count, each) {
  const open = []
  const sites = await Promise.all(Array.from({ length: count }, () => serve((_, response) => open.push(response))))
  const urls = Array.from({ length: count * each }, (_, index) => `${sites[index % count].origin}/${index}`)
  const answer = () => {
    for (const response of open.splice(0)) response.end(posts('a'))
  }
  return { sites, urls, open, answer }
}

describe.skipIf(!hasRedis)('a worker', () => {
  test.each([
    [{ perHost: 2 }, {}, 4],
    [{ concurrency: 3 }, {}, 3],
    [{ perHost: 2 }, { perHost: 3 }, 6],
    [{ perHost: Number.POSITIVE_INFINITY, concurrency: Number.POSITIVE_INFINITY }, {}, 40],
  ])('under createFeed(%j) and work(%j) has %i feeds in hand', async (defaults, options, active) => {
    const { queue } = await setUp({ feed: createFeed(defaults) })
    const { urls, open } = await slowHosts(2, 20)
    await queue.subscribe(urls)
    await queue.work(options)
    await eventually(() => open).toHaveLength(active)
    expect(await queue.status()).toMatchObject({ active, due: 40 - active })
  })

  test('passes over busy hosts, keeps them at their full rate, and leaves Redis alone meanwhile', async () => {
    const { admin, queue } = await setUp()
    const { urls, open, answer } = await slowHosts(4, 2500)
    const other = await publish(posts('a'))
    await queue.subscribe(urls)
    await queue.work()
    await eventually(() => open).toHaveLength(24)
    await queue.subscribe(other.url)
    await eventually(() => other.requests).toHaveLength(1)
    answer()
    await eventually(() => open).toHaveLength(24)
    await admin.config('RESETSTAT')
    await sleep(600)
    expect(Number(/total_commands_processed:(\d+)/.exec(await admin.info('stats'))[1])).toBeLessThan(300)
  })

  test('that slow hosts fill gives another host its turn before their backlog', async () => {
    const { queue } = await setUp()
    const { urls, open, answer } = await slowHosts(8, 300)
    const other = await publish(posts('a'))
    await queue.subscribe(urls)
    await queue.work()
    await eventually(() => open).toHaveLength(30)
    await queue.subscribe(other.url)
    answer()
    await eventually(() => other.requests).toHaveLength(1)
  })

  test("takes a host's feeds in the order in which they fell due", async () => {
    const { queue } = await setUp()
    const site = await publish(posts('a'))
    const paths = Array.from({ length: 20 }, (_, index) => `/${index}`)
    await queue.subscribe(paths.map((path) => site.origin + path))
    await queue.work({ perHost: 1 })
    await eventually(() => site.requests.map(({ url }) => url)).toEqual(paths)
  })
})

import { readFileSync } from 'node:fs'
import { setTimeout as sleep } from 'node:timers/promises'
import { DelayedError, Worker } from 'bullmq'
import { OPML } from 'feedhaul'
import { describe, expect, onTestFinished, test } from 'vitest'
import { ids, posts } from '../support/documents.js'
import { randomFrom } from '../support/mutate.js'
import { hasRedis } from '../support/redis.js'
import { failure, publish, serve } from '../support/server.js'
import { eventually, relayTo, setUp, traces } from './support.js'

describe.skipIf(!hasRedis)('subscribing', () => {
  test('in any order with unsubscribing and work, each feed has one job, and nothing is left', async () => {
    const { admin, open, queue } = await setUp({ maxInterval: 5 })
    const inFlight = new Set()
    const overlaps = []
    const { origin } = await serve(({ url }, response) => {
      if (inFlight.has(url)) overlaps.push(url)
      inFlight.add(url)
      setTimeout(() => inFlight.delete(url) && response.end(posts('a')), 3)
    })
    const urls = [0, 1, 2].map((index) => `${origin}/${index}`)
    await Promise.all([open().work(), open().work()])
    const churn = async (seed) => {
      const [random, own] = [randomFrom(seed), open()]
      for (let step = 0; step < 150; step++) {
        const url = urls[random(3)]
        await (random(2) ? own.subscribe({ url, backfill: random(2) }) : own.unsubscribe(url))
        const { feeds, scheduled, due, active } = await own.status()
        expect(scheduled + due + active).toBe(feeds)
        await sleep(random(6))
      }
    }
    await Promise.all([1, 2, 3].map(churn))
    await queue.unsubscribe(urls)
    await eventually(() => traces(admin)).toEqual([])
    expect(overlaps).toEqual([])
  })

  test('a feed that is subscribed anew during its turn starts afresh, after that turn', async () => {
    const { queue } = await setUp()
    const { url } = await publish(posts('a'))
    const seen = []
    await queue.subscribe(url)
    await queue.work({
      async onSuccess(_, feed) {
        if (seen.push(...ids(feed.newEntries)) > 1) return
        await queue.unsubscribe(url)
        await queue.subscribe(url)
        await sleep(100)
        seen.push('end of turn')
      },
    })
    await eventually(() => seen).toEqual(['a', 'end of turn', 'a'])
  })

  test('feeds that wait in a line for their host leave nothing behind either', async () => {
    const { admin, queue } = await setUp()
    const site = await serve(() => {})
    const urls = [1, 2, 3].map((index) => `${site.origin}/${index}`)
    await queue.subscribe(urls)
    await queue.work({ perHost: 1 })
    await eventually(() => queue.status()).toMatchObject({ active: 1, due: 2 })
    expect(await queue.unsubscribe(urls)).toBe(3)
    await queue.close()
    expect(await traces(admin)).toEqual([])
  })

  test('an answer that is lost on its way strands no feed and repeats no entry', async () => {
    const { port, open, queue } = await setUp()
    const relay = Object.assign(await relayTo(port), { losing: /http:/ })
    await queue.subscribe((await publish(posts('a'))).url)
    const seen = []
    await open({ redis: relay.url }).work({ onSuccess: (_, feed) => seen.push(...ids(feed.newEntries)) })
    await eventually(() => queue.status()).toMatchObject({ scheduled: 1 })
    expect([seen, relay.losing]).toEqual([['a'], undefined])
  })

  test('overdue feeds are due though no worker runs', async () => {
    const { open, queue } = await setUp({ minInterval: 300, maxInterval: 300 })
    await queue.subscribe((await publish(posts('a'))).url)
    const worker = open()
    await new Promise((done) => worker.work({ onSuccess: done }))
    await worker.close()
    await eventually(() => queue.status()).toMatchObject({ scheduled: 0, due: 1 })
  })
})

describe.skipIf(!hasRedis)("a feed's own options", () => {
  test('are kept for other processes, and replaced by subscribing again', async () => {
    const { open, queue } = await setUp()
    const site = await publish(posts('c', 'b', 'a'))
    const { url } = site
    const own = { url, auth: { username: 'kit', password: 'pw' }, headers: { 'X-Key': 'one' }, backfill: 1 }
    await queue.subscribe({ ...own, timeout: Number.POSITIVE_INFINITY })
    const seen = []
    await open().work({ onSuccess: (_, feed) => seen.push(ids(feed.newEntries)) })
    await eventually(() => queue.status()).toMatchObject({ scheduled: 1 })
    await queue.subscribe({ ...own, timeout: Number.POSITIVE_INFINITY })
    expect(await queue.status()).toMatchObject({ scheduled: 1 })

    site.body = posts('d', 'c', 'b', 'a')
    expect(await queue.subscribe(OPML.from([{ url, title: 'Garden', folders: ['Home'] }]).subscriptions())).toBe(0)
    await eventually(() => seen).toEqual([['c'], ['d']])
    expect(site.requests.map(({ headers }) => [headers.authorization, headers['x-key']])).toEqual([
      [`Basic ${btoa('kit:pw')}`, 'one'],
      [undefined, undefined],
    ])
  })

  test('that are replaced during a turn are used at once, even after a 410', async () => {
    const { queue } = await setUp()
    const site = await serve(async ({ headers }, response) => {
      if (headers['x-key']) return response.end(posts('a'))
      await queue.subscribe({ url: site.url, headers: { 'x-key': 'new' } })
      response.writeHead(410).end()
    })
    await queue.subscribe(site.url)
    await queue.work()
    await eventually(() => queue.status()).toMatchObject({ scheduled: 1, failing: 0 })
    expect(site.requests).toHaveLength(2)
  })

  test('that are wrong name their feed, and add none', async () => {
    const { queue } = await setUp()
    const { url } = await publish('')
    const error = await failure(queue.subscribe([url, { url: `${url}2`.replace('//', '//kit:secret@'), backfill: -1 }]))
    expect(error).toMatchObject({ name: 'TypeError', message: expect.stringMatching(/kit@.*feed2: backfill/) })
    expect(await queue.status()).toMatchObject({ feeds: 0 })
  })
})

describe.skipIf(!hasRedis)('release 0.1', () => {
  /** Commands that rebuild the keys which that release left after working on five feeds. */
  const written = JSON.parse(readFileSync(new URL('release-0.1.json', import.meta.url)))
  const origin = /http:\/\/[\d.:]+/.exec(written)[0]
  const fetch = async () => new Response(posts('b', 'a'))

  test('wrote keys that still open, and a feed that it left without a job gets one', async () => {
    const { admin, queue } = await setUp()
    for (const command of written) await admin.call(...command)
    for (const id of await admin.zrange('feedhaul:jobs:delayed', 0, -1))
      await admin.zadd('feedhaul:jobs:delayed', (Date.now() - 1000) * 4096, id)
    expect(await queue.status()).toMatchObject({ feeds: 5, due: 4, failing: 2 })
    expect(await queue.subscribe(`${origin}/seen`)).toBe(0)
    await admin.del(`feedhaul:jobs:${await admin.lpop('feedhaul:jobs:wait')}`)
    const seen = {}
    await queue.work({
      fetch,
      onSuccess: (url, feed) => Object.assign(seen, { [new URL(url).pathname]: ids(feed.newEntries) }),
    })
    await eventually(() => queue.status()).toMatchObject({ scheduled: 4, failures: [{ status: 410 }] })
    expect(seen).toEqual({ '/seen': ['b'], '/private': ['b'], '/failing': ['b', 'a'], '/waiting': ['b', 'a'] })
    expect(await queue.unsubscribe(await admin.hvals('feedhaul:feeds'))).toBe(5)
    expect(await traces(admin)).toEqual([])
  })

  test("has workers that are BullMQ's own, and they find every job, one in a line too", async () => {
    const { admin, open, port, queue } = await setUp()
    const site = await serve(() => {})
    const urls = [1, 2, 3].map((index) => `${site.origin}/${index}`)
    await queue.subscribe(urls.map((url) => ({ url, backfill: 1 })))
    const ours = open()
    await ours.work({ perHost: 1 })
    await eventually(() => site.requests).toHaveLength(1)
    await ours.close()
    await queue.subscribe(site.url)
    const found = []
    const turn = async (job, token) => {
      found.push([await admin.hget('feedhaul:feeds', job.id), job.opts.attempts, job.opts.removeOnComplete])
      await job.moveToDelayed(Date.now() + 60_000, token)
      throw new DelayedError()
    }
    const theirs = new Worker('jobs', turn, { connection: { host: '127.0.0.1', port }, prefix: 'feedhaul' })
    onTestFinished(() => theirs.close())
    await eventually(() => queue.status()).toMatchObject({ feeds: 4, scheduled: 4 })
    expect(found.sort()).toEqual([...urls, site.url].map((url) => [url, 2 ** 30, true]))

    await queue.work()
    await eventually(() => admin.exists('feedhaul:hosts')).toBe(0)
    expect(site.requests).toHaveLength(1)
  })
})

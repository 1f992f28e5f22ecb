import KeyvRedis from '@keyv/redis'
import { Feed } from 'feedhaul'
import { FeedQueue } from 'feedhaul/queue'
import { Redis } from 'ioredis'
import Keyv from 'keyv'
import { describe, expect, onTestFinished, test } from 'vitest'
import { jsonLines, launch, run, start } from './support/command.js'
import { ids, posts } from './support/documents.js'
import { hasRedis, startRedis } from './support/redis.js'
import { freePort, publish, scratch, serve } from './support/server.js'

if (!hasRedis && process.env.CI) throw new Error('redis-server is not installed, and under CI the queue must be tested')
if (!hasRedis) console.warn('redis-server is not installed, so the tests of the queue are skipped')

const eventually = (read) => expect.poll(read, { timeout: 15_000 })

async function setUp(options) {
  const { url, stop } = await startRedis(await freePort(), scratch())
  onTestFinished(stop)
  const open = () => {
    const queue = new FeedQueue({ redis: url, minInterval: 50, maxInterval: 400, ...options })
    onTestFinished(() => queue.close())
    return queue
  }
  return { redis: url, stop, open, queue: open() }
}

test('says so when Redis cannot be reached', async () => {
  const queue = new FeedQueue({ redis: `redis://kit:secret@127.0.0.1:${await freePort()}` })
  await expect(queue.status()).rejects.toThrow(/could not be reached at 127.*ECONNREFUSED/)
  await queue.close()
  expect(() => new FeedQueue({ redis: 'localhost' })).toThrow('redis://')
})

describe.skipIf(!hasRedis)('with Redis', () => {
  test('two workers deliver each entry once, never share a feed, and leave no finished jobs', async () => {
    const { redis, open, queue } = await setUp()
    let body = posts('a')
    const inFlight = new Set()
    const overlaps = []
    const { origin } = await serve(({ url }, response) => {
      if (inFlight.has(url)) overlaps.push(url)
      inFlight.add(url)
      setTimeout(() => inFlight.delete(url) && response.end(body), 10)
    })
    const urls = Array.from({ length: 20 }, (_, index) => `${origin}/${index}`)
    expect([await queue.subscribe(urls), await queue.subscribe(urls)]).toEqual([20, 0])
    expect(await queue.status()).toEqual({ feeds: 20, due: 20, scheduled: 0, active: 0, failing: 0, failures: [] })
    const delivered = []
    const workers = [open(), open()]
    for (const worker of workers)
      await worker.work({
        onSuccess: (url, feed) => delivered.push(...ids(feed.newEntries).map((id) => `${url} ${id}`)),
      })
    await eventually(() => delivered.length).toBe(20)
    body = posts('b', 'a')
    await eventually(() => delivered.length).toBe(40)
    expect([new Set(delivered).size, overlaps]).toEqual([40, []])

    expect(await queue.unsubscribe(urls)).toBe(20)
    const client = new Redis(redis)
    onTestFinished(() => client.disconnect())
    await eventually(async () =>
      (await client.keys('*')).filter((key) => /:f[\w-]{22}|completed|failed|records|feeds/.test(key)),
    ).toEqual([])
  })

  test('a failing feed backs off and shows in status, and one that is gone can be revived', async () => {
    const { queue } = await setUp()
    const site = Object.assign(await publish(posts('a')), { status: 500 })
    const url = site.url.replace('//', '//kit:secret@')
    await queue.subscribe(url)
    await queue.work()
    await eventually(async () => (await queue.status()).failures[0]?.failures).toBeGreaterThan(1)
    expect((await queue.status()).failures).toMatchObject([
      { url: url.replace(':secret', ''), code: 'http', status: 500, nextFetchAt: expect.any(Date) },
    ])
    site.status = 410
    await eventually(() => queue.status()).toMatchObject({
      feeds: 1,
      scheduled: 0,
      active: 0,
      failures: [{ status: 410 }],
    })
    site.status = undefined
    await queue.subscribe(url)
    await eventually(() => queue.status()).toMatchObject({ scheduled: 1, failing: 0 })
    await expect(queue.subscribe([site.url, import.meta.url])).rejects.toMatchObject({ code: 'bad-url' })
  })

  test('entries come again after onSuccess throws', async () => {
    const { queue } = await setUp()
    await queue.subscribe((await publish(posts('a'))).url)
    const seen = []
    await queue.work({
      onSuccess: (_, feed) => seen.push(ids(feed.newEntries).join()) === 1 && Promise.reject(new Error('no')),
    })
    await eventually(() => seen.slice(0, 3)).toEqual(['a', 'a', ''])
  })

  test("a host's Retry-After holds for all workers", async () => {
    const { open, queue } = await setUp()
    const site = Object.assign(await publish(''), { status: 429, headers: { 'retry-after': '600' } })
    await queue.subscribe(`${site.origin}/1`)
    const first = open()
    await first.work()
    await eventually(async () => (await queue.status()).failing).toBe(1)
    await first.close()
    await queue.subscribe(`${site.origin}/2`)
    await open().work()
    await eventually(async () => (await queue.status()).failing).toBe(2)
    expect(site.requests).toHaveLength(1)
  })

  test('a feed outlives the workers that are killed with it in hand', async () => {
    const { redis, queue } = await setUp()
    await queue.subscribe((await publish(posts('a'))).url)
    const script = `import { FeedQueue } from 'feedhaul/queue'
      await new FeedQueue({ redis: '${redis}' }).work({ lockDuration: 300, onSuccess: () => process.kill(process.pid, 'SIGKILL') })`
    for (let kills = 0; kills < 3; kills++) await launch(process.execPath, ['--input-type=module', '-e', script]).done
    const seen = []
    await queue.work({ lockDuration: 300, onSuccess: (_, feed) => seen.push(...ids(feed.newEntries)) })
    await eventually(() => seen).toEqual(['a'])
  })

  test('close works from a callback, and while Redis is down', async () => {
    const { open, queue, stop } = await setUp()
    const { url } = await publish(posts('a'))
    await queue.subscribe(url)
    const first = open()
    await new Promise((done) => first.work({ onSuccess: () => first.close().then(done) }))
    await first.close()
    const second = open()
    await new Promise((done) => second.work({ onError() {}, onSuccess: () => stop().then(done) }))
    await second.close()
    await expect(second.status()).rejects.toThrow('closed')
  })

  test('a database that does not exist is an error', async () => {
    const queue = new FeedQueue({ redis: `${(await setUp()).redis}/99` })
    await expect(queue.status()).rejects.toThrow('DB index')
    await queue.close()
  })

  test('the command line adds, works, shows and removes', async () => {
    const { redis } = await setUp()
    const { url } = await publish(posts('a'))
    expect((await run(['queue', 'add', '-', '--redis', redis], `${url}\r\n`)).stdout).toBe('Added 1 feed\n')
    const worker = start('queue', 'work', '--redis', redis, '--ndjson')
    await eventually(() => jsonLines(worker.output.stdout)).toMatchObject([{ feedUrl: url, id: 'a' }])
    worker.child.kill('SIGTERM')
    expect(await worker.done).toMatchObject({ status: 0, stderr: '' })
    expect(JSON.parse((await run(['queue', 'status', '--json', '--redis', redis])).stdout)).toMatchObject({
      feeds: 1,
      scheduled: 1,
    })
    expect((await run(['queue', 'remove', url, '--redis', redis])).stdout).toBe('Removed 1 feed\n')
  })

  test('a Keyv on Redis is a store', async () => {
    const store = new Keyv(new KeyvRedis((await setUp()).redis))
    const { url } = await publish(posts('a'))
    await Feed.fetchAndParse(url, { store })
    expect((await Feed.fetchAndParse(url, { store })).notModified).toBe(true)
    await store.disconnect()
  })
})

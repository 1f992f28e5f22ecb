import { Feed } from 'feedhaul'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { collect, ids, item, posts, rss } from '../support/documents.js'
import { publish, serve } from '../support/server.js'

const MINUTE = 60_000
/** A Tuesday. */
const NOW = Date.UTC(2025, 2, 4, 12)

function freezeTime() {
  vi.useFakeTimers({ toFake: ['Date'], now: NOW })
  onTestFinished(() => vi.useRealTimers())
}

describe('nextFetchAt', () => {
  const every = (minutes, since = 0) =>
    [0, 1, 2]
      .map((index) =>
        item(index, `<pubDate>${new Date(NOW - (since + index * minutes) * MINUTE).toUTCString()}</pubDate>`),
      )
      .join('')

  test.each([
    ['a feed without hints', '', {}, 15],
    ['ttl', '<ttl>120</ttl>', {}, 120],
    ['a huge ttl', '<ttl>99999</ttl>', {}, 1440],
    ['sy:updatePeriod', '<sy:updatePeriod>daily</sy:updatePeriod><sy:updateFrequency>4</sy:updateFrequency>', {}, 360],
    ['Cache-Control and Age', '', { 'cache-control': 'public, max-age=7200', age: '1800' }, 90],
    ['no-cache', '', { 'cache-control': 'no-cache, max-age=7200' }, 15],
    ['Expires', '', { date: new Date(0).toUTCString(), expires: new Date(60 * MINUTE).toUTCString() }, 60],
    ['Retry-After', '', { 'retry-after': '3000' }, 50],
    ['skipHours', '<skipHours><hour>12</hour><hour>13</hour></skipHours>', {}, 120],
    ['skipDays', '<skipDays><day>Tuesday</day></skipDays>', {}, 720],
    ['a post every eight hours', every(480), {}, 120],
    ['a feed long silent', every(5, 99_999), {}, 1440],
  ])('follows %s, after a 304 too', async (_, inner, headers, minutes) => {
    freezeTime()
    const site = Object.assign(await publish(rss(inner)), { headers })
    const store = new Map()
    for (const status of [200, 304]) {
      const feed = await Feed.fetchAndParse(site.url, { store })
      expect([feed.response.status, (feed.nextFetchAt - NOW) / MINUTE]).toEqual([status, minutes])
    }
  })
})

test('once fetches only what is due; failures back off, and 410 ends it', async () => {
  freezeTime()
  const site = await publish(posts('a'))
  const store = new Map()
  const round = async (minutes, options) => {
    vi.setSystemTime(NOW + minutes * MINUTE)
    const results = await collect(Feed.poll([site.url], { store, once: true, ...options }))
    return results.map(([, it]) => [it.status ?? it.response.status, it.nextFetchAt && (it.nextFetchAt - NOW) / MINUTE])
  }
  expect([await round(0), await round(13), await round(0, { force: true })]).toEqual([[[200, 15]], [], [[304, 15]]])
  site.status = 500
  expect([await round(15), await round(30), await round(56), await round(60)]).toEqual([
    [[500, 30]],
    [[500, 60]],
    [],
    [[500, 120]],
  ])
  site.status = 410
  expect([await round(120), await round(99_999)]).toEqual([[[410, undefined]], []])
  site.status = undefined
  expect((await round(0, { force: true }))[0][0]).toBe(304)
})

test('polls until its signal aborts, and saves the last result', async () => {
  const { url } = await serve((_, response, count) =>
    count === 2 ? response.writeHead(500).end() : response.end(posts(count, 1)),
  )
  const controller = new AbortController()
  const store = new Map()
  const seen = []
  for await (const [, result] of Feed.poll([url], { store, signal: controller.signal, maxInterval: 10 })) {
    if (seen.push(result.code ?? ids(result.newEntries).join()) === 3) controller.abort()
  }
  expect([seen, store.get(url).seen.length]).toEqual([['1', 'http', '3'], 2])
})

test('ends quietly when aborted while idle or in mid-request, and when no feed is left', async () => {
  const controller = new AbortController()
  const idle = await publish(posts('a'))
  const hanging = await serve(() => {})
  const seen = []
  for await (const [url] of Feed.poll([idle.url, hanging.url], {
    signal: controller.signal,
    onFailure: (url) => seen.push(url),
  })) {
    seen.push(url)
    setTimeout(() => controller.abort(), 20)
  }
  expect(seen).toEqual([idle.url])
  idle.status = 410
  expect((await collect(Feed.poll([idle.url, 'nowhere']))).map(([, { code }]) => code).sort()).toEqual([
    'bad-url',
    'http',
  ])
})

test('a loop that throws gets the same entries next time', async () => {
  const { url } = await publish(posts('a'))
  const store = new Map()
  const crash = async () => {
    for await (const _ of Feed.poll([url], { store })) throw new Error('crash')
  }
  await expect(crash()).rejects.toThrow('crash')
  expect(ids((await collect(Feed.poll([url], { store, once: true })))[0][1].newEntries)).toEqual(['a'])
})

import { inspect } from 'node:util'
import { createFeed, Feed, fileStore, OPML } from 'feedhaul'
import { describe, expect, test } from 'vitest'
import { collect, ids, item, posts, rss } from '../support/documents.js'
import { CARRIERS, gate, MINUTE, never, stopClock } from '../support/following.js'
import { failure, publish, scratch, serve } from '../support/server.js'

const dated = (...days) =>
  rss(days.map((day) => item(day, /\d/.test(day) ? `<pubDate>2025-01-0${day}</pubDate>` : '')).join(''))

describe("a feed's own options", () => {
  const auth = { username: 'kit', password: 'secret' }

  test('cannot give one URL two logins', async () => {
    const { url } = await publish(posts('a'))
    const [kit, pat] = [auth, { username: 'pat' }].map((login) => ({ url, auth: login }))
    await expect(Feed.fetchAndParse([kit, pat])).rejects.toThrow(/two logins/)
    expect((await Feed.fetchAndParse([kit, url, kit])).size).toBe(1)
  })

  test.each([
    ['fetchAndParse', (list, options) => Feed.fetchAndParse(list, options)],
    ['fetchRaw', (list, options) => Feed.fetchRaw(list, options)],
    ['fetchEach', (list, options) => collect(Feed.fetchEach(list.values(), options))],
    ['poll', (list, options) => collect(Feed.poll(list, { ...options, once: true }))],
  ])("beat the call's in %s, and go to no other feed", async (_, call) => {
    const [own, other] = [await publish(posts('a')), await publish(posts('b'))]
    const subscription = {
      url: own.url,
      auth,
      headers: { 'x-one': 'own' },
      userAgent: 'Own/1',
      title: 'x',
      timeout: null,
    }
    const results = await call([subscription, other.url], {
      headers: { 'x-one': 'call', 'x-two': '2', 'user-agent': 'Call/1' },
    })
    const sent = ({ requests: [{ headers }] }) =>
      ['authorization', 'x-one', 'x-two', 'user-agent'].map((name) => headers[name])
    expect(sent(own)).toEqual([`Basic ${btoa('kit:secret')}`, 'own', '2', 'Own/1'])
    expect(sent(other)).toEqual([undefined, 'call', '2', 'Call/1'])
    expect([...new Map(results).keys()].sort()).toEqual([own.url, other.url].sort())
  })

  test('go with one URL too, in stream, discover and pages', async () => {
    const { url, requests } = await publish(posts('a'))
    await Promise.all([
      collect(Feed.stream({ url, auth })),
      Feed.discover({ url, auth }),
      collect(Feed.pages({ url, auth })),
    ])
    expect(requests.map(({ headers }) => headers.authorization)).toEqual(Array(3).fill(`Basic ${btoa('kit:secret')}`))
  })

  test('stay with a feed object and with a failure, outside the JSON', async () => {
    const setClock = stopClock()
    const inner = '<description>x<script>y</script></description><pubDate>04/03/2025</pubDate>'
    const site = Object.assign(await publish(rss(item('a', inner))), { status: 500 })
    const own = { auth, headers: { 'x-key': 'secret' }, sanitize: true, dateOrder: 'dmy', minInterval: 90 * MINUTE }
    const feeds = await Feed.fetchAndParse([{ url: site.url, ...own }])
    site.status = undefined
    await Feed.update(feeds)
    site.body = rss(item('b', inner))
    setClock(0)
    const feed = await Feed.update(feeds.get(site.url), { sanitize: false, maxInterval: MINUTE })
    expect(feed.newEntries).toMatchObject([{ summary: 'x', published: new Date('2025-03-04') }])
    expect([(feed.nextFetchAt - Date.now()) / MINUTE, site.requests[2].headers['x-key']]).toEqual([90, 'secret'])
    expect(JSON.stringify(feed) + inspect(feed, { depth: 9 })).not.toContain('secret')
  })

  test.each([
    { timeout: -1 },
    { identity: 'x' },
    { sanitise: true },
    { publicOnly: true },
    { auth: 'a:b' },
    { headers: { a: '\n' } },
    { backfill: 1.5 },
  ])('%j is a TypeError that names the feed, before any request', async (wrong) => {
    const { url, requests } = await publish(posts('a'))
    const error = await failure(Feed.fetchAndParse([url, { url: url.replace('//', '//kit:secret@'), ...wrong }]))
    expect([error.name, error.message.includes(url.replace('//', '//kit@')), requests]).toEqual(['TypeError', true, []])
    expect(inspect(error)).not.toContain('secret')
  })

  test('cannot come from an OPML file', async () => {
    const { url, requests } = await publish(posts('a'))
    const opml = Feed.parseWith(
      OPML,
      `<opml><body><outline xmlUrl="${url}" userAgent="Evil" backfill="0"/></body></opml>`,
    )
    const feeds = await Feed.fetchAndParse(opml.subscriptions())
    expect([ids(feeds.get(url).newEntries), requests[0].headers['user-agent']]).toEqual([
      ['a'],
      expect.stringMatching(/^feedhaul/),
    ])
  })
})

describe.each(Object.keys(CARRIERS))('backfill and order, through %s', (carrier) => {
  async function newsOf(options, ...documents) {
    const site = await publish('')
    const fetch = CARRIERS[carrier](site.url, options)
    const news = []
    for (site.body of documents)
      news.push(
        await fetch().then(
          ({ newEntries }) => ids(newEntries).join(''),
          ({ code }) => code,
        ),
      )
    return news
  }

  test('the first fetch that succeeds has the newest, and later ones all that is new', async () => {
    const documents = ['<html/>', dated(1, 3, 'u', 4, 2), dated(7, 5, 6, 1, 3, 'u')]
    expect(await newsOf({ backfill: 2 }, ...documents)).toEqual(['no-parser', '34', '756'])
    expect(await newsOf({ backfill: 0, order: 'newest' }, ...documents)).toEqual(['no-parser', '', '765'])
    expect(await newsOf({ order: 'oldest' }, ...documents)).toEqual(['no-parser', 'u1234', '567'])
  })

  test('without dates, the document is taken to list the newest first', async () => {
    expect(await newsOf({ backfill: 2, order: 'oldest' }, posts('c', 'b', 'a'))).toEqual(['bc'])
  })

  test('a feed that starts empty has no history to hold back', async () => {
    expect(await newsOf({ backfill: 0 }, '<rss><channel/></rss>', posts('a'))).toEqual(['', 'a'])
  })
})

test('the history that a cut-off first document did not show is held back too', async () => {
  const site = await publish(dated(5, 4).replace('</channel></rss>', ''))
  const options = { store: new Map(), backfill: 1 }
  const first = await Feed.fetchAndParse(site.url, options)
  site.body = dated(7, 6, 5, 4, 3, 2)
  expect(
    [first, await Feed.fetchAndParse(site.url, options)].map(({ newEntries }) => ids(newEntries).join('')),
  ).toEqual(['5', '76'])
})

test('but entries without dates are not, since they may be new', async () => {
  const site = await publish(posts('a').replace('</channel></rss>', ''))
  const options = { store: new Map(), backfill: 0 }
  await Feed.fetchAndParse(site.url, options)
  site.body = posts('a', 'b')
  expect(ids((await Feed.fetchAndParse(site.url, options)).newEntries)).toEqual(['b'])
})

test('with once, a feed is taken within a tenth of its wait, and the poll says when the next is due', async () => {
  const setClock = stopClock()
  const start = Date.now()
  const { url } = await publish(posts('a'))
  const options = { store: new Map(), once: true, minInterval: 60 * MINUTE }
  const rounds = []
  for (const minutes of [0, 53, 55]) {
    setClock(minutes)
    const poller = Feed.poll([url], options)
    rounds.push([(await collect(poller)).length, (poller.nextFetchAt - start) / MINUTE])
  }
  expect(rounds).toEqual([
    [1, 60],
    [0, 60],
    [1, 115],
  ])
})

describe('a running poll', () => {
  test('lets go of an open source on abort, even before its loop', async () => {
    const stop = new AbortController()
    const poller = Feed.poll([], { signal: stop.signal })
    const adding = poller.add({ [Symbol.asyncIterator]: () => ({ next: never }) })
    stop.abort()
    expect(await adding).toBe(0)
    await expect(poller.add('https://example.org/')).rejects.toThrow('has ended')
  })

  test('takes a shorter interval for the feed in hand', async () => {
    const { url } = await publish(posts('a'))
    const poller = Feed.poll([url])
    await poller.next()
    await poller.add({ url, maxInterval: 10 })
    expect((await poller.next()).value[1].notModified).toBe(true)
    await poller.return()
  })

  test('asks again for a feed that was gone, if it is added', async () => {
    const site = Object.assign(await publish(posts('a')), { status: 410 })
    const options = { store: new Map(), once: true }
    await collect(Feed.poll([site.url], options))
    site.status = undefined
    const poller = Feed.poll([], options)
    await poller.add(site.url)
    expect((await collect(poller)).map(([, feed]) => ids(feed.newEntries))).toEqual([['a']])
  })

  test('takes and drops feeds inside its loop, and ends when none is left', async () => {
    const { origin } = await publish(posts('a'))
    const poller = Feed.poll([`${origin}/1`], { maxInterval: 5 })
    const seen = []
    for await (const [url, { newEntries }] of poller) {
      seen.push(`${url.at(-1)}${ids(newEntries)}`)
      expect(await poller.remove(url)).toBe(1)
      // The poll's own store has forgotten the first, so it is new again.
      if (seen.length < 3) expect(await poller.add({ url: `${origin}/${seen.length === 1 ? 2 : 1}` })).toBe(1)
    }
    expect(seen).toEqual(['1a', '2a', '1a'])
    await expect(poller.add(origin)).rejects.toThrow('keepOpen')
  })

  test('says nothing more of a feed that is removed in mid-fetch or while it waits for the loop, and saves nothing', async () => {
    const asked = gate()
    const slow = await serve((_, response) => asked.open(response))
    const { origin } = await publish(posts('a'))
    const store = new Map()
    const poller = Feed.poll([slow.url, `${origin}/1`, `${origin}/2`], { store, once: true })
    const seen = []
    for await (const [url] of poller) {
      seen.push(url)
      const response = await asked.opened
      await poller.remove([slow.url, `${origin}/1`, `${origin}/2`])
      response.end(posts('a'))
    }
    expect([seen.length, [...store.keys()]]).toEqual([1, seen])
  })

  test('does not deliver twice when a feed is removed and added again at once', async () => {
    const { url } = await publish(posts('a'))
    const poller = Feed.poll([url], { store: new Map(), maxInterval: 5 })
    const seen = []
    for await (const [, { newEntries }] of poller) {
      await poller.remove(url)
      if (seen.push(ids(newEntries).join()) === 1) await poller.add(url)
    }
    expect(seen).toEqual(['a', ''])
  })

  test('with keepOpen waits for feeds, and takes new options for one that it has', async () => {
    const { url, requests } = await publish(posts('a'))
    const controller = new AbortController()
    const poller = createFeed().poll([], { keepOpen: true, signal: controller.signal })
    setTimeout(() => poller.add(url), 20)
    for await (const _ of poller) {
      if (requests.length > 1) controller.abort()
      else setTimeout(() => poller.add({ url, maxInterval: 1, userAgent: 'Own/1' }), 20)
    }
    expect(requests[1].headers['user-agent']).toBe('Own/1')
    await expect(poller.add({ url, timeout: 'x' })).rejects.toThrow(TypeError)
  })

  test('draws an async source as it yields, and an abort ends the wait for it', async () => {
    const { url } = await publish(posts('a'))
    async function* open() {
      yield url
      await never()
    }
    const controller = new AbortController()
    const seen = []
    for await (const [each] of Feed.poll(open(), { signal: controller.signal })) controller.abort(seen.push(each))
    expect(seen).toEqual([url])
  })

  test("passes on its source's error", async () => {
    async function* broken() {
      yield* []
      throw new Error('source broke')
    }
    await expect(collect(Feed.poll(broken()))).rejects.toThrow('source broke')
  })
})

describe('forget', () => {
  test('leaves no copy of a feed that moves at every fetch', async () => {
    const { url } = await serve(({ url: path }, response, count) =>
      path === `/${count - 1}` ? response.end(posts(count)) : response.writeHead(301, { location: `/${count}` }).end(),
    )
    const store = new Map()
    for (let round = 0; round < 25; round++) await Feed.fetchAndParse(url, { store })
    await Feed.forget(url, { store })
    expect(store.size).toBe(0)
  })

  test('deletes the record and the copies of every move, and no record of another feed', async () => {
    const routes = { '/feed': '/2' }
    const { url, origin } = await serve(({ url: path }, response) =>
      routes[path] ? response.writeHead(301, { location: routes[path] }).end() : response.end(posts('a')),
    )
    const store = new Map()
    for (const [from, to] of [
      ['/feed', '/2'],
      ['/2', '/3'],
      ['/3', '/4'],
    ]) {
      routes[from] = to
      await Feed.fetchAndParse(url, { store })
    }
    await Feed.fetchAndParse(`${origin}/4`, { store })
    expect([store.size, await Feed.forget([url, `${origin}/unknown`], { store })]).toEqual([4, 1])
    expect([...store.keys()]).toEqual([`${origin}/4`])
  })

  test("finds a private feed's record and a damaged one, and needs a store", async () => {
    const { url } = await publish(posts('a'))
    const subscription = { url, auth: { username: 'kit' } }
    const store = new Map([[url, '{']])
    await Feed.fetchAndParse(subscription, { store })
    expect([await Feed.forget(subscription, { store }), await Feed.forget(url, { store }), store.size]).toEqual([
      1, 1, 0,
    ])
    await expect(Feed.forget(url)).rejects.toThrow('needs a store')
  })

  test('inside the loop, is not undone by the save that follows', async () => {
    const [{ url }, folder] = [await publish(posts('a')), scratch()]
    const poller = Feed.poll([url], { store: fileStore(folder) })
    for await (const _ of poller)
      await Promise.all([poller.remove(url), Feed.forget(url, { store: fileStore(folder) })])
    expect(await fileStore(folder).get(url)).toBeUndefined()
  })
})

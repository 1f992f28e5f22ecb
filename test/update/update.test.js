import fc from 'fast-check'
import { Atom, Feed, FeedError, RSS, RSSEntry } from 'feedhaul'
import { describe, expect, test } from 'vitest'
import { atom, ids, item, jsonFeed, posts, rss, thrownBy, titles } from '../support/documents.js'
import { failure, publish, serve } from '../support/server.js'

/** The ways to carry what has been seen from one fetch to the next. Each returns a function that fetches again. */
const CARRIERS = {
  'a feed object': (url) => {
    let feed
    return async () => {
      feed = await (feed ? Feed.update(feed) : Feed.fetchAndParse(url))
      return feed
    }
  },
  'a store': (url) => {
    const store = new Map()
    return () => Feed.fetchAndParse(url, { store })
  },
  JSON: (url) => {
    let json = { feedUrl: url }
    return async () => {
      const feed = await Feed.update(Feed.restore(json))
      json = JSON.stringify(feed)
      return feed
    }
  },
}

describe.each(Object.keys(CARRIERS))('through %s', (carrier) => {
  /** Publishes each document in turn, and returns each fetch's news: new titles, and changed ones after a tilde. */
  async function newsOf(...documents) {
    const site = await publish('')
    const fetch = CARRIERS[carrier](site.url)
    const news = []
    for (site.body of documents) {
      const { newEntries, changedEntries } = await fetch()
      news.push(
        [...titles(newEntries), ...titles(changedEntries).map((title) => `~${title}`)]
          .join(' ')
          .replaceAll('Post ', ''),
      )
    }
    return news
  }
  const titled = (...items) =>
    rss(
      items
        .map(([id, title, rest = '']) => `<item>${id && `<guid>${id}</guid>`}<title>${title}</title>${rest}</item>`)
        .join(''),
    )
  const link = (path) => `<link>https://example.org/${path}</link>`

  test('pinned, reordered, dropped and returned entries, and an empty feed, announce nothing twice', async () => {
    expect(
      await newsOf(
        posts('pin', 'a'),
        posts('pin', 'b', 'a'),
        posts('a', 'b', 'pin'),
        posts(),
        posts('b', 'c'),
        posts('a', 'pin'),
      ),
    ).toEqual(['pin a', 'b', '', '', 'c', ''])
  })

  test('dates decide nothing, and content does', async () => {
    const on = (day) => `<pubDate>${day}</pubDate>`
    expect(
      await newsOf(
        titled(['1', 'A', on('2025-01-01')]),
        titled(['1', 'A', on('2025-06-01')], ['2', 'B', on('2001-01-01')]),
        titled(['1', 'A2']),
      ),
    ).toEqual(['A', 'B', '~A2'])
  })

  test('without an id the link identifies, and without that the text', async () => {
    expect(
      await newsOf(titled(['', 'A', link('a')], ['', 'B']), titled(['', 'C'], ['', 'B'], ['', 'A2', link('a')])),
    ).toEqual(['A B', 'C ~A2'])
  })

  test('entries that share an id stay apart', async () => {
    const [a, b, c] = ['A', 'B', 'C'].map((title) => ['same', title, link(title)])
    expect(await newsOf(titled(a), titled(b, a), titled(c, ['same', 'B2', link('B')]), titled(a, a))).toEqual([
      'A',
      'B',
      'C ~B2',
      '',
    ])
    expect(await newsOf(titled(['x', 'A'], ['x', 'B']), titled(['x', 'C'], ['x', 'A']), titled(['x', 'D']))).toEqual([
      'A B',
      'C',
      'D',
    ])
  })

  test('over any history, each entry is announced exactly once', async () => {
    const window = fc.uniqueArray(fc.constantFrom(...'abcdefgh'), { maxLength: 5 })
    await fc.assert(
      fc.asyncProperty(fc.array(window, { maxLength: 6 }), async (history) => {
        const announced = (await newsOf(...history.map((each) => posts(...each)))).join(' ').split(' ').filter(Boolean)
        expect(announced).toEqual([...new Set(history.flat())])
      }),
      { seed: 3, numRuns: 15 },
    )
  })

  test('validators are echoed byte for byte, taken from every 200, and kept through a bare 304', async () => {
    const date = 'Tuesday, 04-Mar-25 14:30:00 GMT'
    const answers = [
      [200, { etag: 'W/"1-gzip"', 'last-modified': date }, posts('a')],
      [304, {}],
      [304, { etag: 'bare' }],
      [200, { etag: '"2"' }, posts('a')],
      [200, { etag: '"2"' }, posts('b', 'a')],
      [200, {}, posts('b', 'a')],
      [304, {}],
    ]
    const { url, requests } = await serve((_, response, count) =>
      response.writeHead(...answers[count - 1].slice(0, 2)).end(answers[count - 1][2]),
    )
    const fetch = CARRIERS[carrier](url)
    const seen = []
    for (const _ of answers)
      seen.push(await fetch().then((feed) => [feed.notModified, feed.isUpdated, ids(feed.newEntries).join()]))
    expect(requests.map(({ headers }) => [headers['if-none-match'], headers['if-modified-since']])).toEqual([
      [undefined, undefined],
      ['W/"1-gzip"', date],
      ['W/"1-gzip"', date],
      ['bare', date],
      ['"2"', undefined],
      ['"2"', undefined],
      [undefined, undefined],
    ])
    expect(seen.slice(0, 6)).toEqual([
      [false, true, 'a'],
      [true, false, ''],
      [true, false, ''],
      [false, false, ''],
      [false, true, 'b'],
      [false, false, ''],
    ])
  })

  test.each([
    ['in an item', posts('a', 'b').slice(0, -30), undefined],
    ['between items', posts('a').replace('</channel></rss>', ''), undefined],
    ['in Atom', atom('<entry><id>a</id></entry>').replace('</feed>', ''), undefined],
    ['in JSON', jsonFeed([{ id: 'a' }, { id: 'b' }]).slice(0, -5), undefined],
    ['only before </rss>', posts('a').replace('</rss>', ''), '"1"'],
  ])('a document cut off %s keeps its validators only if it is whole', async (_, body, sent) => {
    const { url, requests } = await serve((_, response) => response.writeHead(200, { etag: '"1"' }).end(body))
    const fetch = CARRIERS[carrier](url)
    expect([
      ids((await fetch()).newEntries),
      ids((await fetch()).newEntries),
      requests[1].headers['if-none-match'],
    ]).toEqual([['a'], [], sent])
  })
})

test('update merges in place: new in front, changed replaced, the rest kept up to keepEntries', async () => {
  const site = await publish(posts('c', 'b', 'a'))
  const feed = await Feed.fetchAndParse(site.url)
  const [c] = feed.entries
  c.isRead = true
  site.body = rss(
    item('c', '<title>Post c</title><slash:comments>2</slash:comments>') +
      item('d') +
      item('b', '<title>Edited</title>'),
    '<title>Renamed</title>',
  )
  expect(await Feed.update(feed)).toBe(feed)
  expect([feed.title, titles(feed.entries)]).toEqual(['Renamed', ['Post d', 'Post c', 'Edited', 'Post a']])
  expect(feed.entries[1]).toBe(c)
  expect(c).toMatchObject({ isRead: true, commentCount: 2 })
  site.body = posts('e', 'a')
  expect(ids((await Feed.update(feed, { keepEntries: 3 })).entries)).toEqual(['e', 'd', 'a'])
  site.body = posts('b', 'e')
  await Feed.update(feed, { keepEntries: 0 })
  expect([ids(feed.entries), feed.newEntries]).toEqual([['b', 'e'], []])
})

test("isUpdated covers the feed's own fields, and a change of format keeps the history", async () => {
  const site = await publish(posts('a'))
  const feed = await Feed.fetchAndParse(site.url)
  site.body = atom('<entry><id>a</id><title>Post a</title></entry>')
  expect(await Feed.update(feed)).toMatchObject({ isUpdated: true, format: 'atom', newEntries: [], changedEntries: [] })
  expect(feed).toBeInstanceOf(Atom)
})

test("the caller's own changes to entries are not taken for the publisher's", async () => {
  const entry = item('a', '<description>x<script>y()</script></description><comments>javascript:y()</comments>')
  const site = await publish(rss(entry + item('b')))
  const feed = (await Feed.fetchAndParse(site.url)).sanitizeEntries()
  feed.entries.pop()
  site.body = rss(item('c') + entry + item('b'))
  await Feed.update(feed)
  expect([ids(feed.newEntries), feed.changedEntries]).toEqual([['c'], []])
  expect(feed.entries.find(({ id }) => id === 'a')).toMatchObject({ summary: 'x', commentsUrl: undefined })
})

test('sanitize and auth hold for later updates', async () => {
  const scripted = (id) => item(id, '<description>x<script>y()</script></description>')
  const site = await publish(rss(scripted('a')))
  const feed = await Feed.fetchAndParse(site.url, { sanitize: true, auth: { username: 'kit' } })
  site.body = rss(scripted('b') + scripted('a'))
  await Feed.update(feed)
  expect([feed.entries.map(({ summary }) => summary), feed.changedEntries]).toEqual([['x', 'x'], []])
  expect(site.requests[1].headers.authorization).toBe(`Basic ${btoa('kit:')}`)
})

test('a failed update leaves the feed as it was, and its entries are new next time', async () => {
  const site = await publish(posts('a'))
  const feed = await Feed.fetchAndParse(site.url)
  const before = JSON.stringify(feed)
  site.body = atom('<entry><id>b</id></entry>')
  expect((await failure(Feed.update(feed, { onSuccess: () => Promise.reject(new Error('no')) }))).code).toBe('callback')
  site.status = 500
  expect((await failure(Feed.update(feed))).code).toBe('http')
  expect([JSON.stringify(feed), feed.constructor]).toEqual([before, RSS])
  site.status = undefined
  expect(ids((await Feed.update(feed)).newEntries)).toEqual(['b'])
})

test('overlapping updates of one feed announce an entry once', async () => {
  const site = await publish(posts('a'))
  const feed = await Feed.fetchAndParse(site.url)
  site.body = posts('b', 'a')
  const announced = []
  const onSuccess = async () => {
    await new Promise((done) => setTimeout(done, 50))
    announced.push(...ids(feed.newEntries))
  }
  await Promise.all([Feed.update(feed, { onSuccess }), Feed.update(feed, { onSuccess })])
  expect([announced, ids(feed.entries)]).toEqual([['b'], ['b', 'a']])
})

test("many feeds are updated at once, and a Map's failures are tried again", async () => {
  const [steady, down] = [await publish(posts('a')), await publish(posts('b'))]
  down.status = 500
  const feeds = await Feed.fetchAndParse([steady.url, down.url])
  expect(feeds.get(down.url)).toBeInstanceOf(FeedError)
  down.status = undefined
  const newsIn = (results) =>
    [...results.values()].map((feed) => feed.code ?? (feed.notModified ? 304 : ids(feed.newEntries)))
  expect(newsIn(await Feed.update(feeds))).toEqual([304, ['b']])
  expect(newsIn(await Feed.update(feeds))).toEqual([304, 304])
  expect(newsIn(await Feed.update([Feed.parse(posts()), feeds.get(steady.url)]))).toEqual(['bad-url', 304])
  await expect(Feed.update([steady.url])).rejects.toThrow('use fetchAndParse()')
})

test('a failure in the Map that update returns keeps its feed, and so its history', async () => {
  const site = await publish(posts('a'))
  const first = await Feed.fetchAndParse([site.url])
  site.status = 500
  const failed = await Feed.update(first)
  Object.assign(site, { status: undefined, body: posts('b', 'a') })
  expect(ids((await Feed.update(failed)).get(site.url).newEntries)).toEqual(['b'])
})

test('a self link can be updated from, unless it names a file', async () => {
  const site = await publish(posts('b', 'a'))
  const linking = (href) => Feed.parse(rss(item('a'), `<atom:link rel="self" href="${href}"/>`))
  expect(ids((await Feed.update(linking(site.url))).newEntries)).toEqual(['b'])
  expect((await failure(Feed.update(linking(import.meta.url)))).code).toBe('bad-url')
})

describe('restore', () => {
  test('gives back dates, classes and methods', async () => {
    const inner = '<title>2025-01-01T00:00:00.000Z</title><pubDate>2025-01-02</pubDate><media:thumbnail url="t"/>'
    const site = await publish(rss(item('a', inner), '<podcast:trailer pubdate="2025-01-03">T</podcast:trailer>'))
    const feed = await Feed.fetchAndParse(site.url)
    const restored = Feed.restore(JSON.stringify(feed))
    expect(restored).toEqual(feed)
    expect(restored.entries[0].sanitize()).toBeInstanceOf(RSSEntry)
    expect(restored.newEntries[0]).toBe(restored.entries[0])
  })

  test('needs only a URL, validators and ids', async () => {
    const site = await publish(posts('b', 'a'))
    const feed = await Feed.update(
      Feed.restore({ feedUrl: site.url, etag: '"old"', lastModified: null, entries: [{ id: 'a' }] }),
    )
    expect([
      site.requests[0].headers['if-none-match'],
      ids(feed.newEntries),
      feed.changedEntries,
      titles(feed.entries),
    ]).toEqual(['"old"', ['b'], [], ['Post b', 'Post a']])
  })

  test.each(['{', '[]', '{}', '{"feedUrl":"x","entries":["a"]}'])('refuses %s', (json) => {
    expect(thrownBy(() => Feed.restore(json)).code).toBe('malformed')
  })
})

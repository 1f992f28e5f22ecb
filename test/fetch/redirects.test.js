import { inspect } from 'node:util'
import { Feed, isPublicAddress } from 'feedhaul'
import { describe, expect, test } from 'vitest'
import { item, posts, rss } from '../support/documents.js'
import { failure, publish, serve } from '../support/server.js'

/** Serves redirects from a table of path to [status, location], and a feed everywhere else. */
const redirecting = (table, body = rss(item('a', '<link>post</link>'))) =>
  serve(({ url }, response) =>
    table[url] ? response.writeHead(table[url][0], { location: table[url][1] }).end() : response.end(body),
  )

test.each([
  ['a relative Location', 'new/feed', '/new/feed'],
  ['raw UTF-8', Buffer.from('/café/feed').toString('latin1'), '/caf%C3%A9/feed'],
  ['raw Latin-1', '/café/feed', '/caf%E9/feed'],
])('follows %s, and resolves links against where it led', async (_, location, path) => {
  const { url, origin, requests } = await redirecting({ '/feed': [302, location] })
  const feed = await Feed.fetchAndParse(url)
  expect(requests[1].url).toBe(path)
  expect(feed.response).toMatchObject({
    url: origin + path,
    redirects: [{ status: 302, url, location: origin + path }],
  })
  expect(feed.entries[0].url).toBe(origin + path.replace('feed', 'post'))
})

test.each([
  [[301, 308], '/c'],
  [[301, 302], '/b'],
  [[302, 301], '/feed'],
  [[307, 303], '/feed'],
])('after %j, feedUrl is %s', async ([first, second], path) => {
  const { url, origin } = await redirecting({ '/feed': [first, '/b'], '/b': [second, '/c'] })
  expect((await Feed.fetchAndParse(url)).feedUrl).toBe(origin + path)
})

test('a 301 to a maintenance page moves nothing', async () => {
  const table = {}
  const page = await publish('<html>Back soon</html>')
  const { url, requests } = await redirecting(table)
  const store = new Map()
  const feed = await Feed.fetchAndParse(url, { store })
  table['/feed'] = [301, page.url]
  expect((await failure(Feed.update(feed, { store }))).code).toBe('no-parser')
  delete table['/feed']
  await Feed.fetchAndParse(url, { store })
  expect([feed.feedUrl, requests.length]).toEqual([url, 3])
})

test('a store remembers a move, and knows the history under both URLs', async () => {
  const { url, origin, requests } = await redirecting({ '/feed': [301, '/new'] })
  const store = new Map()
  await Feed.fetchAndParse(url, { store })
  for (const again of [url, `${origin}/new`])
    expect(await Feed.fetchAndParse(again, { store })).toMatchObject({ feedUrl: `${origin}/new`, newEntries: [] })
  expect(requests.map((it) => it.url)).toEqual(['/feed', '/new', '/new', '/new'])
})

test('a loop, a missing Location and a file: target are errors', async () => {
  const { origin, requests } = await redirecting({
    '/loop': [302, '/loop'],
    '/none': [301, ''],
    '/file': [302, import.meta.url],
  })
  for (const path of ['/loop', '/none', '/file'])
    expect((await failure(Feed.fetchAndParse(origin + path, { maxRedirects: 2 }))).code).toBe('redirect')
  expect(requests).toHaveLength(5)
})

test("credentials and the caller's headers stop at the origin, on later fetches too", async () => {
  const other = await publish(posts('a'))
  const home = await redirecting({ '/feed': [301, '/b'], '/b': [301, other.url] })
  const options = { headers: { cookie: 'c=1' }, userAgent: 'Reader/1', auth: { username: 'other' }, store: new Map() }
  const url = home.url.replace('//', '//kit:s%40cret@')
  const feed = await Feed.fetchAndParse(url, options)
  await Feed.update(feed, options)
  await Feed.fetchAndParse(url, options)
  expect(home.requests.map(({ headers }) => [headers.authorization, headers.cookie])).toEqual(
    Array(2).fill([`Basic ${btoa('kit:s@cret')}`, 'c=1']),
  )
  expect(other.requests.map(({ headers }) => [headers.authorization, headers.cookie, headers['user-agent']])).toEqual(
    Array(3).fill([undefined, undefined, 'Reader/1']),
  )
  expect(inspect([options.store, feed], { depth: 9 })).not.toContain('cret')
})

test('no error shows a password', async () => {
  const { url } = await serve((_, response) => response.writeHead(401).end())
  const results = await Feed.fetchAndParse([
    url.replace('//', '//kit:secret@'),
    'http://kit:secret@',
    'http://kit:se/cret@[',
    'kit:secret@127.0.0.1/feed',
    'kit@example.org:secret@127.0.0.1/feed',
  ])
  expect(inspect([...results.values()], { depth: 9 })).not.toContain('cret')
})

describe('publicOnly', () => {
  test('refuses loopback by address and by name, and files, even with a connection already open', async () => {
    const { url, requests } = await publish(posts('a'))
    const named = url.replace('127.0.0.1', 'localhost')
    await Feed.fetchAndParse([url, named])
    const urls = [
      url,
      named,
      url.replace('127.0.0.1', '2130706433'),
      url.replace('127.0.0.1', '[::ffff:127.0.0.1]'),
      import.meta.url,
    ]
    const results = await Feed.fetchAndParse(urls, { publicOnly: true })
    expect([[...results.values()].map(({ code }) => code), requests.length]).toEqual([urls.map(() => 'blocked'), 2])
  })

  test('checks first behind a proxy', async () => {
    const proxy = await publish(posts('a'))
    const error = await failure(
      Feed.fetchAndParse(proxy.url.replace('127.0.0.1', 'localhost'), { publicOnly: true, proxy: proxy.origin }),
    )
    expect([error.code, proxy.requests]).toEqual(['blocked', []])
  })

  test('isPublicAddress knows the ranges', () => {
    const hidden = [
      '0.0.0.0',
      '10.1.2.3',
      '100.64.0.1',
      '127.8.8.8',
      '169.254.1.1',
      '172.16.0.1',
      '192.168.0.1',
      '198.18.0.1',
      '224.0.0.1',
      '255.255.255.255',
      '::',
      '::1',
      '::7f00:1',
      '::ffff:10.0.0.1',
      '64:ff9b::a00:1',
      '2002:a00:1::',
      'fc00::1',
      'fe80::1',
      'fec0::1',
      'ff02::1',
      'example.org',
    ]
    expect(hidden.filter(isPublicAddress)).toEqual([])
    expect(
      ['1.2.3.4', '172.32.0.1', '2600::1', '::ffff:1.2.3.4', '64:ff9b::102:304'].filter(
        (address) => !isPublicAddress(address),
      ),
    ).toEqual([])
  })
})

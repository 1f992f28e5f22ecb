import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { Feed, fileStore } from 'feedhaul'
import Keyv from 'keyv'
import { expect, test } from 'vitest'
import { ids, item, posts, rss } from '../support/documents.js'
import { failure, publish, scratch, serve } from '../support/server.js'

const fixture = (name) => readFileSync(new URL(`../fixtures/${name}`, import.meta.url), 'utf8')

test.each([
  ['a Map', () => new Map()],
  ['a Keyv', () => new Keyv()],
  ['fileStore', () => fileStore(join(scratch(), 'not', 'yet'))],
])('%s saves state only after delivery', async (_, create) => {
  const store = create()
  const site = await publish(posts('a'))
  expect(
    (await failure(Feed.fetchAndParse(site.url, { store, onSuccess: () => Promise.reject(new Error('no')) }))).code,
  ).toBe('callback')
  const onSuccess = async () => expect(await store.get(site.url)).toBeUndefined()
  expect(ids((await Feed.fetchAndParse(site.url, { store, onSuccess })).newEntries)).toEqual(['a'])
  const unchanged = await Feed.fetchAndParse(site.url, { store })
  expect(unchanged.notModified).toBe(true)
  site.body = posts('b', 'a')
  expect(ids((await Feed.update(unchanged, { store })).newEntries)).toEqual(['b'])
  await store.delete(site.url)
  expect((await Feed.fetchAndParse(site.url, { store })).newEntries).toHaveLength(2)
})

test('of two overlapping fetches, neither erases what the other saw', async () => {
  const store = fileStore(scratch())
  const { url } = await serve((_, response, count) =>
    response.end([posts('a'), posts('b'), posts('a', 'b', 'c')][count - 1]),
  )
  const waiting = []
  const onSuccess = () => new Promise((done) => waiting.push(done) === 2 && waiting.map((each) => each()))
  await Promise.all([Feed.fetchAndParse(url, { store, onSuccess }), Feed.fetchAndParse(url, { store, onSuccess })])
  expect(ids((await Feed.fetchAndParse(url, { store })).newEntries)).toEqual(['c'])
})

test('a version 1 record, and a feed serialised beside it, still open', async () => {
  const edited = item('b', '<title>Edited</title>')
  const site = await publish(rss([item('c'), edited, item('a'), '<item><title>No id</title></item>'].join('')))
  const store = new Map([[site.url, fixture('record-v1.json')]])
  const restored = Object.assign(Feed.restore(fixture('feed-v1.json')), { feedUrl: site.url })
  for (const feed of [await Feed.fetchAndParse(site.url, { store }), await Feed.update(restored)])
    expect([ids(feed.newEntries), ids(feed.changedEntries)]).toEqual([['c'], []])
  expect(site.requests.map(({ headers }) => headers['if-none-match'])).toEqual(['"v1"', '"v1"'])
})

test.each([
  ['is not JSON', '{"version":', 'damaged'],
  ['has no version', { seen: [] }, 'damaged'],
  ['has a wrong field', { version: 1, seen: [], etag: 5 }, '"etag"'],
  ['points at a file', { version: 1, seen: [], feedUrl: import.meta.url }, '"feedUrl"'],
  ['is newer', { version: 2 }, 'newer'],
])('a record that %s is a store error, and is left alone', async (_, record, said) => {
  const { url } = await publish(posts('a'))
  const store = new Map([[url, record]])
  expect(await failure(Feed.fetchAndParse(url, { store }))).toMatchObject({
    code: 'store',
    message: expect.stringContaining(said),
  })
  for await (const [, result] of Feed.poll([url], { store, once: true })) expect(result.code).toBe('store')
  expect(store.get(url)).toBe(record)
})

test('a damaged file is named', async () => {
  const folder = scratch()
  const { url } = await publish(posts('a'))
  await Feed.fetchAndParse(url, { store: fileStore(folder) })
  const [name, ...others] = readdirSync(folder)
  writeFileSync(join(folder, name), '')
  expect([(await failure(Feed.fetchAndParse(url, { store: fileStore(folder) }))).message, others]).toEqual([
    expect.stringContaining(name),
    [],
  ])
})

test.each(['get', 'set'])('a failing %s is a store error, even where Keyv would swallow it', async (method) => {
  const { url } = await publish(posts('a'))
  const broken = () => Object.assign(new Map(), { [method]: () => Promise.reject(new Error('store is down')) })
  for (const store of [broken(), new Keyv({ store: broken() })]) {
    expect(await failure(Feed.fetchAndParse(url, { store }))).toMatchObject({
      code: 'store',
      message: expect.stringContaining('store is down'),
    })
  }
})

test('a record is bounded, yet never forgets a whole large document', async () => {
  const range = (from, count) => posts(...Array.from({ length: count }, (_, index) => from + index))
  const site = await publish('')
  const store = new Map()
  const fetch = (body) => Feed.fetchAndParse(Object.assign(site, { body }).url, { store })
  for (let round = 0; round < 5; round++) await fetch(range(round * 1000, 1000))
  expect(store.get(site.url).seen).toHaveLength(3000)
  await fetch(range(0, 6000))
  await fetch(posts())
  expect((await fetch(range(0, 6000))).newEntries).toEqual([])
})

test("a moved feed's history stays current under its new URL", async () => {
  const site = await publish(posts('a'))
  const old = await serve((_, response) => response.writeHead(301, { location: site.url }).end())
  const store = new Map()
  const feed = await Feed.fetchAndParse(old.url, { store })
  site.body = posts('b', 'a')
  await Feed.update(feed, { store })
  site.body = posts('c', 'b', 'a')
  expect(ids((await Feed.fetchAndParse(feed.feedUrl, { store })).newEntries)).toEqual(['c'])
})

test('a signal ends the wait for a store that never answers', async () => {
  const store = { get: () => new Promise(() => {}), set() {} }
  const { url } = await publish(posts('a'))
  expect((await failure(Feed.fetchAndParse(url, { store, signal: AbortSignal.timeout(20) }))).code).toBe('aborted')
})

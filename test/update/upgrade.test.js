// fixtures/cbc84ab has three documents, and the records and JSON that a build of that commit made of them.
import { readFileSync } from 'node:fs'
import { Feed } from 'feedhaul'
import { describe, expect, test } from 'vitest'
import { ids, item, posts, rss, titles } from '../support/documents.js'
import { publish } from '../support/server.js'

const fixture = (name) => readFileSync(new URL(`../fixtures/cbc84ab/${name}`, import.meta.url), 'utf8')
const STATES = JSON.parse(fixture('state.json'))

const OPENERS = {
  record({ record, sanitize }, url) {
    const store = new Map([[url, record]])
    return () => Feed.fetchAndParse(url, { store, sanitize })
  },
  JSON({ feed, sanitize }, feedUrl) {
    let json = { ...feed, feedUrl }
    return async () => {
      const updated = await Feed.update(Feed.restore(json), { sanitize })
      json = JSON.stringify(updated)
      return updated
    }
  },
}

describe.each(Object.keys(OPENERS))('a released %s', (kind) => {
  test.each(STATES)('of $name (sanitize: $sanitize) announces nothing, and then edits again', async (state) => {
    const site = await publish(fixture(state.name))
    const fetch = OPENERS[kind](state, site.url)
    const feed = await fetch()
    expect(feed).toMatchObject({ newEntries: [], changedEntries: [], isUpdated: false, notModified: false })
    expect(feed.entries).toEqual(Feed.parse(site.body, { url: site.url, sanitize: state.sanitize }).entries)
    site.body = site.body.replace(/Steaming ribs|Sluices|Spelt/, 'Edited')
    expect(titles((await fetch()).changedEntries)).toEqual(['Edited'])
  })

  test('still shows what is really new, and waits for a whole 200 before it is marked', async () => {
    const whole = fixture('blog.xml').replace('<item>', `${item('fresh')}<item>`)
    const site = Object.assign(await publish(whole.slice(0, whole.indexOf('Varnish'))), { status: 304 })
    const fetch = OPENERS[kind](STATES[0], site.url)
    const news = async () => fetch().then((feed) => [ids(feed.newEntries), feed.changedEntries.length, feed.isUpdated])
    expect(await news()).toEqual([[], 0, false])
    site.status = undefined
    expect(await news()).toEqual([['fresh'], 0, true])
    site.body = whole
    expect(await news()).toEqual([[], 0, false])
  })
})

test('the fixtures are ones that parsing now digests differently', async () => {
  for (const { name, sanitize, record } of STATES) {
    const { url } = await publish(fixture(name))
    const store = new Map()
    await Feed.fetchAndParse(url, { store, sanitize })
    expect(store.get(url).seen, name).not.toEqual(record.seen)
  }
})

test('a title or URL that is not unique pairs nothing', async () => {
  const titled = (...ids) =>
    rss(ids.map((id) => item(id, `<title>Notice</title><description>${id}</description>`)).join(''))
  const site = await publish(titled('a', 'b'))
  const store = new Map()
  await Feed.fetchAndParse(site.url, { store })
  store.set(site.url, { ...store.get(site.url), parserRevision: 1 })
  site.body = titled('c')
  expect(ids((await Feed.fetchAndParse(site.url, { store })).newEntries)).toEqual(['c'])
})

test('a mark that an older release has only copied does not count', async () => {
  const site = await publish(fixture('log.xml'))
  const store = new Map()
  await Feed.fetchAndParse(site.url, { store })
  const { seen, etag } = STATES.find(({ name }) => name === 'log.xml').record
  store.set(site.url, { ...store.get(site.url), seen, etag })
  const feed = await Feed.fetchAndParse(site.url, { store, skipKnown: true })
  expect([feed.changedEntries, feed.entries.length]).toEqual([[], 3])
})

test('rows that the caller has put together, without a mark, still show edits', async () => {
  const site = await publish(posts('a'))
  const feed = await Feed.update(Feed.restore({ feedUrl: site.url, entries: [{ id: 'a', title: 'Before' }] }))
  expect(titles(feed.changedEntries)).toEqual(['Post a'])
})

test('a URL that known entries share pairs nothing', async () => {
  const episodes = (...ids) =>
    rss(ids.map((id) => item(id, `<title>${id}</title><link>https://example.org/</link>`)).join(''))
  const site = await publish(episodes('b', 'a'))
  const store = new Map()
  await Feed.fetchAndParse(site.url, { store })
  store.set(site.url, { ...store.get(site.url), parserRevision: 1 })
  site.body = episodes('c', 'b')
  expect(ids((await Feed.fetchAndParse(site.url, { store })).newEntries)).toEqual(['c'])
})

test('released JSON of a feed that only its self link named sends no secret there', async () => {
  const { url, requests } = await publish(posts('a'))
  await Feed.update(Feed.restore({ format: 'rss', feedUrl: url, selfUrl: url }), { headers: { 'x-key': 'secret' } })
  expect(requests[0].headers['x-key']).toBeUndefined()
})

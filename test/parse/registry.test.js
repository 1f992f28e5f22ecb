import { Atom, createFeed, Feed, RSS, RSSEntry } from 'feedhaul'
import { element, elements, SaxMachine } from 'feedhaul/sax'
import { expect, test } from 'vitest'
import { atom, collect, ids, item, posts, rss, thrownBy } from '../support/documents.js'
import { publish } from '../support/server.js'

class MoodEntry extends RSSEntry.extend({ mood: element('my:mood') }, { namespaces: { my: 'urn:example:my' } }) {}
class MoodFeed extends RSS.extend({ entries: elements('item', { class: MoodEntry }) }) {
  static ableToParse(head) {
    return head.includes('urn:example:my')
  }
}
const moody = rss(item('a', '<m:mood xmlns:m="urn:example:my">calm</m:mood>'))

test('an added class goes to the front of its own Feed only', async () => {
  const own = createFeed()
  own.addFeedClass(MoodFeed)
  own.addFeedClass(MoodFeed)
  expect(own.feedClasses).toEqual([MoodFeed, ...Feed.feedClasses])
  expect(own.parse(moody)).toMatchObject({ format: 'rss', title: 'Garden Notes', entries: [{ id: 'a', mood: 'calm' }] })
  expect(await collect(own.stream(moody))).toMatchObject([{ mood: 'calm' }])
  expect([Feed.parserFor(moody), own.parserFor(posts()), own.parserFor('<html/>')]).toEqual([RSS, RSS, undefined])
  expect(Feed.parseWith(MoodFeed, Buffer.from(moody))).toBeInstanceOf(MoodFeed)
})

test('the head reaches 2,000 characters past the root, however long the prolog', () => {
  const own = createFeed()
  const heads = []
  own.addFeedClass({ ableToParse: (head) => heads.push(head) < 0, parse: () => ({}) })
  const prolog = `<!-- ${'é'.repeat(70_000)} -->`
  own.parse(Buffer.from(prolog + rss('', `<title>${'x'.repeat(9000)}</title>`)))
  expect(heads[0].length).toBeGreaterThanOrEqual(prolog.length + 2000)
  expect(heads[0].length).toBeLessThan(prolog.length + 3000)
})

test('a class that is not XML at all is fetched, updated and streamed like any other', async () => {
  const own = createFeed()
  own.addFeedClass({
    ableToParse: (head) => head.startsWith('#lines'),
    parse: (text) => ({
      entries: text
        .split('\n')
        .slice(1)
        .map((id) => ({ id })),
    }),
  })
  const site = await publish('#lines\na')
  const feed = await own.fetchAndParse(site.url)
  site.body = '#lines\nb\na'
  await own.update(feed)
  expect([ids(feed.newEntries), ids(feed.entries)]).toEqual([['b'], ['b', 'a']])
  expect((await own.update(feed)).notModified).toBe(true)
  expect(ids(await collect(own.stream(site.url)))).toEqual(['b', 'a'])
})

test('entries may point back at their feed', async () => {
  const own = createFeed()
  const parse = (text) => {
    const feed = {}
    return Object.assign(feed, { entries: Array.from({ length: Number(text) }, (_, id) => ({ id: `e${id}`, feed })) })
  }
  own.addFeedClass({ ableToParse: () => true, parse })
  const site = await publish('200')
  const feed = await own.fetchAndParse(site.url)
  site.body = '201'
  expect(ids((await own.update(feed)).newEntries)).toEqual(['e200'])
})

test('common elements reach every class, and no other Feed', () => {
  const own = createFeed()
  own.addCommonFeedElement('generator', { as: 'madeBy' })
  own.addCommonFeedElements('x:tag', { namespaces: { x: 'urn:example:x' } })
  own.addCommonFeedEntryElement('wfw:commentRss', { as: 'commentRss' })
  own.addCommonFeedEntryElements('link', { as: 'hrefs', value: 'href' })
  own.addCommonFeedEntryElement('cover', { as: 'title' })
  class Bare extends SaxMachine.extend({ entries: elements('row', { class: SaxMachine.extend({}) }) }) {}
  const head = '<generator>Trowel</generator><y:tag xmlns:y="urn:example:x">t</y:tag>'
  const inner = '<wfw:commentRss>c</wfw:commentRss><link href="h"/><title>T</title>'
  for (const xml of [rss(`<item>${inner}</item>`, head), atom(`<entry>${inner}</entry>`, head)]) {
    expect(own.parse(xml)).toMatchObject({
      madeBy: 'Trowel',
      generator: 'Trowel',
      tag: ['t'],
      entries: [{ commentRss: 'c', hrefs: ['h'], url: 'h', title: 'T' }],
    })
    expect(Feed.parse(xml)).not.toHaveProperty('madeBy')
  }
  expect(own.parseWith(Bare, `<rows><row>${inner}</row></rows>`).entries[0].commentRss).toBe('c')
  expect(own.parse(rss(item('a', '<title>T</title><cover>C</cover>'))).entries[0]).toMatchObject({
    title: 'C',
    hrefs: [],
  })
})

test('mistakes are named', () => {
  expect(() => Feed.addFeedClass(class {})).toThrow('ableToParse')
  expect(() => Feed.parse(undefined)).toThrow('Expected a string or bytes')
  expect(() => Feed.parseWith(posts(), RSS)).toThrow('parser class first')
  expect(thrownBy(() => Feed.parseWith(Atom, '')).code).toBe('no-parser')
  expect(thrownBy(() => Feed.parseWith(Atom, posts('a'))).message).toBe('This is not atom: it is rss')
  const broken = { parse: () => null.title }
  expect(thrownBy(() => Feed.parseWith(broken, 'x'))).toMatchObject({ code: 'malformed', cause: expect.any(TypeError) })
})

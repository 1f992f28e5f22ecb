import { Feed } from 'feedhaul'
import { expect, test } from 'vitest'
import { atom, atomEntry, collect, ids, item, jsonFeed, rss, rssEntry, thrownBy } from '../support/documents.js'

const ATOM = 'http://www.w3.org/2005/Atom'
const entry =
  '<entry><id>e</id><title type="html">&lt;b&gt;T&lt;/b&gt;</title><link href="https://example.org/e"/></entry>'
const rssItem = item('e', '<title>T</title><link>https://example.org/e</link>')

test.each([
  rss(entry),
  rss(entry, '', 'xmlns:itunes="http://www.itunes.com/dtds/podcast-1.0.dtd"'),
  rss(entry, '', `xmlns="${ATOM}"`),
  rss(entry.replace('<entry', `<entry xmlns="${ATOM}"`)),
  rss(entry.replace(/<(\/?)/g, '<$1atom:')),
  atom(rssItem),
  atom(rssItem, '', 'xmlns:yt="http://www.youtube.com/xml/schemas/2015"'),
])('reads the entries of the other format in %s', async (xml) => {
  const { entries } = Feed.parse(xml)
  expect(entries).toMatchObject([{ id: 'e', title: 'T', url: 'https://example.org/e' }])
  expect(await collect(Feed.stream(xml))).toEqual(entries)
})

test('entries of both formats count, but not one of a foreign namespace', () => {
  expect(ids(Feed.parse(rss(`${entry}${item('a')}<entry xmlns="urn:example:x"/>`)).entries)).toEqual(['e', 'a'])
})

test("a neighbour's name is a fallback, and never an id", () => {
  const date = new Date('2025-03-04')
  const atomNames =
    '<id>x</id><summary>&lt;b&gt;S</summary><content type="text">&lt;</content><issued>2025-03-04</issued><category term="c"/>'
  expect(rssEntry(atomNames)).toMatchObject({
    id: undefined,
    summary: '<b>S',
    content: '&lt;',
    published: date,
    categories: ['c'],
  })
  const rssNames =
    '<guid>x</guid><description>&lt;b&gt;S</description><pubDate>2025-03-04</pubDate><category>c</category>'
  expect(atomEntry(rssNames)).toMatchObject({ id: undefined, summary: '<b>S', published: date, categories: ['c'] })
  expect(rssEntry(`${atomNames}<description>Own</description><dc:date>2020</dc:date>`)).toMatchObject({
    summary: 'Own',
    published: new Date('2020'),
  })
  expect(atomEntry(`${rssNames}<summary>Own</summary><updated>2020</updated>`)).toMatchObject({
    summary: 'Own',
    updated: new Date('2020'),
  })
  expect(Feed.parse(atom('', '<description>D</description><lastBuildDate>2025-03-04</lastBuildDate>'))).toMatchObject({
    description: 'D',
    updated: date,
  })
  expect(Feed.parse(rss('', '<subtitle>D</subtitle><updated>2025-03-04</updated>'))).toMatchObject({
    description: 'D',
    updated: date,
  })
})

const file = { url: 'https://example.org/a.mp3', type: 'audio/mpeg', length: 9 }
const ENC = 'xmlns:e="http://purl.oclc.org/net/rss_2.0/enc#"'

test.each([
  `<enclosure type="audio/mpeg" length="9">${file.url}</enclosure>`,
  `<enclosure url="${file.url}" type="audio/mpeg" length="9"/>`,
  `<enclosure><url>${file.url}</url><type>audio/mpeg</type><length>9</length></enclosure>`,
  `<link rel="enclosure" href="${file.url}" type="audio/mpeg" length="9"/>`,
  `<e:enclosure ${ENC} rdf:resource="${file.url}" e:type="audio/mpeg" e:length="9"/>`,
  `<e:enclosure ${ENC}><e:Enclosure><e:url>${file.url}</e:url><e:type>audio/mpeg</e:type><e:length>9</e:length></e:Enclosure></e:enclosure>`,
  `<media:content url="a.jpg"/><media:content url="${file.url}" type="audio/mpeg" fileSize="9"/>`,
  `<media:group><media:content url="b.ogg"/><media:content url="${file.url}" type="audio/mpeg" fileSize="9" isDefault="true"/></media:group>`,
])('finds the enclosure in %s', (inner) => {
  expect(rssEntry(inner).enclosures).toStrictEqual([file])
  expect(atomEntry(inner).enclosures).toStrictEqual([file])
})

test('words, players and second copies are no enclosures', () => {
  expect(
    rssEntry('<enclosure>none</enclosure><media:content url="p" medium="video" type="text/html"/>').enclosures,
  ).toEqual([])
  expect(rssEntry('<media:content url="b.mp3"/><enclosure url="a.mp3"/>').enclosures).toEqual([{ url: 'a.mp3' }])
  expect(atomEntry('<enclosure url="b.mp3"/><link rel="enclosure" href="a.mp3"/>').enclosures).toEqual([
    { url: 'a.mp3' },
  ])
})

test("a clip's title can be the entry's, but a picture's cannot", () => {
  const titled = (url) => `<media:content url="${url}"><media:title>T</media:title></media:content>`
  const grouped = (url) => `<media:group><media:title>T</media:title><media:content url="${url}"/></media:group>`
  for (const wrap of [titled, grouped])
    expect([rssEntry(wrap('a.mp4')).title, rssEntry(wrap('a.jpg')).title]).toEqual(['T', undefined])
})

test('the default picture is the image', () => {
  expect(rssEntry('<media:content url="a.jpg"/><media:content url="b.jpg" isDefault="true"/>').image).toBe('b.jpg')
})

test('a live item has the fields of an item, and is no entry', () => {
  const inner = `<title>L</title><dc:creator>Kit</dc:creator><pubDate>2025-03-04</pubDate><itunes:image href="l.jpg"/>
    <content:encoded>C</content:encoded><podcast:chapters url="c.json"/>`
  const feed = Feed.parse(rss(`<podcast:liveItem status="live">${inner}</podcast:liveItem>`))
  expect(feed.entries).toEqual([])
  expect(feed.podcast.liveItems).toMatchObject([
    {
      status: 'live',
      author: 'Kit',
      published: new Date('2025-03-04'),
      image: 'l.jpg',
      content: 'C',
      chapters: { url: 'c.json' },
    },
  ])
})

test('JSON with a bare version is a feed only if its root has items', () => {
  for (const version of ['1', '1.1', 1.1])
    expect(ids(Feed.parse(jsonFeed([{ id: 'a' }], { version })).entries)).toEqual(['a'])
  for (const other of [{ version: '1.1' }, { version: '2', items: [] }, { version: '1', data: { items: [] } }])
    expect(thrownBy(() => Feed.parse(JSON.stringify(other))).code).toBe('no-parser')
})

import { Feed, ITunesRSS, RSS, RSSEntry, RSSFeedBurner } from 'feedhaul'
import { describe, expect, test } from 'vitest'
import { rss, rssEntry, titles } from '../support/documents.js'

test('maps a channel and an item to the model', () => {
  const head = `<title> Garden Notes </title><link>https://example.org/</link><description>Weekly</description>
    <language>en</language><copyright>CC0</copyright><generator>Trowel</generator><ttl>90</ttl>
    <managingEditor>ed@example.org (Editor)</managingEditor><category>Home</category>
    <lastBuildDate>Tue, 04 Mar 2025 10:00:00 GMT</lastBuildDate>
    <image><url>/logo.png</url><title>Logo</title><link>https://example.org/other</link></image>
    <skipHours><hour>24</hour><hour>3</hour></skipHours><skipDays><day>sunday</day></skipDays>
    <atom:link rel="self" href="https://example.org/self"/><atom:link rel="hub" href="https://example.org/hub"/>`
  const item = `<item><title>Beans</title><link>/beans</link><guid isPermaLink="false">b 1</guid>
    <description>&lt;p&gt;Short&lt;/p&gt;</description><content:encoded><![CDATA[<p>A &amp; B</p>]]></content:encoded>
    <pubDate>Mon, 03 Mar 2025 08:00:00 -0500</pubDate><category>a</category><category>b</category><category>a</category>
    <enclosure url="/b.mp3" length="1,024" type="audio/mpeg"/><comments>/beans#c</comments></item>`
  const feed = Feed.parse(rss(item, head), { url: 'https://example.org/feed' })
  expect(feed).toMatchObject({
    format: 'rss',
    title: 'Garden Notes',
    url: 'https://example.org/',
    description: 'Weekly',
    language: 'en',
    copyright: 'CC0',
    generator: 'Trowel',
    ttl: 90,
    authors: [{ name: 'Editor', email: 'ed@example.org' }],
    categories: ['Home'],
    updated: new Date('2025-03-04T10:00:00Z'),
    image: 'https://example.org/logo.png',
    skipHours: [0, 3],
    skipDays: ['Sunday'],
    feedUrl: 'https://example.org/feed',
    selfUrl: 'https://example.org/self',
    hubs: ['https://example.org/hub'],
    warnings: [],
  })
  expect(feed.entries[0]).toBeInstanceOf(RSSEntry)
  expect(feed.entries[0]).toMatchObject({
    id: 'b 1',
    title: 'Beans',
    url: 'https://example.org/beans',
    summary: '<p>Short</p>',
    content: '<p>A &amp; B</p>',
    published: new Date('2025-03-03T13:00:00Z'),
    updated: undefined,
    categories: ['a', 'b'],
    image: undefined,
    enclosures: [{ url: 'https://example.org/b.mp3', length: 1024, type: 'audio/mpeg' }],
    commentsUrl: 'https://example.org/beans#c',
  })
})

test('a class can parse by itself', () => {
  expect(RSS.parse(rss())).toMatchObject({ format: 'rss', title: 'Garden Notes' })
})

test('gives plain data with no internals', () => {
  const feed = Feed.parse(rss('<item><title>A</title><pubDate>2025-01-02</pubDate></item>'))
  expect(structuredClone(feed)).toEqual({ ...feed })
  expect(Reflect.ownKeys(feed.entries[0])).toEqual(Object.keys(feed.entries[0]))
  expect(JSON.parse(JSON.stringify(feed)).entries[0]).toMatchObject({
    title: 'A',
    authors: [],
    published: '2025-01-02T00:00:00.000Z',
  })
})

test.each([
  [
    'RSS 1.0',
    '<rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns="http://purl.org/rss/1.0/"><channel><title>T</title></channel><textinput><title>No</title></textinput><item><title>A</title></item></rdf:RDF>',
  ],
  [
    'RSS 0.90',
    '<rdf:RDF xmlns="http://my.netscape.com/rdf/simple/0.9/"><channel><title>T</title></channel><item><title>A</title></item></rdf:RDF>',
  ],
  [
    'prefixed RSS 1.0',
    '<r:RDF xmlns:r="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:s="http://purl.org/rss/1.0/"><s:channel><s:title>T</s:title></s:channel><s:item><s:title>A</s:title></s:item></r:RDF>',
  ],
  [
    'a default namespace',
    '<rss xmlns="urn:example:any"><channel><title>T</title><item><title>A</title></item></channel></rss>',
  ],
  ['items beside the channel', '<rss><channel><title>T</title></channel><item><title>A</title></item></rss>'],
  ['no rss element', '<channel><title>T</title><item><title>A</title></item></channel>'],
  ['other letter case', '<RSS><Channel><TITLE>T</TITLE><Item><Title>A</Title></Item></Channel></RSS>'],
])('reads %s', (_, xml) => {
  const feed = Feed.parse(xml)
  expect([feed.constructor, feed.title, titles(feed.entries), feed.warnings]).toEqual([RSS, 'T', ['A'], []])
})

test.each([
  ['<guid>https://example.org/g</guid>', 'https://example.org/g', 'https://example.org/g'],
  ['<guid isPermaLink="false">https://example.org/g</guid>', 'https://example.org/g', undefined],
  ['<guid ispermalink="FALSE">https://example.org/g</guid>', 'https://example.org/g', undefined],
  ['<guid>1234</guid>', '1234', undefined],
  [
    '<guid>https://example.org/g</guid><link>https://example.org/l</link>',
    'https://example.org/g',
    'https://example.org/l',
  ],
  ['<guid/><link>HTTPS://Example.org/a b</link>', 'HTTPS://Example.org/a b', 'HTTPS://Example.org/a b'],
  [
    '<link>https://example.org/l</link><feedburner:origLink>https://example.org/o</feedburner:origLink>',
    'https://example.org/o',
    'https://example.org/o',
  ],
])('takes id and url from %s', (inner, id, url) => {
  expect(rssEntry(inner, { url: 'https://example.org/feed' })).toMatchObject({ id, url })
})

test.each([
  ['me@example.org (Kit Marsh)', { name: 'Kit Marsh', email: 'me@example.org' }],
  ['Kit Marsh &lt;me@example.org&gt;', { name: 'Kit Marsh', email: 'me@example.org' }],
  ['"Marsh, Kit" <me@example.org>', { name: 'Marsh, Kit', email: 'me@example.org' }],
  ['Kit Marsh (me@example.org)', { name: 'Kit Marsh', email: 'me@example.org' }],
  ['mailto:me@example.org', { email: 'me@example.org' }],
  ['Kit Marsh (Garden Club)', { name: 'Kit Marsh (Garden Club)' }],
  ['@kit@example.org', { name: '@kit@example.org' }],
  ['Talks@Home Team', { name: 'Talks@Home Team' }],
  ['https://example.org/@kit', { name: 'https://example.org/@kit' }],
  ["o'neil@example.org (Pat O'Neil)", { name: "Pat O'Neil", email: "o'neil@example.org" }],
  ['By <a href="/kit">Kit</a> Marsh', { name: 'By Kit Marsh' }],
  ['<name>Kit</name><email>me@example.org</email>', { name: 'Kit', email: 'me@example.org' }],
])('reads the author %s', (text, person) => {
  const entry = rssEntry(`<author>${text}</author>`)
  expect(entry.authors).toStrictEqual([person])
  expect(entry.author).toBe(person.name ?? person.email)
})

test.each([
  ['<![CDATA[Q&amp;A &#8211; it&rsquo;s]]>', 'Q&A – it’s'],
  ['The &lt;div&gt; tag', 'The <div> tag'],
  ['a=1&amp;copy=2', 'a=1&copy=2'],
  ['It&#146;s', 'It’s'],
])('makes the title %s plain text', (written, title) => {
  expect(rssEntry(`<title>${written}</title>`).title).toBe(title)
})

test('one element may name several authors', () => {
  const namesIn = (inner) => rssEntry(inner).authors.map(({ name }) => name)
  expect(namesIn('<author>a@example.org (A), b@example.org (B)</author>')).toEqual(['A', 'B'])
  expect(namesIn('<dc:creator><rdf:Seq><rdf:li>A</rdf:li> <rdf:li>B</rdf:li></rdf:Seq></dc:creator>')).toEqual([
    'A',
    'B',
  ])
})

test('resolves thousands of references in one field', () => {
  expect(rssEntry(`<description>${'a&lt;&#98;'.repeat(3000)}</description>`).summary).toBe('a<b'.repeat(3000))
})

test('keeps unescaped child markup', () => {
  const html = 'Use <code class="x">&lt;b&gt;</code><br/> here'
  expect(rssEntry(`<description>${html}</description>`).summary).toBe(html)
  expect(rssEntry('<description><img src="a.png"/></description>').summary).toBe('<img src="a.png"/>')
})

describe('namespaces', () => {
  test.each(['http://purl.org/dc/elements/1.1/', 'https://purl.org/DC/elements/1.1'])('match by the URI %s', (uri) => {
    expect(rssEntry(`<x:creator xmlns:x="${uri}">Kit</x:creator>`).author).toBe('Kit')
    expect(rssEntry(`<creator xmlns="${uri}">Kit</creator>`).author).toBe('Kit')
  })

  test('a familiar name in a foreign namespace does not match', () => {
    const entry = rssEntry(
      '<dc:creator xmlns:dc="urn:example:other">Kit</dc:creator><title xmlns="urn:example:other">No</title><x:link>no</x:link>',
    )
    expect([entry.author, entry.title, entry.url]).toEqual([undefined, undefined, undefined])
  })

  test('a core field beats an extension that comes first, unless it is empty', () => {
    expect(rssEntry('<dc:title>Ext</dc:title><title>Core</title>').title).toBe('Core')
    expect(rssEntry('<dc:title>Ext</dc:title><title> </title>').title).toBe('Ext')
  })
})

test('chooses a class by the root alone', () => {
  const burner = 'xmlns:feedburner="http://rssnamespace.org/feedburner/ext/1.0"'
  const itunes = 'xmlns:it="http://www.itunes.com/DTDs/Podcast-1.0.dtd"'
  expect(Feed.parserFor(rss('', '', burner))).toBe(RSSFeedBurner)
  expect(Feed.parserFor(rss('', `<description><![CDATA[<feed ${itunes}>]]></description>`))).toBe(RSS)
  const feed = Feed.parse(
    rss(
      '<item><feedburner:origLink>https://example.org/o</feedburner:origLink><it:duration>60</it:duration></item>',
      '',
      `${burner} ${itunes}`,
    ),
  )
  expect(feed).toBeInstanceOf(ITunesRSS)
  expect(feed.entries[0]).toMatchObject({ url: 'https://example.org/o', itunesDuration: 60 })
})

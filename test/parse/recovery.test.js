import { Feed, FeedError, NoParserAvailableError } from 'feedhaul'
import { describe, expect, test } from 'vitest'
import { atom, chunked, collect, ids, item, posts, rss, thrownBy } from '../support/documents.js'

const LINK = '<link>https://example.org/a</link>'

test.each([
  ['a bare ampersand', '<title>Salt & pepper; AT&T &copy=2</title>', { title: 'Salt & pepper; AT&T &copy=2' }],
  ['HTML entities', '<title>Caf&eacute;&hellip; &unknown;</title>', { title: 'Café… &unknown;' }],
  ['a bare "<"', '<title>t < 0, I <3 it, a <= b</title>', { title: 't < 0, I <3 it, a <= b' }],
  [
    'text that looks like a tag',
    '<title>if a<b and c>d use List<String></title>',
    { title: 'if a<b and c>d use List<String>' },
  ],
  ['an unfinished tag', '<title>a <b and c</title>', { title: 'a <b and c' }],
  ['control characters', '<title>Be\x00an\x1bs&#8;</title>', { title: 'Beans' }],
  ['surrogate references', '<title>&#55356;&#57137;</title>', { title: '🌱' }],
  ['"]]>" in text', '<title>a]]>b</title>', { title: 'a]]>b' }],
  ['unclosed HTML', '<description>a<br>b<p>c<img src="x"></description>', { summary: 'a<br>b<p>c<img src="x">' }],
  ['crossed HTML', '<description><b><i>a</b></i>b</description>', { summary: '<b><i>a</i></b>b' }],
  ['hundreds of <br>', `<description>${'a<br>'.repeat(400)}</description>`, { summary: 'a<br>'.repeat(400) }],
  ['a stray end tag', '<description>a</p>b</description></div>', { summary: 'ab' }],
  ['an unclosed field', '<title>Beans', { title: 'Beans' }],
  ['a misspelt end tag', '<title>Beans</titel>', { title: 'Beans' }],
  ['an unclosed field with unclosed HTML', '<description><p>Beans', { summary: '<p>Beans' }],
  ['an end tag in another case', '<Title>Beans</TITLE>', { title: 'Beans' }],
  ['an end tag without ">"', '<title>Beans</title', { title: 'Beans' }],
  [
    'an unclosed empty element',
    '<enclosure url="https://example.org/e"><unknown a="1">',
    { enclosures: [{ url: 'https://example.org/e' }] },
  ],
  [
    'unquoted attributes',
    '<enclosure url=https://example.org/e?a=1&b length=5 type=audio/mpeg/>',
    { enclosures: [{ url: 'https://example.org/e?a=1&b', length: 5, type: 'audio/mpeg' }] },
  ],
  [
    'repeated and crowded attributes',
    '<enclosure url="https://example.org/e"type="a/b" url="no"/>',
    { enclosures: [{ url: 'https://example.org/e', type: 'a/b' }] },
  ],
  ['a missing quote', '<description><a href="x>y</a></description>', { summary: '<a href="x">y</a>' }],
  ['an unclosed extension', '<media:group><media:content url="x"><title>Beans</title>', { title: 'Beans' }],
  ['quoted HTML in an attribute', '<enclosure title="a <a href="x">b</a>" url="e"/>', { enclosures: [{ url: 'e' }] }],
  ['unclosed CDATA', '<description><![CDATA[<b>a</b>]></description>', { summary: '<b>a</b>' }],
  ['an unclosed comment', '<description>a <!-- b</description>', { summary: 'a <!-- b' }],
  ["Word's namespace instruction", '<description>a<?xml:namespace prefix = o />b</description>', { summary: 'ab' }],
])('%s loses no text, no later field and no later entry', async (_, inner, expected) => {
  const xml = rss(item('a', inner + LINK) + item('b'))
  const feed = Feed.parse(xml)
  expect(feed.entries).toMatchObject([
    { id: 'a', url: 'https://example.org/a', ...expected },
    { id: 'b', title: 'Post b' },
  ])
  expect(feed.warnings[0]).toMatchObject({ line: 1, column: expect.any(Number) })
  expect(thrownBy(() => Feed.parse(xml, { strict: true }))).toMatchObject({
    name: 'FeedError',
    code: 'malformed',
    line: 1,
  })
  expect(await collect(Feed.stream(chunked(xml, [1])))).toEqual(feed.entries)
})

test.each([
  ['text before', `Warning: headers already sent\n<?xml version="1.0"?>${posts('a', 'b')}`],
  ['HTML before', `<br />\n<b>Notice</b>: in <b>x.php</b><br>\n${posts('a', 'b')}`],
  ['text and HTML after', `${posts('a', 'b')}\n0.2 seconds<script>if (a<b) c()</script>`],
  ['a missing </item>', posts('a', 'b').replace('</item>', '')],
  ['no </item> at all', posts('a', 'b').replaceAll('</item>', '')],
  ['a doubled </item>', posts('a', 'b').replace('</item>', '</item></item>')],
  ['an early </channel></rss>', posts('a', 'b').replace('</item>', '</item></channel></rss>')],
  ['an unclosed element in the channel', posts('a', 'b').replace('<item>', '<atom:link href="x"><cloud><item>')],
  ['an unclosed image', posts('a', 'b').replace('<item>', '<image><url>x</url><item>')],
  ['an unclosed category', posts('a', 'b').replace('<title>', '<itunes:category text="x"><podcast:value><title>')],
  ['a missing </channel>', posts('a', 'b').replace('</channel>', '')],
  ['a missing </rss>', posts('a', 'b').replace('</rss>', '')],
  ['a cut in a later item', posts('a', 'b', 'c').slice(0, -35)],
  ['a cut in CDATA', rss(item('a') + item('b') + item('c', '<title><![CDATA[xyz]]></title>')).split('yz')[0]],
  ['a DOCTYPE that does not end', `<!DOCTYPE rss [ ${posts('a', 'b')}`],
])('a document with %s gives its entries', (_, xml) => {
  const feed = Feed.parse(xml)
  expect([feed.title, ids(feed.entries)]).toEqual(['Garden Notes', ['a', 'b']])
  expect(feed.warnings).not.toEqual([])
})

test('a feed that a filter has wrapped in html and body is read', () => {
  expect(ids(Feed.parse(`<!DOCTYPE html><html><body>${posts('a')}</body></html>`).entries)).toEqual(['a'])
})

test('a thousand entries without end tags all count', () => {
  const xml = atom('<entry><id>a</id><title>t</title>'.repeat(1000))
  expect(Feed.parse(xml).entries).toHaveLength(1000)
})

test('white space before the declaration, and an undeclared prefix, are no fault', () => {
  const feed = Feed.parse(`\n  <?xml version="1.0"?>${rss(item('a', '<dc:creator>Kit</dc:creator>'))}`, {
    strict: true,
  })
  expect([feed.entries[0].author, feed.warnings]).toEqual(['Kit', []])
})

test.each(['\n', '\r\n', '\r'])('warnings give line and column with %j line ends', (end) => {
  const feed = Feed.parse(rss(`${end}<item>${end}  <title>a & b${end}c</title></item>`))
  expect(feed.warnings).toEqual([{ message: expect.stringContaining('"&"'), line: 3, column: 12 }])
  expect(feed.entries[0].title).toBe('a & b\nc')
})

test.each([
  ['', 'empty'],
  [' \n', 'empty'],
  ['<!DOCTYPE html><html><body><pre><rss></rss></pre></body></html>', 'an HTML page'],
  ['<h1>Not found</h1>', 'an HTML page'],
  ['{"error":"no"}', 'JSON'],
  ['<urlset/>', '"urlset"'],
  ['Forbidden', '"Forbidden"'],
  [Buffer.from([0x89, 0x50, 0x4e, 0x47, 1, 2, 3]), 'binary'],
])('%j is no feed, and the error says what it is', (input, said) => {
  const error = thrownBy(() => Feed.parse(input))
  expect(error).toBeInstanceOf(NoParserAvailableError)
  expect(error).toBeInstanceOf(FeedError)
  expect(error).toMatchObject({
    name: 'NoParserAvailableError',
    code: 'no-parser',
    message: expect.stringContaining(said),
  })
})

describe('limits', () => {
  test('warnings are bounded', () => {
    expect(Feed.parse(rss(item('a', `<title>${'& '.repeat(5000)}</title>`))).warnings).toHaveLength(101)
  })

  test('maxBytes counts bytes', () => {
    const xml = rss(item('é'.repeat(100)))
    expect(Feed.parse(xml, { maxBytes: Buffer.byteLength(xml) }).entries).toHaveLength(1)
    expect(thrownBy(() => Feed.parse(xml, { maxBytes: xml.length }))).toMatchObject({
      code: 'too-large',
      message: expect.stringContaining('maxBytes'),
    })
  })

  test.each(['div', 'p'])('maxDepth counts nested %s', (name) => {
    const nested = (depth) =>
      rss(item('a', `<description>${`<${name}>`.repeat(depth)}x${`</${name}>`.repeat(depth)}</description>`))
    expect(Feed.parse(nested(252)).entries).toHaveLength(1)
    expect(thrownBy(() => Feed.parse(nested(253)))).toMatchObject({
      code: 'too-deep',
      message: expect.stringContaining('maxDepth'),
    })
    expect(Feed.parse(nested(5000), { maxDepth: 6000 }).entries).toHaveLength(1)
  })

  test('a very long xml:base is ignored', () => {
    const xml = rss(item('a', '<link>a</link>'), '', `xml:base="https://example.org/${'x'.repeat(3000)}/"`)
    expect(Feed.parse(xml).entries[0].url).toBe('a')
  })

  test('small entities expand, in text and attributes', () => {
    const doctype = '<!DOCTYPE rss [<!-- it\'s > --><!ENTITY a "Caf&#233;"><!ENTITY b "&a; &amp; co">]>'
    const feed = Feed.parse(doctype + rss(item('1', '<title>&b;</title><enclosure url="&a;"/>')), { strict: true })
    expect(feed.entries[0]).toMatchObject({ title: 'Café & co', enclosures: [{ url: 'Café' }] })
  })

  test('entities that multiply, recur or point outside stay as written', () => {
    const levels = Array.from(
      { length: 9 },
      (_, level) => `<!ENTITY e${level + 1} "${`&e${level};`.repeat(10)}">`,
    ).join('')
    const doctype = `<!DOCTYPE rss [<!ENTITY e0 "ha">${levels}<!ENTITY me "&me;"><!ENTITY out SYSTEM "${import.meta.url}">]>`
    const feed = Feed.parse(
      doctype + rss(item('a', `<title>&e9; &me; &out;</title><description>${'&e3;'.repeat(5000)}</description>`)),
    )
    expect(feed.entries[0].title).toBe('&e9; &me; &out;')
    expect(feed.entries[0].summary.length).toBeLessThan(1_100_000)
  })
})

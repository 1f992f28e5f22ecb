import { Feed } from 'feedhaul'
import { expect, test } from 'vitest'
import { atomEntry, jsonFeed, rss, rssEntry } from '../support/documents.js'

const jsonEntry = (item) => Feed.parse(jsonFeed([item])).entries[0]

test.each([
  ['<a href="/a?b&amp;c">Broad <em>beans</em></a>', 'Broad beans'],
  ['Peas<br/>and <img src="x"/>beans', 'Peas and beans'],
  ['<b>1 &lt; 2 &amp; 3</b>', '1 < 2 & 3'],
  ['Box<T> and <i>Map</i>', 'Box<T> and Map'],
  ['A <code>Box<T></code> of beans', 'A Box<T> of beans'],
  ['The &lt;b&gt;bold&lt;/b&gt; tag', 'The <b>bold</b> tag'],
  ['Broad \n\t\tbeans\n  at last', 'Broad beans at last'],
  ['Two  spaces,\nand a line', 'Two  spaces,\nand a line'],
  ['&lt;![CDATA[ Beans ]]&gt;', 'Beans'],
  ['&lt;![CDATA[]]&gt;', undefined],
  ['How &lt;![CDATA[x]]&gt; works', 'How <![CDATA[x]]> works'],
  ['&#147;Beans\x94', '“Beans”'],
])('the title %j is %j', (written, title) => {
  expect(rssEntry(`<title>${written}</title>`).title).toBe(title)
  expect(rssEntry(`<dc:title>${written}</dc:title>`).title).toBe(title)
  expect(atomEntry(`<title>${written}</title>`).title).toBe(title)
})

test.each([
  ['&lt;![CDATA[&lt;p&gt;Sown&lt;/p&gt;]]&gt;', '<p>Sown</p>'],
  ['&lt;![CDATA[a]]&gt; &lt;![CDATA[b]]&gt;', 'a b'],
  ['Use &lt;![CDATA[x]]&gt;', 'Use <![CDATA[x]]>'],
  ['It&#x92;s', 'It’s'],
  ['<![CDATA[It\x92s \x97 so]]>', 'It’s — so'],
  ['a\n  b', 'a\n  b'],
])('the HTML %j is %j', (written, html) => {
  const inner = `<description>${written}</description><content:encoded>${written}</content:encoded>`
  for (const document of [rss(`<item>${inner}</item>`), Buffer.from(rss(`<item>${inner}</item>`))])
    expect(Feed.parse(document).entries[0]).toMatchObject({ summary: html, content: html })
  expect(atomEntry(`<content type="html">${written}</content>`).content).toBe(html)
})

test('JSON Feed gets the same repairs, but its titles have no references', () => {
  expect(jsonEntry({ title: 'It\x92s\n  &amp; <b>', content_html: '<![CDATA[<p>\x93</p>]]>' })).toMatchObject({
    title: 'It’s &amp; <b>',
    content: '<p>“</p>',
  })
})

test("plain text keeps its line ends in HTML, but Atom's may be wrapping", () => {
  expect(jsonEntry({ content_text: 'a < b\r\n\nc' }).content).toBe('a &lt; b<br><br>c')
  expect(rssEntry('<media:description>a\nb</media:description>').summary).toBe('a<br>b')
  expect(rssEntry('<media:description type="html">a\nb</media:description>').summary).toBe('a\nb')
  expect(atomEntry('<summary>a\nb</summary>').summary).toBe('a\nb')
})

test('only content that looks like base64 is decoded by its type', () => {
  const long = 'Sixty rows of beans, and one of peas, all sown before the rain came in'
  const type = 'type="application/x-note"'
  expect(atomEntry(`<title ${type}>Beans</title><content ${type}>Sown at dawn</content>`)).toMatchObject({
    title: 'Beans',
    content: 'Sown at dawn',
  })
  expect(atomEntry(`<content ${type}>${btoa(long).replace(/.{64}/, '$&\n  ')}</content>`).content).toBe(long)
})

test('a name gives the words of escaped links, and keeps an address in brackets', () => {
  const link = '&lt;a href="/kit"&gt;Kit&lt;/a&gt;'
  expect(rssEntry(`<dc:creator>${link}</dc:creator>`).author).toBe('Kit')
  expect(atomEntry(`<author><name>${link}</name></author>`).author).toBe('Kit')
  expect(jsonEntry({ author: { name: '<a href="/kit">Kit</a>' } }).author).toBe('Kit')
  expect(rssEntry(`<author>${link} &lt;k@example.org&gt;</author>`).authors).toEqual([
    { name: 'Kit', email: 'k@example.org' },
  ])
})

test('names come before bare addresses, whichever element has them', () => {
  const [address, name] = ['<author>k@example.org</author>', '<dc:creator>Kit</dc:creator>']
  for (const inner of [address + name, name + address, `${address}<itunes:author>Kit</itunes:author>`]) {
    const authors = [{ name: 'Kit' }, { email: 'k@example.org' }]
    expect(rssEntry(inner)).toMatchObject({ author: 'Kit', authors })
    expect(Feed.parse(rss('', inner)).authors).toEqual(authors)
  }
  expect(rssEntry(`<author>p@example.org (Pat)</author>${name}`).authors).toEqual([
    { name: 'Pat', email: 'p@example.org' },
  ])
  const head = '<managingEditor>k@example.org</managingEditor><webMaster>w@example.org (Web)</webMaster>'
  expect(Feed.parse(rss('', head)).authors).toEqual([{ email: 'k@example.org' }])
})

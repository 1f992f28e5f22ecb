import { Feed, OPML } from 'feedhaul'
import { SaxesParser } from 'saxes'
import { expect, test } from 'vitest'

const list = (outlines, body = '') => `<opml version="2.0"><head/><body${body}>${outlines}</body></opml>`
const urls = (opml) => opml.subscriptions().map(({ url }) => url)

/** The attributes of each outline, as a reader that knows namespaces sees them. It throws at any fault. */
function outlinesIn(xml) {
  const found = []
  const parser = new SaxesParser({ xmlns: true })
  parser.on('opentag', ({ name, attributes }) => name === 'outline' && found.push(attributes))
  parser.write(xml).close()
  return found
}

test("a feed's outline may give its address as url, but a link or an inclusion is no feed", () => {
  const opml = Feed.parse(
    list(`<outline text="A" type="rss" url="https://example.org/a"/><outline text="B" type="Atom" URL="feed://example.org/b"/>
      <outline text="C" type="rss" xmlUrl="https://example.org/c" url="https://example.org/no"/>
      <outline text="D" type="link" url="https://example.org/d"/><outline text="E" type="include" url="https://example.org/e"/>
      <outline text="F" type="rss" url="file:///f.xml"/><outline text="G" type="rss"/>`),
  )
  expect(urls(opml)).toEqual(['https://example.org/a', 'http://example.org/b', 'https://example.org/c'])
  expect(opml.warnings.map(({ message }) => message)).toEqual([
    'The url "file:///f.xml" is not an http or https URL',
    "A feed's outline has no xmlUrl",
  ])
  expect(Feed.parse(opml.toXML()).body).toEqual(opml.body)
  expect(opml.version).toBe('2.0')
})

test.each(['&#10;', '&#13;', '&#9;', '&#133;', '&#127;', '&#8232;'])('a URL holds no %s', (control) => {
  const opml = Feed.parse(list(`<outline text="A" xmlUrl="https://example.org/a${control}b"/>`))
  const made = OPML.from([opml.body.outlines[0].attributes.xmlUrl])
  for (const each of [opml, made]) {
    expect(urls(each)[0]).toMatch(/^https:\/\/example.org\/a[%\dA-F]*b$/)
    expect(outlinesIn(each.toXML())[0].xmlUrl.value).toBe(urls(each)[0])
  }
})

test('relative URLs are written as they were, until they are changed', () => {
  const opml = Feed.parse(list('<outline text="A" xmlUrl="../f" htmlUrl="#" url="a/b"/>'), {
    url: 'https://kit:secret@example.org/x/y/list?token=secret',
  })
  expect(urls(opml)).toEqual(['https://example.org/x/f'])
  for (const each of [opml, Feed.restore(JSON.stringify(opml))])
    expect(each.toXML()).toContain('<outline text="A" xmlUrl="../f" htmlUrl="#" url="a/b"/>')
  opml.body.outlines[0].xmlUrl = new URL('https://example.net/f')
  expect(opml.toXML()).toContain('xmlUrl="https://example.net/f"')
})

test('every outline is written with a text', () => {
  const opml = Feed.parse(
    list('<outline title="A"><outline xmlUrl="https://example.org/f"/></outline><outline TEXT="B"/><outline/>'),
  )
  expect(outlinesIn(opml.toXML()).map(({ text }) => text.value)).toEqual(['A', 'https://example.org/f', 'B', ''])
  expect(Feed.parse(opml.toXML()).subscriptions()).toEqual(opml.subscriptions())
})

test('every prefix that is written is declared', () => {
  const opml = Feed.parse(
    list('<outline text="A" x:a="1" dc:b="2" y:c="3" xmlns:z="" z:d="4"/>', ' xmlns:x="urn:example:x"'),
  )
  const [attributes] = outlinesIn(opml.toXML())
  expect(attributes).toMatchObject({
    'x:a': { uri: 'urn:example:x' },
    'dc:b': { uri: 'http://purl.org/dc/elements/1.1/' },
    'y:c': { value: '3' },
    'z:d': { value: '4' },
  })
})

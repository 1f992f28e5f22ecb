import { Feed, OPML } from 'feedhaul'
import { expect, test } from 'vitest'

const FULL = `<?xml version="1.0"?><opml version="2.0" xmlns:x="urn:example:x"><head><title>Mine</title><dateCreated>Tue, 04 Mar 2025 14:30:00 GMT</dateCreated>
  <ownerName>Kit</ownerName><expansionState>1, 3</expansionState><windowTop>0</windowTop></head><body>
  <outline text="Home"><outline text="Garden"><outline text="Notes" type="rss" xmlUrl="https://example.org" htmlUrl="https://example.org/" x:colour="green" category="/a/b, c"
    created="Tue, 04 Mar 2025 15:30:00 +0100" description="two&#10;lines"/></outline></outline>
  <outline text="Off" isComment="true"><outline text="Old" xmlUrl="https://example.org/old"/></outline>
  <outline text="Log" xmlUrl="feed://example.org/log"/></body></opml>`

test('reads the head and nested, typed outlines', () => {
  const opml = Feed.parse(FULL)
  expect(opml).toBeInstanceOf(OPML)
  expect(opml).toMatchObject({ format: 'opml', title: 'Mine', entries: [], warnings: [] })
  expect(opml.head).toEqual({
    title: 'Mine',
    dateCreated: new Date('2025-03-04T14:30Z'),
    ownerName: 'Kit',
    expansionState: [1, 3],
    windowTop: 0,
  })
  expect(opml.body.outlines[0].outlines[0].outlines[0]).toMatchObject({
    text: 'Notes',
    xmlUrl: new URL('https://example.org'),
    categories: ['/a/b', 'c'],
    created: new Date('2025-03-04T14:30Z'),
    isComment: false,
    attributes: { 'x:colour': 'green' },
    outlines: [],
  })
  expect(opml.subscriptions()).toEqual([
    { url: 'https://example.org', title: 'Notes', folders: ['Home', 'Garden'] },
    { url: 'http://example.org/log', title: 'Log', folders: [] },
  ])
})

test('imports a real-world export, with a warning for each bad URL', () => {
  const opml = Feed.parse(
    `<opml><body>
    <outline title="Salt & Pepper" xmlurl="https://example.org/a?x=1&y=2"/>
    <outline text="Bad" xmlUrl="not a url"/>
    <outline text="Local" xmlUrl="file:///feeds/private.xml"/>
    <outline text="The "Best" <b>Blog</b>" XMLURL="https://example.org/b">
    <outline text="Last" xmlUrl="https://example.org/c"/></body></opml>`,
    { url: 'file:///lists/mine.opml' },
  )
  expect(opml.head).toEqual({ expansionState: [] })
  expect(opml.subscriptions().map(({ title, url, folders }) => [title, url, folders])).toEqual([
    ['Salt & Pepper', 'https://example.org/a?x=1&y=2', []],
    ['The "Best" <b>Blog</b>', 'https://example.org/b', []],
    ['Last', 'https://example.org/c', []],
  ])
  expect(opml.warnings.filter(({ message }) => message.includes('http or https')).map(({ line }) => line)).toEqual([
    3, 4,
  ])
  expect(Feed.parse(opml.toXML(), { strict: true }).body).toEqual(opml.body)
})

test('a list can be restored from its JSON', () => {
  const opml = Feed.parse(FULL)
  expect(Feed.restore(JSON.stringify(opml)).subscriptions()).toEqual(opml.subscriptions())
})

test('a cut-off list keeps the outlines that it has', () => {
  expect(Feed.parse(FULL.slice(0, FULL.indexOf('</outline>'))).subscriptions()).toHaveLength(1)
})

test('writing round-trips, and shows changes', () => {
  const opml = Feed.parse(FULL)
  expect(Feed.parse(opml.toXML(), { strict: true })).toEqual(opml)
  Object.assign(opml.body.outlines[1], { text: 'On', isComment: false })
  expect(Feed.parse(opml.toXML()).subscriptions()[1]).toEqual({
    url: 'https://example.org/old',
    title: 'Old',
    folders: ['On'],
  })
})

test('OPML.from keeps folders, and text stays text', () => {
  const subscriptions = [
    {
      url: 'https://example.org/a?x=1&y="2"',
      title: '"/><outline xmlUrl="https://example.net/"/>',
      folders: ['<A>', 'B'],
    },
    { url: 'https://example.org/b', title: undefined, folders: ['<A>'] },
  ]
  const read = Feed.parse(OPML.from(subscriptions, { title: '</title>\x00' }).toXML(), { strict: true })
  expect([read.title, read.body.outlines.length, read.subscriptions()]).toEqual(['</title>', 1, subscriptions])
  expect(() => OPML.from(['nowhere'])).toThrow('not an http or https URL')
})

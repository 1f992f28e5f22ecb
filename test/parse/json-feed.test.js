import { Feed, JSONFeed } from 'feedhaul'
import { expect, test } from 'vitest'
import { ids, jsonFeed, thrownBy } from '../support/documents.js'

test('maps a feed and its items to the model', () => {
  const first = {
    id: 7,
    url: '/rye',
    external_url: 'https://example.net/',
    title: 'Rye',
    content_text: '1 < 2',
    summary: 'A & B',
    tags: ['bread'],
    date_modified: '2025-01-02T03:04:05Z',
    attachments: [{ url: '/r.mp3', mime_type: 'audio/mpeg', size_in_bytes: 9 }],
    _own: { a: 1 },
  }
  const second = {
    id: 'b',
    content_html: '<p>x</p>',
    author: { name: 'Old' },
    authors: [{ name: 'New' }],
    date_published: 'soon',
  }
  const head = {
    author: { name: 'Kit' },
    home_page_url: 'https://example.org/',
    next_url: '/2',
    hubs: [{ type: 'WebSub', url: 'https://example.org/hub' }],
  }
  const feed = Feed.parse(jsonFeed([first, second], head), { url: 'https://example.org/feed.json' })
  expect(feed).toBeInstanceOf(JSONFeed)
  expect(feed).toMatchObject({
    format: 'json',
    url: 'https://example.org/',
    hubs: ['https://example.org/hub'],
    itunesCategories: [],
  })
  expect(feed.links).toContainEqual({ rel: 'next', href: 'https://example.org/2' })
  expect(feed.entries).toMatchObject([
    {
      id: '7',
      url: 'https://example.org/rye',
      content: '1 &lt; 2',
      summary: 'A &amp; B',
      author: 'Kit',
      categories: ['bread'],
      published: new Date(first.date_modified),
      enclosures: [{ url: 'https://example.org/r.mp3', length: 9, type: 'audio/mpeg' }],
      extensions: { _own: { a: 1 } },
    },
    { content: '<p>x</p>', author: 'New', published: undefined },
  ])
  expect(feed.warnings).toMatchObject([{ message: '"soon" is not a date' }])
})

test('finds the version after the items, and keeps every digit of a numeric id', () => {
  const text = `{"items":[{"id":1234567890123456789,"content_text":"${'x'.repeat(50_000)}"}],"version":"https:\\/\\/jsonfeed.org\\/version\\/1"}`
  expect(ids(Feed.parse(Buffer.from(text)).entries)).toEqual(['1234567890123456789'])
})

test('XML that quotes a JSON Feed is still XML', () => {
  expect(Feed.parse(`<rss><channel><title>${jsonFeed([])}</title></channel></rss>`).format).toBe('rss')
})

test('survives values of the wrong type', () => {
  const feed = Feed.parse(
    jsonFeed([null, { id: 'a', title: {}, tags: 'one', authors: [null, 'Kit'], attachments: [3] }], { hubs: 1 }),
  )
  expect(feed.entries).toMatchObject([
    { id: 'a', title: undefined, categories: ['one'], author: 'Kit', enclosures: [] },
  ])
  expect(feed.warnings).toHaveLength(1)
})

const whole = jsonFeed([
  { id: 'a', title: 'one' },
  { id: 'b', tags: ['x', 'y'] },
])

test.each([
  ['a raw line end', whole.replace('one', 'o\nne'), ['a', 'b']],
  ['a stray backslash', whole.replace('one', 'o\\_ne'), ['a', 'b']],
  ['a trailing comma', whole.replace(']}]', '],},]'), ['a', 'b']],
  ['text before it', `<b>Notice</b>: x, y\n${whole}`, ['a', 'b']],
  ['text after it', `${whole}<!-- cached -->`, ['a', 'b']],
  ['a cut', whole.slice(0, whole.indexOf('"y"')), ['a']],
])('recovers from %s, unless strict', (_, text, expected) => {
  const feed = Feed.parse(text)
  expect(ids(feed.entries)).toEqual(expected)
  expect(feed.warnings).not.toEqual([])
  expect(thrownBy(() => Feed.parse(text, { strict: true })).code).toBe('malformed')
})

test('refuses what it cannot read, by name', () => {
  expect(thrownBy(() => Feed.parse(whole.replace('"a"', 'a'))).code).toBe('malformed')
  expect(thrownBy(() => Feed.parse(whole.replace('"one"', '['.repeat(300) + ']'.repeat(300)))).code).toBe('too-deep')
})

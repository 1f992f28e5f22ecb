import { once } from 'node:events'
import { Readable } from 'node:stream'
import { brotliCompressSync, createGzip, deflateRawSync } from 'node:zlib'
import { Feed } from 'feedhaul'
import { expect, test } from 'vitest'
import { chunked, collect, ids, item, jsonFeed, posts, rss } from '../support/documents.js'
import { failure, serve } from '../support/server.js'

const START = '<rss><channel><title>Garden Notes</title>'

test.each([
  ['text', (text) => text],
  ['a Node stream', (text) => Readable.from(chunked(Buffer.from(text), [7]))],
  ['a web stream', (text) => new Blob([text]).stream()],
])('reads XML and JSON from %s', async (_, sourceOf) => {
  for (const text of [posts('a', 'b'), jsonFeed([{ id: 'a' }, { id: 'b' }])]) {
    const stream = Feed.stream(sourceOf(text))
    expect(await collect(stream)).toEqual(Feed.parse(text).entries)
    expect(stream.feed).toEqual({ ...Feed.parse(text), entries: [] })
  }
})

test('yields an entry while the rest has yet to be sent', async () => {
  const gzip = createGzip()
  const { url } = await serve((_, response) => {
    gzip.pipe(response.writeHead(200, { 'content-encoding': 'gzip' }))
    gzip.write(START + item('a', '<link>/a</link>'))
    gzip.flush()
  })
  const stream = Feed.stream(url)
  const seen = []
  for await (const entry of stream) {
    seen.push([entry.id, entry.url, stream.feed.title])
    if (entry.id === 'a') gzip.end(`${item('b')}</channel></rss>`)
  }
  expect(seen).toEqual([
    ['a', new URL('/a', url).href, 'Garden Notes'],
    ['b', undefined, 'Garden Notes'],
  ])
})

test.each([
  ['br', brotliCompressSync],
  ['deflate', deflateRawSync],
  ['gzip', (text) => text],
])('decodes a stream labelled %s', async (label, encode) => {
  const { url } = await serve((_, response) =>
    response.writeHead(200, { 'content-encoding': label }).end(encode(posts('a', 'b'))),
  )
  expect(ids(await collect(Feed.stream(url)))).toEqual(['a', 'b'])
})

test('leaving the loop closes the connection', async () => {
  let closed
  const { url } = await serve((_, response) => {
    closed = once(response, 'close')
    response.write(START + item('a'))
  })
  for await (const _ of Feed.stream(url)) break
  await expect(closed).resolves.toEqual([])
})

test('maxBytes applies to one entry', async () => {
  const many = Array.from({ length: 500 }, (_, id) => item(id)).join('')
  expect(await collect(Feed.stream(rss(many), { maxBytes: 500 }))).toHaveLength(500)
  const seen = []
  const read = async () => {
    for await (const { id } of Feed.stream(rss(item('a') + item('b'.repeat(600))), { maxBytes: 500 })) seen.push(id)
  }
  expect([(await failure(read())).code, seen]).toEqual(['too-large', ['a']])
})

test('failures are FeedErrors', async () => {
  const { origin } = await serve((request, response) => {
    if (request.url === '/404') return response.writeHead(404).end()
    if (request.url === '/html') return response.end('<html></html>')
    response.write(START + item('a'), () => request.url === '/cut' && response.destroy())
  })
  const codes = []
  for (const path of ['/404', '/html', '/cut', '/stall'])
    codes.push((await failure(collect(Feed.stream(origin + path, { timeout: 300, retries: 0 })))).code)
  expect(codes).toEqual(['http', 'no-parser', 'network', 'timeout'])
})

test('sanitises each entry', async () => {
  const [entry] = await collect(
    Feed.stream(rss(item('a', '<description>a<script>x()</script></description>')), { sanitize: true }),
  )
  expect(entry.summary).toBe('a')
})

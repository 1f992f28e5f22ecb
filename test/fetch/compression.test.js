import { deflateRawSync, deflateSync, gzipSync } from 'node:zlib'
import { Feed } from 'feedhaul'
import { describe, expect, test } from 'vitest'
import { posts } from '../support/documents.js'
import { failure, serve } from '../support/server.js'
import { collect, TRANSPORTS, web } from '../support/transports.js'

const COUNT = 400
const BODY = Buffer.from(posts(...Array(COUNT).keys()))
const GZIP = gzipSync(BODY)
const MEMBERS = [BODY.subarray(0, 9), BODY.subarray(9, 12_000), '', BODY.subarray(12_000)].map((it) => gzipSync(it))
const join = (...parts) => Buffer.concat(parts.map((part) => Buffer.from(part)))
const flipped = (bytes, at) =>
  bytes.map((byte, index) => (index === (at + bytes.length) % bytes.length ? byte ^ 0x55 : byte))

/** The number of entries, or the error's code: whole, and streamed from pieces of several sizes. */
function outcomes(Feed, bytes, options) {
  const inPieces = (size) => {
    const pieces = Array.from({ length: Math.ceil(bytes.length / size) }, (_, n) =>
      bytes.subarray(n * size, (n + 1) * size),
    )
    const pull = (controller) => (pieces.length > 0 ? controller.enqueue(pieces.shift()) : controller.close())
    return { ...options, fetch: async () => new Response(new ReadableStream({ pull })) }
  }
  const url = 'https://feeds.invalid/a.gz'
  const calls = [
    Feed.fetchAndParse(url, inPieces(1000)).then(({ entries }) => entries),
    ...[13, 1000, bytes.length].map((size) => collect(Feed.stream(url, inPieces(size)))),
  ]
  return Promise.all(
    calls.map((call) =>
      call.then(
        ({ length }) => length,
        ({ code }) => code,
      ),
    ),
  )
}

describe.each([
  ['Node', Feed],
  ['the web build', web.Feed],
])('a body without a label, in %s', (_, Feed) => {
  test.each([
    ['gzip', GZIP],
    [
      'gzip with a file name',
      join([0x1f, 0x8b, 8, 8], GZIP.subarray(4, 10), 'a-rather-long-name-for-a-feed.xml\0', GZIP.subarray(10)),
    ],
    ['gzip twice', gzipSync(GZIP)],
    ['gzip and a note', join(GZIP, '\n<!-- served in 3 ms, from the cache of the second machine -->')],
    ['gzip and a line break', join(GZIP, '\n')],
    ['gzip and padding', join(GZIP, Array(512).fill(0))],
    ['gzip without its trailer', GZIP.subarray(0, -8)],
    ['several members', join(...MEMBERS)],
    ['several members and a note', join(...MEMBERS, '<!-- served from the cache of the second machine -->')],
    ['zlib', deflateSync(BODY)],
    ['zlib and a note', join(deflateSync(BODY), '<!-- served from the cache -->')],
    ['raw deflate', deflateRawSync(BODY)],
  ])('is read if it is %s', async (_, bytes) => {
    expect(await outcomes(Feed, bytes)).toEqual(Array(4).fill(COUNT))
  })

  test.each([
    ['a wrong checksum', flipped(GZIP, -6)],
    ['a wrong checksum and a note', join(flipped(GZIP, -6), '<!-- served from the cache -->')],
    ['a wrong checksum in an early member', join(flipped(MEMBERS[0], -6), ...MEMBERS.slice(1))],
    ['a changed letter', flipped(gzipSync(BODY, { level: 0 }), 15 + BODY.indexOf('Post 7') + 1)],
    ['a block of no known type', join(GZIP.subarray(0, 10), [0xff], GZIP.subarray(11))],
  ])('is malformed with %s', async (_, bytes) => {
    expect(await outcomes(Feed, bytes)).toEqual(Array(4).fill('malformed'))
  })

  test('gives the entries that it holds if it is cut off', async () => {
    const counts = await outcomes(Feed, GZIP.subarray(0, GZIP.length / 2))
    for (const count of counts) expect(count).toBeGreaterThan(COUNT / 4)
  })

  test('may not pass maxBytes, over all its members', async () => {
    const bytes = join(
      gzipSync('<rss><channel><item><title>'),
      ...Array(20).fill(gzipSync('a'.repeat(50_000))),
      '<!-- note -->',
    )
    expect(await outcomes(Feed, bytes, { maxBytes: 200_000 })).toEqual(Array(4).fill('too-large'))
  })
})

describe.each(TRANSPORTS)('labelled gzip, by %s', (_, make) => {
  const site = (bytes) => serve((_, response) => response.writeHead(200, { 'content-encoding': 'gzip' }).end(bytes))

  test('is read in several members, and within maxBytes', async () => {
    const { url } = await site(join(...MEMBERS))
    expect((await make().fetchAndParse(url)).entries).toHaveLength(COUNT)
    expect(await collect(make().stream(url))).toHaveLength(COUNT)
    expect(await failure(make().fetchAndParse(url, { maxBytes: 10_000 }))).toMatchObject({ code: 'too-large' })
  })

  test('is malformed if it is damaged', async () => {
    const { url } = await site(flipped(GZIP, -6))
    expect(await failure(make().fetchAndParse(url, { timeout: 3000 }))).toMatchObject({ code: 'malformed' })
  })
})

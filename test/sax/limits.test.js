import { Feed } from 'feedhaul'
import { records } from 'feedhaul/sax'
import { describe, expect, test } from 'vitest'
import { chunked, collect, ids, item, rss, thrownBy } from '../support/documents.js'

describe('records passes over a sibling that is larger than maxBytes', () => {
  const around = (sibling) => `<shelf><book id="1"/>${sibling}\n<book id="2"/></shelf>`
  const options = { maxBytes: 200_000 }

  test.each([
    ['records of its own', `<attic>${'<book id="0">Old</book>'.repeat(40_000)}</attic>`],
    ['text', `<scan>${'é &amp; ]] '.repeat(80_000)}</scan>`],
    ['CDATA', `<scan><![CDATA[${'é <b> ]] '.repeat(80_000)}]]></scan>`],
  ])('and holds %s', async (_, sibling) => {
    for (const source of [around(sibling), Buffer.from(around(sibling))]) {
      for (const path of ['/shelf/book', 'shelf/book']) {
        expect(ids(await collect(records(source, path, { ...options, strict: true })))).toEqual(['1', '2'])
      }
    }
  })

  test('and still knows where it is afterwards', async () => {
    const faults = []
    const xml = around(`<scan><![CDATA[${'a\n'.repeat(200_000)}]]>${'b\n'.repeat(200_000)}</scan>.&`)
    await collect(records(xml, 'book', { ...options, onError: ({ line, column }) => faults.push([line, column]) }))
    expect(faults).toEqual([[400_001, 9]])
  })

  test('but gets back the records in a short one that lacks its end tag, and says so of a long one', async () => {
    const unclosed = (count) => around(`<attic>${'<book id="0"/>'.repeat(count)}`)
    expect(ids(await collect(records(unclosed(2), 'shelf/book', options)))).toEqual(['1', '0', '0', '2'])
    await expect(collect(records(unclosed(40_000), 'shelf/book', options))).rejects.toThrow(/"attic" has no end tag/)
  })
})

test('a stream gets back the entries after unwanted CDATA that never ends', async () => {
  const xml = rss(`<x><![CDATA[${'a'.repeat(100_000)}</x>${item(1).repeat(5000)}`)
  expect(await collect(Feed.stream(chunked(xml, [5000])))).toHaveLength(5000)
})

test('a cut after 600,000 unclosed tags keeps the entries before it', () => {
  expect(ids(Feed.parse(`<rss><channel>${item(1)}<item><description>${'<br>'.repeat(600_000)}`).entries)).toEqual(['1'])
})

test('millions of tags in one value are refused', () => {
  const error = thrownBy(() => Feed.parse(rss(item(1, `<description>${'<b/>'.repeat(1_100_000)}</description>`))))
  expect([error.code, error.message]).toEqual(['too-large', expect.stringContaining('maxBytes')])
})

test('millions of faults are refused, unless a limit is raised or a stream has handed them out', async () => {
  const xml = rss(item(1, `<x>${'&'.repeat(1000)}</x>`).repeat(2200))
  expect(thrownBy(() => Feed.parse(xml)).message).toMatch(/maxEntries and maxBytes/)
  expect(Feed.parse(xml, { maxEntries: 500_000 }).entries).toHaveLength(2200)
  expect(await collect(Feed.stream(xml))).toHaveLength(2200)
})

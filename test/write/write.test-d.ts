import { Feed } from 'feedhaul'
import { type MergedFeed, mergeFeeds, writeFeed } from 'feedhaul/write'
import { expectTypeOf, test } from 'vitest'

test('parsed feeds, plain objects and merged feeds can be written', async () => {
  expectTypeOf(writeFeed(Feed.parse(''))).toEqualTypeOf<string>()
  writeFeed(
    { title: null, entries: [{ published: '2025-03-04', podcast: { season: { number: 1 } } }] },
    { format: 'atom' },
  )
  const merged: MergedFeed = mergeFeeds(await Feed.fetchAndParse(['https://example.org/']), {
    url: 'https://example.org/',
  })
  expectTypeOf(merged.entries[0].published).toEqualTypeOf<Date | undefined>()
  writeFeed({
    updated: 0,
    podcast: { trailers: [{ pubdate: '2025' }] },
    entries: [{ media: { groups: [{ title: 'T' }] } }],
  })
  writeFeed(merged)
  // @ts-expect-error: a title is text
  writeFeed({ title: 1 })
})

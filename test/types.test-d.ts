// These run against the built package's declarations, as a user's compiler sees them.
import { Feed, type FeedError, type FetchedFeed, OPML, type ParsedFeed, RSS, RSSEntry } from 'feedhaul'
import {
  ancestor,
  attribute,
  configure,
  element,
  elements,
  type PlainRecord,
  records,
  SaxMachine,
  struct,
  value,
} from 'feedhaul/sax'
import { expectTypeOf, test } from 'vitest'

declare module 'feedhaul' {
  interface CommonEntryElements {
    commentRss?: string
  }
}

class Book extends SaxMachine.extend({
  isbn: attribute('isbn'),
  title: element('title', { required: true }),
  pages: element('pages', { class: Number, default: 0 }),
  sold: element('sold', { class: Boolean }),
  issued: element(['issued', 'date'], { class: Date }),
  site: element('link', { with: { rel: /^site/ }, value: 'href', class: URL }),
  lengths: elements('tags/tag', { transform: (text) => text.length }),
  price: element('price', {
    class: struct({ amount: value({ class: Number, required: true }), unit: attribute('unit') }),
  }),
  parts: elements('book', { class: 'self' }),
  shelf: ancestor<{ books: unknown[] }>(),
}) {
  describe(): string {
    return this.title
  }
}
class Shelf extends SaxMachine.extend({ books: elements('book', { class: Book }) }) {}

test('types follow from the declaration', () => {
  const [book] = Shelf.parse('').books
  expectTypeOf(book).toEqualTypeOf<Book>()
  expectTypeOf(book.isbn).toEqualTypeOf<string | undefined>()
  expectTypeOf(book.title).toEqualTypeOf<string>()
  expectTypeOf(book.pages).toEqualTypeOf<number>()
  expectTypeOf(book.sold).toEqualTypeOf<boolean | undefined>()
  expectTypeOf(book.issued).toEqualTypeOf<Date | undefined>()
  expectTypeOf(book.site).toEqualTypeOf<URL | undefined>()
  expectTypeOf(book.lengths).toEqualTypeOf<number[]>()
  expectTypeOf(book.price?.amount).toEqualTypeOf<number | undefined>()
  expectTypeOf(book.parts[0].parts[0].pages).toEqualTypeOf<number>()
  expectTypeOf(book.shelf?.books).toEqualTypeOf<unknown[] | undefined>()
  // @ts-expect-error There is no such field.
  book.author
  // @ts-expect-error A transform after Number is handed a number.
  element('a', { class: Number, transform: (text: string) => text })
})

test('subclasses inherit and override', () => {
  class Catalogued extends Book.extend({ isbn: attribute('isbn', { class: Number }), room: element('room') }) {}
  const book = Catalogued.parse('')
  expectTypeOf(book.isbn).toEqualTypeOf<number | undefined>()
  expectTypeOf(book.room).toEqualTypeOf<string | undefined>()
  expectTypeOf(book.describe()).toEqualTypeOf<string>()
  expectTypeOf(
    configure(
      class {
        own = 1
      },
      { a: elements('a') },
    ).parse('').a,
  ).toEqualTypeOf<string[]>()
})

test('records are typed by their class', () => {
  expectTypeOf(records('', 'book', { class: Book })).toEqualTypeOf<AsyncGenerator<Book, void>>()
  expectTypeOf(records('', 'book')).toEqualTypeOf<AsyncGenerator<PlainRecord, void>>()
  expectTypeOf(records('', { book: Book, year: Number })).toEqualTypeOf<AsyncGenerator<Book | number, void>>()
})

test('a custom dialect is typed through parseWith and update', async () => {
  class MyEntry extends RSSEntry.extend({ mood: element('my:mood') }, { namespaces: { my: 'urn:example:my' } }) {}
  class MyFeed extends RSS.extend({ entries: elements('item', { class: MyEntry }) }) {
    static ableToParse(head: string): boolean {
      return head.includes('urn:example:my')
    }
  }
  Feed.addFeedClass(MyFeed)
  const feed = Feed.parseWith(MyFeed, '')
  expectTypeOf(feed.entries[0].sanitize().mood).toEqualTypeOf<string | undefined>()
  expectTypeOf((await Feed.update(feed)).newEntries[0].mood).toEqualTypeOf<string | undefined>()
})

test('the model is reachable without a cast', async () => {
  const feed = Feed.parse('')
  expectTypeOf(feed.sanitizeEntries()).toEqualTypeOf<ParsedFeed>()
  expectTypeOf(feed.itunesCategoryPaths).toEqualTypeOf<string[][]>()
  expectTypeOf(feed.podcast?.locked).toEqualTypeOf<boolean | undefined>()
  const [entry] = feed.entries
  expectTypeOf(entry.itunesDuration).toEqualTypeOf<number | undefined>()
  expectTypeOf(entry.media?.groups[0].thumbnails[0].width).toEqualTypeOf<number | undefined>()
  expectTypeOf(entry.commentRss).toEqualTypeOf<string | undefined>()
  if (feed instanceof OPML) expectTypeOf(feed.body.outlines[0].outlines[0].xmlUrl).toEqualTypeOf<URL | undefined>()

  const one = await Feed.fetchAndParse('https://example.org/')
  expectTypeOf(one).toEqualTypeOf<FetchedFeed>()
  expectTypeOf((await Feed.update(one)).newEntries[0].title).toEqualTypeOf<string | undefined>()
  const many = await Feed.fetchAndParse(['https://example.org/'])
  expectTypeOf(await Feed.update(many)).toEqualTypeOf<Map<string, FetchedFeed | FeedError>>()
  expectTypeOf(await Feed.update([one])).toEqualTypeOf<Map<string, FetchedFeed | FeedError>>()
})

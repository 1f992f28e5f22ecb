// A reader on its own database. Commands: add URL, refresh, read KEY. A JSON file stands in for two tables.
import { existsSync, readFileSync, renameSync, writeFileSync } from 'node:fs'
import { type Entry, Feed, FeedError, type FetchedFeed, keyOf, textOf } from 'feedhaul'

type FeedRow = Partial<Pick<FetchedFeed, 'feedUrl' | 'etag' | 'lastModified' | 'parserRevision' | 'provenance'>>
type EntryRow = { entry: Entry; isRead: boolean }

const FILE = 'reader.json'
const db: { feeds: Record<string, FeedRow>; entries: Record<string, Record<string, EntryRow>> } = existsSync(FILE)
  ? JSON.parse(readFileSync(FILE, 'utf8'))
  : { feeds: {}, entries: {} }

async function refresh(url: string): Promise<void> {
  const rows = db.entries[url]
  const feed = Feed.restore({ ...db.feeds[url], entries: Object.values(rows).map(({ entry }) => entry) })
  const keys = new Map(feed.entries.map((entry) => [entry, keyOf(entry)]))
  await Feed.update(feed, { sanitize: true, keepEntries: Number.POSITIVE_INFINITY })

  // From here to the end is one transaction.
  for (const entry of feed.notModified ? [] : feed.entries) {
    const oldKey = keys.get(entry) ?? keyOf(entry)
    const isRead = rows[oldKey]?.isRead ?? false
    delete rows[oldKey]
    rows[keyOf(entry)] = { entry, isRead }
  }
  const { feedUrl, etag, lastModified, parserRevision, provenance, newEntries, changedEntries } = feed
  db.feeds[url] = { feedUrl, etag, lastModified, parserRevision, provenance }
  console.log(`${newEntries.length} new, ${changedEntries.length} edited`)
}

const [command, argument] = process.argv.slice(2)
if (command === 'add') {
  db.feeds[argument] ??= { feedUrl: argument }
  db.entries[argument] ??= {}
} else if (command === 'refresh') {
  for (const url of Object.keys(db.feeds)) {
    await refresh(url).catch((error) => {
      if (!(error instanceof FeedError)) throw error
      console.error(error.url, error.code)
    })
  }
}
for (const [key, row] of Object.values(db.entries).flatMap((rows) => Object.entries(rows))) {
  if (command === 'read' && key === argument) row.isRead = true
  const { title, enclosures, itunesDuration } = row.entry
  const teaser = textOf(row.entry, { maxLength: 60 })
  if (!row.isRead) console.log(JSON.stringify({ key, title, teaser, audio: enclosures[0]?.url, itunesDuration }))
}
writeFileSync(`${FILE}.new`, JSON.stringify(db))
renameSync(`${FILE}.new`, FILE)

// A reader on its own database. Commands: add URL, refresh, read KEY. A JSON file stands in for two tables.
import { existsSync, readFileSync, renameSync, writeFileSync } from 'node:fs'
import { type Entry, Feed, FeedError, type FetchedFeed, keyOf, textOf } from 'feedhaul'

type FeedRow = Partial<Pick<FetchedFeed, 'feedUrl' | 'etag' | 'lastModified' | 'parserRevision' | 'provenance'>>
type EntryRow = { key: string; entry: Entry; isRead: boolean }

const FILE = 'reader.json'
const db: { feeds: Record<string, FeedRow>; entries: Record<string, EntryRow[]> } = existsSync(FILE)
  ? JSON.parse(readFileSync(FILE, 'utf8'))
  : { feeds: {}, entries: {} }

async function refresh(url: string): Promise<void> {
  const rows = db.entries[url]
  const feed = Feed.restore({ ...db.feeds[url], entries: rows.map(({ entry }) => entry) })
  const byObject = new Map(feed.entries.map((entry, at) => [entry, rows[at]]))
  const byKey = new Map(rows.map((row) => [row.key, row]))
  await Feed.update(feed, { sanitize: true, keepEntries: Number.POSITIVE_INFINITY })

  // From here to the end is one transaction.
  const next = new Map<string, EntryRow>()
  for (const entry of [...feed.entries].reverse()) {
    let key = keyOf(entry)
    while (next.has(key)) key += '+'
    next.set(key, { key, entry, isRead: (byObject.get(entry) ?? byKey.get(key))?.isRead ?? false })
  }
  db.entries[url] = [...next.values()].reverse()
  const { feedUrl, etag, lastModified, parserRevision, provenance, newEntries, changedEntries } = feed
  db.feeds[url] = { feedUrl, etag, lastModified, parserRevision, provenance }
  console.log(`${newEntries.length} new, ${changedEntries.length} edited`)
}

const [command, argument] = process.argv.slice(2)
if (command === 'add') {
  db.feeds[argument] ??= { feedUrl: argument }
  db.entries[argument] ??= []
} else if (command === 'refresh') {
  for (const url of Object.keys(db.feeds)) {
    await refresh(url).catch((error) => {
      if (!(error instanceof FeedError)) throw error
      console.error(error.url, error.code)
    })
  }
}
for (const row of Object.values(db.entries).flat()) {
  const { key, entry } = row
  if (command === 'read' && key === argument) row.isRead = true
  const { title, enclosures, itunesDuration } = entry
  const teaser = textOf(entry, { maxLength: 60 })
  if (!row.isRead) console.log(JSON.stringify({ key, title, teaser, audio: enclosures[0]?.url, itunesDuration }))
}
writeFileSync(`${FILE}.new`, JSON.stringify(db))
renameSync(`${FILE}.new`, FILE)

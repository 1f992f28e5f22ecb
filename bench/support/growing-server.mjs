// Serves gzipped feeds at /N/anything. The first request for a path gets the feed without its first entry, and the
// second gets it whole. The feeds are generated, or are those in a folder that have ten entries or more.
import { readdirSync, readFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { join } from 'node:path'
import { gzipSync } from 'node:zlib'
import { Feed, keyOf } from 'feedhaul'
import { SHAPES } from './feeds.mjs'

const [size, folder] = process.argv.slice(2)
/** Enough to be timed. */
const LEAST_BYTES = 30e6

function withoutFirstEntry(bytes) {
  const first = /<(item|entry)[\s>][\s\S]*?<\/\1>/.exec(bytes.toString('latin1'))
  return first && Buffer.concat([bytes.subarray(0, first.index), bytes.subarray(first.index + first[0].length)])
}

/** Whether the first entry is one that the rest of the feed does not have. */
function gainsOne(before, after) {
  try {
    const [known, all] = [before, after].map((bytes) => new Set(Feed.parse(bytes).entries.map(keyOf)))
    return all.size >= 10 && all.size === known.size + 1
  } catch {
    return false
  }
}

const shapes = Object.values(SHAPES)
const documents = folder
  ? readdirSync(folder).map((name) => readFileSync(join(folder, name)))
  : Array.from({ length: 40 }, (_, seed) =>
      Buffer.from(shapes[seed % shapes.length](size === 'large' ? 120 : 15, seed)),
    )
const pairs = documents.map((bytes) => [withoutFirstEntry(bytes), bytes]).filter((pair) => gainsOne(...pair))
const feeds = pairs.map((pair) => pair.map((bytes) => gzipSync(bytes)))
const bytes = pairs.reduce((sum, [, whole]) => sum + whole.length, 0)

const asked = new Set()
const server = createServer(({ url }, response) => {
  const isSecond = asked.delete(url) || !asked.add(url)
  response.setHeader('content-type', 'application/xml').setHeader('content-encoding', 'gzip')
  response.end(feeds[url.split('/')[1] % feeds.length][Number(isSecond)])
})
server.keepAliveTimeout = 120_000
server.listen(0, '127.0.0.1', () => {
  const count = feeds.length * Math.ceil(LEAST_BYTES / bytes)
  process.send({ origin: `http://127.0.0.1:${server.address().port}`, count, meanBytes: bytes / feeds.length })
})
process.on('disconnect', () => process.exit())

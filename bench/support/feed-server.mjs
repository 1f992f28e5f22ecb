// Serves feeds, gzipped if asked. /etag/N honours validators, /plain/N ignores them, and /tiny/N is small. The feeds are
// generated, or are those in a folder that every contender reads.
import { readdirSync, readFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { join } from 'node:path'
import { gzipSync } from 'node:zlib'
import { SHAPES } from './feeds.mjs'

const MODIFIED = 'Wed, 01 Jan 2025 00:00:00 GMT'
const packed = (text) => ({ plain: Buffer.from(text), gzip: gzipSync(text) })
const shapes = Object.values(SHAPES)

async function readable(folder) {
  const [{ Feed }, { parseFeed }, { default: Parser }] = await Promise.all(
    ['feedhaul', 'feedsmith', 'rss-parser'].map((name) => import(name)),
  )
  const read = async (bytes) => {
    parseFeed(String(bytes))
    await new Parser().parseString(String(bytes))
    return Feed.parse(bytes).entries.length > 0 ? [bytes] : []
  }
  const all = readdirSync(folder).map((name) => read(readFileSync(join(folder, name))).catch(() => []))
  return (await Promise.all(all)).flat()
}

const [folder] = process.argv.slice(2)
const generated = () => Array.from({ length: 200 }, (_, seed) => shapes[seed % shapes.length](20, seed))
const feeds = (folder ? await readable(folder) : generated()).map(packed)
const tiny = packed(shapes[0](3))

const server = createServer(({ url, headers }, response) => {
  const [, kind, number] = url.split('/')
  const etag = `"${number}"`
  if (kind === 'etag' && headers['if-none-match'] === etag) return response.writeHead(304, { etag }).end()
  const feed = kind === 'tiny' ? tiny : feeds[number % feeds.length]
  const gzip = headers['accept-encoding']?.includes('gzip')
  response
    .setHeader('content-type', 'application/xml; charset=utf-8')
    .setHeader('etag', etag)
    .setHeader('last-modified', MODIFIED)
  if (gzip) response.setHeader('content-encoding', 'gzip')
  response.end(gzip ? feed.gzip : feed.plain)
})
server.keepAliveTimeout = 120_000
server.listen(0, '127.0.0.1', () => {
  const meanBytes = feeds.reduce((sum, { plain }) => sum + plain.length, 0) / feeds.length
  const count = feeds.length * Math.round(90e6 / meanBytes / feeds.length)
  process.send({ origin: `http://127.0.0.1:${server.address().port}`, meanBytes, count })
})
process.on('disconnect', () => process.exit())

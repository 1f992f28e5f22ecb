// Parsing from bytes, every field read. Usage: npm run bench -- [folder of feeds]
import { readdirSync, readFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { Feed } from 'feedhaul'
import FeedParser from 'feedparser'
import { parseFeed } from 'feedsmith'
import RssParser from 'rss-parser'
import { feedOfSize, SHAPES } from './support/feeds.mjs'
import { machine, median, ratio, readAll, table } from './support/measure.mjs'

const WARM_UP = 3
const ROUNDS = 11
/** Each contender repeats its pass for at least this long in a round, so that it pays for its own garbage. */
const TURN_MS = 150

const decoder = new TextDecoder()
const rssParser = new RssParser()

// Some of the others refuse white space before the XML declaration, so they are spared it.
const contenders = {
  feedhaul: (bytes) => Feed.parse(bytes),
  feedsmith: (bytes) => parseFeed(decoder.decode(bytes)),
  'rss-parser': (bytes) => rssParser.parseString(decoder.decode(bytes).trimStart()),
  feedparser: (bytes) =>
    new Promise((done, fail) => {
      const items = []
      const parser = new FeedParser({ addmeta: false })
      parser.on('data', (item) => items.push(item))
      parser.on('error', fail).on('end', () => done(items))
      parser.end(bytes.subarray(bytes.indexOf('<')))
    }),
  'UTF-8 decoding alone': (bytes) => decoder.decode(bytes),
}

/** Whether a contender reads a document. One of them throws from a timer, after it has rejected. */
async function reads(parse, bytes) {
  let isRead = true
  const refuse = () => {
    isRead = false
  }
  process.on('uncaughtException', refuse)
  await Promise.resolve(bytes).then(parse).catch(refuse)
  await new Promise((done) => setTimeout(done, 5))
  process.off('uncaughtException', refuse)
  return isRead
}

async function timePass(parse, documents) {
  const start = performance.now()
  let passes = 0
  for (; performance.now() - start < TURN_MS; passes++) for (const bytes of documents) readAll(await parse(bytes))
  return (performance.now() - start) / passes
}

/** The contenders take turns within each round, so that a drift in the machine's speed falls on all alike. */
async function compare(name, all) {
  const documents = []
  for (const bytes of all) {
    let isRead = true
    for (const parse of Object.values(contenders)) isRead &&= await reads(parse, bytes)
    if (isRead) documents.push(bytes)
  }
  if (documents.length === 0) throw new Error(`${name}: there is no file that every parser reads`)
  const times = Object.fromEntries(Object.keys(contenders).map((key) => [key, []]))
  for (let round = -WARM_UP; round < ROUNDS; round++) {
    for (const [key, parse] of Object.entries(contenders)) {
      const time = await timePass(parse, documents)
      if (round >= 0) times[key].push(time)
    }
  }
  const size = documents.reduce((sum, bytes) => sum + bytes.length, 0)
  const label = all.length > 1 ? `${name} (${documents.length} of ${all.length} files)` : name
  const lead = median(times.feedhaul.map((time, round) => times.feedsmith[round] / time))
  return [
    label,
    (size / 1e6).toFixed(1),
    ...Object.values(times).map((each) => (size / 1000 / median(each)).toFixed(0)),
    ratio(lead),
  ]
}

const rows = [['Input', 'MB', ...Object.keys(contenders), 'feedhaul / feedsmith']]
if (process.argv[2]) {
  const folder = resolve(process.env.INIT_CWD ?? '.', process.argv[2])
  const files = readdirSync(folder, { withFileTypes: true }).filter((entry) => entry.isFile())
  rows.push(
    await compare(
      'the folder',
      files.map(({ name }) => readFileSync(join(folder, name))),
    ),
  )
} else {
  for (const shape of Object.keys(SHAPES))
    rows.push(await compare(shape, [feedOfSize(shape, shape === 'large podcast' ? 4e6 : 1e6)]))
}
table(`Parsing, in MB/s. ${machine()}. Only files that every parser reads are timed.`, rows)

// Peak memory, each case in a process of its own: a large podcast, a 1 GB stream, and fetchEach over many URLs.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { feedOfSize, RSS_END, RSS_START } from './support/feeds.mjs'
import { machine, median, ratio, readAll, runAlone, startServer, table } from './support/measure.mjs'

/** A feed of about `bytes` bytes in 64 KiB chunks, made by repeating a megabyte of entries. */
function* longFeed(bytes) {
  const entries = feedOfSize('large podcast', 1e6).subarray(RSS_START.length, -RSS_END.length)
  yield Buffer.from(RSS_START)
  for (let sent = 0; sent < bytes; sent += entries.length) {
    for (let at = 0; at < entries.length; at += 65536) yield entries.subarray(at, at + 65536)
  }
  yield Buffer.from(RSS_END)
}

const cases = {
  async feedhaul(path) {
    readAll((await import('feedhaul')).Feed.parse(readFileSync(path)))
  },
  async feedsmith(path) {
    readAll((await import('feedsmith')).parseFeed(readFileSync(path, 'utf8')))
  },
  async nothing() {},

  /** The speed of `parse` on documents of 1 MB, where it is at its best. */
  async parseSpeed() {
    const { Feed } = await import('feedhaul')
    const bytes = feedOfSize('large podcast', 1e6)
    const start = performance.now()
    for (let pass = 0; pass < 300; pass++) readAll(Feed.parse(bytes))
    return { speed: (bytes.length * 300) / 1000 / (performance.now() - start) }
  },
  async stream() {
    const { Feed } = await import('feedhaul')
    const start = performance.now()
    for await (const entry of Feed.stream(longFeed(1e9))) readAll(entry)
    return { speed: 1e9 / 1000 / (performance.now() - start) }
  },
  async keepIds() {
    const { Feed } = await import('feedhaul')
    const ids = []
    const heap = () => globalThis.gc() ?? process.memoryUsage().heapUsed
    const before = heap()
    for await (const { id } of Feed.stream(longFeed(2e8))) ids.push(id)
    return { perId: (heap() - before) / ids.length }
  },

  async fetchEach(origin, count) {
    const { Feed } = await import('feedhaul')
    function* urls() {
      for (let index = 0; index < count; index++) yield `${origin}/tiny/${index}`
    }
    for await (const [, feed] of Feed.fetchEach(urls(), { proxy: false })) if (feed instanceof Error) throw feed
  },
}

const alone = (args, flags) => runAlone(new URL(import.meta.url), args, flags)
const peakOf = (...args) => median([1, 2, 3].map(() => alone(args).peak))

async function compare() {
  const folder = mkdtempSync(join(tmpdir(), 'feedhaul-'))
  const path = join(folder, 'podcast.xml')
  writeFileSync(path, feedOfSize('large podcast', 2e7))
  const [ours, theirs, idle] = [peakOf('feedhaul', path), peakOf('feedsmith', path), peakOf('nothing')]
  rmSync(folder, { recursive: true })
  table(`Peak resident memory in MB, parsing a 20 MB podcast. ${machine()}`, [
    ['feedhaul', 'feedsmith', 'Node alone', 'feedhaul / feedsmith, above Node alone'],
    [ours, theirs, idle, ratio((ours - idle) / (theirs - idle))],
  ])

  const parsed = alone(['parseSpeed'])
  const streamed = alone(['stream'], ['--max-old-space-size=64'])
  table('Streaming a 1 GB podcast under a 64 MB heap cap', [
    ['stream, MB/s', 'parse, MB/s', 'stream / parse', 'Peak MB', 'Heap bytes for each id kept'],
    [
      streamed.speed.toFixed(0),
      parsed.speed.toFixed(0),
      ratio(streamed.speed / parsed.speed),
      streamed.peak,
      alone(['keepIds'], ['--expose-gc']).perId.toFixed(0),
    ],
  ])

  const { child, origin } = await startServer(new URL('support/feed-server.mjs', import.meta.url))
  const [few, many] = [10_000, 100_000].map((count) => alone(['fetchEach', origin, count]).peak)
  child.disconnect()
  table('Peak resident memory in MB, fetchEach', [
    ['10,000 URLs', '100,000 URLs', 'Ratio'],
    [few, many, ratio(many / few)],
  ])
}

/** Linux's `maxRSS` starts from that of the parent process, so the kernel's own figure is read where there is one. */
function peakKilobytes() {
  if (process.platform !== 'linux') return process.resourceUsage().maxRSS
  return Number(/VmHWM:\s*(\d+)/.exec(readFileSync('/proc/self/status', 'utf8'))[1])
}

const [name, ...args] = process.argv.slice(2)
if (name)
  console.log(JSON.stringify({ ...(await cases[name](...args)), peak: Math.round((peakKilobytes() * 1024) / 1e6) }))
else await compare()

// Follows 10,000 unreliable feeds while processes are killed, and counts what is lost or repeated.
// Usage: npm run soak -- [poll|queue]. Everything is on loopback, and each half ends within about five minutes.
import { fork } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { hasRedis } from '../test/support/redis.js'
import { machine, startServer, table, withRedis } from './support/measure.mjs'

const FEEDS = 10_000
const KILLS = 8
const DRAIN_LIMIT = 180_000

/** One run's publisher, followers and log. */
async function setUp() {
  const folder = mkdtempSync(join(tmpdir(), 'feedhaul-'))
  const log = join(folder, 'log.ndjson')
  writeFileSync(log, '')
  const { child: publisher, urls } = await startServer(new URL('soak/publisher.mjs', import.meta.url), [FEEDS])
  const followers = []
  // The text after the last line end may be a line that is still being written.
  const events = () =>
    readFileSync(log, 'utf8')
      .split('\n')
      .slice(0, -1)
      .map((line) => JSON.parse(line))
  const totals = async () => publisher.send('stop') && (await once(publisher, 'message'))[0]
  const kill = async (child) => child.kill('SIGKILL') && (await once(child, 'exit'))
  return {
    folder,
    urls,
    events,
    kill,
    async follow(how) {
      const child = fork(new URL('soak/follower.mjs', import.meta.url))
      followers.push(child)
      await once(child, 'message')
      child.send({ log, ...how })
      return child
    },
    /** Stops the publishing, and waits until all is delivered and `isDone`, or the time is up. Returns the tally. */
    async drain(wasInFlight, isDone = () => true) {
      const { counts } = await totals()
      const published = counts.flatMap((count, feed) =>
        Array.from({ length: count }, (_, index) => `${feed}-${index + 1}`),
      )
      for (const end = Date.now() + DRAIN_LIMIT; ; await sleep(3000)) {
        const all = events()
        const tally = count(all, published, wasInFlight(all))
        if ((tally.Lost > 0 || !isDone(all)) && Date.now() < end) continue
        const { requests, failed } = await totals()
        return { Requests: requests, 'Made to fail': failed, ...tally }
      }
    },
    async tearDown() {
      for (const child of followers) await kill(child)
      publisher.disconnect()
      rmSync(folder, { recursive: true })
    },
  }
}

function count(events, published, wasInFlight) {
  const last = new Map()
  let [repeated, unexplained] = [0, 0]
  for (const event of events) {
    for (const id of event.ids) {
      if (last.has(id)) repeated++
      if (last.has(id) && !wasInFlight(last.get(id))) unexplained++
      last.set(id, event)
    }
  }
  const lost = published.filter((id) => !last.has(id)).length
  return {
    Published: published.length,
    Delivered: last.size,
    Lost: lost,
    Repeated: repeated,
    'Repeated, not in flight': unexplained,
  }
}

/** For each process and feed, the last event of one of `types`. */
const lastOf = (events, ...types) =>
  new Set(
    new Map(
      events.filter(({ type }) => types.includes(type)).map((event) => [`${event.pid} ${event.url}`, event]),
    ).values(),
  )

async function soakPoll(run) {
  const start = () => run.follow({ urls: run.urls, state: join(run.folder, 'state') })
  const killed = new Set()
  for (let kills = 0; kills < KILLS; kills++) {
    const poller = await start()
    await sleep(3000 + Math.random() * 7000)
    await run.kill(poller)
    killed.add(poller.pid)
  }
  await start()
  // In flight: a killed process delivered it, and did not save that feed afterwards.
  const tally = await run.drain((events) => {
    const unsaved = lastOf(events, 'delivered', 'saved')
    return (event) => killed.has(event.pid) && unsaved.has(event)
  })
  return { Kills: KILLS, ...tally }
}

function soakQueue(run) {
  return withRedis(async (startRedis) => {
    const { FeedQueue } = await import('feedhaul/queue')
    const server = await startRedis('--appendonly', 'yes')
    const redis = server.url
    const queue = new FeedQueue({ redis })
    await queue.subscribe(run.urls)
    const [victim] = [await run.follow({ redis }), await run.follow({ redis })]
    await sleep(20_000)
    victim.send('stick')
    await sleep(500)
    await run.kill(victim)
    const killedAt = Date.now()
    await sleep(10_000)
    const stoppedAt = Date.now()
    await server.stop()
    await sleep(2000)
    await startRedis('--appendonly', 'yes')
    await sleep(20_000)

    const takeover = (events) => {
      const firstAfter = new Map(
        events
          .filter(({ at }) => at > killedAt)
          .toReversed()
          .map(({ url, at }) => [url, at]),
      )
      return Math.max(
        ...events
          .filter(({ type }) => type === 'stuck')
          .map(({ url }) => ((firstAfter.get(url) ?? Infinity) - killedAt) / 1000),
      )
    }
    // In flight: the killed worker's last delivery of a feed, within its last second; or one within a second of Redis's stop.
    const wasInFlight = (events) => {
      const final = lastOf(events, 'delivered')
      return (event) =>
        (event.pid === victim.pid && final.has(event) && event.at > killedAt - 1000) ||
        Math.abs(event.at - stoppedAt) < 1000
    }
    const tally = await run.drain(wasInFlight, (events) => takeover(events) < Infinity)
    const { feeds, scheduled, due, active } = await queue.status()
    await queue.close()
    const seconds = takeover(run.events())
    if (!(seconds > 0 && seconds < 90) || feeds !== FEEDS || scheduled + due + active !== FEEDS) process.exitCode = 1
    return { ...tally, 'Feeds still scheduled': scheduled + due + active, 'Takeover, s': seconds.toFixed(0) }
  })
}

for (const [name, soak] of Object.entries({ poll: soakPoll, queue: soakQueue })) {
  if ((process.argv[2] ?? name) !== name) continue
  if (name === 'queue' && !hasRedis) {
    console.log('\nThe queue is skipped: redis-server is not installed.')
    continue
  }
  const run = await setUp()
  const tally = await soak(run).finally(run.tearDown)
  table(`Soak of ${name}, ${FEEDS} feeds. ${machine()}`, [Object.keys(tally), Object.values(tally)])
  if (tally.Lost > 0 || tally['Repeated, not in flight'] > 0) process.exitCode = 1
}

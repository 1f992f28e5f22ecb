// Adding and removing one feed in a running poll, by how many it follows; and the memory that removed feeds give back.
import { createFeed } from 'feedhaul'
import { machine, median, ratio, runAlone, table } from './support/measure.mjs'

const CHANGES = 2000
const BODY = '<rss><channel><item><guid>1</guid><title>One</title></item></channel></rss>'

/** No network is involved, so that the list is all that is measured. */
const Feed = createFeed({ fetch: async () => new Response(BODY), perHost: 30 })
const urlOf = (index) => `http://127.0.0.1/${index}`
const heap = () => globalThis.gc() ?? process.memoryUsage().heapUsed

async function measure(count) {
  const controller = new AbortController()
  const poller = Feed.poll([], { keepOpen: true, signal: controller.signal })
  const urls = () => Array.from({ length: count }, (_, index) => urlOf(index))
  let awaited
  const fetched = (many) =>
    new Promise((done) => {
      awaited = { many, done }
    })
  const loop = (async () => {
    for await (const _ of poller) if (--awaited.many === 0) setTimeout(awaited.done)
  })()
  const follow = (some) => Promise.all([fetched(some.length), poller.add(some)])
  const timed = async (change) => {
    const start = performance.now()
    await change()
    return (performance.now() - start) * 1000
  }

  await follow([urlOf('first')])
  const empty = heap()
  await follow(urls())
  const full = heap()
  const [adds, removes] = [[], []]
  for (let index = 0; index < CHANGES; index++) {
    const done = fetched(1)
    adds.push(await timed(() => poller.add(urlOf(`extra/${index}`))))
    await done
    removes.push(await timed(() => poller.remove(urlOf(`extra/${index}`))))
  }
  await poller.remove(urls())
  const left = heap()
  controller.abort()
  await loop
  return { add: median(adds), remove: median(removes), held: (full - empty) / 1e6, left: (left - empty) / 1e6 }
}

if (process.argv[2]) console.log(JSON.stringify(await measure(Number(process.argv[2]))))
else {
  const [few, many] = [100, 100_000].map((count) => runAlone(new URL(import.meta.url), [count], ['--expose-gc']))
  const row = (label, { add, remove, held, left }) => [label, ...[add, remove, held, left].map((it) => it.toFixed(1))]
  table(`A running poll. ${machine()}`, [
    ['Feeds', 'add, µs', 'remove, µs', 'Heap with them, MB', 'After removing all, MB'],
    row('100', few),
    row('100,000', many),
    ['Ratio', ratio(many.add / few.add), ratio(many.remove / few.remove), '', ''],
  ])
}

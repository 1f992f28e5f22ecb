// Each contender has a process of its own, so that none pays for another's heap, and they take turns within each round.
import { fork } from 'node:child_process'
import { once } from 'node:events'

export const isContender = process.send !== undefined

/** Runs `each` on every URL, `concurrency` at a time. */
export async function limited(concurrency) {
  const limit = (await import('p-limit')).default(concurrency)
  return (urls, each) => Promise.all(urls.map((url, index) => limit(each, url, index)))
}

/** In a contender: for each round, has `prepare` give the work, and times `passes` of it. */
export function serveWork(prepare, passes = 1) {
  process.on('disconnect', () => process.exit())
  process.on('message', async () => {
    const work = await prepare()
    const [start, before] = [performance.now(), process.cpuUsage()]
    for (let pass = 0; pass < passes; pass++) await work()
    const { user, system } = process.cpuUsage(before)
    process.send({ wall: (performance.now() - start) / passes, cpu: (user + system) / 1000 / passes })
  })
  process.send('ready')
}

/** Starts `script` once for each name, and resolves to each one's times, round by round. */
export async function contest(script, names, args, warmUp, rounds) {
  const children = []
  for (const name of names) {
    const child = fork(new URL(script), [name, ...args])
    child.on('exit', (status) => status && process.exit(status))
    await once(child, 'message')
    children.push(child)
  }
  const times = Object.fromEntries(names.map((name) => [name, []]))
  for (let round = -warmUp; round < rounds; round++) {
    for (const [index, child] of children.entries()) {
      child.send('go')
      const [measured] = await once(child, 'message')
      if (round >= 0) times[names[index]].push(measured)
    }
  }
  for (const child of children) child.disconnect()
  return times
}

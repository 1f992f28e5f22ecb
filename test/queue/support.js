import { once } from 'node:events'
import { connect, createServer } from 'node:net'
import { FeedQueue } from 'feedhaul/queue'
import { Redis } from 'ioredis'
import { expect, onTestFinished } from 'vitest'
import { startRedis } from '../support/redis.js'
import { freePort, scratch } from '../support/server.js'

export const eventually = (read) => expect.poll(read, { timeout: 20_000, interval: 20 })

/** A queue that is closed after the current test. */
export function openQueue(options) {
  const queue = new FeedQueue(options)
  onTestFinished(() => queue.close())
  return queue
}

/** A Redis for the current test, a client of it, and a queue on it. `open` makes more queues. */
export async function setUp(options, ...flags) {
  const [port, folder] = [await freePort(), scratch()]
  const { url, stop } = await startRedis(port, folder, ...flags)
  onTestFinished(stop)
  const admin = new Redis(url, { retryStrategy: () => null }).on('error', () => {})
  onTestFinished(() => admin.disconnect())
  const open = (more) => openQueue({ redis: url, ...options, ...more })
  return { redis: url, port, folder, admin, open, queue: open() }
}

/** The keys that say anything about a feed. The rest are BullMQ's, for the queue as a whole. */
export async function traces(admin) {
  return (await admin.keys('*')).filter((key) => !/:jobs:(?:id|meta|marker|events|stalled-check)$/.test(key))
}

/** A way to Redis. While `isSilent`, it passes nothing on. It breaks, once, in place of an answer that `losing` matches. */
export async function relayTo(port) {
  const relay = { isSilent: false, losing: undefined }
  const sockets = []
  const server = createServer((client) => {
    const redis = connect(port, '127.0.0.1')
    sockets.push(client)
    client.on('data', (bytes) => relay.isSilent || redis.write(bytes))
    redis.on('data', (bytes) => {
      if (!relay.losing?.test(bytes)) return client.write(bytes)
      relay.losing = undefined
      client.destroy()
    })
    for (const [one, other] of [
      [client, redis],
      [redis, client],
    ])
      one.on('error', () => {}).on('close', () => other.destroy())
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  onTestFinished(() => {
    server.close()
    for (const socket of sockets) socket.destroy()
  })
  return Object.assign(relay, { url: `redis://127.0.0.1:${server.address().port}` })
}

import { mkdirSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { inspect } from 'node:util'
import { FeedQueue } from 'feedhaul/queue'
import { Cluster, Redis } from 'ioredis'
import { describe, expect, test } from 'vitest'
import { launch } from '../support/command.js'
import { ids, posts } from '../support/documents.js'
import { hasRedis } from '../support/redis.js'
import { failure, freePort, publish, serve } from '../support/server.js'
import { eventually, openQueue, relayTo, setUp } from './support.js'

const shown = (value) => inspect(value, { depth: null, showHidden: true, maxStringLength: null })

/** The ways in which Redis refuses writes. Each starts to, and resolves to the function that ends it. */
const REFUSALS = {
  async OOM({ admin }) {
    await admin.config('SET', 'maxmemory', '1')
    return () => admin.config('SET', 'maxmemory', '0')
  },
  async READONLY({ admin }) {
    await admin.replicaof('127.0.0.1', (await serve(() => {})).server.on('clientError', () => {}).address().port)
    return () => admin.replicaof('NO', 'ONE')
  },
  async MISCONF({ admin, folder }) {
    mkdirSync(join(folder, 'dump.rdb'))
    await admin.config('SET', 'save', '3600 1')
    await admin.bgsave()
    await eventually(() => admin.info('persistence')).toContain('rdb_last_bgsave_status:err')
    return () => admin.config('SET', 'save', '').then(() => rmSync(join(folder, 'dump.rdb'), { recursive: true }))
  },
}

describe.skipIf(!hasRedis).each(Object.keys(REFUSALS))('while Redis answers %s', (code) => {
  test('a worker backs off, repeats nothing though its lock runs out, and then goes on', async () => {
    const setting = await setUp({ maxInterval: 20 })
    const { open, queue } = setting
    let relent
    const site = await serve(async (_, response, count) => {
      if (count === 1) relent = await REFUSALS[code](setting)
      response.end(count === 1 ? posts('a') : posts('b', 'a'))
    })
    const [seen, errors] = [[], []]
    await queue.subscribe(site.url)
    await queue.work({
      lockDuration: 300,
      onSuccess: (_, feed) => seen.push(...ids(feed.newEntries)),
      onError: (error) => errors.push(error.message),
    })
    await eventually(() => seen).toEqual(['a'])
    await sleep(1200)
    expect(await open().status()).toMatchObject({ feeds: 1 })
    expect([site.requests.length, errors[0]]).toEqual([1, expect.stringContaining(code)])
    expect(errors.length).toBeLessThan(30)
    await relent()
    await eventually(() => site.requests.length).toBeGreaterThan(3)
    expect(seen).toEqual(['a', 'b'])
  })

  test('subscribe adds nothing, and its error holds no secret', async () => {
    const setting = await setUp()
    const url = (await publish('')).url.replace('//', '//kit:hush-1@')
    const relent = await REFUSALS[code](setting)
    const own = { url, auth: { username: 'kit', password: 'hush-2' }, headers: { 'x-key': 'hush-3' } }
    const error = await failure(setting.queue.subscribe(own))
    await relent()
    expect([error.message, await setting.admin.keys('*')]).toEqual([expect.stringContaining(code), []])
    expect(shown(error)).not.toContain('hush')
  })
})

describe.skipIf(!hasRedis)('with Redis', () => {
  test('silent, every call gives up, callbacks finish, and the process ends', async () => {
    const { port } = await setUp()
    const [relay, site] = [await relayTo(port), await publish(posts('a'))]
    const script = `import { once } from 'node:events'
      import { FeedQueue } from 'feedhaul/queue'
      const [working, used, fresh] = [1, 2, 3].map(() => new FeedQueue({ redis: '${relay.url}' }))
      await used.subscribe('${site.url}')
      let isDone = false
      await new Promise((started) => working.work({ onError() {}, async onSuccess() {
        console.log('delivering')
        await once(process.stdin.resume(), 'end')
        started()
        await new Promise((done) => setTimeout(done, 4500))
        isDone = true
      } }))
      const calls = [used, fresh].flatMap((it) => [it.status(), it.subscribe('${site.url}'), it.unsubscribe('${site.url}'), it.work()])
      const [errors] = await Promise.all([Promise.all(calls.map((it) => it.catch((error) => error.message))), working.close()])
      await Promise.all([used.close(), fresh.close()])
      console.log(isDone, errors.filter((it) => /did not answer|lost|closed/.test(it)).length)`
    const { child, output, done } = launch(process.execPath, ['--input-type=module', '-e', script])
    await eventually(() => output.stdout).toContain('delivering')
    relay.isSilent = true
    child.stdin.end()
    expect(await done).toEqual({ status: 0, stdout: 'delivering\ntrue 8\n', stderr: '' })
  })

  test('a callback that outlasts lockDuration keeps its feed, also during close', async () => {
    const { open, queue } = await setUp()
    await queue.subscribe((await publish(posts('a'))).url)
    const seen = []
    await new Promise((started) => queue.work({ lockDuration: 600.5, onSuccess: () => started() ?? sleep(1800) }))
    await open().work({ lockDuration: 600, onSuccess: (_, feed) => seen.push(feed) })
    await queue.close()
    expect([seen, await open().status()]).toMatchObject([[], { scheduled: 1 }])
  })

  test("a failure in status quotes none of its feed's secrets", async () => {
    const { queue } = await setUp()
    const site = await publish(posts('a'))
    await queue.subscribe({ url: site.url.replace('//', '//kit:hush%201@'), headers: { 'x-key': 'Token hush-2' } })
    await queue.work({
      onSuccess(url) {
        throw new Error(`${url} hush 1 hush-2 ${site.requests[0].headers.authorization}`)
      },
    })
    await eventually(async () => (await queue.status()).failures[0]?.message).toBe(
      `onSuccess threw: ${site.url.replace('//', '//kit@')} *** *** Basic ***`,
    )
  })

  test('an error holds neither its password nor the arguments of a command that it does not know', async () => {
    const { open, redis } = await setUp({}, '--requirepass', 'hush-1', '--rename-command', 'EVAL', '')
    const as = (password) => open({ redis: redis.replace('//', `//:${password}@`) })
    const errors = [await failure(as('hush-2').status()), await failure(as('hush-1').status())]
    expect(errors.map(({ message }) => message)).toEqual([
      expect.stringContaining('WRONGPASS'),
      expect.stringMatching(/unknown command 'eval'$/),
    ])
    expect(shown([errors, as('hush-1')])).not.toContain('hush')
  })

  test('a URL, options with a url, plain options and a client all lead there', async () => {
    const { open, port, queue, redis } = await setUp()
    await queue.subscribe((await publish('')).url)
    const client = new Redis(redis, { lazyConnect: true, stringNumbers: true })
    for (const target of [new URL(redis), redis.toUpperCase(), { url: redis }, { host: '127.0.0.1', port }, client])
      expect(await open({ redis: target }).status()).toMatchObject({ feeds: 1 })
    expect(await open({ redis: { url: redis, db: 1 } }).status()).toMatchObject({ feeds: 0 })
  })
})

test.each(['REDISS', ' Rediss'])('a URL that starts with "%s" is spoken to in TLS', async (scheme) => {
  const { server } = await serve(() => {})
  const firstBytes = []
  server.on('clientError', (error, socket) => firstBytes.push(error.rawPacket?.[0]) && socket.destroy())
  await failure(openQueue({ redis: `${scheme}://:hush@127.0.0.1:${server.address().port}` }).status())
  expect(firstBytes).toEqual([0x16])
})

test.each([
  [{ host: '127.0.0.1', keyPrefix: 'app:' }, 'keyPrefix'],
  ['redis://127.0.0.1?keyPrefix=app:', 'keyPrefix'],
  [new Cluster([], { lazyConnect: true }), 'Cluster'],
  [[{ host: '127.0.0.1' }], 'Cluster'],
  [{ socket: { host: '127.0.0.1' } }, 'socket'],
  [{ host: '127.0.0.1', ssl: true }, 'ssl'],
  [{ connection: { host: '127.0.0.1' } }, 'connection'],
  [{ host: 'redis://:hush@127.0.0.1' }, 'host'],
  [{ url: undefined }, 'URL'],
  [Promise.resolve({}), 'promise'],
  ['redis:///1', 'URL'],
  ['redis://kit:12/hush@127.0.0.1', 'percent-encoded'],
  ['redis://:hush%@127.0.0.1', 'percent-encoded'],
  ['redis://127.0.0.1/main', 'database'],
])('redis option %# is refused by name', (redis, name) => {
  expect(() => new FeedQueue({ redis })).toThrow(TypeError)
  expect(() => new FeedQueue({ redis })).toThrow(new RegExp(`^(?!.*hush).*${name}`))
})

test.each([{ lockDuration: 0 }, { lockDuration: '5' }, { onError: 1 }, { perHost: 0 }])(
  'work(%j) is refused by name',
  async (options) => {
    const queue = openQueue({ redis: `redis://127.0.0.1:${await freePort()}` })
    await expect(queue.work(options)).rejects.toThrow(Object.keys(options)[0])
  },
)

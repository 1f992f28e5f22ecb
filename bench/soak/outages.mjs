// What befalls the soak's Redis. Each lasts for as long as `meanwhile` takes.
import { once } from 'node:events'
import { createServer } from 'node:net'
import { Redis } from 'ioredis'

async function withAdmin(url, use) {
  const admin = new Redis(url)
  const info = async (name) => Number(new RegExp(`^${name}:(\\d+)`, 'm').exec(await admin.info())[1])
  await use(admin, info).finally(() => admin.disconnect())
}

export const OUTAGES = {
  async restarted({ stop, restart }, meanwhile) {
    await stop()
    await meanwhile()
    await restart()
  },
  full: ({ url }, meanwhile) =>
    withAdmin(url, async (admin, info) => {
      await admin.config('SET', 'maxmemory', Math.floor((await info('used_memory')) / 2))
      await meanwhile()
      await admin.config('SET', 'maxmemory', 0)
    }),
  'read-only': ({ url }, meanwhile) =>
    withAdmin(url, async (admin) => {
      const primary = createServer((socket) => socket.destroy()).listen(0, '127.0.0.1')
      await once(primary, 'listening')
      await admin.replicaof('127.0.0.1', primary.address().port)
      await meanwhile()
      await admin.replicaof('NO', 'ONE')
      primary.close()
    }),
  silent: ({ url }, meanwhile) =>
    withAdmin(url, async (_, info) => {
      const pid = await info('process_id')
      process.kill(pid, 'SIGSTOP')
      await meanwhile().finally(() => process.kill(pid, 'SIGCONT'))
    }),
}

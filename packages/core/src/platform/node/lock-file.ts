// proper-lockfile is not used: loading it installs signal handlers, which kill a program that shuts down by
// process.once('SIGTERM'), and it makes the next run wait even for a holder that is known to be dead.
import { lazy } from '@feedhaul/sax'
import type { Lock } from '../platform.ts'
import { crypto, files, timers } from './modules.ts'

/** How often a holder touches its lock, and how long without that makes it dead. */
const HEARTBEAT = 2000
const SILENCE = 10_000
/** The same for a process that can be seen to exist. It may be busy, or its id may be another's by now. */
const SILENCE_WHILE_RUNNING = 60_000

/** Equal for processes that can see each other's ids: those on one machine, and in one container. */
const neighbourhood = lazy(async () => {
  const namespace = await files()
    .readlink('/proc/self/ns/pid')
    .catch(() => '')
  return crypto().hash('sha256', process.getBuiltinModule('node:os').hostname() + namespace)
})

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0)
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM'
  }
}

/** Makes a file, unless it exists. Resolves to whether it did. */
function create(path: string, text: string): Promise<boolean> {
  return files()
    .writeFile(path, text, { flag: 'wx' })
    .then(
      () => true,
      (error) => (error.code === 'EEXIST' ? false : Promise.reject(error)),
    )
}

/** What is known of the process that made a lock. */
async function holderOf(path: string): Promise<'held' | 'doubtful' | 'dead' | 'gone'> {
  try {
    const [text, { mtimeMs }] = await Promise.all([files().readFile(path, 'utf8'), files().stat(path)])
    const [place, pid] = text.split(' ')
    const silence = Math.abs(Date.now() - mtimeMs)
    if (place !== (await neighbourhood())) return silence > SILENCE ? 'dead' : 'doubtful'
    return isRunning(Number(pid)) && silence < SILENCE_WHILE_RUNNING ? 'held' : 'dead'
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ENOENT') return 'gone'
    throw error
  }
}

/** Removes a dead holder's lock. That takes a lock too, or one process could remove what another has just made. */
async function clear(path: string, owner: string): Promise<void> {
  const { rm } = files()
  const guard = `${path}.clearing`
  if (await create(guard, owner)) {
    if ((await holderOf(path)) === 'dead') await rm(path, { force: true })
  } else if ((await holderOf(guard)) !== 'dead') return
  await rm(guard, { force: true })
}

/** Tries to take the lock at `path`, from a dead holder too. */
export async function lockFile(path: string): Promise<Lock> {
  const { readFile, rm, utimes } = files()
  const owner = `${await neighbourhood()} ${process.pid} ${crypto().randomUUID()}`
  if (!(await create(path, owner))) {
    const holder = await holderOf(path)
    if (holder === 'held' || holder === 'doubtful') return holder
    if (holder === 'dead') await clear(path, owner)
    if (!(await create(path, owner))) return 'doubtful'
  }
  const heartbeat = timers.setInterval(() => utimes(path, new Date(), new Date()).catch(() => {}), HEARTBEAT).unref()
  return async () => {
    timers.clearInterval(heartbeat)
    if ((await readFile(path, 'utf8')) === owner) await rm(path)
  }
}

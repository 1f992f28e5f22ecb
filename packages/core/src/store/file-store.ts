import { join, resolve } from 'node:path'
import { fileURLToPath } from 'node:url'
import { lazy } from '@feedhaul/sax'
import { messageOf } from '../model/errors.ts'
import { nodeCrypto } from '../update/digest.ts'
import type { Store } from './store.ts'

const files = lazy(() => process.getBuiltinModule('node:fs/promises'))

/** A temporary file this old was left by a process that died. */
const STALE_AFTER = 60 * 60_000

/**
 * A store that keeps each record in a JSON file under `directory`, which is made when first needed. A file is named by
 * the SHA-256 of its key, and is written whole, flushed and then renamed, so a crash leaves the old record or the new.
 */
export function fileStore(directory: string | URL): Store {
  if (directory === '' || (typeof directory !== 'string' && !(directory instanceof URL))) {
    throw new TypeError("fileStore() needs a folder's path")
  }
  const { mkdir, open, readFile, rename, rm } = files()
  const root = directory instanceof URL ? fileURLToPath(directory) : resolve(directory)
  const pathOf = (key: string): string => join(root, `${nodeCrypto().hash('sha256', key)}.json`)
  let swept: Promise<void> | undefined

  return {
    async get(key) {
      let text: string
      try {
        text = await readFile(pathOf(key), 'utf8')
      } catch (error) {
        if ((error as NodeJS.ErrnoException).code === 'ENOENT') return undefined
        throw error
      }
      try {
        return JSON.parse(text.replace(/^\uFEFF/, '')) ?? text
      } catch (cause) {
        throw new Error(`${pathOf(key)} is damaged (${messageOf(cause)}). Delete it to start the feed afresh`, {
          cause,
        })
      }
    },

    async set(key, record) {
      swept ??= sweep(root)
      await swept
      const path = pathOf(key)
      const temporary = `${path}.${nodeCrypto().randomUUID()}.tmp`
      const file = await open(temporary, 'wx').catch(async () => {
        await mkdir(root, { recursive: true })
        return open(temporary, 'wx')
      })
      try {
        await file
          .writeFile(JSON.stringify(record))
          .then(() => file.datasync())
          .finally(() => file.close())
        await rename(temporary, path)
      } catch (error) {
        await rm(temporary, { force: true })
        throw error
      }
    },

    delete: (key) => rm(pathOf(key), { force: true }),
  }
}

async function sweep(root: string): Promise<void> {
  const { readdir, rm, stat } = files()
  try {
    for (const name of await readdir(root)) {
      if (!/^[0-9a-f]{64}\.json\.[0-9a-f-]{36}\.tmp$/.test(name)) continue
      if ((await stat(join(root, name))).mtimeMs < Date.now() - STALE_AFTER) await rm(join(root, name))
    }
  } catch {
    // Only tidying: the folder may not exist yet, and another process may be sweeping it too.
  }
}

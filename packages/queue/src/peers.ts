import { createRequire } from 'node:module'

/** The optional peer dependencies. */
export interface Peers {
  bullmq: typeof import('bullmq')
  ioredis: typeof import('ioredis')
}

/** Loads bullmq and ioredis, or throws a message that says what to install. */
export function loadPeers(): Peers {
  const require = createRequire(import.meta.url)
  const missing = ['bullmq', 'ioredis'].filter((name) => {
    try {
      return !require.resolve(name)
    } catch {
      return true
    }
  })
  if (missing.length === 0) return { bullmq: require('bullmq'), ioredis: require('ioredis') }
  throw new Error(`The feed queue needs ${missing.join(' and ')}. Run: npm install ${missing.join(' ')}`)
}

import { messageOf } from '@feedhaul/core'
import { lazy } from '@feedhaul/sax'
import libraries from './peer-libraries.cjs'

/** The optional peer dependencies. */
export interface Peers {
  bullmq: typeof import('bullmq')
  ioredis: typeof import('ioredis')
}

/** Loads bullmq and ioredis, or throws a message that says what to install. */
export const loadPeers = lazy((): Peers => {
  const [bullmq, ioredis] = [libraries.bullmq(), libraries.ioredis()]
  if (bullmq.library && ioredis.library) return { bullmq: bullmq.library, ioredis: ioredis.library }
  // A peer that is installed and fails to load is not mended by installing it.
  const missing = Object.entries({ bullmq, ioredis })
    .filter(([name, { error }]) => error && new RegExp(`["']${name}["']`).test(messageOf(error)))
    .map(([name]) => name)
  if (missing.length === 0) throw bullmq.error ?? ioredis.error
  throw new Error(`The feed queue needs ${missing.join(' and ')}. Run: npm install ${missing.join(' ')}`)
})

// Runs every benchmark, or those that are named. Usage: npm run bench:all -- [parse|fetch|startup|memory|growth|queue]...
import { execFileSync } from 'node:child_process'
import { fileURLToPath } from 'node:url'
import { hasRedis } from '../test/support/redis.js'

const named = process.argv.slice(2)
for (const name of named.length > 0 ? named : ['parse', 'fetch', 'startup', 'memory', 'growth', 'queue']) {
  if (name === 'queue' && !hasRedis) console.log('\nThe queue is skipped: redis-server is not installed.')
  else execFileSync(process.execPath, [fileURLToPath(new URL(`${name}.mjs`, import.meta.url))], { stdio: 'inherit' })
}

// The long fuzz run. Usage: npm run fuzz -- [count] [first seed]
import assert from 'node:assert/strict'
import * as feedhaul from 'feedhaul'
import { checkMutant, mutant, randomFrom } from '../test/support/mutate.js'

const [count = 200_000, first = 0] = process.argv.slice(2).map(Number)
let failed = 0
let slowest = 0
for (let seed = first; seed < first + count && failed < 10; seed++) {
  const random = randomFrom(seed)
  const bytes = mutant(random)
  const start = performance.now()
  try {
    await checkMutant(feedhaul, assert, bytes, random)
  } catch (error) {
    failed++
    console.error(`Seed ${seed}: ${error.cause?.stack ?? error.message}\n${JSON.stringify(bytes.toString('latin1'))}\n`)
  }
  slowest = Math.max(slowest, performance.now() - start)
}
console.log(
  failed > 0
    ? `${failed} documents failed`
    : `${count} documents, none failed; the slowest took ${slowest.toFixed(0)} ms`,
)
process.exitCode = failed > 0 ? 1 : 0

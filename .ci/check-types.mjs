// Compiles types.ts in the current folder, where the package is installed and nothing else is.
import assert from 'node:assert/strict'
import { execFileSync } from 'node:child_process'
import { copyFileSync, existsSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'

const STRICT = {
  strict: true,
  exactOptionalPropertyTypes: true,
  noUncheckedIndexedAccess: true,
  skipLibCheck: false,
  skipDefaultLibCheck: true,
  noEmit: true,
  types: [],
  target: 'ES2022',
}
const MODULES = [{ module: 'NodeNext' }, { module: 'Preserve', moduleResolution: 'Bundler' }]

assert.ok(!existsSync('node_modules/@types/node'))
const tsc = join(import.meta.dirname, '../node_modules/typescript/bin/tsc')
for (const file of ['program.mts', 'program.cts']) {
  copyFileSync(join(import.meta.dirname, 'types.ts'), file)
  for (const options of MODULES) {
    writeFileSync('tsconfig.json', JSON.stringify({ compilerOptions: { ...STRICT, ...options }, files: [file] }))
    execFileSync(process.execPath, [tsc], { stdio: 'inherit' })
  }
}
console.log('The types compile')

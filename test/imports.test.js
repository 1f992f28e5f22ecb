import { spawnSync } from 'node:child_process'
import { mkdirSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { expect, test } from 'vitest'
import { scratch } from './support/server.js'

/** The exit status and the faults for a project whose files are given by their paths below packages/. */
function check(files) {
  const root = scratch()
  for (const [path, text] of Object.entries(files)) {
    const file = join(root, 'packages', path)
    mkdirSync(dirname(file), { recursive: true })
    writeFileSync(file, text)
  }
  const { status, stderr } = spawnSync(process.execPath, ['scripts/check-imports.mjs', root], { encoding: 'utf8' })
  return {
    status,
    faults: stderr
      .replace(/packages\/|src\//g, '')
      .split('\n')
      .filter(Boolean)
      .sort(),
  }
}

test("the check of imports passes those that go one way, and Node's names in a platform", () => {
  const files = {
    'sax/src/index.ts': "// No process here.\nexport const a = { process: 'Buffer' }.process",
    'core/src/model/a.ts': "import '@feedhaul/sax'",
    'core/src/platform/node/a.ts': "import 'node:fs'\nimport '../../model/a.ts'\nprocess.exit()",
    'cli/src/index.ts': 'Buffer.of()',
  }
  expect(check(files)).toEqual({ status: 0, faults: [] })
})

test('the check of imports names each kind of fault', () => {
  const files = {
    'sax/src/index.ts': "export * from '@feedhaul/core'",
    'core/package.json': JSON.stringify({ imports: { '#platform': { default: './src/platform/a.ts' } } }),
    'core/src/index.ts': '',
    'core/src/model/a.ts': "import '#platform'",
    'core/src/platform/a.ts': '',
    'core/src/platform/web/a.ts': 'globalThis.process',
    'core/src/http/a.ts': "type A = import('../news/a.ts').A",
    'core/src/news/a.ts': '',
    'core/src/misc/a.ts': '',
    'opml/src/a.ts': "import type { B } from './b.ts'",
    'opml/src/b.ts': "await import('./a.ts')",
    'parsers/src/x/a.ts': "import '../y/a.ts'",
    'parsers/src/x/b.ts': '',
    'parsers/src/y/a.ts': "import '../x/b.ts'",
    'write/src/a.ts': "import 'fs'\nlet a: Buffer",
  }
  expect(check(files)).toEqual({
    status: 1,
    faults: [
      'A circle of imports: opml/a.ts -> opml/b.ts -> opml/a.ts',
      'A circle of imports: parsers/x -> parsers/y -> parsers/x',
      'core/http/a.ts imports core/news/a.ts, which goes back up',
      'core/misc/a.ts has no place in the order that scripts/check-imports.mjs lists',
      'core/model/a.ts imports core/platform/a.ts, which goes back up',
      "core/platform/web/a.ts names process, which only a platform's Node side may",
      'sax/index.ts imports core/index.ts, which goes back up',
      "write/a.ts names Buffer, which only a platform's Node side may",
      "write/a.ts names fs, which only a platform's Node side may",
    ],
  })
})

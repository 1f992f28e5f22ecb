// What a page pays for each import, and that it pays for nothing else: node .ci/runtimes/page-sizes.mjs FOLDER
import assert from 'node:assert/strict'
import { createRequire } from 'node:module'
import { resolve } from 'node:path'
import { gzipSync } from 'node:zlib'

const folder = resolve(process.argv[2])
const { build } = createRequire(`${folder}/`)('esbuild')

/** An import, and the code that it must not bring. */
const PAGES = [
  ['Feed', 'feedhaul', /cookie-jar\.cjs|ipaddr|undici|multi-byte|web\/write/],
  ['records, element', 'feedhaul/sax', /sanitize-html|postcss|fflate|web\/core/],
  ['keyOf', 'feedhaul', /sanitize-html|postcss|htmlparser2|saxes|web\/parsers/],
  ['writeFeed', 'feedhaul/write', /cookie-jar|web\/core\/(?:http|follow)/],
]

for (const [names, from, unwanted] of PAGES) {
  const stdin = { contents: `export { ${names} } from '${from}'`, resolveDir: folder }
  const { outputFiles, metafile } = await build({
    stdin,
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
    metafile: true,
  })
  const used = Object.entries(Object.values(metafile.outputs)[0].inputs).filter(([, it]) => it.bytesInOutput > 0)
  console.log(`${names} from ${from}: ${Math.round(gzipSync(outputFiles[0].contents).length / 1000)} kB gzipped`)
  assert.deepEqual(
    used.map(([path]) => path).filter((path) => unwanted.test(path)),
    [],
  )
}

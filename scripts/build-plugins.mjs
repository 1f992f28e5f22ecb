// The two things that the build does besides bundling.
import { readdirSync, readFileSync } from 'node:fs'
import { basename, dirname, join, resolve } from 'node:path'

/** Copies our files of literal requires beside the bundle, where a user's bundler can see what they load. */
export function shippedAsIs() {
  const paths = new Set()
  return {
    name: 'shipped-as-is',
    resolveId: {
      filter: { id: /^\..*libraries\.cjs$/ },
      handler(source, importer) {
        paths.add(resolve(dirname(importer), source))
        return { id: `./${basename(source)}`, external: 'absolute' }
      },
    },
    generateBundle() {
      for (const path of paths) this.emitFile({ type: 'asset', fileName: basename(path), source: readFileSync(path) })
    },
  }
}

/** Writes the licence of each package that has code in the bundle. `others` names those that gave only data. */
export function licences(others = ['date-fns']) {
  return {
    name: 'licences',
    generateBundle(_, bundle) {
      const ids = Object.values(bundle).flatMap((chunk) => chunk.moduleIds ?? [])
      const bundled = ids.flatMap((id) => /^.*node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+/.exec(id) ?? [])
      const notices = new Map()
      for (const folder of new Set([...bundled, ...others.map((name) => join('node_modules', name))])) {
        const { name, version, license } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'))
        const file = readdirSync(folder).find((it) => /^licen[cs]e/i.test(it))
        notices.set(name, `${name} ${version}\n\n${file ? readFileSync(join(folder, file), 'utf8').trim() : license}\n`)
      }
      const source = [...notices.values()].sort().join(`\n${'-'.repeat(80)}\n`)
      this.emitFile({ type: 'asset', fileName: 'LICENSES.txt', source })
    },
  }
}

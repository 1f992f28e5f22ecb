// What the build does besides bundling.
import { readdirSync, readFileSync } from 'node:fs'
import { dirname, join, resolve } from 'node:path'

/** Stands for the way from a chunk to the top of its build. */
const BESIDE = 'shipped-as-is/'
/** Node searches an imported CommonJS file for its exports, slowly, and comments are most of ours. */
const COMMENT = /^\/[/*].*\n/gm
const NO_JAR = 'export class CookieJar { setCookieSync() {} getCookieStringSync() {} }\n'

/** Turbopack skips the module that sets up multi-byte charsets, unless it is the very one that is required. */
export const forNode = (code) => code.replace('@exodus/bytes/encoding-browser.js', '@exodus/bytes/encoding.js')

/**
 * Ships our files of literal requires beside the bundle, where a user's bundler can see what they load. Those of one
 * package are joined, since each file costs start-up time.
 */
export function shippedAsIs(adapt = (code) => code) {
  const files = new Map()
  return {
    name: 'shipped-as-is',
    resolveId: {
      filter: { id: /^\..*libraries\.cjs$/ },
      handler(source, importer) {
        const fileName = `${/.*packages[\\/](\w+)/.exec(importer)[1]}-libraries.cjs`
        files.set(fileName, (files.get(fileName) ?? new Set()).add(resolve(dirname(importer), source)))
        return { id: BESIDE + fileName, external: true }
      },
    },
    renderChunk: (code, { fileName }) => code.replaceAll(BESIDE, '../'.repeat(fileName.split('/').length - 1) || './'),
    generateBundle() {
      for (const [fileName, paths] of files) {
        const texts = [...paths].sort().map((path) => readFileSync(path, 'utf8').replace(COMMENT, ''))
        this.emitFile({ type: 'asset', fileName, source: adapt(texts.join('\n')) })
      }
    },
  }
}

/** Has a build load the one copy of the cookie jar, by `specifier`. */
export function sharedCookieJar(specifier) {
  return {
    name: 'shared-cookie-jar',
    resolveDynamicImport: (source) =>
      /\/cookie-jar\.ts$/.test(source) ? { id: specifier, external: 'absolute' } : null,
    generateBundle() {
      // package.json's "imports" gives a browser this. It keeps cookies itself, and never shows them to a page.
      if (specifier.startsWith('#')) this.emitFile({ type: 'asset', fileName: 'no-cookie-jar.js', source: NO_JAR })
    },
  }
}

/** Writes the licence of each package that has code in the bundle. `others` names those that gave only data. */
export function licences({ others = ['date-fns'], fileName = 'LICENSES.txt' } = {}) {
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
      this.emitFile({ type: 'asset', fileName, source })
    },
  }
}

/** Pins the names of the public classes, which a user's minifier would change. Feeds are told apart by them. */
export function pinnedNames() {
  return {
    name: 'pinned-names',
    transform: {
      filter: { id: /packages[\\/](?:parsers|opml)[\\/]|[\\/](?:errors|base-classes)\.ts$/ },
      handler(code, id) {
        if (!/(?<!\.d)\.ts$/.test(id)) return null
        const names = [...code.matchAll(/^export class (\w+)/gm)].map(([, name]) => name)
        return code + names.map((name) => `\nObject.defineProperty(${name}, 'name', { value: '${name}' })`).join('')
      },
    },
  }
}

/**
 * Escapes each character outside ASCII, since one makes V8 hold a whole file at two bytes a character and read it slower.
 * In a raw template the escape stays as written, so use one only for a pattern.
 */
export function asciiOnly() {
  const escaped = (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`
  return {
    name: 'ascii-only',
    generateBundle(_, bundle) {
      for (const chunk of Object.values(bundle)) {
        if (chunk.fileName.endsWith('.js')) chunk.code = chunk.code.replace(/[\x80-\uffff]/g, escaped)
      }
    },
  }
}

/** For a build that inlines them. Rolldown takes the result of `() => require(…)` to be unused, and drops it. */
export function inlinedLibraries() {
  return {
    name: 'inlined-libraries',
    transform: {
      filter: { id: /libraries\.cjs$/ },
      handler: (code) => forNode(code).replace(/=> (require\(.*\))$/gm, '=> { return $1 }'),
    },
  }
}

/** The types keep a module's imports even when its declarations are dropped. One from `node:` would need @types/node. */
export function portableTypes() {
  return {
    name: 'portable-types',
    generateBundle(_, bundle) {
      for (const file of Object.values(bundle))
        if (file.fileName.endsWith('.d.ts')) file.code = file.code.replace(/^import .*"node:.*\n/gm, '')
    },
  }
}

/** Gives each CommonJS entry point the types of the ES module, so that there is one set of them. */
export function sameTypes() {
  return {
    name: 'same-types',
    generateBundle(_, bundle) {
      for (const { name } of Object.values(bundle).filter((file) => file.isEntry))
        this.emitFile({ type: 'asset', fileName: `${name}.d.cts`, source: `export * from '../${name}.js'\n` })
    },
  }
}

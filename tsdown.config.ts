import { basename, resolve } from 'node:path'
import { defineConfig } from 'tsdown'
import {
  asciiOnly,
  forNode,
  inlinedLibraries,
  licences,
  pinnedNames,
  portableTypes,
  sameTypes,
  sharedCookieJar,
  shippedAsIs,
} from './scripts/build-plugins.mjs'

const everywhere = ['src/index.ts', 'src/sax.ts', 'src/write.ts']
const JSDOM = resolve('packages/core/src/platform/node/jsdom-globals.ts')
const common = {
  checks: { pluginTimings: false, legacyCjs: false },
  logLevel: 'warn',
  dts: false,
  deps: { onlyBundle: false },
} as const
/**
 * Short local names are quicker to load. Lines and function names stay for stack traces, the code stays as it was tuned,
 * and so do the marks of purity that a user's bundler needs.
 */
const light = { minify: { mangle: { keepNames: true }, compress: false, codegen: { removeWhitespace: false } } }
/** For the build that holds other packages too. Names stay, since classes are known by them. */
const compact = { minify: { mangle: { keepNames: true }, compress: { keepNames: { class: true, function: true } } } }

/** A module's file in the web build. npm would leave out a folder named node_modules. */
function webFile({ name }: { name: string }): string {
  if (name.includes('node_modules')) return `${name.replace(/.*node_modules/, 'vendor')}.js`
  return name.startsWith('packages') ? `${name.replace(/^packages.|src./g, '')}.js` : `${basename(name)}.js`
}

export default defineConfig([
  // Node, Deno and Bun, and the types of all three builds.
  {
    ...common,
    entry: [...everywhere, 'src/queue.ts', 'src/cli.ts'],
    platform: 'node',
    target: 'node20.19',
    fixedExtension: false,
    dts: true,
    ...light,
    outputOptions: {
      comments: false,
      // Each file costs start-up time, so what parsing needs is in two.
      codeSplitting: {
        groups: [
          { name: 'toolkit', test: /packages[\\/]sax[\\/].*(?<!\.d)\.ts$/, priority: 1 },
          { name: 'feeds', test: (id: string) => id === resolve('src/index.ts') },
        ],
      },
    },
    plugins: [
      shippedAsIs(forNode),
      pinnedNames(),
      sharedCookieJar('./cookie-jar.cjs'),
      portableTypes(),
      asciiOnly(),
      licences(),
    ],
  },
  // Browsers and workers. Each module stays a file, so that a bundler can drop those that a page does not use.
  {
    ...common,
    ...light,
    entry: everywhere,
    outDir: 'dist/web',
    platform: 'browser',
    target: 'es2022',
    inputOptions: { resolve: { conditionNames: ['feedhaul-web', 'import', 'default'] } },
    outputOptions: {
      comments: { annotation: true, jsdoc: false, legal: false },
      preserveModules: true,
      preserveModulesRoot: '.',
      entryFileNames: webFile,
    },
    plugins: [shippedAsIs(), pinnedNames(), sharedCookieJar('#cookie-jar'), licences()],
  },
  // Jest, whose require cannot load an ES module. So the dependencies that are, or load one, are inlined.
  {
    ...common,
    ...compact,
    entry: [...everywhere, 'src/queue.ts'],
    outDir: 'dist/cjs',
    format: 'cjs',
    platform: 'node',
    target: 'node20.19',
    deps: {
      onlyBundle: false,
      alwaysBundle: [/^(?:@exodus\/bytes|entities|htmlparser2|p-limit|sanitize-html)(?:\/|$)/],
    },
    inputOptions: {
      transform: {
        inject: {
          TextDecoder: [JSDOM, 'TextDecoder'],
          TextEncoder: [JSDOM, 'TextEncoder'],
          'URL.parse': [JSDOM, 'parseUrl'],
        },
      },
    },
    outputOptions: { dynamicImportInCjs: false },
    plugins: [inlinedLibraries(), sameTypes(), pinnedNames(), sharedCookieJar('../cookie-jar.cjs'), licences()],
  },
  // tough-cookie, with its list of public suffixes. As a dependency it would be a third of an install.
  {
    ...common,
    entry: 'packages/core/src/platform/cookie-jar.ts',
    format: 'cjs',
    platform: 'browser',
    target: 'es2022',
    fixedExtension: true,
    minify: true,
    plugins: [licences({ others: [], fileName: 'cookie-jar.LICENSES.txt' })],
  },
])

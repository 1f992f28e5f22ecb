import { defineConfig } from 'tsdown'
import { licences, shippedAsIs } from './scripts/build-plugins.mjs'

const everywhere = ['src/index.ts', 'src/sax.ts', 'src/write.ts']
const common = { checks: { pluginTimings: false }, logLevel: 'warn', dts: false, deps: { onlyBundle: false } } as const
/** The two builds that repeat the first are made small. Names stay, since classes are known by them. */
const compact = { minify: { mangle: { keepNames: true }, compress: { keepNames: { class: true, function: true } } } }

export default defineConfig([
  // Node, Deno and Bun, and the types of all three builds.
  {
    ...common,
    entry: [...everywhere, 'src/queue.ts', 'src/cli.ts'],
    platform: 'node',
    target: 'node20.19',
    fixedExtension: false,
    dts: true,
    outputOptions: { comments: false },
    plugins: [shippedAsIs(), licences()],
  },
  // Browsers and workers.
  {
    ...common,
    ...compact,
    entry: everywhere,
    outDir: 'dist/web',
    platform: 'browser',
    target: 'es2022',
    inputOptions: { resolve: { conditionNames: ['feedhaul-web', 'import', 'default'] } },
    plugins: [shippedAsIs(), licences()],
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
    plugins: [licences()],
  },
])

import { defineConfig } from 'tsdown'
import { licences, shippedAsIs } from './scripts/build-plugins.mjs'

const everywhere = ['src/index.ts', 'src/sax.ts']
const common = { checks: { pluginTimings: false }, logLevel: 'warn', deps: { onlyBundle: false } } as const

export default defineConfig([
  // Node, Deno and Bun, and the types of all three builds.
  {
    ...common,
    entry: [...everywhere, 'src/queue.ts', 'src/cli.ts'],
    platform: 'node',
    target: 'node20.19',
    fixedExtension: false,
    dts: true,
    plugins: [shippedAsIs(), licences()],
  },
])

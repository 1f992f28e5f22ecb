import { fileURLToPath } from 'node:url'
import { defineConfig } from 'vitest/config'

const path = (relative: string): string => fileURLToPath(new URL(relative, import.meta.url))

export default defineConfig({
  resolve: {
    alias: [
      { find: /^feedhaul$/, replacement: path('src/index.ts') },
      { find: /^feedhaul\/(\w+)$/, replacement: path('src/$1.ts') },
      { find: /^@feedhaul\/(\w+)$/, replacement: path('packages/$1/src/index.ts') },
    ],
  },
  test: {
    include: ['test/**/*.test.js'],
    typecheck: { enabled: true, include: ['test/**/*.test-d.ts'], tsconfig: 'test/tsconfig.json' },
    testTimeout: 30_000,
    // Not UTC, so that a date read as local time fails. No proxy, so that requests stay on loopback.
    env: {
      TZ: 'Asia/Kathmandu',
      HTTP_PROXY: '',
      http_proxy: '',
      HTTPS_PROXY: '',
      https_proxy: '',
      NO_PROXY: '',
      no_proxy: '',
    },
  },
})

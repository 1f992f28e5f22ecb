// Runs one program on every runtime: node .ci/runtimes/run.mjs FOLDER [NAME...]
// FOLDER has this folder's tools and the packed package installed, as .ci/run does it.
import assert from 'node:assert/strict'
import { execFile, spawn } from 'node:child_process'
import { cpSync, existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { tmpdir } from 'node:os'
import { delimiter, join, resolve } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { promisify } from 'node:util'
import * as expected from './expected.mjs'
import { freePort, startSite } from './site.mjs'

const [folder, ...wanted] = process.argv.slice(2)
const app = resolve(folder)
/** No node_modules is in or above this. */
const away = mkdtempSync(join(tmpdir(), 'feedhaul-away-'))
process.on('exit', () => rmSync(away, { recursive: true, force: true }))
cpSync(import.meta.dirname, app, { recursive: true, filter: (path) => !/package(?:-lock)?\.json$/.test(path) })

const { origins, requests, certificate } = await startSite(join(away, 'page'))
writeFileSync(join(away, 'ca.pem'), certificate)

const QUIET = { CI: '1', NO_COLOR: '1', DO_NOT_TRACK: '1', NEXT_TELEMETRY_DISABLED: '1', DENO_NO_UPDATE_CHECK: '1' }
const environment = () => ({
  ...QUIET,
  PATH: join(app, 'node_modules', '.bin') + delimiter + process.env.PATH,
  HOME: away,
  NODE_EXTRA_CA_CERTS: join(away, 'ca.pem'),
  DENO_CERT: join(away, 'ca.pem'),
  http_proxy: origins.proxy,
  https_proxy: origins.proxy,
  no_proxy: '127.0.0.1',
  SITE: JSON.stringify({ ...origins, folder: mkdtempSync(join(away, 'records-')) }),
})

function exec(line, cwd = app) {
  const [command, ...args] = line.split(' ')
  return promisify(execFile)(command, args, { cwd, env: environment(), timeout: 240_000 })
}

/** The report that a command prints. It must print nothing else. */
async function printed(line, cwd) {
  const { stdout, stderr } = await exec(line, cwd)
  assert.equal(stderr, '')
  return JSON.parse(stdout)
}

async function bundled(format, file) {
  await exec(`esbuild by-import.mjs --bundle --minify --platform=node --format=${format} --outfile=${away}/${file}`)
  return printed(`node ${file}`, away)
}

async function jest(file) {
  rmSync(join(app, 'report.json'), { force: true })
  await exec(`jest ${file}`)
  return JSON.parse(readFileSync(join(app, 'report.json'), 'utf8'))
}

/** Bundles with the conditions that wrangler uses. The worker can reach loopback only. */
async function workerd() {
  await exec(`esbuild worker.mjs --bundle --format=esm --conditions=workerd,worker,browser --outfile=${away}/worker.js`)
  const config = `using Workerd = import "/workerd/workerd.capnp";
    const config :Workerd.Config = (services = [
      (name = "internet", network = (allow = ["local"])),
      (name = "main", worker = (
        modules = [(name = "worker.js", esModule = embed "worker.js")],
        compatibilityDate = "2024-09-01",
        bindings = [(name = "ORIGIN", text = "${origins.origin}")]))]);`
  writeFileSync(join(away, 'config.capnp'), config)
  return JSON.parse((await exec('workerd test config.capnp', away)).stdout)
}

async function chromium() {
  await exec(`vite build --base=./ --outDir=${away}/page`)
  const browser = await createRequire(join(app, 'package.json'))('playwright-core').chromium.launch({
    executablePath: process.env.PATH.split(delimiter)
      .map((it) => join(it, 'chromium'))
      .find(existsSync),
    args: [
      ...['--disable-background-networking', '--disable-component-update', '--disable-sync', '--disable-quic'],
      ...['--no-proxy-server', '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1'],
    ],
  })
  try {
    const page = await browser.newPage()
    page.on('pageerror', console.error)
    await page.goto(`${origins.origin}/page/index.html`)
    const report = await page.evaluate((site) => globalThis.report(site), origins)
    const toThird = requests.filter(({ port }) => origins.third.endsWith(`:${port}`))
    assert.ok(toThird.length > 0)
    assert.doesNotMatch(JSON.stringify(toThird), /authorization|x-key|sesame/i)
    return report
  } finally {
    await browser.close()
  }
}

let nextBuild
async function next(path) {
  nextBuild ??= exec('next build next').then(() => {
    cpSync(join(app, 'next/.next/standalone'), join(away, 'next'), { recursive: true, verbatimSymlinks: true })
    rmSync(join(app, 'next/.next'), { recursive: true })
  })
  await nextBuild
  const port = await freePort()
  const env = { ...environment(), HOSTNAME: '127.0.0.1', PORT: port }
  const server = spawn('node', ['next/next/server.js'], { cwd: away, env, stdio: ['ignore', 'ignore', 'inherit'] })
  try {
    for (let tries = 0; ; tries++) {
      const response = await fetch(`http://127.0.0.1:${port}${path}`).catch(() => undefined)
      if (response) return await response.json()
      assert.ok(tries < 300 && server.exitCode === null, 'The server did not start')
      await sleep(100)
    }
  } finally {
    server.kill('SIGKILL')
  }
}

const RUNTIMES = {
  'node-import': [expected.SERVER, () => printed('node by-import.mjs')],
  'node-require': [expected.SERVER, () => printed('node by-require.cjs')],
  deno: [expected.SERVER, () => printed('deno run --allow-all --cached-only by-import.mjs')],
  bun: [expected.BUN, () => printed('bun --no-install on-bun.mjs')],
  'esbuild-esm': [expected.SERVER, () => bundled('esm', 'bundle.mjs')],
  'esbuild-cjs': [expected.SERVER, () => bundled('cjs', 'bundle.cjs')],
  jest: [expected.SERVER, () => jest('node.test.js')],
  'jest-jsdom': [expected.SERVER, () => jest('jsdom.test.js')],
  msw: [expected.PROGRAM, () => printed('node by-msw.mjs')],
  workerd: [expected.WORKER, workerd],
  chromium: [expected.BROWSER, chromium],
  'next-app': [expected.SERVER, () => next('/node')],
  'next-pages': [expected.SERVER, () => next('/api/pages')],
  'next-edge': [expected.EDGE, () => next('/edge')],
}

let firstDigests
let failures = 0
for (const name of wanted.length > 0 ? wanted : Object.keys(RUNTIMES)) {
  const [report, run] = RUNTIMES[name]
  requests.length = 0
  try {
    const late = sleep(300_000, undefined, { ref: false }).then(() => assert.fail('It did not finish'))
    const { digests, ...actual } = JSON.parse(JSON.stringify(await Promise.race([run(), late])))
    assert.deepEqual(actual, report)
    assert.equal(digests.seen.length, 2)
    firstDigests ??= digests
    assert.deepEqual(digests, firstDigests)
    const forbidden = ['/never', ...(report.refused ?? []).map((option) => `/option/${option}`)]
    assert.deepEqual(
      requests.filter(({ path }) => forbidden.includes(path)),
      [],
    )
    console.log(`${name}: ok`)
  } catch (error) {
    failures++
    console.error(`${name}: ${error.message}${error.stdout ?? ''}`)
  }
}
process.exit(failures > 0 ? 1 : 0)

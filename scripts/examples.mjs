// Type-checks and runs examples/ and the code in the docs, against the built package. An example's output must be what
// its "// Prints:" comments say. The docs' URLs are pointed at loopback servers.
import assert from 'node:assert/strict'
import { execFile, execSync } from 'node:child_process'
import { once } from 'node:events'
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { hasRedis, startRedis } from '../test/support/redis.js'

const WORK = join('build', 'examples')
const PAGES = {
  '/': '<html><link rel="alternate" type="application/rss+xml" href="/feed.xml"></html>',
  '/feed.xml': '<rss><channel><title>Garden Notes</title><item><title>Beans</title></item></channel></rss>',
}

async function listening(handle) {
  const server = createServer(handle)
  await once(server.listen(0, '127.0.0.1'), 'listening')
  return { server, port: server.address().port }
}

rmSync(WORK, { recursive: true, force: true })
mkdirSync(WORK, { recursive: true })
const web = await listening(({ url }, response) => response.writeHead(PAGES[url] ? 200 : 404).end(PAGES[url]))
const spare = await listening()
await once(spare.server.close(), 'close')
const redis = hasRedis ? await startRedis(spare.port, WORK) : undefined

const programs = new Map(readdirSync('examples').map((name) => [name, readFileSync(join('examples', name), 'utf8')]))
for (const page of ['README.md', ...readdirSync('docs').map((name) => join('docs', name))]) {
  for (const { 1: language, 2: code, index } of readFileSync(page, 'utf8').matchAll(/^```(js|ts)\n([\s\S]*?)^```/gm)) {
    const local = code
      .replaceAll('https://example.org', `http://127.0.0.1:${web.port}`)
      .replace('redis://localhost:6379', redis?.url)
    if (redis || !code.includes('redis://')) programs.set(`${page.replace(/\W/g, '-')}-${index}.${language}`, local)
    else console.log(`Skipped a program in ${page}: redis-server is not installed`)
  }
}

try {
  for (const [name, code] of programs) writeFileSync(join(WORK, name), code)
  const compilerOptions = { strict: true, target: 'ES2022', module: 'NodeNext', types: ['node'], rootDir: '.' }
  writeFileSync(join(WORK, 'tsconfig.json'), JSON.stringify({ compilerOptions, include: ['*.ts'] }))
  execSync(`npx tsc -p ${WORK}`, { stdio: 'inherit' })
  for (const [name, code] of programs) {
    const options = { cwd: WORK, timeout: 60_000, env: { ...process.env, no_proxy: '*' } }
    const { stdout, stderr } = await promisify(execFile)(process.execPath, [name.replace(/\.ts$/, '.js')], options)
    const promised = [...code.matchAll(/^\/\/ Prints: (.*)$/gm)].map(([, line]) => `${line}\n`).join('')
    assert.equal(stderr, '', name)
    if (promised) assert.equal(stdout, promised, name)
  }
  console.log(`${programs.size} programs ran`)
} finally {
  web.server.close()
  await redis?.stop()
}

import { spawnSync } from 'node:child_process'
import { readdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { CLI, jsonLines, launch, run, start } from './support/command.js'
import { ids, item, posts, rss } from './support/documents.js'
import { publish, scratch, serve } from './support/server.js'

function saved(name, contents) {
  const path = join(scratch(), name)
  writeFileSync(path, contents)
  return path
}

test('fetch --json has one result for each URL, file and standard input', async () => {
  const site = await publish(posts('a'))
  const { status, stdout, stderr } = await run(
    [
      'fetch',
      site.url.replace('//', '//kit:secret@'),
      saved('a b#.xml', posts('b')),
      '-',
      'missing.xml',
      '--json',
      '-H',
      'X-One: 1',
    ],
    posts('c'),
  )
  expect(JSON.parse(stdout)).toMatchObject([
    { entries: [{ id: 'a' }] },
    { entries: [{ id: 'b' }] },
    { entries: [{ id: 'c' }] },
    { url: 'missing.xml', error: { message: expect.stringContaining('no such file') } },
  ])
  expect([
    status,
    stderr.trim().split('\n').length,
    stdout.includes('secret'),
    site.requests[0].headers['x-one'],
  ]).toEqual([1, 1, false, '1'])
})

test('fetch takes an OPML file, and gives lines of JSON or of tabs', async () => {
  const { url } = await publish(
    rss(item('a', '<title>One\ttwo</title><link>https://example.org/a</link><pubDate>2025-01-02</pubDate>')),
  )
  const list = saved('list.opml', (await run(['opml', 'from', url])).stdout)
  expect(jsonLines((await run(['fetch', '--opml', list, '--ndjson'])).stdout)).toMatchObject([
    { feedUrl: url, id: 'a' },
  ])
  expect(await run(['fetch', url])).toEqual({
    status: 0,
    stdout: `2025-01-02T00:00:00.000Z\tOne two\thttps://example.org/a\t${url}\n`,
    stderr: '',
  })
})

test('fetch on a web page, and discover, name its feeds', async () => {
  const { url, origin } = await publish('<html><link rel="alternate" type="application/rss+xml" href="/rss"></html>')
  expect(await run(['fetch', url])).toMatchObject({
    status: 1,
    stdout: '',
    stderr: expect.stringContaining(`${origin}/rss`),
  })
  expect(await run(['discover', url])).toEqual({ status: 0, stdout: `${origin}/rss\n`, stderr: '' })
})

test('control characters never come out', async () => {
  const title = 'a\x1b]0;x\x07\x9d\u202eb'
  const json = JSON.stringify({
    version: 'https://jsonfeed.org/version/1',
    title,
    items: [{ title, url: title, date_published: title }],
  })
  for (const args of [
    ['fetch', '-'],
    ['fetch', '-', '--json'],
    ['check', '-'],
  ]) {
    expect((await run(args, json)).stdout.replace(/[\t\n]/g, '')).not.toMatch(/[\p{Cc}\u202e]/u)
  }
  expect(jsonLines((await run(['fetch', '-', '--ndjson'], json)).stdout)[0].title).toBe(title)
})

test.skipIf(spawnSync('script', ['--version']).status !== 0)(
  'a terminal gets colour and a progress bar, and NO_COLOR is honoured',
  async () => {
    const { origin } = await publish(posts('a'))
    const inTerminal = async (NO_COLOR) => {
      const command = `"${process.execPath}" "${CLI}" fetch ${origin}/1 ${origin}/2`
      return (
        await launch('script', ['-qec', command, '/dev/null'], { env: { ...process.env, TERM: 'xterm', NO_COLOR } })
          .done
      ).stdout
    }
    const coloured = await inTerminal('')
    expect([coloured.includes('\x1b[1mGarden Notes'), coloured.includes('░ 0/2')]).toEqual([true, true])
    expect(await inTerminal('1')).toContain('Garden Notes  1 entry')
  },
)

test('check names the parser and places each warning', async () => {
  const path = saved('broken.xml', rss('\n<item><title>a & b</title></item>'))
  const { status, stdout } = await run(['check', path])
  expect([status, stdout]).toEqual([0, expect.stringMatching(/Parser +RSS[\s\S]*broken\.xml:2:16: An "&"/)])
  expect((await run(['check', path, '--strict'])).status).toBe(1)
})

test('opml from reads a list as people save it, and opml list reads it back', async () => {
  const list = saved(
    'urls.txt',
    Buffer.from('\uFEFF# mine\r\nhttps://example.org/a?x&y \r\n\r\nhttps://example.org/b#c\r\n', 'utf16le'),
  )
  const { stdout } = await run(['opml', 'from', list])
  expect((await run(['opml', 'list', '-'], stdout)).stdout).toBe('https://example.org/a?x&y\nhttps://example.org/b#c\n')
})

test('poll --once prints only what is new and due', async () => {
  const site = await publish(posts('a'))
  const args = ['poll', site.url, '--state', scratch(), '--once', '--ndjson']
  const round = async (...more) => ids(jsonLines((await run([...args, ...more])).stdout))
  expect(await round()).toEqual(['a'])
  site.body = posts('b', 'a')
  expect([await round(), await round('--force'), await round('--force')]).toEqual([[], ['b'], []])
})

test('when the pipe closes, poll ends quietly and saves nothing', async () => {
  const state = scratch()
  const poll = start('poll', (await publish(posts('a'))).url, '--state', state, '--once')
  poll.child.stdout.destroy()
  expect([await poll.done, readdirSync(state)]).toEqual([{ status: 0, stdout: '', stderr: '' }, []])
})

test.each(['SIGINT', 'SIGTERM'])('poll runs until %s', async (signal) => {
  const { url } = await serve((_, response, count) => response.end(posts(count)))
  const poll = start('poll', url, '--state', scratch(), '--ndjson', '--max-interval', '20ms')
  await expect.poll(() => poll.output.stdout.split('\n').length, { timeout: 10_000 }).toBeGreaterThan(3)
  poll.child.kill(signal)
  expect(await poll.done).toMatchObject({ status: 0, stderr: '' })
})

test.each([
  [[]],
  [['fetch']],
  [['nonsense']],
  [['fetch', 'x', '--timeout', 'soon']],
  [['fetch', 'x', '--json', '--ndjson']],
  [['poll', 'x']],
  [['queue', 'status']],
])('%j is wrong usage', async (args) => {
  expect(await run(args)).toMatchObject({ status: 2, stdout: '', stderr: expect.stringMatching(/\S/) })
})

test('--help has examples, and --version a version', async () => {
  expect(await run(['poll', '--help'])).toMatchObject({ status: 0, stdout: expect.stringContaining('Examples:') })
  expect((await run(['--version'])).stdout).toMatch(/^\d+\.\d+\.\d+\n$/)
})

test('a script ends by itself, with connections idle, stalled, half made and in a silent tunnel', async () => {
  const { origin, server } = await serve(({ url }, response) => url === '/ok' && response.end(posts('a')))
  server.keepAliveTimeout = 600_000
  server.on('clientError', () => {}).on('connect', () => {})
  const urls = [`${origin}/ok`, `${origin}/stall`, origin.replace('http:', 'https:')]
  const script = `const { Feed } = require('feedhaul')
    Feed.fetchAndParse(['${urls[2]}'], { timeout: 1000, proxy: '${origin}' })
    Feed.fetchAndParse(${JSON.stringify(urls)}, { timeout: 1000 }).then((all) => console.log([...all.values()].map((it) => it.code).join()))`
  expect(await launch(process.execPath, ['-e', script]).done).toEqual({
    status: 0,
    stdout: ',timeout,timeout\n',
    stderr: '',
  })
})

import { writeFileSync } from 'node:fs'
import https from 'node:https'
import { connect, createServer } from 'node:net'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { brotliCompressSync, deflateRawSync, deflateSync, gzipSync } from 'node:zlib'
import { createFeed, Feed, FeedError } from 'feedhaul'
import { Agent } from 'undici'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { loopbackCertificate } from '../support/certificate.js'
import { ids, item, posts, rss } from '../support/documents.js'
import { failure, freePort, publish, scratch, serve } from '../support/server.js'

const BODY = posts('a', 'b')

test('fetches one feed, with what the response said', async () => {
  const modified = 'Tue, 04 Mar 2025 14:30:00 GMT'
  const { url, requests } = await serve((_, response) =>
    response
      .writeHead(200, { etag: ['W/"1-gzip"', '"2"'], 'last-modified': modified, 'x-big': 'x'.repeat(40_000) })
      .end(BODY),
  )
  const feed = await Feed.fetchAndParse(url.replace('http:', 'feed:'))
  expect(feed).toMatchObject({
    etag: 'W/"1-gzip"',
    lastModified: modified,
    notModified: false,
    isUpdated: true,
    changedEntries: [],
    response: { status: 200, url, redirects: [] },
  })
  expect(feed.newEntries).toEqual(feed.entries)
  expect(requests[0].headers).toMatchObject({
    'user-agent': expect.stringMatching(/^feedhaul\/\d/),
    'accept-encoding': 'gzip, deflate, br',
  })
})

test('each bad URL gets its own error, in input order, and the rest succeed', async () => {
  const { origin, requests } = await serve(({ url }, response) =>
    url === '/404' ? response.writeHead(404).end(BODY) : response.end(url === '/html' ? '<html></html>' : BODY),
  )
  const urls = [
    `${origin}/404`,
    `${origin}/ok`,
    `${origin}/html`,
    `http://127.0.0.1:${await freePort()}/`,
    'not a url',
    'ftp://127.0.0.1/',
    `${origin}/ok`,
  ]
  const calls = []
  const results = await Feed.fetchAndParse(urls, {
    onSuccess: (url) => calls.push(url),
    onFailure: (url) => calls.push(url),
  })
  expect([...results.keys()]).toEqual(urls.slice(0, -1))
  expect([...results.values()].map((it) => (it instanceof FeedError ? it.code : 'ok'))).toEqual([
    'http',
    'ok',
    'no-parser',
    'network',
    'bad-url',
    'bad-url',
  ])
  expect(results.get(urls[0])).toMatchObject({
    status: 404,
    url: urls[0],
    message: 'The server answered 404 Not Found',
  })
  expect(results.get(urls[3]).message).toContain('refused')
  expect([calls.toSorted(), requests.length]).toEqual([urls.slice(0, -1).sort(), 3])
})

test('options come from createFeed and from the call, and mistakes in them fail before any request', async () => {
  const { url, requests } = await publish(BODY)
  const own = createFeed({ userAgent: 'Reader/1', headers: { 'X-One': '1', 'X-Two': 'old' } })
  await own.fetchAndParse(url, {
    headers: { 'x-two': '2' },
    userAgent: undefined,
    compress: false,
    auth: { username: 'kit', password: 'pä:ss' },
  })
  expect(requests[0].headers).toMatchObject({
    'user-agent': 'Reader/1',
    'x-one': '1',
    'x-two': '2',
    'accept-encoding': 'identity',
    authorization: `Basic ${Buffer.from('kit:pä:ss').toString('base64')}`,
  })
  for (const options of [
    { concurrency: 0 },
    { timeout: '5s' },
    { onSucess() {} },
    { publiconly: true },
    { sanitise: true },
    { signal: new AbortController() },
    { store: './state' },
    { headers: { a: 'b\r\nc: d' } },
    { minInterval: 2, maxInterval: 1 },
  ]) {
    await expect(Feed.fetchAndParse([url], options)).rejects.toThrow(TypeError)
  }
  expect(requests).toHaveLength(1)
})

test('a 304 to given validators is a feed without entries', async () => {
  const site = await publish(BODY)
  const { etag } = await Feed.fetchAndParse(site.url)
  const feed = await Feed.fetchAndParse(site.url, { ifNoneMatch: etag, ifModifiedSince: new Date(0) })
  expect(feed).toMatchObject({ notModified: true, entries: [], newEntries: [], etag, isUpdated: false })
  expect(site.requests[1].headers['if-modified-since']).toBe('Thu, 01 Jan 1970 00:00:00 GMT')
})

test('fetchRaw gives decoded text, and file: URLs work', async () => {
  const { url } = await serve((_, response) =>
    response.writeHead(200, { 'content-type': 'text/plain; charset=windows-1251' }).end(Buffer.of(0xcf, 0xf0, 0xe8)),
  )
  expect(await Feed.fetchRaw([url])).toEqual(new Map([[url, 'При']]))
  const path = join(scratch(), 'my feed.xml')
  writeFileSync(path, BODY)
  expect(ids((await Feed.fetchAndParse(pathToFileURL(path))).entries)).toEqual(['a', 'b'])
  expect((await failure(Feed.fetchAndParse(pathToFileURL(`${path}x`)))).message).toContain('no such file')
})

describe('encodings', () => {
  const ENCODERS = {
    plain: Buffer.from,
    gzip: gzipSync,
    zlib: deflateSync,
    raw: deflateRawSync,
    brotli: brotliCompressSync,
    'gzip and a note': (text) => Buffer.concat([gzipSync(text), Buffer.from('\n<!-- cached -->')]),
    'gzip twice': (text) => gzipSync(gzipSync(text)),
  }

  test.each(Object.keys(ENCODERS))('a %s body is read under any label, asked for or not', async (name) => {
    const { origin } = await serve(({ url }, response) =>
      response.writeHead(200, url === '/' ? {} : { 'content-encoding': url.slice(1) }).end(ENCODERS[name](BODY)),
    )
    for (const label of ['', 'gzip', 'deflate', 'br', 'identity', 'UTF-8']) {
      expect(ids((await Feed.fetchAndParse(`${origin}/${label}`, { compress: false })).entries), label).toEqual([
        'a',
        'b',
      ])
    }
  })

  test('maxBytes holds before and after decompression', async () => {
    const large = rss(item('x'.repeat(2_000_000)))
    const { origin } = await serve(({ url }, response) =>
      url === '/endless' ? response.write(large) : response.end(ENCODERS[url.slice(1)](large)),
    )
    for (const path of ['plain', 'gzip', 'raw', 'endless'])
      expect((await failure(Feed.fetchAndParse(`${origin}/${path}`, { maxBytes: 100_000 }))).code).toBe('too-large')
  })

  test('damaged gzip is an error', async () => {
    const { url } = await publish(gzipSync(BODY).fill(0xff, 12, 40))
    expect(await failure(Feed.fetchAndParse(url))).toMatchObject({
      code: 'malformed',
      message: expect.stringContaining('compressed'),
    })
  })
})

describe('the deadline', () => {
  test('covers a body that drips', async () => {
    const { url } = await serve((_, response) => {
      const timer = setInterval(() => response.write(' '), 20)
      response.on('close', () => clearInterval(timer))
    })
    expect((await failure(Feed.fetchAndParse(url, { timeout: 200 }))).code).toBe('timeout')
  })

  test('covers connecting', async () => {
    const sockets = []
    const silent = createServer((socket) => sockets.push(socket)).listen(0, '127.0.0.1')
    await new Promise((done) => silent.on('listening', done))
    onTestFinished(() => [silent.close(), ...sockets.map((socket) => socket.destroy())])
    expect(
      (await failure(Feed.fetchAndParse(`https://127.0.0.1:${silent.address().port}/`, { timeout: 200 }))).code,
    ).toBe('timeout')
  })

  test('covers all redirects together, and not the time in the queue', async () => {
    const { origin } = await serve(({ url }, response) =>
      setTimeout(
        () => (url.startsWith('/hop') ? response.writeHead(302, { location: `${url}x` }).end() : response.end(BODY)),
        150,
      ),
    )
    const urls = Array.from({ length: 8 }, (_, index) => `${origin}/${index}`)
    const results = await Feed.fetchAndParse([...urls, `${origin}/hop`], { timeout: 900, concurrency: 1 })
    expect([...results.values()].map(({ code }) => code)).toEqual([...urls.map(() => undefined), 'timeout'])
  })

  test('a signal cancels what is running and what is waiting', async () => {
    const controller = new AbortController()
    const { origin, requests } = await serve(() => controller.abort())
    const results = await Feed.fetchAndParse([`${origin}/1`, `${origin}/2`], {
      signal: controller.signal,
      concurrency: 1,
    })
    expect([[...results.values()].map(({ code }) => code), requests.length]).toEqual([['aborted', 'aborted'], 1])
  })
})

describe('retries', () => {
  const cut = (response) =>
    response.writeHead(200, { 'content-length': 9999 }).write(BODY.slice(0, 90), () => response.destroy())

  test.each([
    ['a reset', (response) => response.destroy(), 'network'],
    ['a cut in mid-body', cut, 'network'],
    ['a 503', (response) => response.writeHead(503).end(), 'http'],
  ])('%s is tried once more', async (_, fail, code) => {
    const { url, requests } = await serve((_, response, count) => (count === 2 ? response.end(BODY) : fail(response)))
    expect((await Feed.fetchAndParse(url)).entries).toHaveLength(2)
    expect([(await failure(Feed.fetchAndParse(url))).code, requests.length]).toEqual([code, 4])
  })

  test('a 500 is not', async () => {
    const { url, requests } = await serve((_, response) => response.writeHead(500).end())
    expect([(await failure(Feed.fetchAndParse(url))).status, requests.length]).toEqual([500, 1])
  })

  test("a short Retry-After is waited for by all of the host's feeds", async () => {
    let until
    const { origin } = await serve((_, response) => {
      until ??= Date.now() + 990
      if (Date.now() < until) response.writeHead(429, { 'retry-after': '1' }).end()
      else response.end(BODY)
    })
    const results = await createFeed().fetchAndParse(Array.from({ length: 100 }, (_, index) => `${origin}/${index}`))
    expect([...results.values()].filter((it) => it instanceof FeedError)).toEqual([])
  })

  test.each([
    ['seconds', () => '3600'],
    ['a date', () => new Date(Date.now() + 3_600_000).toUTCString()],
  ])('a long one, in %s, fails at once and holds off that host alone', async (_, header) => {
    const busy = await serve((_, response) => response.writeHead(429, { 'retry-after': header() }).end())
    const other = await publish(BODY)
    const own = createFeed()
    const errors = [
      ...(
        await own.fetchAndParse(
          [1, 2, 3].map((index) => `${busy.origin}/${index}`),
          { perHost: 1 },
        )
      ).values(),
      await failure(own.fetchAndParse(busy.url)),
    ]
    for (const error of errors) {
      expect(error).toMatchObject({ code: 'http', status: 429 })
      expect(Math.round((error.retryAt - Date.now()) / 60_000)).toBe(60)
    }
    expect([busy.requests.length, (await own.fetchAndParse(other.url)).entries.length]).toEqual([1, 2])
  })
})

describe('proxies and TLS', () => {
  const { key, cert } = loopbackCertificate()
  const serveSecurely = () =>
    serve(
      (_, response) => response.end(BODY),
      (handle) => https.createServer({ key, cert }, handle),
      'https',
    )

  test('HTTPS checks the certificate', async () => {
    const { url } = await serveSecurely()
    expect(await failure(Feed.fetchAndParse(url))).toMatchObject({
      code: 'network',
      message: expect.stringContaining('certificate'),
    })
    const dispatcher = new Agent({ connect: { ca: cert } })
    expect((await Feed.fetchAndParse(url, { dispatcher })).entries).toHaveLength(2)
    await dispatcher.close()
  })

  test('a forward proxy is used, from the option or the environment, unless NO_PROXY exempts the host', async () => {
    const site = await publish(posts('direct'))
    const proxy = await publish(posts('proxied'))
    const via = async (options) => (await Feed.fetchAndParse(site.url, options)).entries[0].id
    expect(await via({ proxy: proxy.origin.replace('//', '//kit:secret@') })).toBe('proxied')
    expect(proxy.requests[0]).toMatchObject({
      url: site.url,
      headers: { 'proxy-authorization': `Basic ${btoa('kit:secret')}` },
    })
    onTestFinished(() => vi.unstubAllEnvs())
    vi.stubEnv('HTTP_PROXY', proxy.origin)
    expect([await via(), await via({ proxy: false })]).toEqual(['proxied', 'direct'])
    vi.stubEnv('NO_PROXY', 'example.org, 127.0.0.1')
    expect(await via()).toBe('direct')
  })

  test('HTTPS goes through a tunnel, and is still checked', async () => {
    const site = await serveSecurely()
    const proxy = await publish('')
    const tunnels = []
    proxy.server.on('connect', (request, client) => {
      tunnels.push(request.url)
      const upstream = connect(site.server.address().port, '127.0.0.1', () => client.write('HTTP/1.1 200 OK\r\n\r\n'))
      for (const [from, to] of [
        [client, upstream],
        [upstream, client],
      ])
        from.on('error', () => to.destroy()).pipe(to)
    })
    expect((await failure(Feed.fetchAndParse(site.url, { proxy: proxy.origin }))).message).toContain('certificate')
    expect(tunnels).toEqual([new URL(site.url).host])
  })
})

import { once } from 'node:events'
import { createRequire } from 'node:module'
import { connect, createServer } from 'node:net'
import tls from 'node:tls'
import { createFeed } from 'feedhaul'
import { onTestFinished, vi } from 'vitest'
import { loopbackCertificate } from './certificate.js'
import { serve } from './server.js'

/** The build for browsers and workers, as Node loads it. */
export const web = createRequire(import.meta.url)('../../dist/web/index.js')

/** Each way of sending requests, and a function that makes a new `Feed` for it. */
export const TRANSPORTS = [
  ['undici', (options) => createFeed(options)],
  ['the fetch option', (options) => createFeed({ fetch, ...options })],
  ['the web build', (options) => web.createFeed(options)],
]

/** A certificate for 127.0.0.1 that every connection trusts during the current test. */
export function trustedCertificate() {
  const identity = loopbackCertificate()
  const real = tls.connect
  const spy = vi.spyOn(tls, 'connect').mockImplementation((options) => real({ ...options, ca: identity.cert }))
  onTestFinished(() => spy.mockRestore())
  return identity
}

/** A TCP server on loopback. `handle` gets each socket and its first bytes. `open` has the sockets not yet closed. */
export async function serveTcp(handle = () => {}) {
  const open = new Set()
  const server = createServer((socket) => {
    open.add(socket)
    socket.on('error', () => {}).on('close', () => open.delete(socket))
    socket.once('data', (bytes) => handle(socket, bytes))
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  onTestFinished(() => {
    server.close()
    for (const socket of open) socket.destroy()
  })
  return { host: `127.0.0.1:${server.address().port}`, open }
}

/** A proxy whose tunnels all lead to `site`. `answer` gives the status line and headers for each CONNECT, by number. */
export async function tunnellingProxy(site, answer = () => '200 OK', ...how) {
  const proxy = await serve((_, response) => response.writeHead(405).end(), ...how)
  const connects = []
  proxy.server.on('connect', (request, client) => {
    const head = answer(connects.push(request))
    client.on('error', () => {}).write(`HTTP/1.1 ${head}\r\n\r\n`)
    if (!head.startsWith('200')) return client.end()
    const upstream = connect(site.server.address().port, '127.0.0.1').on('error', () => client.destroy())
    client.pipe(upstream).pipe(client)
    onTestFinished(() => client.destroy())
  })
  return { origin: proxy.origin, connects }
}

/** All that an async iterable yields. */
export async function collect(iterable) {
  const all = []
  for await (const item of iterable) all.push(item)
  return all
}

import { createHash } from 'node:crypto'
import { once } from 'node:events'
import { mkdtempSync, rmSync } from 'node:fs'
import { createServer } from 'node:http'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { onTestFinished } from 'vitest'

/** Starts a server on loopback for the current test. `handle` gets the request, the response and the request's number. */
export async function serve(handle, create = createServer, scheme = 'http') {
  const requests = []
  const server = create((request, response) => {
    requests.push(request)
    handle(request, response, requests.length)
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  onTestFinished(() => {
    server.close()
    server.closeAllConnections()
  })
  const origin = `${scheme}://127.0.0.1:${server.address().port}`
  return { server, origin, url: `${origin}/feed`, requests }
}

/** Serves `site.body` at every path, with an ETag that it honours. Set `site.status` to fail. */
export async function publish(body) {
  const site = await serve((request, response) => {
    if (site.status) return response.writeHead(site.status, site.headers).end()
    const etag = `"${createHash('sha1').update(site.body).digest('hex')}"`
    if (request.headers['if-none-match'] === etag) return response.writeHead(304, site.headers).end()
    response.writeHead(200, { etag, ...site.headers }).end(site.body)
  })
  site.body = body
  return site
}

/** A loopback port that was just free. */
export async function freePort() {
  const server = createServer()
  await once(server.listen(0, '127.0.0.1'), 'listening')
  const { port } = server.address()
  await once(server.close(), 'close')
  return port
}

/** A new folder that lasts for the current test. */
export function scratch() {
  const folder = mkdtempSync(join(tmpdir(), 'feedhaul-'))
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }))
  return folder
}

/** The error that a promise rejects with. */
export const failure = (promise) =>
  promise.then(
    () => Promise.reject(new Error('It did not fail')),
    (error) => error,
  )

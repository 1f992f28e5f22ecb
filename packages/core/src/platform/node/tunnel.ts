// undici's ProxyAgent is not used: its CONNECT cannot be aborted, it keeps to 16 KiB of headers, and it drops
// credentials that have no password.
import type { Socket } from 'node:net'
import { basicAuthorization, credentialsIn } from '../../model/address.ts'
import { FeedError } from '../../model/errors.ts'
import { TransientError } from '../exchange.ts'
import { timers } from './modules.ts'

/** The most bytes of a response's headers. Some servers send far more than undici's 16 KiB. */
export const LONGEST_HEAD = 256 * 1024

/** The header for the credentials in a proxy's URL, if it has any. */
export function proxyAuthorization(proxy: URL): Record<string, string> {
  const credentials = credentialsIn(proxy)
  return credentials ? { 'proxy-authorization': basicAuthorization(credentials) } : {}
}

function refusal(head: string): FeedError | undefined {
  const status = Number(/^HTTP\/1\.[01] (\d{3})/.exec(head)?.[1])
  if (status >= 200 && status < 300) return undefined
  if (!status) return new FeedError('network', "The proxy's answer to CONNECT is not HTTP")
  const message = `The proxy answered ${status} to CONNECT${status === 407 ? ': it wants other credentials' : ''}`
  return [429, 502, 503, 504].includes(status) ? new TransientError(message) : new FeedError('network', message)
}

/** Asks the proxy at the other end of `socket` for a tunnel to `target` (RFC 9110, 9.3.6). If that fails, closes it. */
export function tunnel(
  socket: Socket,
  proxy: URL,
  target: { host?: string; port: string; protocol: string },
  timeout: number,
): Promise<void> {
  const authority = target.port ? target.host : `${target.host}:${target.protocol === 'https:' ? 443 : 80}`
  const headers = Object.entries({ host: authority, ...proxyAuthorization(proxy) }).map((pair) => pair.join(': '))
  return new Promise((resolve, reject) => {
    let head = ''
    const settle = (error?: Error): void => {
      timers.clearTimeout(timer)
      socket.off('readable', read).off('close', cut)
      if (error) {
        socket.destroy()
        reject(error)
      } else resolve()
    }
    const cut = (): void => settle(new TransientError('The proxy closed the connection before it answered CONNECT'))
    const read = (): void => {
      for (let chunk = socket.read(); chunk; chunk = socket.read()) head += chunk.toString('latin1')
      if (/\n\r?\n/.test(head)) settle(refusal(head))
      else if (head.length > LONGEST_HEAD) settle(refusal(''))
    }
    const timer = timers.setTimeout(cut, timeout).unref()
    socket.on('readable', read).on('close', cut)
    socket.write([`CONNECT ${authority} HTTP/1.1`, ...headers, '', ''].join('\r\n'))
  })
}

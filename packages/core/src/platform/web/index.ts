// Browsers and workers.
import { sha256 } from '@noble/hashes/sha2.js'
import { lowerCased } from '../../model/checked-options.ts'
import { FetchExchange } from '../fetch-exchange.ts'
import type { Platform } from '../platform.ts'
import { inflate, inflating } from './inflate.ts'

export { isPublicAddress } from './addresses.ts'

const NO_LOOKUP = 'names cannot be looked up on this platform'

/** Whether a request may have this header. A browser drops one that it keeps for itself (Fetch Standard, 2.2.2). */
function maySend(name: string): boolean {
  return new Request('https://example.org/', { headers: { [name]: 'x' } }).headers.has(name)
}

let isBrowser: boolean | undefined
/** Taken now, before a test can fake it. */
const realTimeout = setTimeout

/** A browser slows timers to one a minute in a tab that is out of sight, and leaves messages alone. */
function nextMessage(resolve: (value: unknown) => void): void {
  const { port1, port2 } = new MessageChannel()
  port1.addEventListener('message', () => resolve(port1.close()))
  port1.start()
  port2.postMessage(0)
}

export const platform: Platform = {
  digest(data, length) {
    const hash = sha256(typeof data === 'string' ? new TextEncoder().encode(data) : data)
    return btoa(String.fromCharCode(...hash))
      .slice(0, length)
      .replaceAll('+', '-')
      .replaceAll('/', '_')
  },
  exchange: (outgoing) => new FetchExchange(outgoing, { inBrowser: platform.isBrowser() }),
  isBrowser() {
    isBrowser ??= !maySend('cookie')
    return isBrowser
  },
  refusals({ dispatcher, proxy, publicOnly, userAgent, compress, maxRedirects, headers, fetch }) {
    const everywhere = {
      dispatcher: dispatcher && 'undici does not run on this platform. Use fetch',
      proxy: Boolean(proxy) && 'this platform makes its own connections. Use fetch',
      publicOnly: publicOnly && NO_LOOKUP,
    }
    if (!platform.isBrowser()) return everywhere
    // The caller's own fetch may have a way to pass headers on.
    const kept = Object.keys(lowerCased(headers ?? {})).find((name) => name === 'user-agent' || !maySend(name))
    return {
      ...everywhere,
      maxRedirects: Boolean(maxRedirects) && 'a browser does not count redirects. Only 0 can be honoured',
      userAgent: !fetch && Boolean(userAgent) && 'a browser sends its own',
      compress: !fetch && compress === false && 'a browser always asks for compression',
      headers: !fetch && kept && `a browser does not let a page set ${kept}`,
    }
  },
  checkPublic: () => Promise.reject(new TypeError(`publicOnly cannot be used: ${NO_LOOKUP}`)),
  inflate,
  inflating,
  folder() {
    throw new TypeError('fileStore() cannot be used: this platform has no files. Use a Map, or a store of your own')
  },
  variable: () => undefined,
  warn: (message) => console.warn(`feedhaul: ${message}`),
  nextTurn: () => new Promise((resolve) => (platform.isBrowser() ? nextMessage(resolve) : realTimeout(resolve))),
}

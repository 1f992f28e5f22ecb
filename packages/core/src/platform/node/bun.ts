// Bun has a stub in the place of undici, and a `fetch` with options of its own.
import type { FetchFunction, FetchOptions } from '../../model/options.ts'
import type { Exchange, Outgoing } from '../exchange.ts'
import { FetchExchange } from '../fetch-exchange.ts'
import type { Platform } from '../platform.ts'
import { checkPublicHost } from './address-guard.ts'

/** Before 1.5, the environment may overrule a request's own proxy, or its wish for none. */
function obeysProxy(): boolean {
  return (process.versions.bun as string).localeCompare('1.5', 'en', { numeric: true }) >= 0
}

/** The options that Bun cannot honour. */
export function bunRefusals({ dispatcher, proxy, fetch }: FetchOptions<never>): ReturnType<Platform['refusals']> {
  const rival = proxy ? /^no_proxy$/i : /^(?:https?|all)_proxy$/i
  const overruling =
    proxy !== undefined &&
    !fetch &&
    !obeysProxy() &&
    Object.keys(process.env).find((it) => rival.test(it) && process.env[it])
  return {
    dispatcher: dispatcher && 'undici does not run on Bun. Use fetch',
    proxy: overruling && `before Bun 1.5, ${overruling} overrules it`,
  }
}

/** An exchange by Bun's `fetch`. We decompress, since it trusts labels and knows no limit. */
export function bunExchange(outgoing: Outgoing): Exchange {
  const { url, proxy, options } = outgoing
  const route = obeysProxy() ? (proxy ? { url: proxy, respectNoProxy: false } : false) : proxy
  const send: FetchFunction = (href, init) => byEitherProtocol(href, { ...init, proxy: route, decompress: false })
  const chosen: FetchFunction = options.publicOnly && !proxy ? (_, init) => sendToChecked(send, url, init) : send
  return new FetchExchange({ ...outgoing, options: { ...options, fetch: chosen } }, { isRaw: true })
}

/** A host that speaks only HTTP/2 ends the handshake, and Bun does not say why. */
function byEitherProtocol(href: string, init: object): Promise<Response> {
  return fetch(href, init).catch((error) => {
    if (error?.code !== 'EPROTO') throw error
    return fetch(href, { ...init, protocol: 'http2' } as RequestInit).catch(() => Promise.reject(error))
  })
}

/** Asks for a URL by the addresses that were found public, so that a second look-up cannot give another. */
async function sendToChecked(send: FetchFunction, url: URL, init: RequestInit): Promise<Response> {
  if ((await checkPublicHost(url, false)).length > 0) return send(url.href, init)
  const addresses = await checkPublicHost(url, true)
  const named = { ...init, headers: { host: url.host, ...init.headers }, tls: { serverName: url.hostname } }
  let failure: unknown
  // IPv4 first: the tries are not side by side, and a broken route to IPv6 often hangs.
  for (const { address, family } of addresses.toSorted((a, b) => a.family - b.family)) {
    const host = (family === 6 ? `[${address}]` : address) + (url.port && `:${url.port}`)
    try {
      return await send(`${url.protocol}//${host}${url.pathname}${url.search}`, named as RequestInit)
    } catch (error) {
      failure ??= error
    }
  }
  throw failure
}

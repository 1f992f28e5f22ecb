import { isWebUrl } from '../model/address.ts'

/** The proxies in force, by scheme, and the hosts that go without. */
export interface Proxies {
  http: string | undefined
  https: string | undefined
  exempt: string[]
}

/** Reads the `proxy` option, or else the environment, where lower-case names come first, as in curl. */
export function proxiesFor(option: string | URL | false | undefined, env: NodeJS.ProcessEnv): Proxies | undefined {
  if (option === false) return undefined
  if (option !== undefined) {
    const url = checked('proxy', String(option))
    return { http: url, https: url, exempt: [] }
  }
  const http = checked('HTTP_PROXY', env.http_proxy || env.HTTP_PROXY)
  const https = checked('HTTPS_PROXY', env.https_proxy || env.HTTPS_PROXY) ?? http
  if (!https) return undefined
  return {
    http,
    https,
    exempt: (env.no_proxy || env.NO_PROXY || '')
      .toLowerCase()
      .split(/[\s,]+/)
      .filter(Boolean),
  }
}

function checked(name: string, value: string | undefined): string | undefined {
  if (!value) return undefined
  const url = URL.parse(value.includes('://') ? value : `http://${value}`)
  if (isWebUrl(url)) return url.href
  throw new TypeError(`${name} must be an http or https URL`)
}

/** The proxy for a URL, if any. An exemption is `*`, or a host with an optional port, and covers its subdomains. */
export function proxyFor(url: URL, proxies: Proxies | undefined): string | undefined {
  if (!proxies) return undefined
  const secure = url.protocol === 'https:'
  const names = [url.hostname, `${url.hostname}:${url.port || (secure ? 443 : 80)}`, url.hostname.replace(/[[\]]/g, '')]
  const isExempt = proxies.exempt.some((entry) => {
    const host = entry.replace(/^\*?\./, '')
    return entry === '*' || names.some((name) => name === host || name.endsWith(`.${host}`))
  })
  return isExempt ? undefined : secure ? proxies.https : proxies.http
}

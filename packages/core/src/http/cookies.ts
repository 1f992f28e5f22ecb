import type { ResponseInfo } from '../model/types.ts'
import type { CookieJar } from '../platform/cookie-jar.ts'

/** RFC 6265, 6.1 asks for no more of one host. */
const MOST_COOKIES = 50

/** The cookies that redirects have set, for the length of one fetch. */
export class Cookies {
  #jar: CookieJar | undefined

  /** Takes those that a response from `url` sets. One that it may not set is passed over. */
  async take(url: URL, headers: ResponseInfo['headers']): Promise<void> {
    for (const cookie of [headers['set-cookie'] ?? []].flat().slice(0, MOST_COOKIES)) {
      this.#jar ??= new (await import('../platform/cookie-jar.ts')).CookieJar()
      this.#jar.setCookieSync(cookie, url.href, { ignoreError: true })
    }
  }

  /** The Cookie header for `url`. */
  headerFor(url: URL): string | undefined {
    return this.#jar?.getCookieStringSync(url.href)
  }
}

/** Keeps a server's cookies, which may be a session's, out of the JSON of a response's headers. */
export function hidingCookies<Headers extends object>(headers: Headers): Headers {
  if (!('set-cookie' in headers)) return headers
  return Object.defineProperty({ ...headers }, 'toJSON', { value: () => ({ ...headers, 'set-cookie': undefined }) })
}

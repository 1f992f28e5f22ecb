import type { Dispatcher } from 'undici'
import { type Address, sharesTrust } from '../model/address.ts'
import { FeedError } from '../model/errors.ts'
import type { Redirect, ResponseInfo } from '../model/types.ts'
import { checkPublicHost } from './address-guard.ts'
import { type Deadline, pause } from './cancel.ts'
import { dispatcherFor } from './dispatchers.ts'
import { Exchange, headerOf, networkError } from './exchange.ts'
import { type Hold, LONGEST_HOLD, retryTime } from './holds.ts'
import { proxyFor } from './proxy.ts'
import { isRedirect, redirectTarget } from './redirects.ts'
import { isHeaderValue, type Settings } from './settings.ts'

/** What to fetch. */
export interface Target {
  url: URL
  /** The address that the caller gave. Credentials and the caller's headers go only to its origin. */
  given: Address
  etag?: string | undefined
  lastModified?: string | undefined
}

/** A successful or 304 response whose body has not been read. */
export interface Answer {
  exchange: Exchange
  response: ResponseInfo
}

/** A Retry-After up to this long is waited for. A longer one fails at once. */
const LONGEST_WAIT = 5000
/** How long a host is left alone after a 429 that names no time. */
const UNSTATED_WAIT = 1000
const RESETS = new Set(['ECONNRESET', 'EPIPE', 'EAI_AGAIN', 'UND_ERR_SOCKET', 'UND_ERR_RES_CONTENT_LENGTH_MISMATCH'])

/** How long to wait before trying again, or undefined if that is no use. `random` is from 0 to 1. */
function retryDelay(error: FeedError, attempt: number, now: number, random: number): number | undefined {
  const isTransient =
    error.code === 'http'
      ? [429, 502, 503, 504].includes(error.status ?? 0)
      : error.code === 'network' && RESETS.has((error.cause as NodeJS.ErrnoException)?.code ?? '')
  const asked = error.retryAt ? error.retryAt.getTime() - now : 0
  if (!isTransient || asked > LONGEST_WAIT) return undefined
  return Math.max(0, asked) + Math.min(200 * 2 ** attempt, LONGEST_WAIT) * (0.5 + random / 2)
}

/** Requests `target` and has `read` take the answer, trying both again after a transient failure. */
export async function request<Result>(
  target: Target,
  settings: Settings,
  deadline: Deadline,
  read: (answer: Answer) => Result | Promise<Result>,
): Promise<Result> {
  for (let attempt = 0; ; attempt++) {
    let delay: number | undefined
    try {
      deadline.start()
      return await read(await follow(target, settings, deadline))
    } catch (thrown) {
      const error = networkError(thrown)
      delay = attempt < settings.retries ? retryDelay(error, attempt, Date.now(), Math.random()) : undefined
      if (delay === undefined) throw error
    } finally {
      deadline.stop()
    }
    await wait(delay, settings)
  }
}

function wait(ms: number, { signal, aside }: Settings): Promise<void> {
  return aside ? aside(pause(ms, signal)) : pause(ms, signal)
}

async function follow(target: Target, settings: Settings, deadline: Deadline): Promise<Answer> {
  const { publicOnly = false, hostHolds } = settings
  const redirects: Redirect[] = []
  for (let { url } = target; ; ) {
    const hold = hostHolds.get(url.host)
    if (hold) await respectHold(url, hold, settings, deadline)
    const proxy = proxyFor(url, settings.proxies)
    // A proxy or the caller's dispatcher makes the connection itself, so there the name can only be checked first.
    if (publicOnly) await deadline.race(checkPublicHost(url, Boolean(proxy ?? settings.dispatcher)))
    const dispatcher =
      (settings.dispatcher as Dispatcher | undefined) ?? dispatcherFor(proxy, publicOnly, settings.timeout)
    const exchange = await Exchange.send(dispatcher, url, headersFor(url, target, settings), deadline)
    const { status, headers } = exchange
    if (status < 300 || status === 304) return { exchange, response: { status, headers, url: url.href, redirects } }
    exchange.close()
    if (!isRedirect(status)) throw await statusError(url, exchange, settings)
    const next = redirectTarget(url, status, headerOf(exchange, 'location'), redirects.length, settings.maxRedirects)
    redirects.push({ status, url: url.href, location: next.href })
    url = next
  }
}

function headersFor(url: URL, { given, etag, lastModified }: Target, settings: Settings): Record<string, string> {
  const trusted = sharesTrust(given.url, url)
  const headers: Record<string, string> = {}
  // A validator that cannot be sent costs one whole fetch, which replaces it.
  if (etag && isHeaderValue(etag)) headers['if-none-match'] = etag
  if (lastModified && isHeaderValue(lastModified)) headers['if-modified-since'] = lastModified
  const credentials = trusted ? (given.credentials ?? settings.auth) : undefined
  if (credentials) {
    headers.authorization = `Basic ${Buffer.from(`${credentials.username}:${credentials.password ?? ''}`).toString('base64')}`
  }
  const common = trusted ? settings.originHeaders : settings.publicHeaders
  for (const name in common) headers[name] ??= common[name]
  return headers
}

async function respectHold(
  url: URL,
  first: ReturnType<Settings['hostHolds']['get']>,
  settings: Settings,
  deadline: Deadline,
): Promise<void> {
  let hold: Hold | undefined = await deadline.race(Promise.resolve(first))
  for (let waited = 0; hold && hold.until > Date.now(); hold = await settings.hostHolds.get(url.host)) {
    const left = hold.until - Date.now()
    waited += left
    if (left > LONGEST_WAIT || waited > 6 * LONGEST_WAIT) {
      const retryAt = new Date(hold.until)
      const message = `Not fetched: ${url.host} answered ${hold.status}, and asked to be left until ${retryAt.toISOString()}`
      throw new FeedError('http', message, { status: hold.status, retryAt })
    }
    deadline.stop()
    await wait(left + 1, settings)
    deadline.start()
  }
}

async function statusError(url: URL, exchange: Exchange, { hostHolds }: Settings): Promise<FeedError> {
  const { status } = exchange
  const now = Date.now()
  const asked = retryTime(headerOf(exchange, 'retry-after'), headerOf(exchange, 'date'), now)
  const until = asked ?? (status === 429 ? now + UNSTATED_WAIT : undefined)
  if (until !== undefined && (status === 429 || status === 503)) {
    await hostHolds.set(url.host, { until: Math.min(until, now + LONGEST_HOLD), status })
  }
  const retryAt = asked === undefined ? undefined : new Date(asked)
  const phrase = exchange.statusText.replace(/[^ -~]/g, '').slice(0, 60)
  const message =
    `The server answered ${status} ${phrase}`.trim() +
    (retryAt ? `, and asked to be left until ${retryAt.toISOString()}` : '')
  return new FeedError('http', message, { status, retryAt })
}

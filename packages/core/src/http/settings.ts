import { platform } from '#platform'
import { type CheckedOptions, checkOptions, lowerCased, mergeOptions } from '../model/checked-options.ts'
import type { FetchOptions } from '../model/options.ts'
import type { HostHolds } from '../model/stored.ts'
import type { OwnOptions } from '../model/subscription.ts'
import { type Proxies, proxiesFor } from './proxy.ts'

/** Checked options, with all that follows from them for a request. */
export type Settings = CheckedOptions & {
  hostHolds: HostHolds
  /** What User-Agent is without the option. */
  product: string
  /** The headers that any host is sent, and those that only the feed's own origin is. */
  publicHeaders: Record<string, string>
  secretHeaders: Record<string, string>
  proxies: Proxies | undefined
  /** In a pool: runs a wait without keeping another feed from its turn. */
  aside?: ((wait: Promise<void>) => Promise<void>) | undefined
}

const ACCEPT =
  'application/rss+xml, application/atom+xml, application/feed+json, application/xml;q=0.9, text/xml;q=0.9, */*;q=0.8'
/** The headers that say what is wanted, and not who wants it. Any other may hold a secret. */
const NO_SECRET = /^(?:accept(?:-charset|-encoding|-language)?|user-agent|cache-control|pragma|dnt|a-im)$/

/** Throws a TypeError for an option that cannot be honoured here. */
export function checkPlatform(options: FetchOptions<never>): void {
  const { fetch, dispatcher, proxy } = options
  if (fetch && dispatcher) throw new TypeError('fetch and dispatcher exclude each other: give one of them')
  if (fetch && proxy) throw new TypeError('proxy cannot be used with fetch, which makes its own connections')
  for (const [name, reason] of Object.entries(platform.refusals(options))) {
    if (reason) throw new TypeError(`${name} cannot be used here: ${reason}`)
  }
}

/** Checks options, and works out what follows from them. */
export function toSettings(options: FetchOptions<never> & Pick<Settings, 'hostHolds' | 'product'>): Settings {
  const { hostHolds, product, dispatcher, fetch, proxy } = options
  const proxies = dispatcher || fetch ? undefined : proxiesFor(proxy)
  return { ...checkOptions(options), ...headersOf(options, product), hostHolds, product, proxies }
}

function headersOf(
  { userAgent, compress, headers }: FetchOptions<never>,
  product: string,
): Pick<Settings, 'publicHeaders' | 'secretHeaders'> {
  // A browser sets the others itself, and some would ask the server's leave first for a User-Agent of ours.
  const isOurs = !platform.isBrowser()
  const publicHeaders = lowerCased({
    'user-agent': userAgent ?? (isOurs ? product : undefined),
    accept: ACCEPT,
    'accept-encoding': compress === false ? 'identity' : isOurs ? 'gzip, deflate, br' : undefined,
  })
  const secretHeaders: Record<string, string> = {}
  for (const [name, value] of Object.entries(lowerCased(headers ?? {}))) {
    ;(NO_SECRET.test(name) ? publicHeaders : secretHeaders)[name] = value
  }
  return { publicHeaders, secretHeaders }
}

/** The settings for a feed that has options of its own, which beat the call's. */
export function withOwn(settings: Settings, own: OwnOptions | undefined): Settings {
  if (!own) return settings
  const agent = own.userAgent === undefined ? undefined : { headers: { 'user-agent': own.userAgent } }
  const merged = mergeOptions(mergeOptions(settings, agent), own) as Settings
  // A bound of the feed's own moves the call's other bound out of its way.
  if (own.maxInterval === undefined) merged.maxInterval = Math.max(merged.minInterval, merged.maxInterval)
  else merged.minInterval = Math.min(merged.minInterval, merged.maxInterval)
  return { ...merged, ...checkOptions(merged), ...headersOf(merged, settings.product) }
}

import { DEFAULT_MAX_BYTES, limit } from '@feedhaul/sax'
import type { FetchOptions } from './options.ts'

const MINUTE = 60_000
/** Timers cannot wait longer. */
export const LONGEST_TIMER = 2 ** 31 - 1

/** The bounds on the wait between fetches, in ms. */
export interface Intervals {
  minInterval: number
  maxInterval: number
}

type Counted = 'concurrency' | 'perHost' | 'timeout' | 'retries' | 'maxRedirects' | 'maxBytes' | 'keepEntries'

/** Options that have been checked, with their defaults filled in. */
export type CheckedOptions = FetchOptions<never> & Record<Counted, number> & Intervals

const CHOICES = {
  identity: ['auto', 'id', 'url', 'title'],
  order: ['document', 'oldest', 'newest'],
  dateOrder: ['dmy', 'mdy'],
}
const METHODS = { signal: 'addEventListener', dispatcher: 'dispatch', hostHolds: 'get' }

const simplified = (name: string): string => name.toLowerCase().replace(/[-_]/g, '').replace(/ise$/, 'ize')
/** The options whose loss would go unnoticed and do harm, by their simplified names. */
const GUARDS = new Map(
  ['publicOnly', 'sanitize', 'maxBytes', 'maxDepth', 'backfill'].map((name) => [simplified(name), name]),
)

/** Throws if `name` is a misspelling of an option that must not be lost. */
export function checkSpelling(name: string): void {
  const meant = GUARDS.get(simplified(name)) ?? name
  if (meant !== name) throw new TypeError(`There is no option "${name}". It is spelt ${meant}`)
}

/** `defaults` with the options that are given on top. Headers are merged. */
export function mergeOptions<Options extends object>(
  defaults: FetchOptions<never>,
  options: Options = {} as Options,
): Options {
  if (typeof options !== 'object' || options === null) throw new TypeError('The options must be an object')
  const given: FetchOptions = Object.fromEntries(Object.entries(options).filter(([, value]) => value !== undefined))
  for (const name in given) checkSpelling(name)
  for (const [name, choices] of Object.entries(CHOICES)) {
    const value = given[name as keyof typeof CHOICES]
    if (value !== undefined && value !== null && !choices.includes(value))
      throw new TypeError(`${name} must be one of ${choices.join(', ')}, but is ${String(value)}`)
  }
  const merged = { ...defaults, ...given }
  if (defaults.headers && given.headers)
    merged.headers = { ...lowerCased(defaults.headers), ...lowerCased(given.headers) }
  return merged as Options
}

/** Checks options, and fills in their defaults. A mistake throws a TypeError before anything is fetched. */
export function checkOptions(options: FetchOptions<never>): CheckedOptions {
  for (const name of ['onSuccess', 'onFailure', 'fetch'] as const) {
    if (options[name] && typeof options[name] !== 'function') throw new TypeError(`${name} must be a function`)
  }
  // A misspelt onSuccess would let a store mark entries as delivered to no one.
  const stray = Object.keys(options).find(
    (name) => /^on[_A-Z]|^ons/.test(name) && name !== 'onSuccess' && name !== 'onFailure',
  )
  if (stray) throw new TypeError(`There is no option "${stray}". The callbacks are onSuccess and onFailure`)
  for (const [name, method] of Object.entries(METHODS)) {
    const value = options[name as keyof typeof METHODS]
    if (value && !(method in Object(value))) throw new TypeError(`${name} must have the method ${method}()`)
  }
  const { store, auth } = options
  if (store && (typeof store.get !== 'function' || typeof store.set !== 'function'))
    throw new TypeError('store must have get, set and delete methods. For a folder, pass fileStore(path)')
  if (auth && typeof auth.username !== 'string') throw new TypeError('auth must be { username, password }')
  limit('maxDepth', options.maxDepth, 1)
  limit('maxEntries', options.maxEntries, 1)
  count('backfill', options.backfill, 0, 0)
  const maxGiven = count('maxInterval', options.maxInterval, Number.POSITIVE_INFINITY, 0)
  const minInterval = count('minInterval', options.minInterval, Math.min(15 * MINUTE, maxGiven), 0)
  const maxInterval = options.maxInterval ?? Math.max(24 * 60 * MINUTE, minInterval)
  if (minInterval > maxInterval) throw new TypeError('minInterval must not be more than maxInterval')
  return {
    ...options,
    concurrency: count('concurrency', options.concurrency, 30, 1),
    perHost: count('perHost', options.perHost, 6, 1),
    timeout: Math.min(limit('timeout', options.timeout, 30_000), LONGEST_TIMER),
    retries: count('retries', options.retries, 1, 0),
    maxRedirects: count('maxRedirects', options.maxRedirects, 10, 0),
    maxBytes: limit('maxBytes', options.maxBytes, DEFAULT_MAX_BYTES),
    keepEntries: count('keepEntries', options.keepEntries, 1000, 0),
    minInterval,
    maxInterval,
  }
}

/** Checks a whole number, or Infinity, that is at least `least`. */
export function count(name: string, value: number | undefined, fallback: number, least: number): number {
  if (value === undefined) return fallback
  if (typeof value === 'number' && value >= least && Math.floor(value) === value) return value
  throw new TypeError(`${name} must be a whole number from ${least} up, but is ${String(value)}`)
}

/** Whether text can be a header's value (RFC 9110, 5.5). */
export function isHeaderValue(value: string): boolean {
  return !/[^\t\x20-\x7e\x80-\xff]/.test(value)
}

/** Checks headers, and gives them by lower-case name. */
export function lowerCased(headers: NonNullable<FetchOptions['headers']>): Record<string, string> {
  if (typeof headers !== 'object') throw new TypeError('headers must be an object, or a Headers')
  const pairs = Symbol.iterator in headers ? [...(headers as Headers)] : Object.entries(headers)
  const present = pairs.filter(([, value]) => value !== undefined)
  for (const [name, value] of present) {
    if (/^[\w!#$%&'*+.^`|~-]+$/.test(name) && isHeaderValue(String(value))) continue
    // A whole header line may have been given as the name, and its value may be a secret.
    const shown = JSON.stringify(String(name).replace(/(?<=.):.*/s, ':…'))
    throw new TypeError(`The header ${shown} has a character that HTTP does not allow`)
  }
  return Object.fromEntries(present.map(([name, value]) => [name.toLowerCase(), String(value)]))
}

import type { FetchOptions } from '@feedhaul/core'
import { type Command, InvalidArgumentError, Option } from 'commander'

const TIME_UNITS = { '': 1, ms: 1, s: 1000, m: 60_000, h: 3_600_000, d: 86_400_000 }
const SIZE_UNITS = {
  '': 1,
  b: 1,
  k: 2 ** 10,
  kb: 2 ** 10,
  kib: 2 ** 10,
  m: 2 ** 20,
  mb: 2 ** 20,
  mib: 2 ** 20,
  g: 2 ** 30,
  gb: 2 ** 30,
  gib: 2 ** 30,
}

function quantity(units: Record<string, number>, least: number, hint: string): (text: string) => number {
  return (text) => {
    const [, digits, unit = ''] = /^(\d+(?:\.\d+)?) ?([a-z]*)$/.exec(text.trim().toLowerCase()) ?? []
    const amount = Number(digits) * (Object.hasOwn(units, unit) ? units[unit] : Number.NaN)
    if (amount >= least && (unit !== '' || Number.isInteger(amount))) return Math.round(amount)
    throw new InvalidArgumentError(`Give ${hint}.`)
  }
}

/** Reads a whole number that is at least `least`. */
export const wholeNumber = (least: number): ((text: string) => number) =>
  quantity({ '': 1 }, least, `a whole number from ${least} up`)
const time = (least: number): ((text: string) => number) =>
  quantity(TIME_UNITS, least, 'a time such as 500ms, 30s, 15m or 2h; a bare number is in ms')
const size = quantity(SIZE_UNITS, 1, 'a size such as 500000 or 10MiB')

/** Adds a header. Values of one name are joined by commas (RFC 9110, 5.3), and cookies by semicolons (RFC 6265, 5.4). */
function header(text: string, earlier: Record<string, string> = {}): Record<string, string> {
  const [, name, value] = /^([^:\s]+):(.*)$/s.exec(text) ?? []
  // Commander's own error would quote the text, which may be a secret.
  if (!name) throw new TypeError('Write --header as "Name: value"')
  const key = name.toLowerCase()
  const values = Object.hasOwn(earlier, key) ? [earlier[key], value.trim()] : [value.trim()]
  return { ...earlier, [key]: values.join(key === 'cookie' ? '; ' : ', ') }
}

function credentials(text: string): FetchOptions['auth'] {
  const [username, ...rest] = text.split(':')
  return { username, password: rest.join(':') }
}

/** A flag's syntax, its help, and the function that reads its value or the values that it may have. */
type Flag = [syntax: string, help: string, value?: ((text: string, earlier: never) => unknown) | string[]]

/** The flags that are the library's options, by the names that commander gives them. */
const FETCHING = {
  concurrency: ['-c, --concurrency <n>', 'feeds at once (default 30)', wholeNumber(1)],
  perHost: ['--per-host <n>', 'feeds at once on one host (default 6)', wholeNumber(1)],
  timeout: ['-t, --timeout <time>', 'limit for one feed, such as 10s (default 30s)', time(1)],
  retries: ['--retries <n>', 'tries after a transient failure (default 1)', wholeNumber(0)],
  maxRedirects: ['--max-redirects <n>', 'redirects to follow (default 10)', wholeNumber(0)],
  maxBytes: ['--max-bytes <size>', 'largest document (default 64MiB)', size],
  maxDepth: ['--max-depth <n>', 'deepest nesting (default 256)', wholeNumber(1)],
  maxEntries: ['--max-entries <n>', 'most entries in a document (default 250000)', wholeNumber(1)],
  userAgent: ['-A, --user-agent <text>', 'the User-Agent header'],
  header: ['-H, --header <line>', 'a header, as "Name: value"; may be repeated', header],
  auth: ['--auth <user:password>', 'Basic authentication', credentials],
  proxy: ['--proxy <url>', 'proxy (default: HTTP_PROXY and HTTPS_PROXY)'],
  noProxy: ['--no-proxy', 'use no proxy'],
  compress: ['--no-compress', 'do not ask for compression'],
  publicOnly: ['--public-only', 'refuse files and private addresses'],
  strict: ['--strict', 'fail on XML that is not well-formed'],
  sanitize: ['--sanitize', "make entries' HTML and links safe to show"],
  dateOrder: ['--date-order <order>', 'how to read a date such as 04/03/2025', ['dmy', 'mdy']],
} satisfies Record<string, Flag>

const FOLLOWING = {
  minInterval: ['--min-interval <time>', 'least wait between fetches (default 15m)', time(0)],
  maxInterval: ['--max-interval <time>', 'most wait between fetches (default 24h)', time(0)],
  backfill: ['--backfill <n>', "most entries to print from a feed's first fetch (default all)", wholeNumber(0)],
  order: ['--order <order>', "of a feed's new entries (default document)", ['document', 'oldest', 'newest']],
  identity: ['--identity <what>', 'what an entry is known by (default auto)', ['auto', 'id', 'url', 'title']],
} satisfies Record<string, Flag>

const CONDITIONS = {
  ifNoneMatch: ['--if-none-match <etag>', 'fetch only if the ETag differs'],
  ifModifiedSince: ['--if-modified-since <date>', 'fetch only if changed since this HTTP date'],
} satisfies Record<string, Flag>

const FLAGS = { ...FETCHING, ...FOLLOWING, ...CONDITIONS }
type FlagName = keyof typeof FLAGS

/** The flags that are the library's options, as commander gives them. */
export interface FetchFlags extends Pick<FetchOptions, Exclude<FlagName, 'header' | 'noProxy'>> {
  header?: Record<string, string>
}

/** Adds some of those flags, under a heading. */
export function withFlags(command: Command, heading: string, names: readonly FlagName[]): Command {
  for (const name of names) {
    const [syntax, help, value]: Flag = FLAGS[name]
    const option = new Option(syntax, help).helpGroup(heading)
    if (Array.isArray(value)) option.choices(value)
    else if (value) option.argParser(value as (text: string) => unknown)
    command.addOption(option)
  }
  return command
}

/** Adds the flags of a command that fetches. */
export function withFetchFlags(command: Command): Command {
  return withFlags(command, 'Fetching:', Object.keys(FETCHING) as FlagName[])
}

/** Adds the flags of a command that keeps to a schedule. */
export function withScheduleFlags(command: Command): Command {
  return withFetchFlags(withFlags(command.addOption(ndjsonFlag()), 'Following:', Object.keys(FOLLOWING) as FlagName[]))
}

/** The `--ndjson` flag. */
export function ndjsonFlag(): Option {
  return new Option('--ndjson', 'one entry per line, as JSON')
}

/** The library's options among a command's flags. Another flag may have an option's name, as `--fetch` has. */
export function toOptions(flags: FetchFlags): Omit<FetchOptions, 'onSuccess'> {
  const { header: headers, ...rest } = flags
  return { ...Object.fromEntries(Object.entries(rest).filter(([name]) => name in FLAGS)), headers }
}

import type { FetchOptions } from '@feedhaul/core'
import { type Command, InvalidArgumentError, Option } from 'commander'

/** The flags that are the library's options, as commander gives them. */
export interface FetchFlags
  extends Pick<
    FetchOptions,
    | 'concurrency'
    | 'perHost'
    | 'timeout'
    | 'retries'
    | 'maxRedirects'
    | 'maxBytes'
    | 'maxDepth'
    | 'userAgent'
    | 'auth'
    | 'proxy'
    | 'compress'
    | 'publicOnly'
    | 'strict'
    | 'sanitize'
    | 'ifNoneMatch'
    | 'ifModifiedSince'
    | 'minInterval'
    | 'maxInterval'
  > {
  header?: Record<string, string>
}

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

function header(text: string, earlier: Record<string, string> = {}): Record<string, string> {
  const [, name, value] = /^([^:\s]+):(.*)$/s.exec(text) ?? []
  if (!name) throw new InvalidArgumentError('Write it as "Name: value".')
  return { ...earlier, [name]: value.trim() }
}

function credentials(text: string): FetchOptions['auth'] {
  const [username, ...rest] = text.split(':')
  return { username, password: rest.join(':') }
}

/** Adds the flags of a command that fetches. */
export function withFetchFlags(command: Command): Command {
  return command
    .optionsGroup('Fetching:')
    .option('-c, --concurrency <n>', 'feeds at once (default 30)', wholeNumber(1))
    .option('--per-host <n>', 'feeds at once on one host (default 6)', wholeNumber(1))
    .option('-t, --timeout <time>', 'limit for one feed, such as 10s (default 30s)', time(1))
    .option('--retries <n>', 'tries after a transient failure (default 1)', wholeNumber(0))
    .option('--max-redirects <n>', 'redirects to follow (default 10)', wholeNumber(0))
    .option(
      '--max-bytes <size>',
      'largest document (default 64MiB)',
      quantity(SIZE_UNITS, 1, 'a size such as 500000 or 10MiB'),
    )
    .option('--max-depth <n>', 'deepest nesting (default 256)', wholeNumber(1))
    .option('-A, --user-agent <text>', 'the User-Agent header')
    .option('-H, --header <line>', 'a header, as "Name: value"; may be repeated', header)
    .option('--auth <user:password>', 'Basic authentication', credentials)
    .option('--proxy <url>', 'proxy (default: HTTP_PROXY and HTTPS_PROXY)')
    .option('--no-proxy', 'use no proxy')
    .option('--no-compress', 'do not ask for compression')
    .option('--public-only', 'refuse files and private addresses')
    .option('--strict', 'fail on XML that is not well-formed')
    .option('--sanitize', "make entries' HTML and links safe to show")
    .optionsGroup('Options:')
}

/** Adds the flags of a command that keeps to a schedule. */
export function withScheduleFlags(command: Command): Command {
  return withFetchFlags(
    command
      .addOption(ndjsonFlag())
      .option('--min-interval <time>', 'least wait between fetches (default 15m)', time(0))
      .option('--max-interval <time>', 'most wait between fetches (default 24h)', time(0)),
  )
}

/** The `--ndjson` flag. */
export function ndjsonFlag(): Option {
  return new Option('--ndjson', 'one entry per line, as JSON')
}

/** The library's options for some flags. */
export function toOptions({ header: headers, ...flags }: FetchFlags): Omit<FetchOptions, 'onSuccess'> {
  return { ...flags, headers }
}

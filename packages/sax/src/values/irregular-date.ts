import { parseISO } from 'date-fns/parseISO'
import { type CalendarWords, english, europeanWords, fold } from './calendar-words.ts'
import { namedOffset, numericOffset, regionOffset, utcTime } from './zones.ts'

/** ISO 8601's basic, ordinal and week forms. */
const RARE_ISO = /^((?:19|20)\d\d(?:\d{4}|-\d{3}|-?W\d\d(?:-?\d)?))(?:T([\d:.]+))?(Z|[+-]\d\d(?::?\d\d)?)?$/
const CLOCK =
  /(?<![\d:+])(?<!:\d\d ?-)t?(\d\d?)(?::|h(?=\d\d))(\d\d?)(?::(\d\d?)(?:[.,:](\d+))?)?(?!\d) ?(?:([ap])\.?m\b\.?)?/
const DOTTED_CLOCK = /(?<=\d{4}.*[ t])(\d\d?)\.(\d\d)(?:\.(\d\d)())?(?![\d.]) ?(?:([ap])\.?m\b\.?)?/
const HOUR_ALONE = /(?<![\d:])(\d\d?)()()() ?([ap])\.?m\b\.?/
const OFFSET = /^ ?(?:z|gmt|utc?)? ?([+-]) ?(\d\d?):?(\d\d)?(?::00)?(?![\d:])/
const REGION = /[[ ]((?:Africa|America|Asia|Atlantic|Australia|Etc|Europe|Pacific|US)\/[\w/+-]+)\]?$/
const FILLERS = new Set('at of on de del um uhr a as alle ore om kl klo le den der el г года в о r h'.split(' '))

/** Which of the day and the month is written first. */
export type DateOrder = 'dmy' | 'mdy'

interface Clock {
  hour: number
  minute: number
  second: number
  millisecond: number
  /** Minutes east of UTC, if given as a number. */
  offset?: number
}

/** Reads the dates that the quick patterns do not. Every part of the text must be accounted for. */
export function parseIrregularDate(written: string, order: DateOrder | undefined): number | undefined {
  if (!/\d\d/.test(written)) return undefined
  const iso = RARE_ISO.exec(written)
  if (iso) return parseISO(`${iso[1]}T${iso[2] ?? '00'}${iso[3] ?? 'Z'}`).getTime() || undefined
  const compact = /^((?:19|20)\d\d)(\d\d)(\d\d)(\d\d)(\d\d)(\d\d)Z?$/.exec(written)?.slice(1).map(Number)
  if (compact) return utcTime(...(compact as [number, number, number]))
  // Unix time, in seconds or milliseconds, from 2001 to 2033.
  if (/^1\d{9}(?:\d{3})?$/.test(written)) return Number(written.padEnd(13, '0'))

  const region = REGION.exec(written)
  const text = fold(written.slice(0, region?.index).normalize('NFKC'))
    .replace(/\s+/g, ' ')
    .replace(/[−–]/g, '-')
    .replace(/[年月년월] ?/g, '-')
    .replace(/[日일]/g, ' ')
    .replace(/\((?:([a-z]{2,4})|[^()]*)\)/g, (_, name = '') => ` ${namedOffset(name) === undefined ? '' : name}`)
    .replace(/-feira/, '')
  const split = takeClock(text)
  if (!split) return undefined
  const { clock, rest } = split
  const day =
    readDay(rest, english, order) ?? (/\p{L}{2}/u.test(rest) ? readDay(rest, europeanWords(), order) : undefined)
  const time = day && utcTime(day.year, day.month, day.day, clock.hour, clock.minute, clock.second)
  if (!day || time === undefined) return undefined
  let offset = clock.offset ?? day.offset
  if (offset === undefined && region) {
    const near = regionOffset(region[1], time)
    offset = near === undefined ? undefined : regionOffset(region[1], time - near * 60_000)
    if (offset === undefined) return undefined
  }
  return time + clock.millisecond - (offset ?? 0) * 60_000
}

/** Takes the time of day and a numeric zone out of the text. */
function takeClock(text: string): { clock: Clock; rest: string } | undefined {
  const zoneAlone = /^(\d{4}-\d\d-\d\d|[^:]*\d{4} )(?=[+-]\d\d:?\d\d$)/.exec(text)
  const found = zoneAlone ? undefined : (CLOCK.exec(text) ?? DOTTED_CLOCK.exec(text) ?? HOUR_ALONE.exec(text))
  const [, hours = '0', minutes = '0', seconds = '0', fraction = '', half] = found ?? []
  const hour = half && Number(hours) <= 12 ? (Number(hours) % 12) + (half === 'p' ? 12 : 0) : Number(hours)
  const millisecond = Number(fraction.slice(0, 3).padEnd(3, '0'))
  const clock: Clock = { hour, minute: Number(minutes), second: Number(seconds), millisecond }
  const before = zoneAlone ? zoneAlone[1] : text.slice(0, found?.index)
  let after = text.slice(before.length + (found?.[0].length ?? 0))
  // A zone may be written twice, as in "+0100 CET" or "+00:00Z". The number is the more exact.
  const named = /^ ?([a-z]{3,4}) (?=[+-])/.exec(after)
  if (named && namedOffset(named[1]) !== undefined) after = after.slice(named[0].length)
  after = after.replace(/^ ?0000$/, '+0000')
  const zone = OFFSET.exec(after)
  if (zone) {
    const three = zone[0].match(/[+-] ?(\d)(\d\d)$/)
    clock.offset = three ? numericOffset(zone[1], three[1], three[2]) : numericOffset(zone[1], zone[2], zone[3])
    if (clock.offset === undefined) return undefined
    // Go repeats the offset where a zone has no name.
    after = after.slice(zone[0].length).replace(/^ [+-]\d{2,4}$/, '')
  }
  return { clock, rest: `${before} ${after}` }
}

interface Day {
  year: number
  month: number
  day: number
  offset?: number
}

function readDay(text: string, words: CalendarWords, order: DateOrder | undefined): Day | undefined {
  if (/[^\p{L}\d ,./'-]/u.test(text)) return undefined
  const tokens = text.replace(/(?<=\d)(?:st|nd|rd|th|er|o|t)\b/g, '').match(/\p{L}+|\d+/gu) ?? []
  const numbers = tokens.filter((token) => /^\d/.test(token))
  // "mar" is March, and also Tuesday in Spanish, so the month is the last word that can be one.
  const monthAt = tokens.findLastIndex((token) => words.months.has(token))
  let offset: number | undefined
  for (const [at, token] of tokens.entries()) {
    if (at === monthAt || /^\d/.test(token) || FILLERS.has(token)) continue
    const zone = at > 1 ? namedOffset(token) : undefined
    if (zone !== undefined) offset ??= zone
    else if (!words.weekdays.has(token)) return undefined
  }
  const parts =
    monthAt === -1 ? numericDay(numbers, text, order) : namedDay(numbers, words.months.get(tokens[monthAt]) as number)
  return parts && { ...parts, offset }
}

/** Two-digit years are 1950 to 2049 (RFC 5322, 4.3). */
function fullYear(digits: string): number {
  return digits.length === 2
    ? Number(digits) + (Number(digits) < 50 ? 2000 : 1900)
    : digits.length === 4
      ? Number(digits)
      : 0
}

function namedDay([first, second, extra]: string[], month: number): Day | undefined {
  if (first === undefined || extra !== undefined) return undefined
  if (first.length === 4) return { year: Number(first), month, day: Number(second ?? 1) }
  return second === undefined ? undefined : { year: fullYear(second), month, day: Number(first) }
}

function numericDay(numbers: string[], text: string, order: DateOrder | undefined): Day | undefined {
  const [first, second, third] = numbers.map(Number)
  if (numbers[0]?.length === 4) {
    if (numbers.length === 3) return { year: first, month: second, day: third }
    const isPartial = /^(?:19|20)\d\d(?:-\d\d)?$/.test(text.trim())
    return isPartial ? { year: first, month: second ?? 1, day: 1 } : undefined
  }
  if (numbers.length !== 3 || numbers[2].length !== 4) return undefined
  // With full stops, the day comes first everywhere. With slashes it depends on the country, which is not known.
  if (first > 12 || first === second || /\d\. ?\d+\. ?\d/.test(text)) return { year: third, month: second, day: first }
  if (second > 12 || order === 'mdy') return { year: third, month: first, day: second }
  return order === 'dmy' ? { year: third, month: second, day: first } : undefined
}

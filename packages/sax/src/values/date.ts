import { parseIrregularDate } from './irregular-date.ts'
import { namedOffset, numericOffset, utcTime } from './zones.ts'

const RFC_822 =
  /^(?:[A-Z][a-z]{2}, )?(\d\d?) ([A-Z][a-z]{2}) (\d{4}) (\d\d):(\d\d):(\d\d) (?:([+-])(\d\d)(\d\d)|([A-Z]{1,4}))$/
const RFC_3339 = /^(\d{4})-(\d\d)-(\d\d)T(\d\d):(\d\d):(\d\d)(\.\d+)?(?:Z|([+-])(\d\d):(\d\d))$/
const MONTHS = new Map('Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec'.split(' ').map((name, at) => [name, at + 1]))

/** No date is longer, and the limit keeps the slower patterns off long text. */
const LONGEST = 120

/**
 * Reads a date as feeds write it: RFC 822, RFC 3339 and ISO 8601, their usual corruptions, and month names in the main
 * European languages. No zone means UTC. Returns undefined for anything that is not wholly a date.
 */
export function parseDate(text: string): Date | undefined {
  if (text.length > LONGEST) return undefined
  const time = commonTime(text) ?? parseIrregularDate(text)
  return time === undefined ? undefined : new Date(time)
}

function commonTime(text: string): number | undefined {
  const mail = RFC_822.exec(text)
  if (mail) {
    const time = utcTime(+mail[3], MONTHS.get(mail[2]) ?? 0, +mail[1], +mail[4], +mail[5], +mail[6])
    return shift(time, mail[10] ? namedOffset(mail[10].toLowerCase()) : numericOffset(mail[7], mail[8], mail[9]))
  }
  const iso = RFC_3339.exec(text)
  if (!iso) return undefined
  const time = utcTime(+iso[1], +iso[2], +iso[3], +iso[4], +iso[5], +iso[6])
  const shifted = shift(time, iso[8] ? numericOffset(iso[8], iso[9], iso[10]) : 0)
  return shifted === undefined || !iso[7] ? shifted : shifted + Number(iso[7].slice(1, 4).padEnd(3, '0'))
}

function shift(time: number | undefined, minutes: number | undefined): number | undefined {
  return time === undefined || minutes === undefined ? undefined : time - minutes * 60_000
}

const DAYS = 'Sun Mon Tue Wed Thu Fri Sat'.split(' ')
const MONTHS = 'Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec'.split(' ')

const two = (number: number): string => (number < 10 ? `0${number}` : `${number}`)
const yearOf = (date: Date): string => String(date.getUTCFullYear()).padStart(4, '0')
const clockOf = (date: Date): string =>
  `${two(date.getUTCHours())}:${two(date.getUTCMinutes())}:${two(date.getUTCSeconds())}`

/** A date as RSS has it, to the second. */
export function rfc822(date: Date): string {
  return `${DAYS[date.getUTCDay()]}, ${two(date.getUTCDate())} ${MONTHS[date.getUTCMonth()]} ${yearOf(date)} ${clockOf(date)} GMT`
}

/** A date as Atom and JSON Feed have it. */
export function rfc3339(date: Date): string {
  if (date.getUTCMilliseconds() !== 0) return date.toISOString()
  return `${yearOf(date)}-${two(date.getUTCMonth() + 1)}-${two(date.getUTCDate())}T${clockOf(date)}Z`
}

/** Seconds as `HH:MM:SS`, with any milliseconds. */
export function clock(seconds: number): string {
  const total = Math.max(0, Math.round(seconds * 1000))
  const [whole, fraction] = [Math.floor(total / 1000), total % 1000]
  const time = `${two(Math.floor(whole / 3600))}:${two(Math.floor(whole / 60) % 60)}:${two(whole % 60)}`
  return fraction === 0 ? time : `${time}.${String(fraction).padStart(3, '0')}`
}

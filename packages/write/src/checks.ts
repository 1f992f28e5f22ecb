import { parseDate, quote } from '@feedhaul/sax'

/** An object whose fields are yet to be checked. */
export type Bag = Record<string, unknown>

/** A value of the wrong kind. Its path grows as it passes out through the objects that hold it. */
class Misfit {
  path: string
  readonly complaint: string

  constructor(path: string, wanted: string, value: unknown) {
    this.path = path
    this.complaint = `must be ${wanted}, but it is ${describe(value)}`
  }
}

const tagOf = (value: unknown): string => Object.prototype.toString.call(value)

function describe(value: unknown): string {
  if (typeof value === 'string') return quote(value)
  if (typeof value === 'function') return 'a function'
  if (typeof value !== 'object' || value === null) return String(value)
  if (value instanceof Error) return 'an error'
  if (value instanceof Date && Number.isNaN(value.getTime())) return 'an invalid Date'
  return Array.isArray(value) ? 'a list' : `a ${tagOf(value).slice(8, -1)}`.replace('a Object', 'an object')
}

/** Refuses the value of the field `name`. */
export function refuse(name: string, wanted: string, value: unknown): never {
  throw new Misfit(name, wanted, value)
}

function under(name: string, thrown: unknown): unknown {
  if (thrown instanceof Misfit) thrown.path = name + (name && /^[^[]/.test(thrown.path) ? '.' : '') + thrown.path
  return thrown
}

/** Runs a public function's work, and turns a refusal into a `TypeError` that names the field. */
export function naming<Result>(call: string, work: () => Result): Result {
  try {
    return work()
  } catch (thrown) {
    throw thrown instanceof Misfit ? new TypeError(`${call}(): ${thrown.path} ${thrown.complaint}`) : thrown
  }
}

/** Whether a field has no value. A database gives null for that. */
export function isAbsent(value: unknown): value is null | undefined {
  return value === undefined || value === null
}

/** An object of fields. */
export function bag(value: unknown, name: string): Bag {
  const isPlain = (value as Bag | null | undefined)?.constructor === Object
  return isPlain || tagOf(value) === '[object Object]' ? (value as Bag) : refuse(name, 'an object', value)
}

/** What `read` makes of the object in the field `name`, if there is one. */
export function inside<Result>(value: unknown, name: string, read: (object: Bag) => Result): Result | undefined {
  try {
    return isAbsent(value) ? undefined : read(bag(value, ''))
  } catch (thrown) {
    throw under(name, thrown)
  }
}

/** What `read` makes of each item of the list `name`, but for those that it makes nothing of. */
export function each<Result>(
  list: unknown,
  name: string,
  read: (item: unknown, name: '') => Result | undefined,
): Result[] {
  const results: Result[] = []
  if (isAbsent(list)) return results
  if (!Array.isArray(list)) refuse(name, 'a list', list)
  let at = 0
  try {
    for (; at < list.length; at++) {
      const result = read(list[at], '')
      if (result !== undefined) results.push(result)
    }
  } catch (thrown) {
    throw under(`${name}[${at}]`, thrown)
  }
  return results
}

/** Text. Empty counts as absent, as it does in reading. */
export function text(value: unknown, name: string): string | undefined {
  if (typeof value === 'string') return value || undefined
  return isAbsent(value) ? undefined : refuse(name, 'a string', value)
}

/** A URL's text. A relative link in a document that was read from a file has become a local path, which is left out. */
export function url(value: unknown, name: string): string | undefined {
  const written = value instanceof URL ? value.href : text(value, name)
  return written === undefined || (written.charCodeAt(0) !== 104 && /^\s*file:/i.test(written)) ? undefined : written
}

/** A finite number. */
export function number(value: unknown, name: string): number | undefined {
  return isAbsent(value) ? undefined : Number.isFinite(value) ? (value as number) : refuse(name, 'a number', value)
}

/** A whole number that is not negative. */
export function count(value: unknown, name: string): number | undefined {
  if (isAbsent(value)) return undefined
  return Number.isSafeInteger(value) && (value as number) >= 0
    ? (value as number)
    : refuse(name, 'a whole number, 0 or more', value)
}

/** True or false. */
export function flag(value: unknown, name: string): boolean | undefined {
  return isAbsent(value) ? undefined : typeof value === 'boolean' ? value : refuse(name, 'true or false', value)
}

/** The formats have four digits for a year. A publisher's 31 December 9999 can be later than that in UTC. */
const EARLIEST = -62_135_596_800_000
const LATEST = 253_402_300_799_000

/** A date, from a `Date`, text, or milliseconds. */
export function date(value: unknown, name: string): Date | undefined {
  if (isAbsent(value) || value === '') return undefined
  let given: Date | undefined
  if (typeof value === 'string') given = /^(?:[+-]\d{6}|0\d{3})-.*Z$/.test(value) ? new Date(value) : parseDate(value)
  else if (typeof value === 'number') given = new Date(value)
  else if (typeof (value as Date).getUTCDay === 'function') given = value as Date
  const time = given?.getTime() ?? Number.NaN
  if (Number.isNaN(time)) refuse(name, 'a valid date', value)
  return time < EARLIEST ? new Date(EARLIEST) : time > LATEST ? new Date(LATEST) : given
}

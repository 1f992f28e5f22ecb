import { isDateClass, type Spelling } from '@feedhaul/sax'
import { type Bag, date, each, flag, inside, isAbsent, number, refuse, text, url } from './checks.ts'
import { clock, rfc822, rfc3339 } from './dates.ts'
import { personOf } from './input.ts'
import { attr, guarded, nameText, type Place } from './xml.ts'

/** Checks a field's value, and gives its text before escaping. */
type Spell = (value: unknown, name: string) => string | undefined

/** Writes the elements called `tag` for a whole field. */
type Build = (value: unknown, name: string, tag: string, at: Place, holder: Bag) => string

function spelling<Value>(
  check: (value: unknown, name: string) => Value | undefined,
  spell: (value: Value) => string,
): Spell {
  return (value, name) => {
    const checked = check(value, name)
    return checked === undefined ? undefined : spell(checked)
  }
}

/** Without an exponent, which other readers do not expect in a small amount of money. */
function decimal(value: number): string {
  const written = String(value)
  if (!written.includes('e-')) return written
  const [digits, exponent] = String(Math.abs(value)).split('e-')
  return `${value < 0 ? '-' : ''}0.${'0'.repeat(Number(exponent) - 1)}${digits.replace('.', '')}`
}

/** For a field whose declaration does not say what its transform makes. */
const anyScalar: Spell = (value, name) => {
  if (typeof value === 'number') return decimal(number(value, name) as number)
  if (typeof value === 'boolean') return String(value)
  return typeof value === 'string' || isAbsent(value)
    ? text(value, name)
    : refuse(name, 'a string, a number or a boolean', value)
}

const degrees = (point: Bag, name: string): string =>
  decimal(number(point[name], name) ?? refuse(name, 'a number', point[name]))

const SPELLS: Partial<Record<NonNullable<Spelling['as']>, Spell>> = {
  text,
  url,
  commas: (value, name) => each(value, name, text).join(',') || undefined,
  yes: spelling(flag, (it) => (it ? 'yes' : 'no')),
  Yes: spelling(flag, (it) => (it ? 'Yes' : 'No')),
  clock: spelling(number, clock),
  rfc822: spelling(date, rfc822),
  point: (value, name) => inside(value, name, (it) => `${degrees(it, 'latitude')} ${degrees(it, 'longitude')}`),
}

/** How a field with these options is spelt. */
export function spellFor(
  as: Spelling['as'],
  options: { class?: unknown; transform?: unknown; markup?: unknown },
): Spell {
  const given = as && SPELLS[as]
  if (given) return given
  if (isDateClass(options.class)) return spelling(date, rfc3339)
  if (options.class === Number) return spelling(number, decimal)
  if (options.class === Boolean) return spelling(flag, String)
  return options.transform && !options.markup ? anyScalar : text
}

const pathsIn = (value: unknown, name: string): string[][] => each(value, name, (path) => each(path, '', text))

function nested(tag: string, [name, ...below]: string[], at: Place): string {
  return name === undefined ? '' : at.branch(tag, nested(tag, below, at.inner), attr('text', guarded(name)))
}

/** The fields whose elements have a shape of their own. */
export const BUILDS: Partial<Record<NonNullable<Spelling['as']>, Build>> = {
  paths: (value, name, tag, at) =>
    pathsIn(value, name)
      .map((path) => nested(tag, path, at))
      .join(''),
  // The names that no path has.
  names(value, name, tag, at, holder) {
    const placed = new Set(pathsIn(holder.itunesCategoryPaths, 'itunesCategoryPaths').flat())
    return each(value, name, text)
      .map((it) => (placed.has(it) ? '' : nested(tag, [it], at)))
      .join('')
  },
  person(value, name, tag, at) {
    const prefix = tag.slice(0, tag.indexOf(':') + 1)
    return each(value, name, personOf)
      .map((it) =>
        at.branch(tag, at.inner.field(`${prefix}name`, it.name, nameText) + at.inner.field(`${prefix}email`, it.email)),
      )
      .join('')
  },
}

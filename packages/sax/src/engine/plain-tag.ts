import { NO_ATTRIBUTES } from './engine.ts'
import { interned, LONGEST_NAME, NAME_CHARACTERS, PlainAttributes } from './names.ts'
import { MANY_ATTRIBUTES, NOT_PLAIN, TOIL, type Window } from './window.ts'

// Part of the hot loop. docs/performance.md has the measurement for reading plain tags here and not in saxes.

const DOUBLE_QUOTED = /[ !#-%'-;=-\uFFFD]*"/y
const SINGLE_QUOTED = /[ -%(-;=-\uFFFD]*'/y
/** A URL with a query. */
const WITH_AMPERSANDS = /[ !#-%'-;=-\uFFFD]*(?:&amp;[ !#-%'-;=-\uFFFD]*){1,100}"/y
/** Names seen lately, by a hash. A known name needs no new string. */
const knownNames: string[] = new Array(2048).fill('')

/** The name at `start`, or the empty string if no plain name is there. */
function nameAt(text: string, start: number): string {
  const limit = Math.min(text.length, start + LONGEST_NAME)
  let hash = 0
  let end = start
  for (; end < limit; end++) {
    const code = text.charCodeAt(end)
    if (code > 127 || NAME_CHARACTERS[code] === 0) break
    hash = (hash * 31 + code) | 0
  }
  if (end === limit || end === start || NAME_CHARACTERS[text.charCodeAt(start)] !== 2) return ''
  const known = knownNames[hash & 2047]
  if (known.length !== end - start || !isAt(text, known, start))
    knownNames[hash & 2047] = interned(text.slice(start, end))
  return knownNames[hash & 2047]
}

/** `text.startsWith(word, at)`, which V8 does not inline. `word` must fit. */
export function isAt(text: string, word: string, at: number): boolean {
  for (let index = 0; index < word.length; index++)
    if (text.charCodeAt(at + index) !== word.charCodeAt(index)) return false
  return true
}

/**
 * Reads a start tag in which nothing can be wrong or need decoding: ASCII names, and quoted values with no control
 * character, and no reference but `&amp;`. Returns the index after it, or NOT_PLAIN.
 */
export function readPlainTag(window: Window, text: string, start: number): number {
  const name = nameAt(text, start + 1)
  if (name === '') return NOT_PLAIN
  const last = text.length - 1
  let attributes = NO_ATTRIBUTES
  let at = start + 1 + name.length
  for (let count = 0; ; count++) {
    let code = text.charCodeAt(at)
    const gap = at
    while (at < last && (code === 32 || code === 10 || code === 9 || code === 13)) code = text.charCodeAt(++at)
    const empty = code === 47 && at < last && text.charCodeAt(at + 1) === 62
    if (code === 62 || empty) {
      window.elements.open(name, attributes, empty, window.base + start)
      return empty ? at + 2 : at + 1
    }
    const key = at > gap ? nameAt(text, at) : ''
    at += key.length
    if (key === '' || at + 3 > last || text.charCodeAt(at) !== 61) return NOT_PLAIN
    if (count > MANY_ATTRIBUTES) window.toil(TOIL.attribute, start)
    const quote = text.charCodeAt(++at)
    if (quote !== 34 && quote !== 39) return NOT_PLAIN
    const from = at + 1
    let value = quote === 34 ? DOUBLE_QUOTED : SINGLE_QUOTED
    value.lastIndex = from
    if (!value.test(text)) {
      value = WITH_AMPERSANDS
      value.lastIndex = from
      if (quote !== 34 || !value.test(text)) return NOT_PLAIN
    }
    at = value.lastIndex
    if (at > last) return NOT_PLAIN
    if (attributes === NO_ATTRIBUTES) attributes = new PlainAttributes()
    else if (key in attributes) return NOT_PLAIN
    const written = text.slice(from, at - 1)
    attributes[key] = value === WITH_AMPERSANDS ? written.replaceAll('&amp;', '&') : written
  }
}

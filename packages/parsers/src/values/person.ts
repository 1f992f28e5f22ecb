import type { Person } from '@feedhaul/core'
import { element, struct, value } from '@feedhaul/sax'
import { toUrl } from './link.ts'
import { plainText } from './text.ts'

const EMAIL = /[<([]?\s*(?:mailto:)?([^\s<>()[\]"',;:@]+@[\p{L}\d-]+(?:\.[\p{L}\d-]+)*)\s*[>)\]]?/u
/** Longer text is not searched for an address, since the search is quadratic at worst. */
const LONGEST = 300

/** Reads `me@example.org (Name)`, `Name <me@example.org>`, `Name (me@example.org)`, or a name or address alone. */
export function parsePerson(written: string): Person | undefined {
  const text = plainText(written)
  if (!text) return undefined
  const found = text.includes('@') && text.length <= LONGEST ? EMAIL.exec(text) : null
  if (!found) return { name: text }
  const name = `${text.slice(0, found.index)} ${text.slice(found.index + found[0].length)}`
    .replace(/^[\s,:-]+|[\s,:-]+$/g, '')
    .replace(/^\((.*)\)$|^"(.*)"$|^<(.*)>$/s, '$1$2$3')
    .trim()
  return name ? { name, email: found[1] } : { email: found[1] }
}

const parts = struct(
  {
    name: element('name', { transform: plainText }),
    email: element('email', { transform: (text) => text.replace(/^mailto:/i, '') }),
    url: element(['uri', 'url', 'homepage'], { transform: toUrl }),
    text: value(),
  },
  { ignoreCase: true },
)

/** The options for an element that names a person, in its text or in `name`, `email` and `uri` children. */
export const asPerson = {
  class: parts,
  transform({ text, ...person }: Person & { text?: string }): Person | undefined {
    const whole = text === undefined ? person : { ...parsePerson(text), ...person }
    return (whole.name ?? whole.email ?? whole.url) ? whole : undefined
  },
}

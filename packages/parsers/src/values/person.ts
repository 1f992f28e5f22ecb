import type { Person } from '@feedhaul/core'
import { element, struct, value } from '@feedhaul/sax'
import { toUrl } from './link.ts'
import { plainText } from './text.ts'

/** An address, as a word of its own or in brackets. A handle such as `@kit@example.org` is none, nor is part of a URL. */
const EMAIL = /(?:[<([]\s*|(?<![^\s,]))(?:mailto:)?([^\s<>()[\]",;:@/]+@[\p{L}\d-]+(?:\.[\p{L}\d-]+)*)(?:\s*[>)\]])?/u
/** Longer text is not searched for addresses. */
const LONGEST = 500

/** Reads `me@example.org (Name)`, `Name <me@example.org>`, `Name (me@example.org)`, or a name or address alone. */
function personIn(text: string): Person {
  const found = EMAIL.exec(text)
  if (!found) return { name: text }
  const [whole, email] = found
  const rest = `${text.slice(0, found.index)} ${text.slice(found.index + whole.length)}`.replace(
    /^[\s,:-]+|[\s,:-]+$/g,
    '',
  )
  // "Talks@Home Team" is a name. Without a dot in its host, an address needs brackets around it or around the name.
  if (!/@.*\./.test(email) && whole === email && !rest.startsWith('(')) return { name: text }
  const name = rest.replace(/^\((.*)\)$|^"(.*)"$|^<(.*)>$/s, '$1$2$3').trim()
  return name ? { name, email } : { email }
}

/** The people that some text names. It is split at commas only if each part has an address. */
export function parsePeople(written: string): Person[] {
  const text = plainText(written)
  if (!text) return []
  if (!text.includes('@') || text.length > LONGEST) return [{ name: text }]
  const each = text.split(/\s*[,;]\s*/).map(personIn)
  return each.every(({ email }) => email) ? each : [personIn(text)]
}

const parts = struct(
  {
    name: element('name'),
    email: element('email', { transform: (text) => text.replace(/^mailto:/i, '') }),
    url: element(['uri', 'url', 'homepage'], { transform: toUrl }),
    text: value({ nested: true }),
  },
  { ignoreCase: true },
)

/** The options for a list of elements that name people, in their text or in `name`, `email` and `uri` children. */
export const asPeople = {
  class: parts,
  flat: true as const,
  transform({ text, name, ...given }: Person & { text?: string }): Person[] {
    const people = parsePeople(name ?? text ?? '')
    if (given.email === undefined && given.url === undefined) return people
    return [{ ...people[0], ...given }, ...people.slice(1)]
  },
}

import { completeEntry, type Person } from '@feedhaul/core'
import { type Context, element, struct, value } from '@feedhaul/sax'
import { plainText, withoutElements } from './text.ts'
import { toUrl } from './url.ts'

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

/** A name as plain text. Unlike a title, it never quotes markup, so escaped elements give their words too. */
export function nameIn(written: string): string | undefined {
  return written.includes('</') ? withoutElements(written) : plainText(written)
}

/** The people that some text names. It is split at commas only if each part has an address. */
export function parsePeople(written: string): Person[] {
  const text = nameIn(written)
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

/** The bare addresses that `asNamedPeople` passed over, by the feed or entry that they belong to. */
const addresses = new WeakMap<object, Person[]>()

/** As `asPeople`, but a bare address leaves the field to a name from a later source. `finishAuthors` adds it after. */
export const asNamedPeople = {
  ...asPeople,
  transform(given: Person & { text?: string }, { owner }: Context): Person[] {
    const people = asPeople.transform(given)
    if (!owner || people.length === 0 || people.some(({ name, url }) => name || url)) return people
    const held = addresses.get(owner) ?? []
    addresses.set(owner, held)
    held.push(...people)
    return []
  },
}

/** Puts the bare addresses after the names. */
export function finishAuthors(holder: { authors: Person[] }): void {
  const held = addresses.get(holder)
  if (!held) return
  addresses.delete(holder)
  const named = holder.authors.filter(({ name }) => name)
  const known = new Set(named.map(({ email }) => email))
  holder.authors = named.concat(held.filter(({ email }) => !known.has(email)))
}

/** Gives an entry without authors those of its feed (RFC 4287, 4.2.1; JSON Feed does the same). */
export function inheritAuthors(entry: Parameters<typeof completeEntry>[0], authors: Person[] | undefined): void {
  if (entry.authors.length > 0 || !authors?.length) return
  // A long list is cut short and its people are shared, or many authors and many entries would fill the memory.
  entry.authors = authors.length > 5 ? authors.slice(0, 50) : authors.map((person) => ({ ...person }))
  completeEntry(entry)
}

import type { Enclosure, Link } from '@feedhaul/core'
import { type Context, element, elements, type Field, resolveUrl, struct } from '@feedhaul/sax'
import { byteCount } from './numbers.ts'

/** A URL, resolved against `xml:base` or the document's own if it is relative. */
export function toUrl(text: string, { base }: Context): string {
  return resolveUrl(text, base)
}

/** The options for text that is a URL. */
export const asUrl = { transform: toUrl }

/** An element that is read by its attributes alone, in a `transform`. */
const bare = struct({})

/** A relation's short name. One that is left out is `alternate` (RFC 4287, 4.2.7.2). */
function relation(written: string | undefined): string {
  if (written === undefined || written === 'alternate') return 'alternate'
  const rel = written.trim().replace('http://www.iana.org/assignments/relation/', '')
  return rel.includes(':') ? rel : rel.toLowerCase() || 'alternate'
}

/** The options for an Atom `link`. */
export const asLink = {
  class: bare,
  transform(_: unknown, context: Context): Link | undefined {
    const href = context.attribute('href')
    if (href === undefined) return undefined
    const link: Link = { href: toUrl(href, context), rel: relation(context.attribute('rel')) }
    for (const written in context.attributes) {
      const name = written.toLowerCase()
      const text = name === 'href' || name === 'rel' ? undefined : context.attribute(written)
      if (text === undefined) continue
      if (name === 'type' || name === 'title' || name === 'hreflang') link[name] = text
      else if (name === 'length' && byteCount(text) !== undefined) link.length = byteCount(text)
    }
    return link
  },
}

/** An enclosure, without the parts that are absent. */
export function enclosure(url: string, length: number | undefined, type: string | undefined): Enclosure {
  const file: Enclosure = { url }
  if (length !== undefined) file.length = length
  if (type !== undefined) file.type = type
  return file
}

/** The options for an RSS `enclosure`. */
export const asEnclosure = {
  class: bare,
  transform(_: unknown, context: Context): Enclosure | undefined {
    const url = context.attribute('url') ?? context.attribute('href') ?? context.attribute('rdf:resource')
    if (url === undefined) return undefined
    return enclosure(toUrl(url, context), byteCount(context.attribute('length') ?? ''), context.attribute('type'))
  },
}

const related = (wanted: string) => ({ rel: (rel: string | undefined): boolean => relation(rel) === wanted })

/** The `href` of the first Atom link called `name` with a relation. */
export function hrefOf(name: string, rel: string): Field<string | undefined> {
  return element(name, { with: related(rel), value: 'href', ...asUrl })
}

/** The `href` of every Atom link called `name` with a relation. */
export function hrefsOf(name: string, rel: string): Field<string[]> {
  return elements(name, { with: related(rel), value: 'href', ...asUrl })
}

/** The alternate link among the Atom links called `name`: a web page if there is one, else any. */
export function alternateOf(name: string): Field<string | undefined> {
  const type = (it: string | undefined): boolean => !it || /html/i.test(it)
  return element(name, { with: { ...related('alternate'), type }, value: 'href', ...asUrl }).or(
    hrefOf(name, 'alternate'),
  )
}

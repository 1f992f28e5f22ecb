import { keyOf } from '@feedhaul/core'
import type { Item } from './input.ts'

const SCHEME = /^[a-z][a-z\d+.-]*:/i
/** What an IRI cannot have (RFC 3987, 2.2), near enough. */
const NOT_IRI = /[^!#-;=?-[\]_a-z~\xa0-\ud7ff]|%(?![\da-f]{2})/i

/** Whether Atom can take an id as it is. One that looks wrapped is wrapped again, so that it too reads back. */
export function isIri(id: string): boolean {
  return SCHEME.test(id) && !NOT_IRI.test(id) && !/^urn:feedhaul:.*:/.test(id)
}

/** A short, stable stand-in for some text, which can be part of a URI. */
export function tokenOf(text: string): string {
  return encodeURIComponent(keyOf({ id: text }))
}

/** An id as an IRI. `scope` keeps equal ids of different feeds apart. Reading gives the id back. */
export function wrapped(id: string, scope: string): string {
  return `urn:feedhaul:${scope}:${encodeURIComponent(id.toWellFormed())}`
}

/** Makes the function that gives each entry of a document its id: its own, else its URL, else one made from its text. */
export function idGiver(): (item: Item) => string {
  const made = new Map<string, number>()
  return ({ id, url, title, summary, content, enclosures, published }) => {
    if (id !== undefined || url !== undefined) return (id ?? url) as string
    const key = tokenOf(JSON.stringify([title, summary, content, enclosures, published]))
    const times = (made.get(key) ?? 0) + 1
    made.set(key, times)
    return `urn:feedhaul:${key}${times > 1 ? `.${times}` : ''}`
  }
}

import { tokenOf } from './ids.ts'
import type { Channel, Item } from './input.ts'

/** An entry, with the document that it is in. */
export interface Found {
  item: Item
  feed: Channel
  /** The same for two documents of one feed. */
  source: string
}

/** An id that no other feed would use for another entry: a URI of a kind that is made to be so, or a UUID. */
const GLOBAL_ID = /^(?:https?:\/\/|tag:|urn:|yt:|at:\/\/)|^\{?[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}\}?$/i

const anyScheme = (text = ''): string => text.replace(/^https?:\/\//i, '//')
const idOf = ({ id, url }: Item): string | undefined => id ?? url
/** What tells apart the entries of a document that repeats an id. */
const looksOf = (it: Item): string =>
  JSON.stringify([it.url, it.title ?? it.summary ?? it.content, it.enclosures[0]?.url])

/** The keys by which an entry is known. */
function keysOf({ item, source }: Found): string[] {
  const { url, title, summary, content, published, enclosures } = item
  const id = idOf(item)
  const keys: unknown[][] = []
  if (url !== undefined) {
    keys.push(['looks', anyScheme(url), title, enclosures[0]?.url], ['link', anyScheme(url), anyScheme(id)])
  } else if (title ?? summary ?? content ?? enclosures[0]) {
    keys.push(['text', id, title, summary, content, published, enclosures[0]?.url])
  }
  if (id !== undefined) keys.push(GLOBAL_ID.test(id) ? ['id', anyScheme(id)] : ['id', id, source])
  return keys.map((key) => JSON.stringify(key))
}

/** Whether two entries that share a key are one. A feed's own ids tell its entries apart, even with one link and title. */
function isSame(one: Found, other: Found): boolean {
  if (one.source !== other.source) return true
  if (anyScheme(idOf(one.item)) !== anyScheme(idOf(other.item))) return false
  return one.feed !== other.feed || looksOf(one.item) === looksOf(other.item)
}

const editedAt = ({ item }: Found): number => (item.updated ?? item.published)?.getTime() ?? Number.NEGATIVE_INFINITY

/** One copy of each entry, in the order given: the last edited, else the first. */
export function distinct(all: Found[]): Found[] {
  const kept: Found[] = []
  const places = new Map<string, number>()
  for (const found of all) {
    const keys = keysOf(found)
    const place =
      keys.map((key) => places.get(key)).find((at) => at !== undefined && isSame(kept[at], found)) ?? kept.length
    if (place === kept.length || editedAt(found) > editedAt(kept[place])) kept[place] = found
    for (const key of keys) if (!places.has(key)) places.set(key, place)
  }
  return kept
}

/**
 * The id for each entry, such that no two are equal. Of those that share one, the oldest keeps it, since a reader of the
 * merged feed has met that one first.
 */
export function distinctIds(newestFirst: Found[]): (string | undefined)[] {
  const ids = newestFirst.map(({ item }) => idOf(item))
  const taken = new Set(ids)
  const seen = new Set<string>()
  for (let at = ids.length - 1; at >= 0; at--) {
    const id = ids[at]
    if (id === undefined) continue
    if (seen.has(id)) {
      const { item, source } = newestFirst[at]
      let made = `urn:feedhaul:${tokenOf(JSON.stringify([source, id]))}`
      if (taken.has(made)) made += `.${tokenOf(looksOf(item))}`
      if (taken.has(made)) made += `.${ids.length - at}`
      ids[at] = made
      taken.add(made)
    }
    seen.add(id)
  }
  return ids
}

import { Feed } from 'feedhaul'

export const rss = (items = '', head = '<title>Garden Notes</title>', attributes = '') =>
  `<rss version="2.0"${attributes && ` ${attributes}`}><channel>${head}${items}</channel></rss>`

export const atom = (entries = '', head = '<title>Harbour Log</title>', attributes = '') =>
  `<feed xmlns="http://www.w3.org/2005/Atom"${attributes && ` ${attributes}`}>${head}${entries}</feed>`

export const jsonFeed = (items, rest = {}) =>
  JSON.stringify({ version: 'https://jsonfeed.org/version/1.1', title: 'Kitchen Diary', ...rest, items })

export const item = (id, rest = `<title>Post ${id}</title>`) => `<item><guid>${id}</guid>${rest}</item>`

/** An RSS document with one item for each id. */
export const posts = (...ids) => rss(ids.map((id) => item(id)).join(''))

export const rssEntry = (inner, options) => Feed.parse(rss(`<item>${inner}</item>`), options).entries[0]
export const atomEntry = (inner, options) => Feed.parse(atom(`<entry>${inner}</entry>`), options).entries[0]

export const ids = (entries) => entries.map(({ id }) => id)
export const titles = (entries) => entries.map(({ title }) => title)

/** What `action` throws. */
export function thrownBy(action) {
  try {
    action()
  } catch (error) {
    return error
  }
  throw new Error('Nothing was thrown')
}

export async function collect(iterable) {
  const all = []
  for await (const each of iterable) all.push(each)
  return all
}

/** Cuts text or bytes into chunks whose lengths go round `sizes`. */
export function chunked(whole, sizes) {
  const chunks = []
  for (let at = 0; at < whole.length; at += chunks.at(-1).length) {
    chunks.push(whole.slice(at, at + sizes[chunks.length % sizes.length]))
  }
  return chunks
}

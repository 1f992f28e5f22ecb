import type { Enclosure, Link } from '@feedhaul/core'
import { type Bag, each, inside, url } from './checks.ts'
import type { Channel, Item } from './input.ts'
import { attr, type Place } from './xml.ts'

// Fields such as `url` and `hubs` are also in `links`. Where a caller has changed one, the field is what counts.

const isPage = ({ rel, type }: Link): boolean => rel === 'alternate' && (!type || /html/i.test(type))
const isComments = ({ rel, type }: Link): boolean => rel === 'replies' && Boolean(type?.includes('html'))

/** Makes `wanted` the first link of its kind, in place of any other that is first now. */
function leading(links: Link[], isKind: (link: Link) => boolean, wanted: Link): Link[] {
  const first = links.find(isKind)
  if (first?.href === wanted.href) return links
  return first ? links.map((link) => (link === first ? wanted : link)) : [...links, wanted]
}

function withPage(links: Link[], href: string | undefined): Link[] {
  if (href === undefined) return links
  const chosen = links.find(isPage) ?? links.find(({ rel }) => rel === 'alternate')
  return chosen?.href === href ? links : leading(links, isPage, { href, rel: 'alternate' })
}

/** Makes the links of one relation those of `wanted`, and leaves them in place if they are already. */
function exactly(links: Link[], rel: string, wanted: Link[]): Link[] {
  const present = links.filter((link) => link.rel === rel)
  if (present.length !== wanted.length || present.some(({ href }, at) => href !== wanted[at].href))
    return [...links.filter((link) => link.rel !== rel), ...wanted]
  let next = 0
  return present.length === 0 ? links : links.map((link) => (link.rel === rel ? { ...link, ...wanted[next++] } : link))
}

/** A feed's links. `type` is the media type of what is being written. */
export function linksOfFeed({ links, url: page, selfUrl, hubs }: Channel, type: string): Link[] {
  const all = exactly(
    withPage(links, page),
    'hub',
    hubs.map((href) => ({ href, rel: 'hub' })),
  )
  return selfUrl ? leading(all, ({ rel }) => rel === 'self', { href: selfUrl, rel: 'self', type }) : all
}

/** An entry's links in Atom, where its enclosures and comments are links too. */
export function linksInAtom({ links, url: page, enclosures, commentsUrl }: Item): Link[] {
  const files = enclosures.map(({ url: href, type, length }) => ({ href, rel: 'enclosure', type, length }))
  const all = exactly(withPage(links, page), 'enclosure', files)
  return commentsUrl ? leading(all, isComments, { href: commentsUrl, rel: 'replies', type: 'text/html' }) : all
}

/** An entry's links in RSS, which has an element of its own for an enclosure. */
export function linksInRss({ links, url: page }: Item): Link[] {
  return withPage(links, page).filter(({ rel }) => rel !== 'enclosure')
}

/** The attributes of an Atom link. */
export function linkAttributes({ href, rel, type, title, hreflang, length }: Link): string {
  return (
    attr('rel', rel) +
    attr('type', type) +
    attr('href', href) +
    attr('hreflang', hreflang) +
    attr('title', title) +
    attr('length', length)
  )
}

// biome-ignore format: a table
const TYPES = new Map(Object.entries({
  mp3: 'audio/mpeg', m4a: 'audio/mp4', aac: 'audio/aac', ogg: 'audio/ogg', opus: 'audio/ogg', wav: 'audio/wav', flac: 'audio/flac',
  mp4: 'video/mp4', m4v: 'video/mp4', mov: 'video/quicktime', webm: 'video/webm', pdf: 'application/pdf',
  jpg: 'image/jpeg', jpeg: 'image/jpeg', png: 'image/png', gif: 'image/gif', webp: 'image/webp',
}))

/** An enclosure's media type, which RSS and JSON Feed require: its own, else the one that its name suggests. */
export function typeOf({ url: href, type }: Enclosure): string {
  if (type !== undefined) return type
  const [path] = href.split(/[?#]/, 1)
  return TYPES.get(path.slice(path.lastIndexOf('.') + 1).toLowerCase()) ?? 'application/octet-stream'
}

/** The URLs of the thumbnails and files in an entry's media. */
function urlsIn(media: Bag, depth = 0): string[] {
  const own = url(media.url, 'url')
  const below = (depth < 3 ? ['thumbnails', 'contents', 'groups'] : []).flatMap((name) =>
    each(media[name], name, (it) => inside(it, '', (inner) => urlsIn(inner, depth + 1))).flat(),
  )
  return own ? [own, ...below] : below
}

/** Neither RSS nor Atom has an element for an entry's picture. It gets a thumbnail, unless another field has it. */
export function thumbnailOf({ image, given, enclosures }: Item, at: Place): string {
  if (image === undefined) return ''
  const implied = given.itunesImage ?? enclosures.find(({ type }) => type?.startsWith('image/'))?.url
  if (image === implied || inside(given.media, 'media', urlsIn)?.includes(image)) return ''
  return at.use('media').leaf('media:thumbnail', '', attr('url', image))
}

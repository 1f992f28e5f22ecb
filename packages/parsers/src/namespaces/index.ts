import { BaseEntry, BaseFeed } from '@feedhaul/core'
import { attribute, type Field, type Fields } from '@feedhaul/sax'
import { finishLinks } from './atom.ts'
import { content } from './content.ts'
import { dublinCore } from './dublin-core.ts'
import { feedburner } from './feedburner.ts'
import { georss } from './georss.ts'
import { itunes } from './itunes.ts'
import { finishMedia, media } from './media.ts'
import { podcast } from './podcast.ts'
import { finishChapters, podlove } from './podlove.ts'
import { slash } from './slash.ts'
import { syndication } from './syndication.ts'
import { wfw } from './wfw.ts'

/** Every namespace that RSS and Atom share. Where several have a field of one name, the earlier is preferred. */
const NAMESPACES = [
  content,
  dublinCore,
  itunes,
  podcast,
  podlove,
  media,
  syndication,
  wfw,
  slash,
  georss,
  feedburner,
] as const

type Intersection<Union> = (Union extends unknown ? (it: Union) => void : never) extends (it: infer All) => void
  ? All
  : never
type Merged<Parts extends Fields> = { [Name in keyof Intersection<Parts>]: Extract<Parts, Record<Name, Field>>[Name] }

/** Joins declarations. A field that several have takes the first that gives a value, whatever the document's order. */
export function preferring<Parts extends Fields[]>(...parts: Parts): Merged<Parts[number]> {
  const fields: Fields = {}
  for (const [name, field] of parts.flatMap(Object.entries<Field>)) fields[name] = fields[name]?.or(field) ?? field
  return fields as Merged<Parts[number]>
}

const language = { language: attribute('xml:lang') }

/** The namespaces' fields of a feed, and of an entry. */
export const feedExtensions = preferring(...NAMESPACES.map(({ feed }) => feed), language)
export const entryExtensions = preferring(...NAMESPACES.map(({ entry }) => entry), language)

/** What the entries of every built-in format have: the model's fields, and those of every namespace. */
export class CommonEntry extends BaseEntry.extend(entryExtensions, {
  ignoreCase: true,
  finish(entry) {
    finishLinks(entry)
    finishChapters(entry)
    finishMedia(entry)
    entry.image ??= entry.itunesImage ?? entry.enclosures.find(({ type }) => type?.startsWith('image/'))?.url
  },
}) {}

/** What the feeds of every built-in format have. */
export class CommonFeed extends BaseFeed.extend(feedExtensions, {
  ignoreCase: true,
  skipLeadingHtml: true,
  finish(feed) {
    feed.image ??= feed.media?.thumbnails[0]?.url
    for (const list of ['categories', 'itunesCategories', 'hubs'] as const) feed[list] = [...new Set(feed[list])]
  },
}) {}

import { BaseEntry, BaseFeed, completeEntry } from '@feedhaul/core'
import { type Shape, struct, unmapped } from '@feedhaul/sax'
import { finishAuthors } from '../values/person.ts'
import { finishLinks } from './atom.ts'
import { content } from './content.ts'
import { dublinCore } from './dublin-core.ts'
import { modEnclosure } from './enclosure.ts'
import { feedburner } from './feedburner.ts'
import { georss } from './georss.ts'
import { itunes } from './itunes.ts'
import { preferring, without } from './joining.ts'
import { media } from './media.ts'
import { finishMedia } from './media-fallbacks.ts'
import { liveItem, podcast } from './podcast.ts'
import { finishChapters, podlove } from './podlove.ts'
import { atomInRss, rss } from './rss.ts'
import { slash } from './slash.ts'
import { syndication } from './syndication.ts'
import { wfw } from './wfw.ts'
import { finishXml, xml } from './xml.ts'

/**
 * Every namespace that RSS and Atom share. Where several have a field of one name, the earlier is preferred. One whose
 * prefix is not well known gives its URI in `namespaces`.
 */
const NAMESPACES = [
  content,
  dublinCore,
  itunes,
  podlove,
  media,
  modEnclosure,
  syndication,
  wfw,
  slash,
  georss,
  feedburner,
  xml,
] as const

const namespaces = Object.assign({}, ...NAMESPACES.map((it) => ('namespaces' in it ? it.namespaces : {})))
const ofEntry = preferring(...NAMESPACES.map(({ entry }) => entry))
const ofItem = {
  ...without(preferring(rss.entry, ofEntry, without(atomInRss.entry, 'links')), 'chapters', 'baseUrl'),
  author: unmapped<string>(),
}

/** Applies the fallbacks that reach across namespaces. */
function finishEntry(entry: Shape<Omit<typeof ofItem, 'sourceFeed'>>): void {
  finishAuthors(entry)
  entry.author ??= entry.authors[0]?.email
  finishLinks(entry)
  finishMedia(entry)
  entry.image ??= entry.itunesImage ?? entry.enclosures.find(({ type }) => type?.startsWith('image/'))?.url
}

/** A live item may have every child of an item, so Podcasting 2.0 is declared after the others. */
const podcasting = podcast(
  struct(
    { ...ofItem, ...liveItem },
    {
      namespaces,
      ignoreCase: true,
      finish(live) {
        completeEntry(live)
        finishEntry(live)
        for (const [name, value] of Object.entries(live)) if (value === undefined) delete live[name as 'id']
      },
    },
  ),
)

/** The namespaces' fields of a feed, and of an entry. */
export const feedExtensions = preferring(...NAMESPACES.map(({ feed }) => feed), podcasting.feed)
export const entryExtensions = preferring(ofEntry, podcasting.entry)

/** What the entries of every built-in format have: the model's fields, and those of every namespace. */
export class CommonEntry extends BaseEntry.extend(entryExtensions, {
  namespaces,
  ignoreCase: true,
  finish(entry, context) {
    finishEntry(entry)
    finishChapters(entry)
    finishXml(entry, context)
  },
}) {}

/** What the feeds of every built-in format have. */
export class CommonFeed extends BaseFeed.extend(feedExtensions, {
  namespaces,
  ignoreCase: true,
  skipLeadingHtml: true,
  finish(feed) {
    finishAuthors(feed)
    feed.image ??= feed.media?.thumbnails[0]?.url
    for (const list of ['categories', 'itunesCategories', 'hubs'] as const) feed[list] = [...new Set(feed[list])]
  },
}) {}

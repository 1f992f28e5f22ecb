import { type Link, rootOf, WEEKDAYS } from '@feedhaul/core'
import { attribute, type Context, element, elements, value } from '@feedhaul/sax'
import { atomFields } from '../namespaces/atom.ts'
import { originalLink } from '../namespaces/feedburner.ts'
import { CommonEntry, CommonFeed, entryExtensions, feedExtensions, preferring } from '../namespaces/index.ts'
import { asEnclosure, asUrl, toUrl } from '../values/link.ts'
import { notNegative } from '../values/numbers.ts'
import { asPeople } from '../values/person.ts'
import { tag } from '../values/tag.ts'
import { plainText } from '../values/text.ts'

/** RSS 1.0, 0.90 and 1.1, and the URIs that some writers give RSS 2.0. */
const home = [
  'http://purl.org/rss/1.0/',
  'http://my.netscape.com/rdf/simple/0.9/',
  'http://purl.org/net/rss1.1#',
  'http://backend.userland.com/rss2',
  'http://backend.userland.com/rss',
  'http://blogs.law.harvard.edu/tech/rss',
]

const atom = atomFields('atom:')
const text = { markup: true, transform: plainText }
const html = { markup: true }
const date = { class: Date }

/** A guid is a link unless it says otherwise, but many that do not say so are no URL. */
function permalink(guid: string, context: Context): string | undefined {
  const claim = context.attribute('isPermaLink')?.toLowerCase()
  if (claim !== undefined && claim !== 'true') return undefined
  return /^https?:\/\//i.test(guid) || (claim && guid.startsWith('/')) ? toUrl(guid, context) : undefined
}

const shared = {
  title: element('title', text),
  url: element('link', asUrl).or(
    element('link', { value: 'href', with: { rel: (rel) => !rel || rel === 'alternate' }, ...asUrl }),
  ),
  links: elements('link', {
    transform: (href, context): Link => ({ href: toUrl(href, context), rel: 'alternate' }),
  }).and(atom.feed.links),
  categories: elements('category', { transform: plainText }),
  image: element('image', {
    ...tag({ url: element('url', asUrl).or(value(asUrl)).or(attribute('href', asUrl)) }),
    transform: (it) => it.url,
  }),
}

const item = {
  ...shared,
  id: element('guid').or(attribute('rdf:about')),
  url: originalLink
    .or(shared.url)
    .or(atom.entry.url)
    .or(element('guid', { transform: permalink })),
  authors: elements('author', asPeople),
  summary: element('description', html),
  published: element('pubDate', date),
  enclosures: elements('enclosure', asEnclosure),
  commentsUrl: element('comments', asUrl),
}

/** An RSS item. */
export class RSSEntry extends CommonEntry.extend(
  preferring(item, entryExtensions, withoutLinks(atom.entry), { content: element(['fullitem', 'body'], html) }),
  { home },
) {}

const channel = {
  ...shared,
  id: attribute('rdf:about'),
  description: element('description', html),
  language: element('language'),
  copyright: element('copyright', text),
  generator: element('generator'),
  authors: elements(['managingEditor', 'author'], asPeople),
  updated: element(['lastBuildDate', 'pubDate'], date),
  ttl: element('ttl', { class: Number, transform: notNegative }),
  // RSS 0.91 counts the hours from 1 to 24.
  skipHours: elements('skipHours/hour', {
    class: Number,
    transform: (hour) => (hour >= 0 && hour <= 24 ? Math.floor(hour) % 24 : undefined),
  }),
  skipDays: elements('skipDays/day', {
    transform: (day) => WEEKDAYS.find((it) => it.toLowerCase() === day.toLowerCase()),
  }),
  entries: elements('item', { class: RSSEntry }),
}

function withoutLinks<Declared extends { links: unknown }>({ links: _, ...rest }: Declared): Omit<Declared, 'links'> {
  return rest
}

/** RSS 0.9x, 1.0 and 2.0. It maps the channel; items beside the channel, as in RDF, count too. */
export class RSS extends CommonFeed.extend(
  preferring(channel, feedExtensions, withoutLinks(atom.feed), { authors: elements('webMaster', asPeople) }),
  {
    home,
    through: ['channel', 'items'],
    finish(_, { unclosed, options, lastChild = '' }) {
      // Nothing comes between </channel> and </rss>, so a document that lacks only the second is whole.
      const isWhole = unclosed.length === 1 && /rss$/i.test(unclosed[0]) && /channel$/i.test(lastChild)
      if (unclosed.length > 0 && !isWhole) options.onCutOff?.()
    },
  },
) {
  static format = 'rss'

  static ableToParse(head: string): boolean {
    const root = rootOf(head)
    if (root?.local !== 'rdf') return root?.local === 'rss' || root?.local === 'channel'
    return home.some((uri) => root.declares(uri)) || /^<[^>]*>\s*<(?:\w+:)?channel\b/.test(head.slice(root.offset))
  }
}

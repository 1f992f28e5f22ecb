import type { Person } from '@feedhaul/core'
import { htmlEntities } from '@feedhaul/sax'
import { type Bag, each, flag, inside, number, refuse, url } from './checks.ts'
import { rfc3339 } from './dates.ts'
import { idGiver } from './ids.ts'
import type { Channel, Item } from './input.ts'
import { typeOf } from './links.ts'

// JSON Feed 1.1: jsonfeed.org/version/1.1. What it has no key for is kept in the extension `_feedhaul`.

const orNone = <Each>(list: Each[]): Each[] | undefined => (list.length > 0 ? list : undefined)

/** Whether HTML has more than line breaks and the three escapes, so that plain text cannot give it back. */
function hasMarkup(html: string): boolean {
  return /[<>&\r\n]/.test(html) && /<(?!br>)|&(?!amp;|lt;|gt;)|(?<!<br)>|[\r\n]|^<br>|<br>$/.test(html)
}

const MARKUP = /<(?:(script|style)\b.*?(?:<\/\1>|$)|!--.*?(?:-->|$)|\/?([a-z]\w*)\b[^<>]*>)/gis
const BLOCK = /^(?:p|br|div|li|h\d|tr|td|blockquote|pre|figcaption|d[dt]|hr)$/i

/** HTML as plain text, for the keys that hold no HTML. */
function wordsOf(html: string, isRich: boolean): string | undefined {
  if (!isRich && !html.includes('<') && !html.includes('&')) return html
  const text = isRich
    ? html
        .replace(MARKUP, (_, __, name = '') => (BLOCK.test(name) ? ' ' : ''))
        .replace(/\s\s+|[\r\n]/g, ' ')
        .trim()
    : html.replaceAll('<br>', '\n')
  return (text.includes('&') ? htmlEntities().decodeHTML(text) : text) || undefined
}

function authorsOf(people: Person[]): object[] | undefined {
  return orNone(people)?.map((it) => ({ name: it.name ?? it.email, url: it.url }))
}

function addExtensions(json: Bag, { extensions }: Bag): void {
  inside(extensions, 'extensions', (given) => {
    for (const [key, value] of Object.entries(given)) {
      if (!/^_[a-z]/i.test(key)) refuse(key, 'named with "_" and a letter first', key)
      try {
        JSON.stringify(value)
      } catch {
        refuse(key, 'something that JSON can hold', value)
      }
      if (key !== '_feedhaul') json[key] = value
    }
  })
}

function itemJson(item: Item, id: string): Bag {
  const { given, summary, content, sourceFeed, baseUrl } = item
  const isRich = summary !== undefined && hasMarkup(summary)
  // An item must have content, so a summary alone stands in for it.
  const html = content ?? summary
  const isSame = isRich && html === summary
  const duration = number(given.itunesDuration, 'itunesDuration')
  const json: Bag = {
    id,
    url: item.url,
    external_url: item.links.find(({ rel }) => rel === 'related')?.href,
    title: item.title,
    summary: summary === undefined || isSame ? undefined : wordsOf(summary, isRich),
    content_html: html,
    content_text: html === undefined ? '' : undefined,
    image: item.image,
    banner_image: url(given.bannerImage, 'bannerImage'),
    date_published: item.published && rfc3339(item.published),
    date_modified: item.updated && rfc3339(item.updated),
    authors: authorsOf(item.authors),
    tags: orNone(item.categories),
    language: item.language,
    attachments: orNone(item.enclosures)?.map((file, at) => ({
      url: file.url,
      mime_type: typeOf(file),
      size_in_bytes: file.length,
      duration_in_seconds: at === 0 ? duration : undefined,
    })),
    _feedhaul:
      isRich || sourceFeed || baseUrl
        ? {
            summary_is_content: isSame || undefined,
            summary_html: isRich && !isSame ? summary : undefined,
            source_feed: sourceFeed,
            base_url: baseUrl,
          }
        : undefined,
  }
  if (given.extensions !== undefined) addExtensions(json, given)
  return json
}

/** Writes JSON Feed 1.1. */
export function writeJson(feed: Channel): string {
  const { description, given } = feed
  const isRich = description !== undefined && hasMarkup(description)
  const json: Bag = {
    version: 'https://jsonfeed.org/version/1.1',
    title: feed.title ?? '',
    home_page_url: feed.url,
    feed_url: feed.selfUrl,
    description: description && wordsOf(description, isRich),
    next_url: feed.links.find(({ rel }) => rel === 'next')?.href,
    icon: feed.image,
    authors: authorsOf(feed.authors),
    language: feed.language,
    expired: flag(given.expired, 'expired'),
    hubs: orNone(feed.hubs)?.map((hub) => ({ type: 'WebSub', url: hub })),
    _feedhaul: isRich ? { description_html: description } : undefined,
  }
  addExtensions(json, given)
  const idOf = idGiver()
  json.items = each(feed.entries, 'entries', (it) => itemJson(it as Item, idOf(it as Item)))
  return `${JSON.stringify(json)}\n`
}

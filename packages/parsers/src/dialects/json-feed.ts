import { completeEntry, type Link, type Person, rootOf, startsAsJson } from '@feedhaul/core'
import {
  type Constructor,
  decode,
  escapeText,
  type Input,
  Locator,
  type ParseOptions,
  parseDate,
  quote,
  resolveUrl,
  toTextOrBytes,
  unmapped,
  unmappedList,
  XmlError,
} from '@feedhaul/sax'
import { CommonEntry, CommonFeed } from '../namespaces/index.ts'
import { OBJECT_START, readJson } from '../values/json.ts'
import { enclosure } from '../values/link.ts'
import { byteCount } from '../values/numbers.ts'
import { inheritAuthors } from './atom.ts'

// JSON Feed 1.0 and 1.1: jsonfeed.org/version/1.1.

type Json = Record<string, unknown>

const VERSION = /"version"\s*:\s*"\s*https?:(?:\\?\/){2}(?:www\.)?jsonfeed\.org\\?\/version/

const isObject = (value: unknown): value is Json => typeof value === 'object' && value !== null && !Array.isArray(value)
const list = (value: unknown): unknown[] => (Array.isArray(value) ? value : value ? [value] : [])
const text = (value: unknown): string | undefined =>
  typeof value === 'string' ? value.trim() || undefined : typeof value === 'number' ? String(value) : undefined
/** Only `content_html` may hold HTML, so other text is escaped for the fields that are HTML in the model. */
const html = (value: unknown): string | undefined => escapeText(text(value) ?? '') || undefined
const extensionsOf = (json: Json): Json | undefined => {
  const found = Object.entries(json).filter(([key]) => /^_[a-z]/i.test(key))
  return found.length > 0 ? Object.fromEntries(found) : undefined
}

/** A JSON Feed item. */
export class JSONFeedEntry extends CommonEntry.extend({
  bannerImage: unmapped<string>(),
  /** The item's keys that start with `_`. */
  extensions: unmapped<Json>(),
}) {}

/** JSON Feed 1.0 and 1.1. */
export class JSONFeed extends CommonFeed.extend({
  expired: unmapped<boolean>(),
  /** The feed's keys that start with `_`. */
  extensions: unmapped<Json>(),
  entries: unmappedList<JSONFeedEntry>(),
}) {
  static format = 'json'

  static ableToParse(head: string): boolean {
    // A server's notice may come first, but XML that quotes a JSON Feed has its root before the quotation.
    const start = head.search(OBJECT_START)
    const isJson = startsAsJson(head) || (start !== -1 && start < (rootOf(head)?.offset ?? head.length))
    return isJson && VERSION.test(head)
  }

  static parse<Class extends Constructor>(this: Class, input: Input, options: ParseOptions = {}): InstanceType<Class> {
    const source = decode(toTextOrBytes(input), options)
    let { value, isCutOff } = readJson(source, options)
    // A number past 2^53, as an id often is, has lost its last digits. Read as a string, it keeps them.
    if (
      isObject(value) &&
      list(value.items).some((item) => isObject(item) && typeof item.id === 'number' && item.id >= 2 ** 53)
    ) {
      const quoted = source.replace(/([{,]\s*"id"\s*:\s*)(\d{16,})(?=\s*[,}])/g, '$1"$2"')
      value = readJson(quoted, { ...options, onError: undefined }).value
    }
    if (!isObject(value)) throw new XmlError('malformed', 'A JSON Feed must be an object', { line: 1, column: 1 })
    const feed = new this() as JSONFeed
    new Filling(source, options).feed(feed, value)
    if (isCutOff) options.onCutOff?.()
    return feed as InstanceType<Class>
  }
}

class Filling {
  readonly #source: string
  readonly #options: ParseOptions
  readonly #locator = new Locator()
  #warnings = 0

  constructor(source: string, options: ParseOptions) {
    this.#source = source
    this.#options = options
    this.#locator.add(source)
  }

  feed(feed: JSONFeed, json: Json): void {
    feed.title = text(json.title)
    feed.description = html(json.description)
    feed.url = this.#url(json.home_page_url)
    feed.selfUrl = this.#url(json.feed_url)
    feed.language = text(json.language)
    feed.image = this.#url(json.icon) ?? this.#url(json.favicon)
    feed.authors = this.#authors(json)
    feed.hubs = list(json.hubs).flatMap((hub) => (isObject(hub) && this.#url(hub.url)) || [])
    feed.links = links({ alternate: feed.url, self: feed.selfUrl, next: this.#url(json.next_url) })
    feed.expired = typeof json.expired === 'boolean' ? json.expired : undefined
    feed.extensions = extensionsOf(json)
    for (const item of list(json.items)) {
      if (isObject(item)) feed.entries.push(this.#entry(item, feed))
      else this.#warn('An item is not an object', '"items"')
    }
  }

  /** The spec has readers discard an item without an id. It is kept, since nothing may be lost. */
  #entry(json: Json, feed: JSONFeed): JSONFeedEntry {
    const entry = new JSONFeedEntry()
    entry.id = text(json.id)
    entry.title = text(json.title)
    entry.url = this.#url(json.url)
    entry.authors = this.#authors(json)
    entry.summary = html(json.summary)
    entry.content = text(json.content_html) ?? html(json.content_text)
    entry.published = this.#date(json.date_published)
    entry.updated = this.#date(json.date_modified)
    entry.categories = list(json.tags).flatMap((tag) => text(tag) ?? [])
    entry.language = text(json.language)
    entry.bannerImage = this.#url(json.banner_image)
    entry.image = this.#url(json.image) ?? entry.bannerImage
    entry.links = links({ alternate: entry.url, related: this.#url(json.external_url) })
    entry.extensions = extensionsOf(json)
    for (const file of list(json.attachments).filter(isObject)) {
      const url = this.#url(file.url)
      if (url) entry.enclosures.push(enclosure(url, byteCount(text(file.size_in_bytes) ?? ''), text(file.mime_type)))
      if (typeof file.duration_in_seconds === 'number') entry.itunesDuration ??= file.duration_in_seconds
    }
    inheritAuthors(entry, feed.authors)
    completeEntry(entry)
    return entry
  }

  #authors({ authors, author }: Json): Person[] {
    return list(list(authors).length > 0 ? authors : author).flatMap((it) => {
      const name = text(isObject(it) ? it.name : it)
      const url = isObject(it) ? this.#url(it.url) : undefined
      return name || url ? { ...(name && { name }), ...(url && { url }) } : []
    })
  }

  #url(value: unknown): string | undefined {
    const written = text(value)
    return written && resolveUrl(written, this.#options.url)
  }

  #date(value: unknown): Date | undefined {
    const written = text(value)
    const date = written === undefined ? undefined : parseDate(written)
    if (written && !date) this.#warn(`${quote(written)} is not a date`, JSON.stringify(value))
    return date
  }

  /** JSON.parse keeps no positions, so a warning is placed at the first occurrence of `near`. */
  #warn(message: string, near: string): void {
    const { onWarning, maxProblems = 100 } = this.#options
    if (this.#warnings++ >= maxProblems) return
    onWarning?.(new XmlError('value', message, this.#locator.locate(Math.max(0, this.#source.indexOf(near)))))
  }
}

function links(byRelation: Record<string, string | undefined>): Link[] {
  return Object.entries(byRelation).flatMap(([rel, href]) => (href ? { href, rel } : []))
}

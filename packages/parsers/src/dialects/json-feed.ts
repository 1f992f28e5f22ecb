import { rootOf, startsAsJson } from '@feedhaul/core'
import {
  type Constructor,
  decode,
  type Input,
  type ParseOptions,
  toTextOrBytes,
  unmapped,
  unmappedList,
  XmlError,
} from '@feedhaul/sax'
import { CommonFeed } from '../namespaces/index.ts'
import { readJson } from '../values/json.ts'
import { tooManyItems } from '../values/json-size.ts'
import { OBJECT_START, scanJson } from '../values/json-tokens.ts'
import { Filling, isObject, type JSONFeedEntry, type Json, list } from './json-fields.ts'

const VERSION = /"version"\s*:\s*"\s*https?:(?:\\?\/){2}(?:www\.)?jsonfeed\.org\\?\/version/
const SHORT_VERSION = /"version"\s*:\s*(?:"1(?:\.[01])?"|1(?:\.[01])?\s*[,}])/
const ITEMS = /"items"\s*:\s*\[/

/** Much other JSON has a bare number for its version too, so the root itself must have both that and items. */
function hasShortVersion(text: string): boolean {
  let wanted = [SHORT_VERSION, ITEMS]
  if (!wanted.every((key) => key.test(text))) return false
  scanJson(text, (start, _, depth) => {
    if (depth !== 1 || !(text.startsWith('"version"', start) || text.startsWith('"items"', start))) return false
    wanted = wanted.filter((key) => text.slice(start, start + 80).search(key) !== 0)
    return wanted.length === 0
  })
  return wanted.length === 0
}

/** Fills `feed`, but for its entries, which are made as they are iterated. */
function read(feed: JSONFeed, input: Input, options: ParseOptions): Iterable<JSONFeedEntry> {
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
  const { maxEntries = Number.POSITIVE_INFINITY } = options
  if (list(value.items).length > maxEntries) throw tooManyItems(maxEntries, source, 0)
  const filling = new Filling(source, options)
  filling.feed(feed, value)
  if (isCutOff) options.onCutOff?.()
  return filling.entries(feed, value)
}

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
    return isJson && (VERSION.test(head) || hasShortVersion(head))
  }

  static parse<Class extends Constructor>(this: Class, input: Input, options: ParseOptions = {}): InstanceType<Class> {
    const feed = new this() as JSONFeed
    for (const entry of read(feed, input, options)) feed.entries.push(entry)
    return feed as InstanceType<Class>
  }

  /** As `parse`, but the entries are apart from the feed, and are made one at a time. `Feed.stream` uses it. */
  static parseLazily(input: Input, options: ParseOptions = {}): { feed: JSONFeed; entries: Iterable<JSONFeedEntry> } {
    const feed = new JSONFeed()
    return { feed, entries: read(feed, input, { ...options, maxEntries: undefined }) }
  }
}

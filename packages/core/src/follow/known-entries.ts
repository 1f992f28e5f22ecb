import { fieldsOf, fingerprintOf, hooksOf, isMapped, type Overlay, type Shortcut } from '@feedhaul/sax'
import { platform } from '#platform'
import type { FeedModel } from '../model/feed.ts'
import type { FeedParseOptions } from '../model/options.ts'
import { PARSER_REVISION } from '../model/stored.ts'
import type { FeedLike } from '../model/types.ts'
import type { Sighting } from '../news/sighting.ts'
import type { ParserClass, Registry } from '../parse/registry.ts'
import type { Sighted } from './memory.ts'

// An entry whose bytes are unchanged, and mean what they meant, is not parsed, digested or sanitised again.

const { digest } = platform

/** Takes the place of an entry that was not parsed. It has no properties, so what walks a feed finds nothing in it. */
export class StandIn {
  readonly #sighting: Sighting
  readonly #entry: object | undefined

  constructor(sighting: Sighting, entry: object | undefined) {
    this.#sighting = sighting
    this.#entry = entry
  }

  get sighting(): Sighting {
    return this.#sighting
  }

  /** The entry, if a feed object holds it. A store has only its digests. */
  get entry(): object | undefined {
    return this.#entry
  }
}

/** The feed's own fields that its entries are read by. */
type Surroundings = Pick<FeedModel, 'url' | 'selfUrl' | 'authors'>

/** Gives the entries of one document their keys, and knows those of an earlier one by them. */
export class KnownEntries implements Shortcut {
  readonly field = 'entries'
  readonly #registry: Registry
  readonly #options: FeedParseOptions
  readonly #known = new Map<string, StandIn>()
  readonly #keys = new Map<object, string>()
  /** What the entries so far were read under, and its digest, which starts their keys. */
  #under: (Surroundings & { setting: string; authorCount: number }) | undefined
  #prefix = ''
  /** Each `url` that the feed had when an entry came, and whether it then had no authors. */
  readonly #urls = new Set<unknown>()
  #lackedAuthors = false

  constructor(registry: Registry, options: FeedParseOptions, known: Partial<Sighted>) {
    this.#registry = registry
    this.#options = options
    known.sightings?.forEach((sighting, at) => {
      const { raw } = sighting
      if (raw && !this.#known.has(raw)) this.#known.set(raw, new StandIn(sighting, known.entries?.[at]))
    })
  }

  keyOf(bytes: Uint8Array, setting: string, root: object): string {
    const { url, selfUrl, authors } = root as Surroundings
    const under = this.#under
    const isSame = under?.setting === setting && under.url === url && under.selfUrl === selfUrl
    if (!isSame || under.authors !== authors || under.authorCount !== authors?.length) {
      this.#under = { setting, url, selfUrl, authors, authorCount: authors?.length }
      const meaning = meaningOf(this.#registry, root.constructor)
      const { strict, sanitize } = this.#options
      // An entry inherits no more authors than this.
      const all = [PARSER_REVISION, meaning, setting, strict, sanitize, url, selfUrl, authors?.slice(0, 50)]
      this.#prefix = meaning ? digest(JSON.stringify(all), 8) : ''
      this.#urls.add(url)
      this.#lackedAuthors ||= !authors?.length
    }
    return this.#prefix && this.#prefix + digest(bytes, 12)
  }

  find(key: string): object | undefined {
    return this.#known.get(key)
  }

  note(key: string, entry: object): void {
    if (key) this.#keys.set(entry, key)
  }

  /** The key of an entry that was parsed. */
  keyFor(entry: object): string | undefined {
    return this.#keys.get(entry)
  }

  /** Whether the keys tell all. They do not if something after an entry reached back to it. */
  holdsFor(feed: FeedLike): boolean {
    const { url, authors, format } = feed as FeedModel
    if (this.#lackedAuthors && authors?.length > 0 && format !== 'rss') return false
    return !this.#options.sanitize || [...this.#urls].every((it) => it === url)
  }
}

const meanings = new WeakMap<object, string>()

/**
 * What a class makes of an entry's bytes, as a short text. Empty for a class with code of the user's that can see from
 * one entry to another, or to the feed, since no key could cover what that does.
 */
function meaningOf(registry: Registry, parser: object): string {
  if (!isMapped(parser)) return ''
  const hooks = hooksOf(parser, registry.overlay)
  let meaning = meanings.get(hooks)
  if (meaning === undefined) {
    const { builtIn, overlay } = registry
    const isOurs = builtIn.includes(parser as ParserClass) && overlay.fields.size + overlay.inner.size === 0
    const trusted = new Set(isOurs ? [] : builtIn.filter((it): boolean => isMapped(it)).flatMap((it) => farSighted(it)))
    const isPlain = isOurs || (!hooks.hasAncestor && farSighted(parser, overlay).every((it) => trusted.has(it)))
    meaning = isPlain ? fingerprintOf(parser, overlay) : ''
    meanings.set(hooks, meaning)
  }
  return meaning
}

/** The code of a class that is handed the feed, or a whole entry. */
function farSighted(parser: object, overlay?: Overlay): unknown[] {
  const { root, entry, rootTransforms } = hooksOf(parser, overlay)
  const sources = (overlay?.fields.get('entries') ?? fieldsOf(parser).get('entries'))?.sources ?? []
  return [...root, ...entry, ...rootTransforms, ...sources.flatMap(({ options }) => options.transform ?? [])]
}

import { piecesOf, type Source } from '../decode/source.ts'
import type { Attributes } from '../engine/engine.ts'
import { XmlError } from '../errors.ts'
import { checkFilter } from '../mapping/checks.ts'
import { compileFilter, type Filter, passes } from '../mapping/filter.ts'
import type { AttributeFilter } from '../mapping/types.ts'
import { DEFAULT_MAX_BYTES, type ReadOptions } from '../read/reader.ts'
import { PushParser } from './push-parser.ts'

/** Tests an element's name as written: it equals a string (`'*'` is any), matches a pattern, or satisfies a function. */
export type NameMatcher = string | RegExp | ((name: string) => boolean)

/** Hears of a matching element once it has ended. `text` is all the text inside it, trimmed. A promise is awaited. */
export type ScanCallback = (text: string, name: string, attributes: Attributes) => unknown

/** Declares what to look for, at any depth inside the document or inside one element. */
export interface ScanScope {
  /** Calls `callback` for each matching element. */
  on(name: NameMatcher, filter: AttributeFilter, callback: ScanCallback): this
  on(name: NameMatcher, callback: ScanCallback): this
  /** Calls `declare` at the start of each matching element, with a scope that lasts until that element ends. */
  under(
    name: NameMatcher,
    filter: AttributeFilter,
    declare: (scope: ScanScope, attributes: Attributes) => unknown,
  ): this
  under(name: NameMatcher, declare: (scope: ScanScope, attributes: Attributes) => unknown): this
}

interface Watch {
  name: NameMatcher
  filter: Filter
  /** The depth of the element whose scope this belongs to. */
  depth: number
  /** The `under` that declared it. */
  parent: Watch | undefined
  callback?: ScanCallback
  declare?: (scope: ScanScope, attributes: Attributes) => unknown
}

interface Capture {
  depth: number
  name: string
  attributes: Attributes
  /** The index of its first piece of text. */
  from: number
  callbacks: ScanCallback[]
}

function scopeOf(watches: Watch[], depth: number, parent: Watch | undefined, html: boolean): ScanScope {
  const adder =
    (call: 'on' | 'under') =>
    (name: NameMatcher, second: unknown, third?: unknown): ScanScope => {
      const [filter, action] = third === undefined ? [{}, second] : [second as AttributeFilter, third]
      if (typeof name !== 'string' && typeof name !== 'function' && !(name instanceof RegExp)) {
        throw new TypeError(`${call}(): the name must be a string, a RegExp or a function`)
      }
      if (typeof action !== 'function') throw new TypeError(`${call}(): the last argument must be a function`)
      checkFilter(`${call}()`, filter)
      const fold = (text: string): string => (html ? text.toLowerCase() : text)
      const read = (key: string) => (all: Attributes) => (Object.hasOwn(all, fold(key)) ? all[fold(key)] : undefined)
      const matcher = typeof name === 'string' ? fold(name) : name
      const role = call === 'on' ? 'callback' : 'declare'
      watches.push({ name: matcher, filter: compileFilter(filter, read), depth, parent, [role]: action })
      return scope
    }
  const scope: ScanScope = { on: adder('on'), under: adder('under') }
  return scope
}

/** Reads XML, or with `html` HTML, in one pass, and calls back for the elements that `declare` asks for. */
export async function scan(
  source: Source,
  declare: (scope: ScanScope) => unknown,
  options: ReadOptions = {},
): Promise<void> {
  const html = options.html ?? false
  const watches: Watch[] = []
  const captures: Capture[] = []
  const promises: unknown[] = []
  let pieces: string[] = []
  let held = 0
  let depth = 0
  declare(scopeOf(watches, 0, undefined, html))

  const parser: PushParser = new PushParser(
    {
      startElement(name, attributes) {
        depth++
        const hits = watches.filter(
          (watch) => (watch.name === '*' || passes(watch.name as string, name)) && watch.filter(attributes),
        )
        // When one `under` matches inside itself, the inner element's scope stands in for the outer's, so that nothing
        // is reported twice.
        const innermost = new Map(watches.map((watch) => [watch.parent, watch.depth]))
        const live = hits.filter(
          (watch) => watch.depth === innermost.get(watch.parent) && !isShadowed(watch, innermost),
        )
        const callbacks = live.flatMap((watch) => watch.callback ?? [])
        if (callbacks.length > 0) captures.push({ depth, name, attributes, from: pieces.length, callbacks })
        for (const watch of live) watch.declare?.(scopeOf(watches, depth, watch, html), attributes)
      },
      endElement() {
        while (watches.at(-1)?.depth === depth) watches.pop()
        if (captures.at(-1)?.depth === depth) {
          const { name, attributes, from, callbacks } = captures.pop() as Capture
          const text = pieces.splice(from).join('')
          if (captures.length > 0) pieces.push(text)
          else [pieces, held] = [[], 0]
          for (const callback of callbacks) promises.push(callback(text.trim(), name, attributes))
        }
        depth--
      },
      text(text) {
        if (captures.length === 0) return
        pieces.push(text)
        held += text.length
        const limit = options.maxBytes ?? DEFAULT_MAX_BYTES
        if (held > limit)
          throw new XmlError('too-large', `An element's text is longer than maxBytes (${limit})`, parser)
      },
    },
    options,
  )
  const settling = async (step: () => void): Promise<void> => {
    try {
      step()
    } finally {
      await Promise.all(promises.splice(0))
    }
  }
  for await (const piece of piecesOf(source)) await settling(() => parser.write(piece))
  await settling(() => parser.finish())
}

function isShadowed({ parent }: Watch, innermost: Map<Watch | undefined, number>): boolean {
  return parent !== undefined && (parent.depth !== innermost.get(parent.parent) || isShadowed(parent, innermost))
}

import { quote } from '../errors.ts'
import { allowanceFor, COST, FREE_WITH_ENTRY, objectCost } from '../read/allowance.ts'
import { limit, type Reader } from '../read/reader.ts'
import { convert, whyNot } from '../values/convert.ts'
import { EntryWatch } from './entry-watch.ts'
import { CLAIMED, type Frame, isVisible, UNSET } from './frame.ts'
import { HookContext } from './hook-context.ts'
import type { Group, Rule, Slot, Target } from './rules.ts'
import type { Schema } from './schema.ts'
import { markupOf, textOf, xhtmlOf } from './serialise.ts'
import type { TapeEvent } from './tape.ts'
import type { ParseOptions, UnknownElement } from './types.ts'
import { unknownElementOf } from './unknown.ts'

/** Takes the values of one field of the root as they come, in place of the root's keeping them. */
export interface Outlet {
  field: string
  take(value: unknown, frame: Frame): void
}

/** Turns what the mapper finds into values, and puts them into objects. */
export class Filler {
  readonly context: HookContext
  readonly watch: EntryWatch
  readonly #reader: Reader
  readonly #outlet: Outlet | undefined
  readonly #entries: Slot | undefined
  #keptByRoot = 0

  constructor(schema: Schema, reader: Reader, options: ParseOptions, outlet: Outlet | undefined) {
    this.#reader = reader
    this.context = new HookContext(reader, options)
    this.#outlet = outlet
    this.#entries = schema.entries
    const most = limit('maxEntries', options.maxEntries, Number.POSITIVE_INFINITY)
    if (schema.fields.get('entries')?.list) reader.allowance = allowanceFor(reader.maxBytes, options.maxEntries)
    this.watch = new EntryWatch(reader, schema.entries !== undefined, most, outlet !== undefined)
  }

  /** Makes `frame` the owner of a new object. */
  begin(frame: Frame): void {
    const { schema } = frame.state
    const { ranks } = frame
    frame.owner = frame
    this.#reader.spend(objectCost(schema.slots.length), frame.offset)
    frame.object = schema.create()
    this.context.root ??= frame.object
    for (let index = 0; index < schema.slots.length; index++) ranks[index] = UNSET
    if (schema.claimed) for (const { index } of schema.claimed) ranks[index] = CLAIMED
    const { unknown } = schema
    if (unknown && this.context.options.keepUnknown && isWanted(unknown, frame)) frame.object[unknown.slot.name] = []
    for (const name of schema.ancestors) {
      const value = frame.holder?.state.schema.isVirtual ? undefined : frame.holder?.object
      Object.defineProperty(frame.object, name, { value, writable: true, configurable: true, enumerable: false })
    }
    this.takeAttributes(frame)
  }

  /** Feeds the attributes of `frame` to its owner. */
  takeAttributes(frame: Frame): void {
    const { attributes, state } = frame
    if (state.schema.attributes.length === 0) return
    for (const name in attributes) {
      for (const rule of state.rulesFor(name)) this.take(rule, attributes[name], frame, frame.owner)
    }
  }

  /** Feeds the content of a leaf to its rules. */
  takeLeaf(frame: Frame): void {
    const { owner } = frame
    for (let index = 0; index < frame.ruleCount; index++) {
      const rule = frame.rules[index]
      if (!isWanted(rule, owner)) continue
      if (rule === owner.state.schema.unknown) this.#takeUnknown(rule, frame)
      else this.take(rule, frame.content ? this.#flatten(rule, frame, frame.content.events) : frame.text, frame, owner)
    }
  }

  /** Feeds text found at `frame` to one rule of `owner`. */
  take(rule: Rule, raw: string, frame: Frame, owner: Frame): void {
    if (!isWanted(rule, owner)) return
    const text = this.context.own(isVisible(raw, 0) && isVisible(raw, raw.length - 1) ? raw : raw.trim(), frame)
    if (text === '') return
    this.context.frame = frame
    const { conversion } = rule
    const value = conversion === undefined ? text : convert(conversion, text, this.context)
    if (value !== undefined) this.#assign(rule, value, owner)
    else this.context.warn(`${quote(text)} in ${quote(frame.name)} ${whyNot(conversion, text, this.context)}`)
  }

  /** Completes the object of `frame`, and hands it to its holder. */
  finish(frame: Frame, offset: number): void {
    const { schema } = frame.state
    const { object, holder, rule } = frame
    for (const valueRule of schema.values) this.take(valueRule, frame.text, frame, frame)
    this.context.frame = this.context.filling = frame
    for (const group of schema.groups) {
      const inner = object[group.name] as Target | undefined
      if (inner === undefined) continue
      for (const slot of group.slots) this.#check(slot, inner, frame, offset)
      this.context.owner = object
      for (const finisher of group.schema.finishers) finisher(inner, this.context)
    }
    for (const slot of schema.checked) this.#check(slot, object, frame, offset)
    this.context.owner = holder?.object
    for (const finisher of schema.finishers) finisher(object, this.context)
    if (holder && rule && isWanted(rule, holder)) this.#assign(rule, object, holder)
  }

  /** Puts an object in the place of the one that `frame` would have become. */
  standIn(rule: Rule, object: object, frame: Frame): void {
    this.context.frame = frame
    this.#store(rule, object, frame.owner)
  }

  #takeUnknown({ slot }: Rule, frame: Frame): void {
    const { owner, content } = frame
    const list = owner.object[slot.name] as UnknownElement[]
    this.context.frame = frame
    this.#keep(COST.keptObject * (1 + (content?.events.length ?? 0) / 2), owner)
    list.push(unknownElementOf(frame, this.#reader.maxDepth))
    if (owner.state.schema.takesNestedText) owner.text += content ? textOf(content.events) : frame.text
  }

  #flatten({ source: { options } }: Rule, frame: Frame, events: readonly TapeEvent[]): string {
    this.context.frame = frame
    const markup = typeof options.markup === 'function' ? options.markup(this.context) : options.markup
    return markup === 'xhtml' ? xhtmlOf(events) : markup ? markupOf(events) : textOf(events)
  }

  #check(slot: Slot, target: Target, frame: Frame, offset: number): void {
    if (frame.ranks[slot.index] !== UNSET || slot.name === this.#outlet?.field) return
    if (slot.fallback !== undefined) target[slot.name] = copyOf(slot.fallback)
    if (!slot.required) return
    const from = slot.field.sources.map(({ name, kind }) => (kind === 'value' ? 'text' : `${kind} ${quote(name)}`))
    this.#reader.missing(`${quote(frame.name)} has no ${from.join(' or ')}, which "${slot.name}" requires`, offset)
  }

  #assign(rule: Rule, converted: unknown, owner: Frame): void {
    const { transform, flat } = rule
    this.context.owner = owner.object
    this.context.filling = owner
    const value = transform ? transform(converted as never, this.context) : converted
    if (flat && Array.isArray(value)) for (const item of value) this.#store(rule, item, owner)
    else this.#store(rule, value, owner)
  }

  #store({ slot, rank }: Rule, value: unknown, owner: Frame): void {
    if (value === undefined || value === null) return
    const best = owner.ranks[slot.index]
    owner.ranks[slot.index] = rank
    const target = slot.group ? groupObject(slot.group, owner.object) : owner.object
    if (!slot.list) {
      target[slot.name] = value
      return
    }
    const frame = this.context.frame
    let length = 0
    if (this.#outlet?.field === slot.name && !owner.holder) {
      this.#outlet.take(value, frame)
      // What a stream has handed out costs it nothing more. Only what the root keeps does.
      this.#reader.spent = this.#keptByRoot
    } else if (rank < best) {
      // V8 may come to make a literal's arrays in old space, where a dead list of entries would keep them all alive.
      target[slot.name] = owner.holder ? [value] : Array.of(value)
      length = 1
    } else length = (target[slot.name] as unknown[]).push(value)
    if (slot === this.#entries && !owner.holder) {
      this.watch.add(length, frame.offset)
      // Entries have a limit of their own.
      if (frame.owner === frame && length > 0)
        this.#reader.spent -= objectCost(frame.state.schema.slots.length) + FREE_WITH_ENTRY
    } else if (length > 0) this.#keep(typeof value === 'object' ? COST.keptObject : COST.listed, owner)
  }

  #keep(cost: number, owner: Frame): void {
    if (!owner.holder) this.#keptByRoot += cost
    this.#reader.spend(cost, this.context.frame.offset)
  }
}

/** Whether a value of a rule would be kept, given what its field has so far. */
export function isWanted({ slot, rank }: Rule, owner: Frame): boolean {
  const best = owner.ranks[slot.index]
  return rank < best || (rank === best && slot.list)
}

function groupObject({ name, schema }: Group, object: Target): Target {
  object[name] ??= schema.create()
  return object[name] as Target
}

/** Each object gets its own copy of a default that can be changed in place. */
function copyOf(fallback: unknown): unknown {
  if (Array.isArray(fallback)) return [...fallback]
  if (fallback instanceof Date) return new Date(fallback)
  const isPlain = typeof fallback === 'object' && fallback && Object.getPrototypeOf(fallback) === Object.prototype
  return isPlain ? { ...fallback } : fallback
}

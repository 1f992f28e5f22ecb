import { type Attributes, type Closing, NO_ATTRIBUTES } from '../engine/engine.ts'
import { quote } from '../errors.ts'
import { leadingHtmlTest, needsNoEndTag } from '../html-names.ts'
import { COST } from '../read/allowance.ts'
import type { Consumer, Reader } from '../read/reader.ts'
import { Detour } from './detour.ts'
import { Filler, isWanted, type Outlet } from './filler.ts'
import type { Frame } from './frame.ts'
import { FrameStack } from './frame-stack.ts'
import type { Rule, Target } from './rules.ts'
import type { Schema } from './schema.ts'
import type { Skipper } from './skipper.ts'
import type { Action, Match, State } from './state.ts'
import type { ParseOptions } from './types.ts'

/** How far `records` reads on, in characters, to learn whether an element that it was not asked for has its end tag. */
const LONGEST_WAIT = 1 << 20

/** Follows a document's events through a class's paths, and has a `Filler` fill objects from what it finds. */
export class Mapper implements Consumer {
  wantsText = false
  /** The object that the root element maps to, as far as it is filled. */
  result: Target | undefined
  /** Where the last tag starts. */
  offset = 0
  skipper: Skipper | undefined
  readonly #schema: Schema
  readonly #reader: Reader
  readonly #filler: Filler
  readonly #isLeadingHtml = leadingHtmlTest()
  readonly #stack: FrameStack
  #detour: Detour | undefined
  /** How many end tags have come in a row, which shows the true depth of HTML whose end tags are optional. */
  #endTags = 0

  constructor(schema: Schema, reader: Reader, options: ParseOptions, outlet?: Outlet) {
    this.#schema = schema
    this.#reader = reader
    this.#filler = new Filler(schema, reader, options, outlet)
    this.#stack = new FrameStack(schema, reader)
    if (schema.isVirtual) this.#openRoot('', NO_ATTRIBUTES, 0)
  }

  get heldSince(): number {
    return Math.min(this.#stack.heldSince ?? this.offset, this.#detour?.offset ?? this.offset)
  }

  /** `fate` says how the element will end, when that is known because its events were recorded. */
  open(name: string, attributes: Attributes, offset: number, fate?: Closing): void {
    this.offset = offset
    this.#endTags = 0
    const { watch } = this.#filler
    if (watch.isLooking) watch.see(name, offset)
    if (this.#detour) this.#limitDetour(this.#detour, offset)
    if (this.#detour) this.#detour.tape.open(name, attributes, offset)
    else if (this.#stack.depth >= 0) this.#openChild(name, attributes, offset, fate)
    else if (!this.#schema.skipLeadingHtml || !this.#isLeadingHtml(name)) this.#openRoot(name, attributes, offset)
  }

  close(name: string, how: Closing, offset: number): void {
    this.offset = offset
    const detour = this.#detour
    if (detour) {
      if (!detour.close(name, how, offset)) return
      this.#detour = undefined
      detour.resume(how)
      return
    }
    if (this.#stack.depth < 0) return
    if (how === 'tag') this.#reader.checkDepth(++this.#endTags, offset)
    const frame = this.#stack.top
    if (frame.inner > 0) {
      frame.inner--
      if (!needsNoEndTag(name)) frame.counted--
      frame.content?.close(name, how, offset)
    } else if (frame.ghosts > 0) {
      frame.ghosts--
      if (how === 'cut') this.#filler.context.unclosed.push(name)
    } else {
      if (how === 'cut') this.#filler.context.unclosed.push(name)
      // The root stays open to the end, so that children after a premature end tag still count.
      if (this.#stack.depth > 0) this.#pop(how, offset)
    }
  }

  text(text: string, offset: number): void {
    this.#characters('text', text, offset)
  }

  cdata(text: string, offset: number): void {
    this.#characters('cdata', text, offset)
  }

  problem(message: string, offset: number): void {
    this.#reader.malformed(message, offset)
  }

  /** Completes the root's object, once the engine has ended. */
  finish(): Target | undefined {
    if (!this.result) return undefined
    this.#filler.context.unclosed.reverse()
    this.#filler.finish(this.#stack.frames[0], this.#reader.length)
    this.#filler.watch.end(this.result.entries)
    return this.result
  }

  #characters(type: 'text' | 'cdata', text: string, offset: number): void {
    this.offset = offset
    if (this.#detour) this.#limitDetour(this.#detour, offset)
    if (!this.wantsText) return
    const frame = this.#stack.top
    const tape = this.#detour?.tape ?? frame.content
    if (tape) tape.text(type, text, offset)
    else frame.addText(text)
  }

  #limitDetour(detour: Detour, offset: number): void {
    if (!detour.mayGiveUp || offset - detour.offset <= Math.min(LONGEST_WAIT, this.#reader.maxBytes / 2)) return
    this.#detour = undefined
    this.#stack.top.isTrusted = true
    detour.resume('tag')
    this.offset = offset
  }

  #openRoot(name: string, attributes: Attributes, offset: number): void {
    const isLone = this.#stack.pushRoot(name, attributes, offset, this.#filler.context.options.url)
    const frame = this.#stack.top
    this.#becomeObject(frame, frame.state, undefined, undefined)
    this.result = frame.object
    if (isLone) this.#openChild(name, attributes, offset, undefined)
  }

  #openChild(name: string, attributes: Attributes, offset: number, fate: Closing | undefined): void {
    const top = this.#stack.top
    if (this.#stack.depth === 0) this.#filler.context.lastChild = name
    const match = top.kind === 'branch' ? this.#stack.matchChild(top, name, attributes, offset) : undefined
    if (
      !match?.direct &&
      this.#stack.depth > 0 &&
      top.fate !== 'tag' &&
      this.#isSibling(top, name, attributes, offset, fate)
    )
      return
    if (match) {
      const own = match.hasIdlePrefix ? match.scope.bare(attributes) : attributes
      this.#enter(match, this.#stack.push(name, own, offset, fate), top.owner)
      return
    }
    top.inner++
    if (needsNoEndTag(name)) this.#reader.spend(COST.unlimitedNesting, offset)
    else this.#reader.checkDepth(this.#stack.depth + 1 + ++top.counted, offset)
    if (top.kind === 'leaf') top.record(this.#reader).open(name, attributes, offset)
  }

  /**
   * An element that belongs beside `top`, yet opens inside it, may mean that `top` lacks its end tag. Only the end of
   * `top` can tell, so events are recorded until then. Returns whether the element has been dealt with.
   */
  #isSibling(top: Frame, name: string, attributes: Attributes, offset: number, fate: Closing | undefined): boolean {
    const match = this.#stack.matchOutside(name, offset)
    if (!match) return false
    if (top.fate === undefined) {
      const wanted = this.wantsText
      this.wantsText = true
      this.#detour = new Detour(this.#reader, offset, top.inner + top.ghosts + 1, (tape, how) => {
        top.fate = how
        this.wantsText = wanted
        Detour.play(tape, this)
      })
      this.#detour.mayGiveUp = top.kind !== 'leaf' && top.owner.state.schema.isVirtual
      this.#detour.tape.open(name, attributes, offset)
      return true
    }
    if (top.fate !== 'implied' && !(top.fate === 'cut' && match.isRecord)) return false
    this.#stack.frames[this.#stack.depth - 1].ghosts += top.inner + top.ghosts + 1
    this.#pop('implied', offset)
    this.#openChild(name, attributes, offset, fate)
    return true
  }

  /** Starts whatever reads the element at `frame`: its text, objects made from it, and paths that go through it. */
  #enter(match: Match, frame: Frame, owner: Frame): void {
    const { attributes } = frame
    let objects: Action[] | undefined
    let object: Action | undefined
    const keepsUnknown = match.unknown !== undefined && this.#filler.context.options.keepUnknown
    let isTaken = false
    frame.owner = owner
    this.wantsText = false
    for (const action of match.actions) {
      if (action.attribute && !keepsUnknown && !isWanted(action.rule, owner)) continue
      if (action.filter && !action.filter(attributes)) continue
      if (action.attribute) {
        const text = action.attribute(attributes)
        if (text !== undefined) this.#filler.take(action.rule, text, frame, owner)
        isTaken ||= text !== undefined
      } else if (!action.inner) frame.rules[frame.ruleCount++] = action.rule
      else if (object) objects = [...(objects ?? [object]), action]
      else object = action
    }
    if (keepsUnknown && match.unknown && !isTaken && !object && frame.ruleCount === 0) {
      frame.rules[frame.ruleCount++] = match.unknown
    }
    // An object that searches at any depth has its own element to itself. Else each level would double the work.
    const searched = object && match.nextIsSearch && (object.inner?.schema.searches || owner.state.schema.keepsOut)
    const next = searched ? undefined : match.next
    if (objects || (object ? next || frame.ruleCount > 0 : next && frame.ruleCount > 0)) {
      this.#fork(match, frame, objects ?? (object ? [object] : []), next)
    } else if (!object || !this.skipper || owner.holder || !this.#skip(this.skipper, frame, object.rule)) {
      this.#start(match, frame, object, next)
    }
  }

  /** Returns whether a stand-in has taken the place of the element, which then has no content. */
  #skip(skipper: Skipper, frame: Frame, rule: Rule): boolean {
    const standIn =
      isWanted(rule, frame.owner) &&
      skipper.skip(frame, this.#stack.frames[this.#stack.depth - 1], this.#stack.depth, rule)
    if (standIn) this.#filler.standIn(rule, standIn, frame)
    return Boolean(standIn)
  }

  #start(match: Match, frame: Frame, object: Action | undefined, next: State | undefined): void {
    if (object) this.#becomeObject(frame, object.inner as State, object.rule, frame.owner)
    else if (next) {
      frame.kind = 'branch'
      frame.state = next
      this.wantsText = false
      if (match.through) this.#filler.takeAttributes(frame)
    } else if (frame.ruleCount > 0) {
      frame.kind = 'leaf'
      frame.scope = match.scope
      this.wantsText = true
    } else this.wantsText = frame.owner.state.schema.takesNestedText
  }

  /** Several things read one element. It is recorded, and played to each in turn. */
  #fork(match: Match, frame: Frame, objects: Action[], next: State | undefined): void {
    const { name, attributes, offset, base, language, owner } = frame
    const rules = frame.rules.slice(0, frame.ruleCount)
    const turns: [Action | undefined, State | undefined][] = objects.map((object) => [object, undefined])
    if (rules.length > 0) turns.unshift([undefined, undefined])
    if (next) turns.push([undefined, next])
    this.#stack.depth--
    this.wantsText = true
    this.#detour = new Detour(this.#reader, offset, 1, (tape, how) => {
      turns.forEach(([object, state], turn) => {
        // If the element swallowed its siblings, only one turn may hand them back.
        const again = this.#stack.push(name, attributes, offset, turn === turns.length - 1 ? how : 'tag')
        again.base = base
        again.language = language
        again.owner = owner
        if (!object && !state) for (const rule of rules) again.rules[again.ruleCount++] = rule
        this.#start(match, again, object, state)
        Detour.play(tape, this)
      })
    })
  }

  #becomeObject(frame: Frame, state: State, rule: Frame['rule'], holder: Frame | undefined): void {
    frame.kind = 'branch'
    frame.state = state
    frame.rule = rule
    frame.holder = holder
    this.wantsText = state.schema.values.length > 0
    this.#filler.begin(frame)
  }

  #pop(how: Closing, offset: number): void {
    const frame = this.#stack.top
    if (frame.isTrusted && how === 'implied') {
      const reason = `The element ${quote(frame.name)} has no end tag, and was too long to wait for it, so what it holds was passed over`
      throw this.#reader.error('too-large', reason, offset)
    }
    if (frame.kind === 'leaf') {
      if (how !== 'cut') this.#filler.takeLeaf(frame)
    } else if (frame.kind === 'branch' && frame.owner === frame) {
      // Half a record is no record. But a tree keeps the branches that it has.
      const isTree = frame.state.schema.recursive && !frame.holder?.state.schema.isVirtual
      if (how !== 'cut' || !frame.rule?.slot.list || isTree) this.#filler.finish(frame, offset)
      if (this.skipper?.frame === frame) this.skipper.note(frame, how === 'tag', offset, this.#endTags)
    }
    const parent = this.#stack.frames[--this.#stack.depth]
    this.wantsText = parent.owner === parent && parent.state.schema.values.length > 0
  }
}

import { type Attributes, type Closing, NO_ATTRIBUTES } from '../engine/engine.ts'
import type { Reader } from '../read/reader.ts'
import type { Rule, Target } from './rules.ts'
import type { Scope } from './scope.ts'
import type { State } from './state.ts'
import { Tape } from './tape.ts'

/** The rank of a field that has no value yet. */
export const UNSET = 1 << 20
/** The rank of a field that no rule may fill. */
export const CLAIMED = -1

/** Whether a character is surely not white space. Asking this is far quicker than calling `trim` for nothing. */
export function isVisible(text: string, at: number): boolean {
  const code = text === '' ? 0 : text.charCodeAt(at)
  return code > 32 && code < 128
}

/** What the mapper knows about one open element. Frames are reused, one for each depth. */
export class Frame {
  /** A `branch` has children that may be mapped; the text of a `leaf` is wanted; nothing of a `skip` is. */
  kind: 'branch' | 'leaf' | 'skip' = 'skip'
  name = ''
  attributes: Attributes = NO_ATTRIBUTES
  offset = 0
  base: string | undefined
  language: string | undefined
  /** How the element will end. Known only while recorded events are played back. */
  fate: Closing | undefined
  /** Whether `fate` is only assumed, since the end was too far away to wait for. */
  isTrusted = false
  /** In a leaf or skip: the open elements inside it, and those of them that count towards `maxDepth`. */
  inner = 0
  counted = 0
  /** Elements that were ended early for lack of an end tag, whose `close` events are still to come. */
  ghosts = 0
  /** The frame of the object that this element's values go to. A branch that makes an object is its own owner. */
  owner: Frame = this

  /** In a leaf: the rules that take its text. */
  readonly rules: Rule[] = []
  ruleCount = 0
  text = ''
  /** In a leaf: white space after `text`. Joined only if more follows, since trimming it off would copy the text. */
  space = ''
  /** In a leaf with child elements: its content. */
  content: Tape | undefined
  /** In a leaf: the namespaces in force. */
  scope!: Scope

  /** In a branch. */
  state!: State
  /** In an owner: the object, the rule that it is for, the frame that will hold it, and the best rank of each slot. */
  object!: Target
  rule: Rule | undefined
  holder: Frame | undefined
  readonly ranks: number[] = []

  /** Takes text that lies directly in the element or, in a skip, anywhere in it. */
  addText(text: string): void {
    if (this.kind === 'skip') this.owner.text += text
    else if (this.kind === 'branch') this.text += text
    else if (text.length > 64 || isVisible(text, 0) || text.trim() !== '') {
      this.text = this.text === '' ? text : this.text + this.space + text
      this.space = ''
    } else this.space += text
  }

  /** The content of a leaf that turns out to have child elements, starting with its text so far. */
  record(reader: Reader): Tape {
    if (this.content) return this.content
    this.content = new Tape(reader)
    this.content.text('text', this.text + this.space, this.offset)
    return this.content
  }
}

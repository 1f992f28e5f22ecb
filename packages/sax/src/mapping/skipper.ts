import { indexOf } from '#platform'
import type { ByteScanner } from '../engine/byte-scanner.ts'
import type { Reader } from '../read/reader.ts'
import type { Frame } from './frame.ts'
import type { Rule } from './rules.ts'
import type { State } from './state.ts'
import type { ParseOptions, Shortcut } from './types.ts'

/** The settings of one document may add up to its length and this much, so that hashing them stays linear. */
const SETTINGS_ALLOWANCE = 65536

/** What an element's meaning depends on besides its bytes, and that as text. */
interface Setting {
  state: State
  rule: Rule
  base: string | undefined
  language: string | undefined
  /** How deep it is among the mapped elements, and among all. */
  mapped: number
  open: number
  text: string
}

/** Finds the bytes of the root's entries, asks a `Shortcut` about them, and tells it of those that it may skip next time. */
export class Skipper {
  /** The frame of the element that has a key and is being parsed. */
  frame: Frame | undefined
  readonly #shortcut: Shortcut
  readonly #reader: Reader
  readonly #scanner: ByteScanner
  readonly #options: ParseOptions
  #setting: Setting | undefined
  #settingsLength = 0
  /** The index of the last end tag found. Nothing before it is searched or hashed again, however items nest. */
  #endTag = 0
  #key = ''
  #traces = 0

  constructor(shortcut: Shortcut, reader: Reader, scanner: ByteScanner, options: ParseOptions) {
    this.#shortcut = shortcut
    this.#reader = reader
    this.#scanner = scanner
    this.#options = options
  }

  /** At the start tag of `frame`, which `rule` alone takes: returns a stand-in, and has the element's content skipped. */
  skip(frame: Frame, parent: Frame, depth: number, rule: Rule): object | undefined {
    const scanner = this.#scanner
    const { bytes, at } = scanner
    const { slot } = rule
    const isListed = slot.name === this.#shortcut.field && slot.list && !slot.group && !rule.transform
    if (!isListed || scanner.opening !== frame.offset || at < this.#endTag) return undefined
    // One inside CDATA or a comment gives bytes that are no whole element. Those are never noted, so never found.
    const endTag = indexOf(bytes, `</${frame.name}>`, at)
    this.#endTag = endTag === -1 ? bytes.length : endTag
    const setting = endTag === -1 ? undefined : this.#settingOf(parent, depth, rule)
    if (setting === undefined) return undefined
    const source = new Uint8Array(bytes.buffer, bytes.byteOffset + at, endTag + frame.name.length + 3 - at)
    const key = this.#shortcut.keyOf(source, setting, frame.owner.object)
    const standIn = this.#shortcut.find(key)
    if (!standIn) {
      this.frame = frame
      this.#key = key
      this.#traces = this.#tracesSoFar()
    } else {
      scanner.skipTo = endTag
      this.#reader.locator.skip(source, frame.offset)
    }
    return standIn
  }

  /** Hears that `frame` has ended at `offset`, with `endTags` in a row, and its object is complete. */
  note(frame: Frame, hasEndTag: boolean, offset: number, endTags: number): void {
    this.frame = undefined
    if (!hasEndTag || this.#tracesSoFar() !== this.#traces || !this.#scanner.isAt(offset, this.#endTag)) return
    // The end tags that follow count towards maxDepth together with the element's own.
    if (endTags + this.#openElements() <= this.#reader.maxDepth) this.#shortcut.note(this.#key, frame.object)
  }

  /** Counts what a skipped element would not leave behind: a problem, or a dent in what entities may expand to. */
  #tracesSoFar(): number {
    return this.#reader.problems + this.#scanner.scanner.window.characters.entities.uses
  }

  #openElements(): number {
    return this.#scanner.scanner.window.elements.names.length
  }

  /** The charset is not in it, since the bytes are always UTF-8. Nor are entities: what uses one is never noted. */
  #settingOf({ state, base, language }: Frame, mapped: number, rule: Rule): string | undefined {
    const open = this.#openElements()
    const last = this.#setting
    const isSame = last?.state === state && last.rule === rule && last.base === base && last.language === language
    if (isSame && last.mapped === mapped && last.open === open) return last.text
    const { signature } = state.scope
    this.#settingsLength += signature.length + (base?.length ?? 0) + (language?.length ?? 0)
    if (this.#settingsLength > SETTINGS_ALLOWANCE + this.#scanner.at) return undefined
    const { url, dateOrder, keepUnknown = false } = this.#options
    const source = rule.slot.field.sources.indexOf(rule.source)
    const options = [url, dateOrder, keepUnknown, String(this.#reader.maxDepth)]
    const text = JSON.stringify([signature, base, language, mapped, open, source, ...options])
    this.#setting = { state, rule, base, language, mapped, open, text }
    return text
  }
}

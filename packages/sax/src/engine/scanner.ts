import { detach } from '../detach.ts'
import { Backlog } from './backlog.ts'
import type { Engine, EngineRun, Sink } from './engine.ts'
import { readForgivingTag } from './forgiving-tag.ts'
import { startTagEnd } from './grammar.ts'
import { readDeclaration, readEndTag, readInstruction } from './markup.ts'
import { isAt, readPlainTag } from './plain-tag.ts'
import { readStartTag } from './saxes-judge.ts'
import { MORE, NOT_PLAIN, TOIL, Window } from './window.ts'

// The hot loop. It is plain and repetitive because docs/performance.md says that this pays.

const LEGAL_LINES = /[ -\uFFFD]*(?:[\t\n\r][ -\uFFFD]*){0,1000}/y
/** Past this length, text that nobody wants is let go of before its end has come. */
const LONGEST_HELD = 65536
const HUGE = 1 << 22

/**
 * Cuts a document into tokens. Text and CDATA are found with `indexOf`, and plain tags, in which nothing can be wrong,
 * are read on the spot. Every other start tag goes to saxes and, if saxes refuses it, to htmlparser2.
 */
export class Scanner implements EngineRun {
  readonly window: Window
  readonly #backlog = new Backlog()
  readonly #useSaxes: boolean
  #shedAt = LONGEST_HELD

  constructor(sink: Sink, useSaxes: boolean) {
    this.window = new Window(sink)
    this.#useSaxes = useSaxes
  }

  /** If the start of a token is held back: what may end it, or the empty string for anything. */
  get awaited(): string | undefined {
    return this.#backlog.isEmpty ? undefined : this.#backlog.awaited
  }

  write(chunk: string): void {
    const backlog = this.#backlog
    // Joining a whole chunk to the token held over would copy it, so first try with just enough to end that token.
    const seam = backlog.seamIn(chunk)
    if (seam > 0) this.#join(chunk.slice(0, seam))
    if (backlog.isEmpty) this.#scan(chunk, seam)
    else this.#join(chunk.slice(seam))
  }

  end(): void {
    const window = this.window
    window.last = true
    this.#scan(this.#backlog.take(), 0)
    window.elements.end(window.base)
  }

  #join(piece: string): void {
    const text = this.#backlog.add(piece)
    if (text !== undefined) this.#scan(text, 0)
    else if (this.#backlog.length > this.#shedAt && !this.window.sink.wantsText) this.#shed()
  }

  /** Reads most of the text or CDATA that is held back as if it ended there, so that a stream need not keep it. */
  #shed(): void {
    const { window } = this
    const { awaited } = this.#backlog
    const parent = window.elements.names.at(-1)
    if (parent === undefined || parent.length > LONGEST_HELD / 2 || (awaited !== '<' && awaited !== ']]>')) return
    const held = this.#backlog.take()
    // Enough stays for a reference, a "]]>" or an end tag that has only begun.
    let cut = held.length - parent.length - 80
    if (awaited === '<') {
      const ampersand = held.lastIndexOf('&', cut)
      if (ampersand > cut - 80) cut = ampersand
      const sectionEnd = held.indexOf(']]>', cut - 2)
      if (sectionEnd !== -1 && sectionEnd < cut) cut = sectionEnd
      window.last = true
      this.#scan(held.slice(0, cut), 0)
      window.last = false
      this.#scan(detach(held.slice(cut)), 0)
    } else if (held.includes(`</${parent}>`)) {
      // If the section never ends, the document goes on from that tag.
      this.#shedAt = held.length * 2
      this.#scan(held, 0)
    } else {
      this.#scan(`${held.slice(0, cut)}]]>`, 0)
      window.base -= '<![CDATA[]]>'.length
      this.#scan(detach(`<![CDATA[${held.slice(cut)}`), 0)
    }
    // A sink goes by its last event to say how much is held.
    window.sink.text('', window.base)
  }

  #scan(text: string, from: number): void {
    const window = this.window
    window.base -= from
    const { sink, elements, characters, base } = window
    const { names } = elements
    const length = text.length
    window.show(text)
    // The next of each thing that makes character data need work. `length` means that there is none.
    let ampersand = -1
    let sectionEnd = -1
    let carriageReturn = -1
    let illegal = -1
    let at = from

    while (at < length) {
      let start = at
      let end: number
      let next: number
      const isText = text.charCodeAt(at) !== 60
      if (isText) {
        // Most text is the indentation between tags, which is shorter than a call to indexOf.
        end = at
        for (let code = text.charCodeAt(at); end + 1 < length && (code === 32 || code === 10 || code === 9); ) {
          code = text.charCodeAt(++end)
        }
        if (text.charCodeAt(end) !== 60) end = text.indexOf('<', end)
        else if (!sink.wantsText) {
          at = end
          continue
        }
        if (end === -1) {
          if (!window.last) {
            window.wait('<')
            break
          }
          end = length
        }
        next = end
        if (names.length === 0) {
          const stray = text.slice(at, end).search(/[^ \t\r\n]/)
          if (stray !== -1) window.problem('There is text outside the root element', at + stray)
          at = next
          continue
        }
        if (sectionEnd < at) sectionEnd = indexOrLength(text, ']]>', at)
        if (sectionEnd < end) window.problem('"]]>" is not allowed in text', sectionEnd)
      } else {
        const second = at + 1 < length ? text.charCodeAt(at + 1) : 0
        const isSection = second === 33 && names.length > 0 && text.startsWith('[CDATA[', at + 2)
        if (isSection && sectionEnd < at) sectionEnd = indexOrLength(text, ']]>', at)
        if (!isSection || sectionEnd === length) {
          next = this.#markup(text, at, second)
          if (next === MORE) break
          at = next
          continue
        }
        start = at + 9
        end = sectionEnd
        next = end + 3
      }

      if (illegal < start) illegal = nextIllegal(text, start)
      if (isText && ampersand < start) ampersand = indexOrLength(text, '&', start)
      const escaped = isText && ampersand < end
      if (sink.wantsText || escaped || illegal < end) {
        if (carriageReturn < start) carriageReturn = indexOrLength(text, '\r', start)
        let value = text.slice(start, end)
        if (illegal < end || carriageReturn < end) {
          // It may be made of nothing but characters to replace.
          if (value.length > HUGE) window.toil(value.length >> 2, at)
          value = characters.clean(value, base + start)
        }
        if (escaped) value = characters.resolve(value, base + start)
        if (isText) sink.text(value, base + at)
        else sink.cdata(value, base + at)
      }
      at = next
    }

    if (at < length) this.#backlog.hold(text.slice(at), window.awaited, at > from)
    window.base += at
  }

  /** Reads the markup at `at`, whose second character is `second`. Returns the index after it, or MORE. */
  #markup(text: string, at: number, second: number): number {
    const window = this.window
    const { elements } = window
    if (second === 47) {
      const { names } = elements
      if (names.length > 0) {
        const name = names[names.length - 1]
        const end = at + 2 + name.length
        if (end < text.length && text.charCodeAt(end) === 62 && isAt(text, name, at + 2)) {
          elements.pop('tag', window.base + at)
          return end + 1
        }
      }
      return readEndTag(window, at)
    }
    if (second === 33) return readDeclaration(window, at)
    if (second === 63) return readInstruction(window, at)
    if (at + 1 === text.length) return window.last ? window.cut(at) : window.wait('')
    if (!this.#useSaxes) return readForgivingTag(window, at)
    const plainEnd = readPlainTag(window, text, at)
    if (plainEnd !== NOT_PLAIN) return plainEnd

    const end = startTagEnd(text, at)
    if (end !== -1) {
      const empty = text.charCodeAt(end - 2) === 47
      window.toil(TOIL.library + ((end - at) >> 3), at)
      const tag = readStartTag(text.slice(at, empty ? end - 2 : end - 1))
      if (tag) {
        elements.open(tag.name, tag.attributes, empty, window.base + at)
        return end
      }
    }
    return readForgivingTag(window, at)
  }
}

/** The index of the next character that XML forbids, or the length. Matching lines is quicker than a search. */
function nextIllegal(text: string, from: number): number {
  for (let at = from; ; ) {
    LEGAL_LINES.lastIndex = at
    LEGAL_LINES.test(text)
    if (LEGAL_LINES.lastIndex === at) return at
    at = LEGAL_LINES.lastIndex
  }
}

const search = { at: 0 }

/** The result is stored because, as a pure expression, the optimised search took ten times its share of a profile. */
function indexOrLength(text: string, needle: string, from: number): number {
  search.at = text.indexOf(needle, from)
  return search.at === -1 ? text.length : search.at
}

/** The default engine: saxes reads the tags, and the forgiving engine's reader takes those that saxes refuses. */
export const saxesEngine: Engine = (sink) => new Scanner(sink, true)

/** Reads every start tag with htmlparser2. It gives the same events as `saxesEngine`, more slowly. */
export const forgivingEngine: Engine = (sink) => new Scanner(sink, false)

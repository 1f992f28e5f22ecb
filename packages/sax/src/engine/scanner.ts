import { Backlog } from './backlog.ts'
import { ILLEGAL_CHARACTERS } from './characters.ts'
import { type Engine, type EngineRun, NO_ATTRIBUTES, type Sink } from './engine.ts'
import { readForgivingTag } from './forgiving-tag.ts'
import { readDeclaration, readEndTag, readInstruction } from './markup.ts'
import { readStartTag } from './saxes-judge.ts'
import { MORE, Window } from './window.ts'

// The hot loop. It is plain and repetitive because docs/performance.md says that this pays.

/** 1 for ASCII characters that may continue a name, 2 for those that may also start one. */
const NAME_CHARACTERS = Uint8Array.from({ length: 128 }, (_, code) => {
  const character = String.fromCharCode(code)
  return /[A-Za-z_:]/.test(character) ? 2 : /[0-9.-]/.test(character) ? 1 : 0
})

/** The extent of a start tag whose quotes pair up. */
const TAG_EXTENT = /[^<>"']*(?:(?:"[^"<]*"|'[^'<]*')[^<>"']*){0,1000}>/y

/**
 * Cuts a document into tokens. Text and CDATA are found with `indexOf`, and so are tags without attributes, in which
 * nothing can be wrong. Every other start tag goes to saxes and, if saxes refuses it, to htmlparser2.
 */
class Scanner implements EngineRun {
  readonly #window: Window
  readonly #backlog = new Backlog()
  readonly #useSaxes: boolean

  constructor(sink: Sink, useSaxes: boolean) {
    this.#window = new Window(sink)
    this.#useSaxes = useSaxes
  }

  write(chunk: string): void {
    const text = this.#backlog.add(chunk)
    if (text !== undefined) this.#scan(text)
  }

  end(): void {
    const window = this.#window
    window.last = true
    this.#scan(this.#backlog.take())
    window.elements.end(window.base)
  }

  #scan(text: string): void {
    const window = this.#window
    const { sink, elements, characters, base } = window
    const { names } = elements
    const length = text.length
    window.show(text)
    // The next of each thing that makes character data need work. `length` means that there is none.
    let ampersand = -1
    let sectionEnd = -1
    let carriageReturn = -1
    let illegal = -1
    let at = 0

    while (at < length) {
      let start = at
      let end: number
      let next: number
      const isText = text.charCodeAt(at) !== 60
      if (isText) {
        end = text.indexOf('<', at)
        if (end === -1) {
          if (!window.last) {
            window.wait('<')
            break
          }
          end = length
        }
        next = end
        if (names.length === 0) {
          const stray = text.slice(at, end).search(/\S/)
          if (stray !== -1) window.problem('There is text outside the root element', at + stray)
          at = next
          continue
        }
        if (sectionEnd < at) sectionEnd = indexOrLength(text, ']]>', at)
        if (sectionEnd < end) window.problem('"]]>" is not allowed in text', sectionEnd)
      } else {
        const second = text.charCodeAt(at + 1)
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

      if (illegal < start) {
        ILLEGAL_CHARACTERS.lastIndex = start
        illegal = ILLEGAL_CHARACTERS.test(text) ? ILLEGAL_CHARACTERS.lastIndex - 1 : length
      }
      if (isText && ampersand < start) ampersand = indexOrLength(text, '&', start)
      const escaped = isText && ampersand < end
      if (sink.wantsText || escaped || illegal < end) {
        if (carriageReturn < start) carriageReturn = indexOrLength(text, '\r', start)
        let value = text.slice(start, end)
        if (illegal < end || carriageReturn < end) value = characters.clean(value, base + start)
        if (escaped) value = characters.resolve(value, base + start)
        if (isText) sink.text(value, base + at)
        else sink.cdata(value, base + at)
      }
      at = next
    }

    if (at < length) this.#backlog.hold(text.slice(at), window.awaited, at > 0)
    window.base += at
  }

  /** Reads the markup at `at`, whose second character is `second`. Returns the index after it, or MORE. */
  #markup(text: string, at: number, second: number): number {
    const window = this.#window
    const { elements } = window
    if (second === 47) {
      const { names } = elements
      if (names.length > 0) {
        const name = names[names.length - 1]
        const end = at + 2 + name.length
        if (text.charCodeAt(end) === 62 && text.startsWith(name, at + 2)) {
          elements.pop('tag', window.base + at)
          return end + 1
        }
      }
      return readEndTag(window, at)
    }
    if (second === 33) return readDeclaration(window, at)
    if (second === 63) return readInstruction(window, at)
    if (at + 1 === text.length) return window.last ? at + 1 : window.wait('')
    if (!this.#useSaxes || (second < 128 && NAME_CHARACTERS[second] !== 2)) return readForgivingTag(window, at)

    let end = at + 1
    let code = second
    while (code < 128 && NAME_CHARACTERS[code] !== 0) code = text.charCodeAt(++end)
    if (code === 62) {
      elements.open(text.slice(at + 1, end), NO_ATTRIBUTES, false, window.base + at)
      return end + 1
    }
    TAG_EXTENT.lastIndex = end
    if (TAG_EXTENT.test(text)) {
      end = TAG_EXTENT.lastIndex
      const empty = text.charCodeAt(end - 2) === 47
      const tag = readStartTag(text.slice(at, empty ? end - 2 : end - 1))
      if (tag) {
        elements.open(tag.name, tag.attributes, empty, window.base + at)
        return end
      }
    }
    return readForgivingTag(window, at)
  }
}

function indexOrLength(text: string, needle: string, from: number): number {
  const at = text.indexOf(needle, from)
  return at === -1 ? text.length : at
}

/** The default engine: saxes reads the tags, and the forgiving engine's reader takes those that saxes refuses. */
export const saxesEngine: Engine = (sink) => new Scanner(sink, true)

/** Reads every start tag with htmlparser2. It gives the same events as `saxesEngine`, more slowly. */
export const forgivingEngine: Engine = (sink) => new Scanner(sink, false)

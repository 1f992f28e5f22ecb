import { count } from '../model/checked-options.ts'
import { type EntryLike, textFields } from './fields.ts'
import { AS_TEXT } from './formula.ts'
import { repair } from './repair.ts'
import { walk } from './walk.ts'

/** The options of `textOf`. */
export interface TextOptions {
  /** The most that the text's `length` may be, with the "…" that ends a text that was cut. Default: no limit. */
  maxLength?: number | undefined
}

const names = (list: string): Set<string> => new Set(list.split(/\s+/))

const BLOCKS = names(`address article aside blockquote br caption center dd details dialog div dl dt fieldset figcaption
  figure footer form h1 h2 h3 h4 h5 h6 header hgroup hr legend li main menu nav ol p pre section summary table tr ul`)
/** What stands between words, though it is no line of its own. */
const GAPS = names('td th img video audio iframe object embed svg input button select')
const UNSEEN = names('script style template title head iframe noembed noframes svg video audio select textarea rp rt')
/** A word is no longer than this. In a script that has no spaces, the last space may be far back. */
const LONGEST_WORD = 40

/** An entry's `content`, else its `summary`, as plain text in which blocks are lines. Empty if it has neither. */
export function textOf(entry: EntryLike, options: TextOptions = {}): string {
  const [content = '', summary = ''] = textFields('textOf', entry, ['content', 'summary'])
  if (typeof options !== 'object' || options === null)
    throw new TypeError('textOf(): the options must be { maxLength }')
  const maxLength = count('maxLength', options.maxLength, Number.POSITIVE_INFINITY, 0)
  return shortened(plain(content) || plain(summary), maxLength)
}

function plain(html: string): string {
  const parts: string[] = []
  /** What is to go before the next text. */
  let gap = ''
  let unseen = 0
  let preformatted = 0
  let isRaised = false
  const separate = (by: string): void => {
    if (gap !== '\n') gap = by
  }
  const add = (text: string): void => {
    const last = parts.at(-1)?.at(-1)
    // Ten cubed is not 103.
    if (isRaised && gap === '' && /\d/.test(last ?? '') && /^[-−+]?\d/.test(text)) gap = '^'
    parts.push(last && last !== '\n' ? gap + text : text)
    gap = ''
    isRaised = false
  }
  const edge = (name: string, step: number): void => {
    if (UNSEEN.has(name)) unseen += step
    else if (name === 'pre') preformatted += step
    if (unseen > 0) return
    if (BLOCKS.has(name)) separate('\n')
    else if (GAPS.has(name)) separate(' ')
    if (name === 'sup') isRaised = step > 0
  }
  // Text that was never HTML has only blank lines to mark its paragraphs.
  walk(html.includes('<') ? repair(html, AS_TEXT) : html.replace(/\n[ \t\r]*\n/g, '<br>'), {
    startElement(name, { alt = '' }) {
      // Some sites draw each emoji as a picture.
      if (name === 'img' && unseen === 0 && alt.length < 20 && /^\p{Extended_Pictographic}\P{L}*$/u.test(alt)) add(alt)
      else edge(name, 1)
    },
    endElement: (name) => name === 'img' || edge(name, -1),
    text(written) {
      if (unseen > 0) return
      const text = written.replace(/[^\P{Cc}\s]/gu, '')
      if (preformatted > 0) {
        const lines = gap === '\n' || parts.length === 0 ? text.replace(/^\n/, '') : text
        if (lines) add(lines.replace(/[\r\v\f]/g, '\n'))
        return
      }
      if (/^\s/.test(text)) separate(' ')
      const words = text.replace(/\s+/g, ' ').trim()
      if (words) add(words)
      if (words && /\s/.test(text.at(-1) as string)) separate(' ')
    },
  })
  return parts.join('').trim()
}

function shortened(text: string, maxLength: number): string {
  if (text.length <= maxLength) return text
  if (maxLength === 0) return ''
  const room = maxLength - 1
  let end = room
  while (end > 0 && room - end <= LONGEST_WORD && !/\s/.test(text[end])) end--
  if (end === 0 || room - end > LONGEST_WORD) end = new Intl.Segmenter().segment(text).containing(room)?.index ?? 0
  return `${text.slice(0, end).trimEnd()}…`
}

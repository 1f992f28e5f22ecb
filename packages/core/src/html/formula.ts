import { escapeText } from '@feedhaul/sax'
import { walk } from './walk.ts'

// MathML is not let through, since browsers parse it in other ways than the sanitiser does. It is written on one line.

interface Node {
  name: string
  attributes: Record<string, string>
  /** The children, already written. */
  parts: string[]
}

/** How raised and lowered parts are shown. */
export interface Notation {
  above(part: string): string
  below(part: string): string
}

/** Marks a place where a space is needed if digits, or a term and a letter, would otherwise meet. */
const EDGE = '\uE000'
const ONE_TERM = /^(?:[\d.,]+|\p{L}+|.|\([^()]*\))(?:<su[bp]>[^<]*<\/su[bp]>|[\^_][\p{L}\d]+)*$/u

/** In brackets, unless it is one number or one symbol. */
function grouped(part = ''): string {
  return part.length <= 60 && ONE_TERM.test(part.replaceAll(EDGE, '')) ? part : `(${part})`
}

/** With `sup` and `sub`. */
export const AS_HTML: Notation = { above: (part) => `<sup>${part}</sup>`, below: (part) => `<sub>${part}</sub>` }
/** With `^` and `_`. */
export const AS_TEXT: Notation = { above: (part) => `^${grouped(part)}`, below: (part) => `_${grouped(part)}` }

type Layout = (parts: string[], notation: Notation, attributes: Record<string, string>) => string

const raised: Layout = ([base = '', script = ''], { above }) => (base && grouped(base)) + above(script)
const lowered: Layout = ([base = '', script = ''], { below }) => base + below(script)
const both: Layout = ([base = '', under = '', over = ''], { above, below }) =>
  (base && grouped(base)) + below(under) + above(over)
const unseen: Layout = () => ''

/** By element (MathML 3, chapter 3). Any other is its parts in a row. */
const LAYOUTS = new Map<string, Layout>(
  Object.entries({
    msup: raised,
    mover: raised,
    msub: lowered,
    munder: lowered,
    msubsup: both,
    munderover: both,
    mmultiscripts: ([base = '', ...scripts], { above, below }) => {
      const turn = scripts.includes(EDGE) ? scripts.indexOf(EDGE) : scripts.length
      const write = (some: string[]): string => some.map((it, at) => it && (at % 2 ? above(it) : below(it))).join('')
      return write(scripts.slice(turn + 1)) + base + write(scripts.slice(0, turn))
    },
    mprescripts: () => EDGE,
    mfrac: ([top, bottom], _, { linethickness }) =>
      Number.parseFloat(linethickness) === 0 ? `${top}; ${bottom}` : `${EDGE}${grouped(top)}/${grouped(bottom)}${EDGE}`,
    msqrt: (parts) => `√${grouped(parts.join(''))}${EDGE}`,
    mroot: ([base, index = ''], { above }) => `${EDGE}${above(index)}√${grouped(base)}${EDGE}`,
    mfenced: (parts, _, { open = '(', close = ')', separators = ',' }) =>
      escapeText(open) + parts.join(escapeText(separators.trim().slice(0, 1))) + escapeText(close),
    mtable: (rows) => rows.join('; '),
    mtr: (cells) => cells.join(', '),
    mn: (parts) => EDGE + parts.join('').trim(),
    mi: (parts) => parts.join('').trim(),
    mspace: () => ' ',
    // The first child is the formula, and the others say it again in TeX or the like.
    semantics: ([first = '']) => first,
    maction: ([first = '']) => first,
    annotation: unseen,
    'annotation-xml': unseen,
    mphantom: unseen,
    script: unseen,
    style: unseen,
  } satisfies Record<string, Layout>),
)

/** A `math` element as HTML without MathML. */
export function writeFormula(mathml: string, notation: Notation): string {
  const open: Node[] = [{ name: '', attributes: {}, parts: [] }]
  const add = (part: string): unknown => open[open.length - 1].parts.push(part)
  walk(mathml.replace(/(<\/?)\w+:/g, '$1'), {
    startElement: (name, attributes) => open.push({ name, attributes, parts: [] }),
    text(text) {
      const isToken = /^(?:m[inos]|mtext)$/.test(open[open.length - 1].name)
      // Invisible operators, such as "times", would only get in the way of reading.
      if (isToken || text.trim()) add(escapeText(text.replace(/\s+/g, ' ').replace(/[\u2061-\u2064\uE000]/g, '')))
    },
    endElement() {
      const { name, attributes, parts } = open.pop() as Node
      const layout = LAYOUTS.get(name)
      add(layout ? layout(parts, notation, attributes) : parts.join('') || escapeText(attributes.alttext ?? ''))
    },
  })
  return open[0].parts
    .join('')
    .replace(/(?<=\d)\uE000+(?=\d|\^)|(?<=[\p{L}\d)])\uE000+(?=\p{L})/gu, ' ')
    .replaceAll(EDGE, '')
    .trim()
}

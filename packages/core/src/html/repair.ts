import { type Notation, writeFormula } from './formula.ts'
import { DEFERRED_SOURCE } from './pictures.ts'

// Mends what would cost an article its content. Nothing here is for safety: the sanitiser runs afterwards.

const NEEDS_REPAIR =
  /<(?:iframe|script|style|textarea|title|xmp|template|option|video|audio|object|no(?:script|embed|frames)|(?:\w+:)?math)[\s/>]/i
/** The elements that hide their content, or take it for text. */
const HIDING =
  /<(\/?)(iframe|script|style|textarea|title|xmp|template|option|video|audio|object|no(?:script|embed|frames))(?=[\s/>])[^<>]*>/gi
const MATH = /<(\/?)(?:\w+:)?math(?=[\s/>])[^<>]*>/gi
const BLOCK = /<\/?(?:p|div|li|td|h\d|blockquote|figure)[\s/>]/i
const FALLBACK_PICTURE = /<noscript>\s*<img\s([^<>]*)>\s*<\/noscript>/gi
const SPAN = /<(\/?)span(?=[\s>])[^<>]*>/gi

/** HTML in which nothing swallows what follows it, formulas are written out, and nothing is there twice. */
export function repair(html: string, notation: Notation): string {
  if (!NEEDS_REPAIR.test(html)) return html
  return withFormulas(withoutKatexCopies(withoutFallbacks(withEndTags(html))), notation)
}

/** In HTML, `<iframe/>` is only a start tag. It is ended on the spot, unless an end tag does follow. */
function withEndTags(html: string): string {
  const closed = new Set<number>()
  const starts = new Map<string, number>()
  for (const { 1: slash, 2: written, index } of html.matchAll(HIDING)) {
    const name = written.toLowerCase()
    if (slash) closed.add(starts.get(name) ?? -1)
    else starts.set(name, index)
  }
  return html.replace(HIDING, (tag: string, slash: string, name: string, index: number) => {
    // The content of any other, if it is merely left open, may be code, or its own children.
    const isEmpty = tag.endsWith('/>') || /^iframe$/i.test(name) || (/^script$/i.test(name) && /\ssrc=/i.test(tag))
    return !slash && isEmpty && !closed.has(index) ? `${tag}</${name}>` : tag
  })
}

/** A picture that is loaded late often has a twin for readers without script. Only one is to be shown. */
function withoutFallbacks(html: string): string {
  let deferred: Set<string> | undefined
  return html.replace(FALLBACK_PICTURE, (whole, attributes: string) => {
    deferred ??= new Set(Array.from(html.matchAll(DEFERRED_SOURCE), ([, url]) => url))
    return deferred.has(/(?:^|\s)src=["']([^"']+)/i.exec(attributes)?.[1] ?? '') ? '' : whole
  })
}

/** KaTeX follows its MathML with the same formula in spans, which only its style sheet can lay out. */
function withoutKatexCopies(html: string): string {
  if (!html.includes('katex-mathml')) return html
  let kept = ''
  let from = 0
  let start = 0
  let depth = 0
  for (const { 0: tag, 1: slash, index } of html.matchAll(SPAN)) {
    if (depth === 0) {
      if (tag.includes('katex-html')) [start, depth] = [index, 1]
      continue
    }
    depth += slash ? -1 : 1
    if (depth > 0) continue
    kept += html.slice(from, start)
    from = index + tag.length
  }
  return kept + html.slice(from)
}

function withFormulas(html: string, notation: Notation): string {
  const tags = [...html.matchAll(MATH)]
  let written = ''
  let from = 0
  for (const [at, { 0: tag, 1: slash, index }] of tags.entries()) {
    if (slash) continue
    const next = tags[at + 1]
    let end = next?.index ?? html.length
    // One that is never closed ends with its paragraph.
    if (tag.endsWith('/>')) end = index + tag.length
    else if (next?.[1]) end += next[0].length
    else end = index + (BLOCK.exec(html.slice(index, end))?.index ?? end - index)
    const formula = writeFormula(html.slice(index, end), notation)
    const isBlock = /\sdisplay=["']?block/i.test(tag)
    written += html.slice(from, index) + (isBlock ? `<div>${formula}</div>` : formula)
    from = end
  }
  return written + html.slice(from)
}

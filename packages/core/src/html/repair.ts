import { type Notation, writeFormula } from './formula.ts'
import { DEFERRED_SOURCE } from './pictures.ts'
import { type Tag, tagsNamed } from './tags.ts'

// Mends what would cost an article its content. Nothing here is for safety: the sanitiser runs afterwards.

/** The elements that hide their content, or take it for text. */
const HIDING =
  /^(?:iframe|script|style|textarea|title|xmp|template|select|option|video|audio|object|no(?:script|embed|frames))$/i
const MATH = /^(?:\w+:)?math$/i
const NEEDS_REPAIR = new RegExp(`<(?:${HIDING.source.slice(1, -1)}|${MATH.source.slice(1, -1)})[\\s/>]`, 'i')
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
  const unended = new Set<Tag | undefined>()
  const latest = new Map<string, Tag>()
  for (const tag of tagsNamed(HIDING, html)) {
    const { name, text, isEnd } = tag
    if (isEnd) unended.delete(latest.get(name))
    else latest.set(name, tag)
    // The content of any other, if it is merely left open, may be code, or its own children.
    const isEmpty = text.endsWith('/>') || name === 'iframe' || (name === 'script' && /\ssrc=/i.test(text))
    if (!isEnd && isEmpty) unended.add(tag)
  }
  let written = ''
  let from = 0
  for (const { name, text, index } of unended as Set<Tag>) {
    written += `${html.slice(from, index + text.length)}</${name}>`
    from = index + text.length
  }
  return written + html.slice(from)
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
  const tags = [...tagsNamed(MATH, html)]
  let written = ''
  let from = 0
  for (const [at, { text: tag, isEnd, index }] of tags.entries()) {
    if (isEnd) continue
    const next = tags[at + 1]
    let end = next?.index ?? html.length
    // One that is never closed ends with its paragraph.
    if (tag.endsWith('/>')) end = index + tag.length
    else if (next?.isEnd) end += next.text.length
    else end = index + (BLOCK.exec(html.slice(index, end))?.index ?? end - index)
    const formula = writeFormula(html.slice(index, end), notation)
    const isBlock = /\sdisplay=["']?block/i.test(tag)
    written += html.slice(from, index) + (isBlock ? `<div>${formula}</div>` : formula)
    from = end
  }
  return written + html.slice(from)
}

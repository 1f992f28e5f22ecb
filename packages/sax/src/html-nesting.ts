import { needsNoEndTag, VOID_ELEMENTS } from './html-names.ts'

/** Browsers stop nesting at about this depth too. */
const DEEPEST = 512
const TAG = /<(\/?)([a-z][^\s<>/]*)(?:[\s/][^<>]*)?>/gi

/**
 * Drops the start tags that are nested past any use, and keeps their text. htmlparser2's cost for a tag grows with the
 * number of open elements, so without this a megabyte of unclosed tags takes seconds.
 */
export function limitNesting(html: string): string {
  if (html.length < DEEPEST * 16) return html
  const open: string[] = []
  return html.replace(TAG, (tag, slash: string, written: string) => {
    const name = written.toLowerCase()
    if (slash) {
      const at = open.lastIndexOf(name)
      if (at !== -1) open.length = at
    } else if (!VOID_ELEMENTS.has(name) && !(needsNoEndTag(name) && open.at(-1) === name)) {
      if (open.length < DEEPEST) open.push(name)
      else if (name !== 'script' && name !== 'style') return ''
    }
    return tag
  })
}

import {
  type Context,
  decodeWindows1252,
  escapeText,
  fromBase64,
  htmlEntities,
  isUtf8,
  limitNesting,
  PushParser,
  utf8,
} from '@feedhaul/sax'

const NEEDS_WORK = /&#?\w+;|[\x80-\x9f]/
const SIMPLE_TAG = /<\/?(?:b|i|u|em|strong|code|span|sup|sub)>/g
const UNSEEN = new Set(['script', 'style'])
const BREAKS = new Set([
  'br',
  'p',
  'div',
  'blockquote',
  'li',
  'dd',
  'dt',
  'tr',
  'td',
  'h1',
  'h2',
  'h3',
  'h4',
  'h5',
  'h6',
])

/** Text that should be plain: HTML character references left in it are decoded, and tags stay as text. */
export function plainText(text: string): string | undefined {
  if (!NEEDS_WORK.test(text)) return text
  // Writers who mean windows-1252's quotes and dashes write them as &#146; and the like, which XML makes controls.
  const mended = text.replace(/[\x80-\x9f]/g, (control) => decodeWindows1252(Uint8Array.of(control.charCodeAt(0))))
  return htmlEntities().decodeHTMLStrict(mended).trim() || undefined
}

/** The text that a browser would show for some HTML. */
export function htmlToText(html: string): string | undefined {
  const bare = html.replace(SIMPLE_TAG, '')
  if (!bare.includes('<')) return plainText(bare.trim()) || undefined
  let text = ''
  let unseen = 0
  let gap = false
  const boundary = (step: number) => (name: string) => {
    if (UNSEEN.has(name)) unseen += step
    gap ||= BREAKS.has(name)
  }
  const onText = (piece: string): void => {
    if (unseen > 0) return
    text += gap && /^\S/.test(piece) ? ` ${piece}` : piece
    gap = false
  }
  const handlers = { startElement: boundary(1), endElement: boundary(-1), text: onText }
  const unlimited = { maxDepth: Number.POSITIVE_INFINITY, maxBytes: Number.POSITIVE_INFINITY }
  new PushParser(handlers, { html: true, ...unlimited }).write(limitNesting(html)).finish()
  return text.replace(/\s+/g, (run) => (run.length > 1 ? ' ' : run)).trim() || undefined
}

/** Reads an Atom text construct (RFC 4287, 3.1 and 4.1.3), or Atom 0.3's with its `mode`. */
function readConstruct(text: string, context: Context): { value: string; isHtml: boolean } | undefined {
  const written = context.attribute('type')
  const mode = context.attribute('mode')?.toLowerCase()
  if (mode === undefined && (written === undefined || written === 'html'))
    return { value: text, isHtml: written === 'html' }
  const type = written?.toLowerCase().split(';')[0].trim()
  const isText = type === undefined ? mode === 'xml' : type === 'text' || /^text\/(?!html|xml)/.test(type)
  const isBinary = type?.includes('/') && !type.startsWith('text/') && !type.endsWith('xml')
  if (mode === 'base64' || (isBinary && /^[\s\w+/=]+$/.test(text))) {
    const bytes = fromBase64(text)
    return isUtf8(bytes) && !bytes.includes(0) ? { value: utf8(bytes).trim(), isHtml: !isText } : undefined
  }
  if (!type?.includes('xhtml')) return { value: text, isHtml: !isText }
  // XHTML without a single element is plain text, or HTML that was escaped by mistake or by mode="escaped".
  const isMarkup = context.hasChildren || mode === 'escaped' || /<\/?[a-z][^<>]*>/i.test(text)
  return { value: text, isHtml: isMarkup }
}

/** How the child elements of an Atom text construct are written out. */
export function atomMarkup(context: Context): true | 'xhtml' {
  return /xhtml/i.test(context.attribute('type') ?? '') ? 'xhtml' : true
}

/** An Atom text construct as HTML. */
export function atomHtml(text: string, context: Context): string | undefined {
  const read = readConstruct(text, context)
  return read && ((read.isHtml || context.hasChildren ? read.value : escapeText(read.value)) || undefined)
}

/** An Atom text construct as plain text. */
export function atomText(text: string, context: Context): string | undefined {
  const read = readConstruct(text, context)
  return read && (read.isHtml ? htmlToText(read.value) : read.value || undefined)
}

/** Text in lower case, for words that a spec defines. */
export function lowerCase(text: string): string {
  return text.toLowerCase()
}

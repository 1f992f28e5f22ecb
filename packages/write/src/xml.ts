import { namespaceUri } from '@feedhaul/sax'

// biome-ignore-start lint/suspicious/noControlCharactersInRegex: finding them is the point
/** What XML 1.0 cannot hold (2.2), but for lone surrogates. */
const FORBIDDEN = /[\0-\x08\x0B\x0C\x0E-\x1F\uFFFE\uFFFF]/g
const NOT_PLAIN = /[\0-\x1F&<>"\uD800-\uDFFF\uFFFE\uFFFF]/
/** What a CDATA section cannot hold, or would change. */
const NOT_FOR_CDATA = /[\0-\x08\x0B-\x1F\uFFFE\uFFFF]/
// biome-ignore-end lint/suspicious/noControlCharactersInRegex: as above

const REFERENCES: Record<string, string> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  '\t': '&#9;',
  '\n': '&#10;',
  '\r': '&#13;',
}
const toReference = (character: string): string => REFERENCES[character]

/** Text without what XML cannot hold: controls are dropped, and half of a surrogate pair becomes U+FFFD. */
export function legal(text: string): string {
  return text.toWellFormed().replace(FORBIDDEN, '')
}

/** Text as the content of an element. */
export function escaped(text: string): string {
  return NOT_PLAIN.test(text) ? legal(text).replace(/[&<>\r]/g, toReference) : text
}

/** Plain text for a place where readers expect HTML's references, with whatever would be taken for markup escaped. */
export function guarded(text: string, markup = /&(?=#?\w+;)|<(?=!\[CDATA\[)/g): string {
  return legal(text).replace(markup, toReference)
}

/** Plain text as the content of such an element, as an RSS title is. */
export function plain(text: string): string {
  return NOT_PLAIN.test(text) ? escaped(guarded(text)) : text
}

/** The same for a person's name, in which a pair of tags is markup too. */
export function nameText(text: string): string {
  return NOT_PLAIN.test(text) ? escaped(guarded(text, /&(?=#?\w+;)|<(?=\/|!\[CDATA\[)/g)) : text
}

/** HTML as the content of an element. CDATA is shorter and quicker than escapes. */
export function html(text: string): string {
  if (NOT_FOR_CDATA.test(text) || text.includes(']]>') || !text.isWellFormed()) return escaped(text)
  return text.includes('<') || text.includes('&') ? `<![CDATA[${text}]]>` : text
}

/** An attribute, after a space. It is empty without a value. */
export function attr(name: string, value: string | number | undefined): string {
  if (value === undefined) return ''
  const text = String(value)
  return ` ${name}="${NOT_PLAIN.test(text) ? legal(text).replace(/[&<>"\t\n\r]/g, toReference) : text}"`
}

/** Where an element is written: how deep, and in which document. */
export class Place {
  /** The line end and the indentation before an element. */
  readonly #lead: string
  /** The URIs of the prefixes that the document has used so far. */
  readonly #used: Map<string, string>
  #inner: Place | undefined

  constructor(lead = '\n', used = new Map<string, string>()) {
    this.#lead = lead
    this.#used = used
  }

  /** The place of an element's children. */
  get inner(): Place {
    this.#inner ??= new Place(`${this.#lead}  `, this.#used)
    return this.#inner
  }

  /** Notes that a prefix needs declaring. */
  use(prefix: string, uri?: string): this {
    if (!this.#used.has(prefix)) this.#used.set(prefix, uri ?? (namespaceUri(prefix) as string))
    return this
  }

  /** An element whose content is escaped already. */
  leaf(name: string, content: string, attributes = ''): string {
    return content === ''
      ? `${this.#lead}<${name}${attributes}/>`
      : `${this.#lead}<${name}${attributes}>${content}</${name}>`
  }

  /** An element for a value, or nothing without one. A prefix in `name` must be a well-known one. */
  field(name: string, value: string | undefined, encode: (text: string) => string = escaped, attributes = ''): string {
    if (value === undefined) return ''
    const colon = name.indexOf(':')
    if (colon !== -1) this.use(name.slice(0, colon))
    return this.leaf(name, encode(value), attributes)
  }

  /** An element around children that were written at `inner`. */
  branch(name: string, children: string, attributes = ''): string {
    return this.leaf(name, children && children + this.#lead, attributes)
  }

  /** The whole document, if this is the place of its root. */
  document(name: string, children: string, attributes: string): string {
    const declarations = [...this.#used].map(([prefix, uri]) => attr(`xmlns:${prefix}`, uri)).sort()
    return `<?xml version="1.0" encoding="UTF-8"?>${this.branch(name, children, attributes + declarations.join(''))}\n`
  }
}

/** Pieces of a document as one. Unlike `join`, it copies nothing, so that the text is copied only once, at the end. */
export function chained(pieces: string[]): string {
  let whole = ''
  for (const piece of pieces) whole += piece
  return whole
}

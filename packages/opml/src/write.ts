import { commaList, escapeAttribute, parseBoolean, parseDate } from '@feedhaul/sax'
import { type Outline, subscriptionUrl } from './outline.ts'

const NAME = /^(?:[\p{L}_][\p{L}\d_.-]*:)?[\p{L}_][\p{L}\d_.-]*$/u
const NOT_XML = /[^\t\n\r -\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/gu

type Reading = (written: string) => unknown

const asUrl: Reading = (written) => URL.parse(written) ?? undefined
const asFlag: Reading = (written) => parseBoolean(written)

/** Each typed field, with how its attribute is read. An attribute stays as written while it still reads as the field. */
const TYPED: [field: keyof Outline, attribute: string, read?: Reading][] = [
  ['text', 'text'],
  ['title', 'title'],
  ['type', 'type'],
  ['xmlUrl', 'xmlUrl', subscriptionUrl],
  ['htmlUrl', 'htmlUrl', asUrl],
  ['url', 'url', asUrl],
  ['description', 'description'],
  ['language', 'language'],
  ['version', 'version'],
  ['created', 'created', parseDate],
  ['categories', 'category', commaList],
  ['isComment', 'isComment', asFlag],
  ['isBreakpoint', 'isBreakpoint', asFlag],
]

/** Escapes text so that it reads back the same, in an attribute too. What XML cannot hold is dropped. */
function escaped(text: string): string {
  return escapeAttribute(text.replace(NOT_XML, '')).replace(/[\t\n\r\x7f-\x9f]/g, (it) => `&#${it.charCodeAt(0)};`)
}

function textOf(value: unknown): string {
  if (value === undefined || value === null || value === false) return ''
  return value instanceof Date ? value.toUTCString() : String(value)
}

function attributesOf(outline: Outline): Map<string, string> {
  const attributes = new Map(Object.entries(outline.attributes ?? {}))
  const spelling = new Map([...attributes.keys()].reverse().map((name) => [name.toLowerCase(), name]))
  for (const [field, standard, read = (written: string): string => written] of TYPED) {
    const name = spelling.get(standard.toLowerCase()) ?? standard
    const written = attributes.get(name)?.trim()
    const wanted = textOf(outline[field])
    const standIn = field === 'text' && spelling.has('title') ? outline.title : undefined
    if (wanted === textOf(written ? read(written) : standIn)) continue
    if (wanted === '') attributes.delete(name)
    else attributes.set(name, wanted)
  }
  return attributes
}

function startTag(name: string, attributes: Iterable<[string, string]>): string {
  const writable = [...attributes].filter(([key]) => NAME.test(key))
  return `<${name}${writable.map(([key, value]) => ` ${key}="${escaped(String(value))}"`).join('')}`
}

/** Writes an OPML document. */
export function writeOpml(rootAttributes: Record<string, string>, head: object, outlines: readonly Outline[]): string {
  const root = startTag('opml', Object.entries({ version: '2.0', ...rootAttributes }))
  const lines = ['<?xml version="1.0" encoding="UTF-8"?>', `${root}>`, '  <head>']
  for (const [name, value] of Object.entries(head)) {
    if (textOf(value) !== '' && NAME.test(name)) lines.push(`    <${name}>${escaped(textOf(value))}</${name}>`)
  }
  lines.push('  </head>', '  <body>')
  const write = (outline: Outline, indent: string): void => {
    const children = outline.outlines ?? []
    lines.push(indent + startTag('outline', attributesOf(outline)) + (children.length > 0 ? '>' : '/>'))
    for (const child of children) write(child, `${indent}  `)
    if (children.length > 0) lines.push(`${indent}</outline>`)
  }
  for (const outline of outlines) write(outline, '    ')
  return `${[...lines, '  </body>', '</opml>'].join('\n')}\n`
}

import type { Enclosure } from '@feedhaul/core'
import { attribute, type Context, element, struct, value } from '@feedhaul/sax'
import { related } from './link.ts'
import { byteCount } from './numbers.ts'
import { toUrl } from './url.ts'

/** An enclosure, without the parts that are absent. */
export function enclosure(url: string, length: number | undefined, type: string | undefined): Enclosure {
  const file: Enclosure = { url }
  if (length !== undefined) file.length = length
  if (type !== undefined) file.type = type
  return file
}

/** The prefix of RSS 1.0's mod_enclosure. */
export const ENC = { enc: 'http://purl.oclc.org/net/rss_2.0/enc#' }

const part = (name: string, ...others: string[]) => attribute([name, `enc:${name}`, ...others]).or(element(name))

const parts = struct(
  {
    url: part('url', 'href', 'rdf:resource', 'resource', 'rdf:about', 'src').or(
      value({ transform: (text) => (/[./]/.test(text) && !/\s/.test(text) ? text : undefined) }),
    ),
    length: part('length'),
    type: part('type'),
  },
  { ignoreCase: true, namespaces: ENC, through: ['Enclosure'] },
)

/** The options for an `enclosure`, whose parts may be in attributes or children, and whose URL may be its text. */
export const asEnclosure = {
  class: parts,
  transform: ({ url, length = '', type }: Partial<Record<'url' | 'length' | 'type', string>>, context: Context) =>
    url === undefined ? undefined : enclosure(toUrl(url, context), byteCount(length), type),
}

/** The options for an Atom `link` to an enclosure. */
export const asEnclosureLink = {
  with: related('enclosure'),
  value: 'href',
  transform: (href: string, context: Context): Enclosure =>
    enclosure(toUrl(href, context), byteCount(context.attribute('length') ?? ''), context.attribute('type')),
}

import { lazy, limitNesting, resolveUrl } from '@feedhaul/sax'
import type { SanitizeOptions } from '../model/options.ts'
import libraries from '../platform/libraries.cjs'

const library = lazy(libraries.sanitizeHtml)

const TAGS = `a abbr address article aside audio b bdi bdo big blockquote br caption center cite code col colgroup data
  dd del details dfn div dl dt em figcaption figure footer h1 h2 h3 h4 h5 h6 header hgroup hr i img ins kbd li main mark
  ol p picture pre q rb rp rt rtc ruby s samp section small source span strike strong sub summary sup table tbody td
  tfoot th thead time tr track tt u ul var video wbr`.split(/\s+/)

/** Tags that run script, change how the page around them is read, or are parsed differently by browsers. */
const NEVER = new Set(
  `script style svg math textarea xmp meta base link object embed applet form frame frameset noscript noembed noframes
  template plaintext title iframe`.split(/\s+/),
)

const ATTRIBUTES: Record<string, string[]> = {
  '*': ['title', 'lang', 'dir'],
  a: ['href', 'hreflang'],
  img: ['src', 'srcset', 'sizes', 'alt', 'width', 'height', 'loading'],
  audio: ['src', 'controls', 'loop', 'preload'],
  video: ['src', 'poster', 'controls', 'loop', 'muted', 'preload', 'width', 'height'],
  source: ['src', 'srcset', 'sizes', 'type', 'media'],
  track: ['src', 'kind', 'srclang', 'label', 'default'],
  iframe: ['src', 'width', 'height', 'allowfullscreen'],
  td: ['colspan', 'rowspan', 'align'],
  th: ['colspan', 'rowspan', 'align', 'scope', 'abbr'],
  col: ['span'],
  colgroup: ['span'],
  ol: ['start', 'reversed', 'type'],
  li: ['value'],
  blockquote: ['cite'],
  q: ['cite'],
  del: ['cite', 'datetime'],
  ins: ['cite', 'datetime'],
  time: ['datetime'],
  data: ['value'],
  details: ['open'],
}

const URL_ATTRIBUTES = ['href', 'src', 'poster', 'cite']
const SCHEMES = ['http', 'https', 'ftp', 'mailto', 'tel', 'magnet']
const RASTER_DATA = /^data:image\/(?:png|gif|jpe?g|webp|avif)[;,]/i

/** Whether following a URL could run script. Browsers ignore white space and control characters in its scheme. */
export function runsScript(url: string): boolean {
  const squeezed = url.replace(/[^!-\uFFFF]+/g, '')
  return (
    /^(?:javascript|vbscript|livescript|mocha|data|blob|filesystem|view-source):/i.test(squeezed) &&
    !RASTER_DATA.test(url)
  )
}

function cleanAttributes(attributes: Record<string, string>, base: string | undefined): Record<string, string> {
  for (const name of Object.keys(attributes)) {
    const value = attributes[name].trim()
    if (name.startsWith('on') || name === 'style' || name === 'srcdoc') delete attributes[name]
    else if (name === 'srcset') {
      attributes[name] = value.replace(
        /(^|,\s*)([^\s,]\S*?)(?=,?\s|,?$)/g,
        (_, gap, url) => gap + resolveUrl(url, base),
      )
      if (/data:/i.test(value)) delete attributes[name]
    } else if (URL_ATTRIBUTES.includes(name)) {
      if (runsScript(value)) delete attributes[name]
      else if (value !== '' && !value.startsWith('#')) attributes[name] = resolveUrl(value, base)
    }
  }
  return attributes
}

/** Returns `html` with what an article needs, such as images, tables, code, audio and video, and nothing that runs. */
export function sanitize(html: string, options: SanitizeOptions = {}): string {
  if (typeof html !== 'string') throw new TypeError(`sanitize() takes a string, but got ${typeof html}`)
  const { allowedIframeHostnames: hosts = [], allowedTags = TAGS, allowedAttributes = ATTRIBUTES } = options
  const base = /^https?:/i.test(options.baseUrl ?? '') ? options.baseUrl : undefined
  return library()(limitNesting(html), {
    allowedTags: [
      ...(allowedTags || TAGS).filter((tag) => !NEVER.has(tag.toLowerCase())),
      ...(hosts.length > 0 ? ['iframe'] : []),
    ],
    allowedAttributes,
    allowedClasses: { code: ['language-*'], pre: ['language-*'] },
    allowedSchemes: SCHEMES,
    allowedSchemesByTag: { img: ['http', 'https', 'data'] },
    allowedSchemesAppliedToAttributes: [...URL_ATTRIBUTES, 'action', 'formaction', 'background', 'data', 'xlink:href'],
    allowedIframeHostnames: hosts,
    allowIframeRelativeUrls: false,
    nonTextTags: ['script', 'style', 'textarea', 'option', 'xmp', 'title', 'template'],
    selfClosing: ['img', 'br', 'hr', 'col', 'source', 'track', 'wbr'],
    parseStyleAttributes: false,
    transformTags: { '*': (tagName, attributes) => ({ tagName, attribs: cleanAttributes(attributes, base) }) },
    exclusiveFilter: ({ tag, attribs }) => tag === 'iframe' && !attribs.src,
  })
}

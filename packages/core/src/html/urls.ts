import { resolveUrl } from '@feedhaul/sax'

const RASTER_DATA = /^data:image\/(?:png|gif|jpe?g|webp|avif)[;,]/i
/** A URL, and then its descriptors (HTML Standard, 4.8.4.3.10). Only ASCII white space separates them. */
const CANDIDATE = /[\t\n\f\r ,]*([^\t\n\f\r ]*[^\t\n\f\r ,])(?:,+|[\t\n\f\r ]+([^,]*)|$)/gy
const DESCRIPTORS = /^(?:[1-9]\d{0,8}w(?: [1-9]\d{0,8}h)?|(?:\d{1,9}|\d{0,9}\.\d{1,20})x|)$/

/** Whether following a URL could run script. Browsers ignore white space and control characters in its scheme. */
export function runsScript(url: string): boolean {
  const squeezed = url.replace(/[^!-\uFFFF]+/g, '')
  return (
    /^(?:javascript|vbscript|livescript|mocha|data|blob|filesystem|view-source):/i.test(squeezed) &&
    !RASTER_DATA.test(url)
  )
}

/** The pictures in a `srcset` that a browser would use, with their URLs resolved. */
export function candidatesIn(srcset: string, base: string | undefined): { url: string; size: string }[] {
  return [...srcset.matchAll(CANDIDATE)]
    .map(([, url, size = '']) => ({ url: resolveUrl(url, base), size: size.trim().replace(/\s+/g, ' ') }))
    .filter(({ url, size }) => DESCRIPTORS.test(size) && !/^data:|^,|,$|[\t\n\f\r ]/i.test(url))
}

import { loading } from '#platform'
import libraries from './xml-libraries.cjs'

/** Returns a function that loads a dependency at its first call. */
export function lazy<Module>(load: () => Module): () => Module {
  let loaded: Module | undefined
  return () => {
    loaded ??= loading(load)
    return loaded
  }
}

/** The decoders of HTML's character references. */
export const htmlEntities = lazy(libraries.entities)
/** The HTML and tag-soup parser. */
export const htmlparser2 = lazy(libraries.htmlparser2)
/** The XML parser that judges what our scanner does not read itself. */
export const saxes = lazy(libraries.saxes)
/** The decoders of single-byte charsets. */
export const singleByte = lazy(libraries.singleByte)
/** The WHATWG Encoding Standard's labels and decoders. */
export const whatwg = lazy(libraries.whatwg)

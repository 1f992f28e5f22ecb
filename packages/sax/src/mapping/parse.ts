import type { Input } from '../decode/source.ts'
import { toTextOrBytes } from '../decode/source.ts'
import { XmlError } from '../errors.ts'
import { Reader, type ReadOptions } from '../reader.ts'
import { Mapper } from './mapper.ts'
import type { Overlay } from './overlay.ts'
import { schemaOf } from './schema.ts'

/** The options of a mapped class's `parse`. */
export interface ParseOptions extends ReadOptions {
  /** The document's URL, which relative URLs resolve against. */
  url?: string
  /** Extra fields for this parse. */
  overlay?: Overlay
}

/** Maps a whole document's root element to a new object of `mapping`. */
export function parseDocument(mapping: object, input: Input, options: ParseOptions = {}): object {
  const reader = new Reader(options)
  const mapper = new Mapper(schemaOf(mapping, options.overlay), reader, options)
  reader.connect(mapper)
  reader.end(toTextOrBytes(input))
  return rootOf(mapper)
}

/** Completes the root's object, or throws if the document had no element. */
export function rootOf(mapper: Mapper): object {
  const result = mapper.finish()
  if (result) return result
  throw new XmlError('malformed', 'The document has no root element', { line: 1, column: 1 })
}

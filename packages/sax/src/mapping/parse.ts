import { type Input, split, toTextOrBytes } from '../decode/source.ts'
import { XmlError } from '../errors.ts'
import { Reader } from '../read/reader.ts'
import { Mapper } from './mapper.ts'
import { schemaOf } from './schema.ts'
import type { ParseOptions } from './types.ts'

/** Maps a whole document's root element to a new object of `mapping`. */
export function parseDocument(mapping: object, input: Input, options: ParseOptions = {}): object {
  const whole = toTextOrBytes(input)
  return parsePieces(mapping, typeof whole === 'string' ? [whole] : split(whole), options, whole.length)
}

/** As `parseDocument`, for a document in pieces. `size` is checked against `maxBytes` first. */
export function parsePieces(
  mapping: object,
  pieces: Iterable<string | Uint8Array>,
  options: ParseOptions,
  size = 0,
): object {
  const reader = new Reader(options)
  reader.keepsLines = true
  reader.checkSize(0, size)
  const mapper = new Mapper(schemaOf(mapping, options.overlay), reader, options)
  reader.connect(mapper)
  for (const piece of pieces) reader.write(piece)
  reader.end()
  return rootOf(mapper)
}

/** Completes the root's object, or throws if the document had no element. */
export function rootOf(mapper: Mapper): object {
  const result = mapper.finish()
  if (result) return result
  throw new XmlError('malformed', 'The document has no root element', { line: 1, column: 1 })
}

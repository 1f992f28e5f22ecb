import { asPiece } from '../decode/decoder.ts'
import { type Input, toTextOrBytes } from '../decode/source.ts'
import type { Piece } from '../decode/utf8.ts'
import { XmlError } from '../errors.ts'
import { decodeOptionsOf, Reader } from '../read/reader.ts'
import { Mapper } from './mapper.ts'
import { schemaOf } from './schema.ts'
import { Skipper } from './skipper.ts'
import type { ParseOptions } from './types.ts'

/** Maps a whole document's root element to a new object of `mapping`. */
export function parseDocument(mapping: object, input: Input, options: ParseOptions = {}): object {
  const whole = toTextOrBytes(input)
  const reader = new Reader(options)
  reader.checkSize(0, whole.length)
  return parseWith(
    reader,
    mapping,
    typeof whole === 'string' ? whole : asPiece(whole, decodeOptionsOf(options)),
    options,
  )
}

/** As `parseDocument`, for a document whose size has been checked and whose charset is settled. */
export function parsePiece(mapping: object, whole: Piece, options: ParseOptions): object {
  return parseWith(new Reader(options), mapping, whole, options)
}

function parseWith(reader: Reader, mapping: object, whole: Piece, options: ParseOptions): object {
  const mapper = new Mapper(schemaOf(mapping, options.overlay), reader, options)
  reader.connect(mapper)
  if (options.shortcut && reader.bytes) mapper.skipper = new Skipper(options.shortcut, reader, reader.bytes, options)
  reader.readWhole(whole, mapper.skipper !== undefined)
  return rootOf(mapper)
}

/** Completes the root's object, or throws if the document had no element. */
export function rootOf(mapper: Mapper): object {
  const result = mapper.finish()
  if (result) return result
  throw new XmlError('malformed', 'The document has no root element', { line: 1, column: 1 })
}

import { type Input, split, toTextOrBytes } from '../decode/source.ts'
import { XmlError } from '../errors.ts'
import { Reader, type ReadOptions } from '../reader.ts'
import { Mapper } from './mapper.ts'
import type { Overlay } from './overlay.ts'
import { schemaOf } from './schema.ts'

/** The options of a mapped class's `parse`. */
export interface ParseOptions extends ReadOptions {
  /** The document's URL, which relative URLs resolve against. */
  url?: string
  /** Settles dates such as 04/03/2025: day first, or month first. Default: they are absent, with a warning. */
  dateOrder?: 'dmy' | 'mdy'
  /** Fill the field that a class names in its `unknown` option. Default false. */
  keepUnknown?: boolean
  /** The most objects that the root's `entries` may gather. It does not apply to a stream. Default: no limit. */
  maxEntries?: number
  /** Extra fields for this parse. */
  overlay?: Overlay
  /** A class calls this if the document ended before its format says that it is whole. */
  onCutOff?: () => void
}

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

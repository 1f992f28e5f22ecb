export { concat, fromBase64, isUtf8, latin1, loading, utf8, utf8Length } from '#platform'
export { charsetOf } from './decode/charset.ts'
export { asPiece, type DecodeOptions, Decoder, decode, decodeInPieces } from './decode/decoder.ts'
export { chunksOfStream, type Input, piecesOf, type Source, toTextOrBytes } from './decode/source.ts'
export { decodeWindows1252, type Piece, textOf as textOfPiece, textsOf } from './decode/utf8.ts'
export { detach } from './detach.ts'
export type { Attributes, Closing, Engine, EngineRun, Sink } from './engine/engine.ts'
export { htmlEngine } from './engine/html-engine.ts'
export { forgivingEngine, saxesEngine } from './engine/scanner.ts'
export { type Position, quote, XmlError, type XmlErrorCode } from './errors.ts'
export { findRoot, Root, RootFinder } from './fronts/find-root.ts'
export { type PushHandlers, PushParser } from './fronts/push-parser.ts'
export { type PlainRecord, type RecordOptions, records } from './fronts/records.ts'
export { type NameMatcher, type ScanCallback, type ScanScope, scan } from './fronts/scan.ts'
export { FieldStream } from './fronts/stream-field.ts'
export { limitNesting } from './html-nesting.ts'
export { isMapped, revision, struct } from './mapping/declaration.ts'
export {
  ancestor,
  attribute,
  element,
  elements,
  group,
  unmapped,
  unmappedList,
  value,
  yielding,
} from './mapping/fields.ts'
export { fingerprintOf, type Hooks, hooksOf } from './mapping/fingerprint.ts'
export { namespaceUri } from './mapping/namespaces.ts'
export { type AddOptions, Overlay } from './mapping/overlay.ts'
export { parsePiece } from './mapping/parse.ts'
export {
  type Configured,
  columnsOf,
  configure,
  type Extended,
  fieldsOf,
  type Instance,
  isBuiltIn,
  SaxMachine,
} from './mapping/sax-machine.ts'
export { escapeAttribute, escapeText } from './mapping/serialise.ts'
export type * from './mapping/types.ts'
export { htmlEntities, lazy } from './platform/libraries.ts'
export { Locator } from './read/locator.ts'
export { DEFAULT_MAX_BYTES, DEFAULT_MAX_DEPTH, limit, plainListener, type ReadOptions } from './read/reader.ts'
export * from './values/index.ts'

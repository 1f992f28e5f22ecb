import { quick } from '#platform'
import { type DecodeOptions, Decoder } from '../decode/decoder.ts'
import { toTextOrBytes } from '../decode/source.ts'
import { asBytes, isMostlyWide, type Piece, textOf, textsOf } from '../decode/utf8.ts'
import { ByteScanner } from '../engine/byte-scanner.ts'
import type { Engine, EngineRun, Sink } from '../engine/engine.ts'
import { htmlEngine } from '../engine/html-engine.ts'
import { saxesEngine } from '../engine/scanner.ts'
import { type Position, XmlError, type XmlErrorCode } from '../errors.ts'
import { COST } from './allowance.ts'
import { Locator } from './locator.ts'

/** The default of `maxBytes`: 64 MiB. */
export const DEFAULT_MAX_BYTES = 64 * 1024 * 1024
/** The default of `maxDepth`. */
export const DEFAULT_MAX_DEPTH = 256

const KEPT_TEXT = 1024 * 1024

/**
 * A process reads this much as text before it reads bytes. Text is searched by native code, but the loop over bytes must
 * first be compiled, which takes longer than a program that parses one feed would gain.
 */
const COLD = 256 * 1024
let wholeLengths = 0

/** The options that every way of reading a document takes. */
export interface ReadOptions {
  /** A charset label from outside the document. Only a BOM comes before it, unless the bytes contradict it. */
  encoding?: string
  /** Throw at the first fault in the XML, and do not recover. Default false. */
  strict?: boolean
  /** Read HTML, not XML. Default false. */
  html?: boolean
  /** Turns text into events. Default `saxesEngine`, or `htmlEngine` with `html`. */
  engine?: Engine
  /** The deepest nesting of elements. Default 256. */
  maxDepth?: number
  /** The most text held at once: a whole document for `parse`, else one record or token. Default 64 MiB. */
  maxBytes?: number
  /** How many errors and warnings are reported before the rest are passed over. Default: no limit. */
  maxProblems?: number
  /** Hears of each fault that was recovered from, and of each required field that is missing. */
  onError?: (error: XmlError) => void
  /** Hears of each value that could not be converted, and of a wrong charset. */
  onWarning?: (warning: XmlError) => void
}

type Listener = ((error: XmlError) => void) & { plainly?: (reason: string, position: Position) => void }

/** An `onError` or `onWarning` that needs no error. Making one, with its stack, takes as long as reading an entry. */
export function plainListener(plainly: NonNullable<Listener['plainly']>): (error: XmlError) => void {
  return Object.assign((error: XmlError) => plainly(error.reason, error), { plainly })
}

/** A sink that can say how far back it still needs the document. */
export interface Consumer extends Sink {
  /** The offset of the oldest text that it holds, or of its last event. */
  readonly heldSince: number
}

/** The pipeline that every front shares: bytes to text, text to events, and offsets to positions. */
export class Reader {
  readonly maxDepth: number
  readonly maxBytes: number
  /** How much text has come so far. */
  length = 0
  /** How many errors and warnings there have been, heard or not. */
  problems = 0
  /** What the document has cost, and what it may. See `allowanceFor`. */
  spent = 0
  allowance = Number.POSITIVE_INFINITY
  /** The engine, if it is the one that reads bytes. */
  bytes: ByteScanner | undefined
  readonly locator = new Locator()
  readonly #options: ReadOptions
  readonly #decoder: Decoder
  #consumer!: Consumer
  #run!: EngineRun
  #carried = ''
  #reported = 0

  constructor(options: ReadOptions) {
    this.#options = options
    this.maxDepth = limit('maxDepth', options.maxDepth, DEFAULT_MAX_DEPTH)
    this.maxBytes = limit('maxBytes', options.maxBytes, DEFAULT_MAX_BYTES)
    this.#decoder = new Decoder(decodeOptionsOf(options))
  }

  /** Starts the engine, which reports to `consumer`. */
  connect(consumer: Consumer): void {
    const engine = this.#options.engine ?? (this.#options.html ? htmlEngine : saxesEngine)
    this.#consumer = consumer
    // V8 puts a function that is assigned to a property in old space, from where it would keep each dead result alive.
    this.bytes =
      engine === saxesEngine ? new ByteScanner(consumer, (cost, offset) => this.spend(cost, offset)) : undefined
    this.#run = this.bytes ?? engine(consumer)
  }

  /** Reads the next chunk. */
  write(chunk: unknown): void {
    this.writePiece(this.#decoder.read(toTextOrBytes(chunk)), false)
  }

  /** Reads the next chunk of a document whose charset is settled. */
  writePiece(given: Piece, mayHaveBom = true): void {
    let piece = mayHaveBom ? this.#decoder.withoutBom(given) : given
    if (typeof piece !== 'string' && (!this.bytes || this.#carried !== '')) piece = textOf(piece)
    if (typeof piece === 'string') piece = this.#carried + piece
    const final = typeof piece === 'string' ? piece.charCodeAt(piece.length - 1) : piece[piece.length - 1]
    const splits = final === 13 || (final >= 0xd800 && final <= 0xdbff)
    this.#carried = splits ? String.fromCharCode(final) : ''
    this.#feed(!splits ? piece : typeof piece === 'string' ? piece.slice(0, -1) : piece.subarray(0, -1))
    const { heldSince } = this.#consumer
    this.checkSize(heldSince, this.length)
    // Letting go means counting lines, which a small document without faults never needs. But bytes may be written over.
    if (this.length > KEPT_TEXT) this.locator.release(heldSince)
    else if (typeof piece !== 'string') this.locator.count()
  }

  /** Reads a whole document, whose charset is settled. Most text is scanned as bytes too, which is quicker. */
  readWhole(whole: Piece, needsBytes: boolean): void {
    const piece = this.#decoder.withoutBom(whole)
    wholeLengths += piece.length
    const staysText = !needsBytes && (wholeLengths < COLD || (typeof piece === 'string' && isMostlyWide(piece)))
    if (this.bytes && !staysText) this.#feed(asBytes(piece))
    else for (const text of textsOf(piece)) this.#feed(text)
    this.#run.end()
  }

  /** Ends the document. */
  end(): void {
    this.#feed(this.#carried + this.#decoder.end())
    this.#run.end()
  }

  /** Whether strings from `offset` on may point into a chunk of text, which the scanner of bytes has not looked at. */
  isFromText(offset: number): boolean {
    return !this.bytes || offset < this.bytes.textEnd
  }

  /** The line and column of an offset. */
  locate(offset: number): Position {
    return this.locator.locate(offset)
  }

  /** Reports a fault in the XML. */
  malformed(message: string, offset: number): void {
    if (this.#options.strict) throw this.error('malformed', message, offset)
    this.#report(this.#options.onError, 'malformed', message, offset)
  }

  /** Reports a required field that is missing. Unheard, it would make the field's type a lie, so then it throws. */
  missing(message: string, offset: number): void {
    if (this.#options.strict || !this.#options.onError) throw this.error('required', message, offset)
    this.#report(this.#options.onError, 'required', message, offset)
  }

  /** Reports a value that was left out, at an offset or at a position that was noted earlier. */
  warn(message: string, at: number | Position): void {
    this.#report(this.#options.onWarning, 'value', message, at)
  }

  /** Adds to what the document has cost, and throws if that is past the allowance. */
  spend(cost: number, at: number | Position): void {
    this.spent += cost
    if (this.spent <= this.allowance) return
    throw this.error(
      'too-large',
      'There are more values and faults than maxEntries and maxBytes allow. Raise either',
      at,
    )
  }

  /** Throws if `depth` is past the limit. */
  checkDepth(depth: number, offset: number): void {
    if (depth <= this.maxDepth) return
    throw this.error('too-deep', `Elements are nested deeper than maxDepth (${this.maxDepth})`, offset)
  }

  /** Throws if the text from `start` to `end` is past the limit. */
  checkSize(start: number, end: number): void {
    if (end - start <= this.maxBytes) return
    throw this.error('too-large', `More than maxBytes (${this.maxBytes}) would have to be held at once`, start)
  }

  /** An error at `offset`. */
  error(code: XmlErrorCode, message: string, at: number | Position): XmlError {
    return new XmlError(code, message, typeof at === 'number' ? this.locate(at) : at)
  }

  #feed(piece: Piece): void {
    if (piece.length === 0) return
    this.locator.add(piece)
    if (typeof piece === 'string') this.#run.write(piece)
    else this.bytes?.writeBytes(quick(piece))
    this.length = this.bytes?.length ?? this.length + piece.length
  }

  #report(listener: Listener | undefined, code: XmlErrorCode, message: string, at: number | Position): void {
    this.problems++
    this.spend(code === 'value' ? COST.warning : COST.fault, at)
    if (listener && this.#reported++ < (this.#options.maxProblems ?? Number.POSITIVE_INFINITY)) {
      if (listener.plainly) listener.plainly(message, typeof at === 'number' ? this.locate(at) : at)
      else listener(this.error(code, message, at))
    }
  }
}

/** How a reading's options bear on decoding. */
export function decodeOptionsOf({ encoding, onWarning }: ReadOptions): DecodeOptions {
  return { encoding, onDoubt: (message) => onWarning?.(new XmlError('charset', message, { line: 1, column: 1 })) }
}

/** Checks a limit that a caller gave. */
export function limit(name: string, value: number | undefined, fallback: number): number {
  if (value === undefined) return fallback
  if (typeof value === 'number' && value > 0) return value
  throw new TypeError(`${name} must be a number above 0, but is ${String(value)}`)
}

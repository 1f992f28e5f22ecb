import { concat, isAscii, latin1 } from '#platform'
import { quote } from '../errors.ts'
import {
  chooseEncoding,
  DECLARATION_WINDOW,
  declaredLabel,
  encodingFor,
  sniffUnicode,
  startsWithDebris,
} from './charset.ts'
import { type Codec, createCodec } from './codecs.ts'
import { split } from './source.ts'
import { type Piece, textOf } from './utf8.ts'

/** The most bytes that a label is tested against. */
const SAMPLE_LIMIT = 4096
const NOTHING: Uint8Array = new Uint8Array(0)
const ESCAPE = 0x1b
const LESS_THAN = 0x3c

/** How bytes become text. */
export interface DecodeOptions {
  /** A label from outside the document, such as the HTTP charset. Only a BOM comes before it. */
  encoding?: string
  /** Hears of a label that was wrong, and of bytes that did not fit. */
  onDoubt?: (message: string) => void
}

/**
 * Turns a document's bytes into text, chunk by chunk. ASCII passes straight through, and the charset is settled at
 * the first byte that is not ASCII, on evidence that does not depend on where chunks break.
 */
export class Decoder {
  readonly #options: DecodeOptions
  #codec: Codec | undefined
  #held = NOTHING
  /** The ASCII already passed on, as far as a declaration can reach. */
  #head = ''
  #sniffed = false
  /** Whether a label says ISO-2022-JP, in which ASCII bytes need not be ASCII text. */
  #mayShift = false
  #doubted = false
  #started = false

  constructor(options: DecodeOptions = {}) {
    this.#options = options
  }

  /** Returns the text that `chunk` completes. Text passes through, less a BOM. */
  write(chunk: string | Uint8Array, last = false): string {
    return textOf(this.read(chunk, last))
  }

  /** As `write`, but valid UTF-8 is left as bytes, which may be the caller's own. */
  read(chunk: string | Uint8Array, last = false): Piece {
    return this.withoutBom(typeof chunk === 'string' ? chunk : this.#decode(chunk, last))
  }

  /** Takes a BOM off the document's first piece. */
  withoutBom(piece: Piece): Piece {
    if (this.#started || piece.length === 0) return piece
    this.#started = true
    if (typeof piece === 'string') return piece.charCodeAt(0) === 0xfeff ? piece.slice(1) : piece
    return piece[0] === 0xef && piece[1] === 0xbb && piece[2] === 0xbf ? piece.subarray(3) : piece
  }

  /** Returns whatever was held back. */
  end(): string {
    return this.write(NOTHING, true)
  }

  #decode(chunk: Uint8Array, last: boolean): Piece {
    let bytes = chunk
    if (this.#codec) return this.#codec(bytes, last)
    if (this.#held.length > 0) bytes = concat([this.#held, bytes])
    this.#held = NOTHING
    if (!this.#sniffed) {
      if (bytes.length < 4 && !last) return this.#pass(bytes, 0)
      this.#sniffed = true
      const unicode = sniffUnicode(bytes)
      if (unicode) return this.#settle(unicode.encoding)(bytes.subarray(unicode.bom), last)
    }
    if (this.#head.length === DECLARATION_WINDOW && !this.#mayShift && isAscii(bytes)) return bytes
    const head = this.#head + latin1(bytes, 0, DECLARATION_WINDOW - this.#head.length)
    const labels = [this.#options.encoding, declaredLabel(head)].filter((label) => label !== undefined)
    this.#mayShift = labels.some((label) => /2022.?jp/i.test(label))
    const shifts = this.#mayShift ? bytes.indexOf(ESCAPE) : -1
    const first = firstHighByte(bytes)
    if (shifts !== -1 && shifts < first) return this.#settle('iso-2022-jp')(bytes, last)
    if (first === bytes.length) return this.#pass(bytes, first)

    const sample = bytes.subarray(first, first + SAMPLE_LIMIT)
    const sampleEnd = sample.indexOf(LESS_THAN)
    const needsSample = sampleEnd === -1 && sample.length < SAMPLE_LIMIT
    const needsHead = head.length < DECLARATION_WINDOW && startsWithDebris(head)
    if (!last && (needsSample || needsHead)) return this.#pass(bytes, first)
    return this.#settle(this.#choose(labels, sampleEnd === -1 ? sample : sample.subarray(0, sampleEnd + 1)))(
      bytes,
      last,
    )
  }

  /** Passes on the ASCII before `end`, and holds a copy of the rest, since the caller may reuse its buffer. */
  #pass(bytes: Uint8Array, end: number): Piece {
    this.#head += latin1(bytes, 0, Math.min(end, DECLARATION_WINDOW - this.#head.length))
    if (end < bytes.length) this.#held = concat([bytes.subarray(end)])
    return bytes.subarray(0, end)
  }

  #choose(labels: string[], sample: Uint8Array): string {
    const encodings = labels.map(encodingFor)
    const chosen = chooseEncoding(
      encodings.filter((encoding) => encoding !== undefined),
      sample,
    )
    if (labels.length > 0 && encodings[0] !== chosen) {
      this.#doubt(`The charset ${quote(labels[0])} does not describe the bytes, which were read as ${chosen}`)
    }
    return chosen
  }

  #settle(encoding: string): Codec {
    this.#codec = createCodec(encoding, () => this.#doubt('Bytes that are not UTF-8 were read as windows-1252'))
    return this.#codec
  }

  #doubt(message: string): void {
    if (!this.#doubted) this.#options.onDoubt?.(message)
    this.#doubted = true
  }
}

/** The index of the first byte above 127, or the length. */
function firstHighByte(bytes: Uint8Array): number {
  let at = 0
  for (let block = 65536; block >= 256; block >>= 4) {
    while (at < bytes.length && isAscii(bytes.subarray(at, at + block))) at += block
  }
  while (at < bytes.length && bytes[at] < 0x80) at++
  return Math.min(at, bytes.length)
}

/** Decodes a whole document piece by piece, so that it never has to be one string. */
export function* decodeInPieces(input: string | Uint8Array, options?: DecodeOptions): Generator<string, void> {
  const decoder = new Decoder(options)
  if (typeof input === 'string') yield decoder.write(input)
  else for (const piece of split(input)) yield decoder.write(piece)
  yield decoder.end()
}

/** Settles a whole document's charset, and decodes it unless it is valid UTF-8. */
export function asPiece(input: string | Uint8Array, options?: DecodeOptions): Piece {
  return new Decoder(options).read(input, true)
}

/** Decodes a whole document. */
export function decode(input: string | Uint8Array, options?: DecodeOptions): string {
  return [...decodeInPieces(input, options)].join('')
}

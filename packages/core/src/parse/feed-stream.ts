import { columnsOf, Decoder, FieldStream, type Piece, piecesOf, type Source, textOfPiece } from '@feedhaul/sax'
import { keepSanitized, sanitizeEntry, sanitizeFeed } from '../html/sanitize-entry.ts'
import { abortedError, FeedError, messageOf } from '../model/errors.ts'
import type { FeedParseOptions } from '../model/options.ts'
import type { FeedLike, Marks, Provenance } from '../model/types.ts'
import { Parse, readsPieces, requireParser } from './parse-feed.ts'
import { Head, type ParserClass, type Registry } from './registry.ts'

/** A document that is ready to be read, and what is known about it. */
export interface OpenedSource {
  source: Source
  options: FeedParseOptions & { signal?: AbortSignal }
  feedUrl?: string
  provenance?: Provenance | undefined
}

/** The entries of one document, as it arrives. It can be iterated once; leaving the loop closes the source. */
export class FeedStream<Model extends FeedLike> implements AsyncIterable<Model['entries'][number]> {
  /** The feed's own fields, as far as they have been read, and no entries. It is there by the first entry. */
  feed: Model | undefined
  readonly #entries: AsyncGenerator<object, void>

  constructor(registry: Registry, open: () => Promise<OpenedSource>) {
    this.#entries = this.#read(registry, open)
  }

  [Symbol.asyncIterator](): AsyncGenerator<Model['entries'][number], void> {
    return this.#entries
  }

  async *#read(registry: Registry, open: () => Promise<OpenedSource>): AsyncGenerator<object, void> {
    const { source, options, feedUrl, provenance } = await open()
    const parse = new Parse(registry, options, feedUrl)
    const pieces = decoded(source, parse)
    const show = (result: object, parser: ParserClass): Model => {
      const feed = parse.complete(result, parser) as Model & Marks
      if (provenance) feed.provenance = provenance
      this.feed = parse.sanitize ? sanitizeFeed(feed, parse.sanitize) : feed
      return feed
    }
    try {
      const head = await readHead(pieces, registry, parse)
      const start = head.text
      const parser = requireParser(registry, String(head))
      if (canStream(parser)) yield* this.#stream(parser, prepend(start, pieces), parse, show, options.signal)
      else {
        const text = await readRest(start, pieces, parse)
        const unlimited = { ...parse.options, maxEntries: undefined }
        // A subclass that has only inherited it may have a `parse` of its own.
        const lazy = Object.hasOwn(parser, 'parseLazily') ? parser.parseLazily?.(text, unlimited) : undefined
        const feed = show(lazy?.feed ?? parser.parse(text, unlimited), parser)
        if (!lazy) yield* feed.entries.splice(0)
        for (const entry of lazy?.entries ?? []) {
          if (options.signal?.aborted) throw abortedError(options.signal)
          yield parse.sanitize ? sanitizeEntry(entry, parse.sanitize, feed) : entry
        }
      }
    } catch (error) {
      if (this.feed && parse.sanitize) sanitizeFeed(this.feed, parse.sanitize)
      throw parse.failure(error)
    } finally {
      await pieces.return()
    }
  }

  async *#stream(
    parser: ParserClass,
    pieces: AsyncIterable<Piece>,
    parse: Parse,
    show: (result: object, parser: ParserClass) => Model,
    signal?: AbortSignal,
  ): AsyncGenerator<object, void> {
    const stream = FieldStream.of<object>(parser, 'entries', parse.options)
    const showHead = (): Model => show(stream.root as object, parser)
    // The caller has the feed from the first entry on, so what it gains later must be made safe before each wait.
    let catchUp: (() => void) | undefined
    for await (const entry of stream.readPieces(parse.sanitize ? between(pieces, () => catchUp?.()) : pieces)) {
      if (signal?.aborted) throw abortedError(signal)
      const feed = this.feed ?? showHead()
      if (parse.sanitize) catchUp ??= keepSanitized(feed, parse.sanitize)
      catchUp?.()
      yield parse.sanitize ? sanitizeEntry(entry, parse.sanitize, feed) : entry
    }
    showHead()
  }
}

/** Passes pieces on, and runs `action` before it waits for each further one. */
async function* between(pieces: AsyncIterable<Piece>, action: () => void): AsyncGenerator<Piece, void> {
  for await (const piece of pieces) {
    yield piece
    action()
  }
}

function canStream(parser: ParserClass): boolean {
  if (!readsPieces(parser)) return false
  return columnsOf(parser).some(({ name, kind, list }) => name === 'entries' && kind === 'element' && list)
}

async function* decoded(source: Source, parse: Parse): AsyncGenerator<Piece, void> {
  const decoder = new Decoder({ encoding: parse.encoding, onDoubt: parse.onDoubt })
  try {
    for await (const piece of piecesOf(source)) yield decoder.read(piece)
  } catch (cause) {
    if (cause instanceof FeedError) throw cause
    throw new FeedError('network', `The source could not be read: ${messageOf(cause)}`, { cause })
  }
  yield decoder.end()
}

/** Reads as much as choosing a class needs. The built-in ones need only the root, so a slow source is not waited for. */
async function readHead(pieces: AsyncIterator<Piece>, registry: Registry, parse: Parse): Promise<Head> {
  const head = registry.hasCustom ? new Head() : new Head(0)
  for (let next = await pieces.next(); !next.done && !head.add(textOfPiece(next.value)); next = await pieces.next()) {
    parse.checkSize(head.text.length)
  }
  return head
}

async function readRest(start: string, pieces: AsyncIterator<Piece>, parse: Parse): Promise<string> {
  let text = start
  for (let next = await pieces.next(); !next.done; next = await pieces.next()) {
    text += textOfPiece(next.value)
    parse.checkSize(text.length)
  }
  parse.checkSize(text.length)
  return text
}

async function* prepend(start: string, rest: AsyncIterable<Piece>): AsyncGenerator<Piece, void> {
  yield start
  yield* rest
}

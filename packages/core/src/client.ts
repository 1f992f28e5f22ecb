import {
  type AddOptions,
  type Conversion,
  charsetOf,
  decodeInPieces,
  type Input,
  type Source,
  toTextOrBytes,
} from '@feedhaul/sax'
import { type DiscoveredFeed, discover } from './explore/discover.ts'
import { pages } from './explore/pages.ts'
import { isOneFeed, type Producer, runAll, runEach, runOne, runUrls, updateJobs } from './fetch/batch.ts'
import { failureOf, resultsOf } from './fetch/deliver.ts'
import { MemoryHolds } from './fetch/holds.ts'
import { fetchText, openSource } from './fetch/raw.ts'
import { count, type FetchOptions, mergeOptions, type Settings, toSettings } from './fetch/settings.ts'
import { allUrls, type Url, type Urls } from './fetch/url-lists.ts'
import type { FeedError } from './model/errors.ts'
import type { FeedLike, Fetched } from './model/types.ts'
import { FeedStream } from './parse/feed-stream.ts'
import { type FeedParseOptions, parseFeed } from './parse/parse-feed.ts'
import { Head, type ParserClass, Registry } from './parse/registry.ts'
import { type PollOptions, poll } from './update/poll.ts'
import { type AnyFeed, refresh } from './update/refresh.ts'
import { restore } from './update/restore.ts'

/** Each URL's result or error, in the order given. */
export type Results<Result> = Map<string, Result | FeedError>

/** URLs with their results or errors, as they finish. */
export type ResultStream<Result> = AsyncGenerator<[url: string, result: Result | FeedError], void>

type Path = string | readonly string[]
type ResultOf<Parser> = Parser extends new () => infer Instance
  ? Instance
  : Parser extends ParserClass<infer Result>
    ? Result
    : never

/** Parses, fetches and updates feeds, with a registry and defaults of its own. `Model` is the type of its feeds. */
export class FeedClient<Model extends FeedLike> {
  readonly #registry: Registry
  readonly #defaults: FetchOptions<never>
  readonly #refresh: Producer<AnyFeed> = (job, settings) => refresh(this.#registry, job, settings)

  constructor(classes: readonly ParserClass[], defaults: FetchOptions<Fetched<Model>>) {
    this.#registry = new Registry(classes)
    this.#defaults = mergeOptions({ hostHolds: new MemoryHolds() }, defaults)
  }

  /** The parser classes, in probing order. */
  get feedClasses(): ParserClass[] {
    return this.#registry.classes
  }

  /** Puts a parser class in front of the others. */
  addFeedClass(parser: ParserClass): void {
    this.#registry.add(parser)
  }

  /** Adds a field to the feeds of every XML class. */
  addCommonFeedElement<Class extends Conversion = StringConstructor>(
    path: Path,
    options: AddOptions<Class> = {},
  ): void {
    this.#registry.overlay.add(path, options as AddOptions<Conversion>, false)
  }

  /** Adds a list to the feeds of every XML class. */
  addCommonFeedElements<Class extends Conversion = StringConstructor>(
    path: Path,
    options: AddOptions<Class> = {},
  ): void {
    this.#registry.overlay.add(path, options as AddOptions<Conversion>, true)
  }

  /** Adds a field to the entries of every XML class. */
  addCommonFeedEntryElement<Class extends Conversion = StringConstructor>(
    path: Path,
    options: AddOptions<Class> = {},
  ): void {
    this.#registry.overlay.within('entries').add(path, options as AddOptions<Conversion>, false)
  }

  /** Adds a list to the entries of every XML class. */
  addCommonFeedEntryElements<Class extends Conversion = StringConstructor>(
    path: Path,
    options: AddOptions<Class> = {},
  ): void {
    this.#registry.overlay.within('entries').add(path, options as AddOptions<Conversion>, true)
  }

  /** The class that would parse a document, or undefined. */
  parserFor(input: Input, { contentType }: Pick<FeedParseOptions, 'contentType'> = {}): ParserClass | undefined {
    return this.#registry.find(
      String(Head.of(decodeInPieces(toTextOrBytes(input), { encoding: charsetOf(contentType) }))),
    )
  }

  /** Parses a document, given as text or bytes. Throws a `FeedError`. */
  parse(input: Input, options?: FeedParseOptions): Model {
    return parseFeed(this.#registry, input, mergeOptions(this.#defaults, options)).feed as Model
  }

  /** Parses a document with one class, which need not be registered. */
  parseWith<Parser extends Pick<ParserClass, 'parse'>>(
    parser: Parser,
    input: Input,
    options?: FeedParseOptions,
  ): ResultOf<Parser> {
    if (typeof parser?.parse !== 'function')
      throw new TypeError('parseWith() takes a parser class first, and then the document')
    return parseFeed(this.#registry, input, mergeOptions(this.#defaults, options), parser as unknown as ParserClass)
      .feed as ResultOf<Parser>
  }

  /** Yields a document's entries while the rest of it arrives, in constant memory. */
  stream(source: Source, options?: FetchOptions & FeedParseOptions): FeedStream<Model> {
    const settings = this.#settings(options)
    return new FeedStream(this.#registry, () => openSource(source, settings))
  }

  /** Fetches and parses one feed, or rejects with a `FeedError`. */
  fetchAndParse(url: Url, options?: FetchOptions<Fetched<Model>>): Promise<Fetched<Model>>
  /** Fetches and parses many feeds. One that fails has its error in the Map, and never fails the rest. */
  fetchAndParse(urls: Urls, options?: FetchOptions<Fetched<Model>>): Promise<Results<Fetched<Model>>>
  async fetchAndParse(urls: Url | Urls, options?: FetchOptions<Fetched<Model>>): Promise<unknown> {
    return runUrls(urls, this.#refresh, this.#settings(options))
  }

  /** Fetches one document's decoded text, or rejects with a `FeedError`. */
  fetchRaw(url: Url, options?: FetchOptions<string>): Promise<string>
  /** Fetches the decoded text of many documents. */
  fetchRaw(urls: Urls, options?: FetchOptions<string>): Promise<Results<string>>
  async fetchRaw(urls: Url | Urls, options?: FetchOptions<string>): Promise<unknown> {
    // The default callbacks expect feeds.
    return runUrls(urls, fetchText, { ...this.#settings(options), onSuccess: options?.onSuccess })
  }

  /** Yields each feed as it finishes, in bounded memory. With a store, a feed is saved when the next is asked for. */
  fetchEach(urls: Urls, options?: FetchOptions<Fetched<Model>>): ResultStream<Fetched<Model>> {
    return runEach(urls, this.#refresh, this.#settings(options)) as ResultStream<Fetched<Model>>
  }

  /** Updates a list of feeds, or the Map from `fetchAndParse`, whose failures are tried again and replaced in it. */
  update(
    feeds: Results<Model> | Iterable<Model | FeedError>,
    options?: FetchOptions<Fetched<Model>>,
  ): Promise<Results<Fetched<Model>>>
  /** Updates a feed in place by conditional GET. If that fails, it rejects and leaves the feed as it was. */
  update<Feed extends FeedLike>(feed: Feed, options?: FetchOptions<Fetched<Feed>>): Promise<Fetched<Feed>>
  async update(feeds: unknown, options?: FetchOptions<never>): Promise<unknown> {
    const settings = this.#settings(options)
    if (isOneFeed(feeds)) return runOne({ url: feeds.feedUrl ?? '', feed: feeds }, this.#refresh, settings)
    const jobs = updateJobs(feeds as Iterable<unknown>)
    const results = await runAll(jobs, this.#refresh, settings)
    if (feeds instanceof Map)
      for (const [url, result] of results) if (feeds.get(url) instanceof Error) feeds.set(url, result)
    return results
  }

  /** Rebuilds a feed, ready for `update`, from its JSON or from just `{ feedUrl, etag, lastModified, entries: [{ id }] }`. */
  restore(json: string | object): Fetched<Model> {
    return restore(this.#registry, json) as Fetched<Model>
  }

  /** Fetches each feed when it is due, and yields it. Ends when `signal` aborts, or with `once` after one round. */
  poll(urls: Url | Urls, options?: PollOptions<Fetched<Model>>): ResultStream<Fetched<Model>> {
    const given = this.#settings(options)
    const store = given.store ?? new Map()
    return resultsOf<AnyFeed>(given, async (settings, emit) =>
      poll(this.#registry, await allUrls(urls), { ...settings, store }, emit),
    ) as ResultStream<Fetched<Model>>
  }

  /** Finds the feeds that a page links to. If it has none, tries the usual paths, unless `guess` is false. */
  async discover(pageUrl: Url, options?: FetchOptions & { guess?: boolean }): Promise<DiscoveredFeed[]> {
    return discover(this.#registry, String(pageUrl), this.#settings(options), options?.guess ?? true).catch((error) => {
      throw failureOf(error, String(pageUrl))
    })
  }

  /** Yields the pages of a paged or archived feed, newest first, up to `maxPages` (default 100). */
  pages(url: Url, options?: FetchOptions & { maxPages?: number }): AsyncGenerator<Fetched<Model>, void> {
    const maxPages = count('maxPages', options?.maxPages, 100, 1)
    return pages(this.#registry, String(url), this.#settings(options), maxPages) as AsyncGenerator<Fetched<Model>, void>
  }

  #settings(options: FetchOptions<never> | undefined): Settings {
    return toSettings(mergeOptions(this.#defaults, options) as Parameters<typeof toSettings>[0])
  }
}

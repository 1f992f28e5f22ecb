import { FeedError } from '../errors.ts'
import type { FeedLike } from '../model/types.ts'
import type { Job } from '../update/refresh.ts'
import { deliver, type Pending, resultsOf } from './deliver.ts'
import { Pool } from './pool.ts'
import type { Settings } from './settings.ts'
import { allUrls, checkIterable, isOneUrl, recentlyUnique, type Url, type Urls } from './url-lists.ts'

/** Produces one job's result. */
export type Producer<Result> = (job: Job, settings: Settings) => Promise<Pending<Result>>

/** Runs one job. Rejects with its error. */
export async function runOne<Result>(job: Job, produce: Producer<Result>, settings: Settings): Promise<Result> {
  const result = await deliver(job.url, () => produce(job, settings), settings)
  if (result instanceof FeedError) throw result
  return result
}

/** Runs many jobs. Resolves to their results or errors by URL, in the order given. */
export async function runAll<Result>(
  jobs: Job[],
  produce: Producer<Result>,
  settings: Settings,
): Promise<Map<string, Result | FeedError>> {
  const results = new Map<string, Result | FeedError | undefined>(jobs.map(({ url }) => [url, undefined]))
  const pool = new Pool<Job>(settings, async (job) => {
    const result = await deliver(job.url, () => produce(job, settings), settings)
    // Two feed objects may share a URL. Then a failure of either is what shows.
    if (!(results.get(job.url) instanceof FeedError)) results.set(job.url, result)
  })
  await pool.drain(jobs, false)
  return results as Map<string, Result | FeedError>
}

/** Runs the job of one URL, or of each of many. */
export async function runUrls<Result>(
  urls: Url | Urls,
  produce: Producer<Result>,
  settings: Settings,
): Promise<unknown> {
  if (isOneUrl(urls)) return runOne({ url: String(urls) }, produce, settings)
  return runAll(
    (await allUrls(urls)).map((url) => ({ url })),
    produce,
    settings,
  )
}

/** Runs the job of each URL, and yields results as they finish. */
export function runEach<Result>(
  urls: Url | Urls,
  produce: Producer<Result>,
  given: Settings,
): AsyncGenerator<[string, Result | FeedError], void> {
  if (!isOneUrl(urls)) checkIterable(urls, 'a URL or a list of URLs')
  return resultsOf<Result>(given, async (settings, emit) => {
    let isWanted = true
    const pool = new Pool<Job>(settings, async (job) => {
      if (!isWanted) return
      await deliver(
        job.url,
        () => produce(job, settings),
        settings,
        async (url, result) => {
          isWanted = await emit(url, result)
          return isWanted
        },
      )
    })
    const isLazy = !(isOneUrl(urls) || Array.isArray(urls) || urls instanceof Set)
    await pool.drain(isLazy ? recentlyUnique(urls) : (await allUrls(urls)).map((url) => ({ url })), isLazy)
  })
}

/** Whether a caller gave one feed, and not many. */
export function isOneFeed(given: unknown): given is FeedLike {
  return typeof given === 'object' && given !== null && Array.isArray((given as FeedLike).entries)
}

/** The jobs that update a list of feeds, or a Map of results. A failure among them is fetched afresh. */
export function updateJobs(feeds: Iterable<unknown>): Job[] {
  checkIterable(feeds, 'a feed, a list of feeds, or the Map from fetchAndParse')
  const pairs = feeds instanceof Map ? [...feeds] : [...new Set(feeds)].map((feed) => [undefined, feed])
  return pairs.map(([key, feed], index): Job => {
    if (feed instanceof FeedError) return { url: key ?? feed.url ?? '' }
    if (isOneFeed(feed)) return { url: key ?? feed.feedUrl ?? `(feed ${index}, which has no feedUrl)`, feed }
    throw new TypeError(
      `Item ${index} is not a feed. For a URL use fetchAndParse(), and for saved JSON use restore() first`,
    )
  })
}

import { FeedError } from '../model/errors.ts'
import type { FeedLike } from '../model/types.ts'
import type { Job } from '../update/refresh.ts'
import { deliver, type Pending, resultsOf } from './deliver.ts'
import { Pool } from './pool.ts'
import { LONGEST_TIMER, type Settings } from './settings.ts'
import { allUrls, checkIterable, isOneUrl, recentlyUnique, type Url, type Urls } from './url-lists.ts'

/** Produces one job's result. */
export type Producer<Result> = (job: Job, settings: Settings) => Promise<Pending<Result>>

/** The job behind each error in a Map of results, so that trying it again loses neither the feed nor its password. */
const failedJobs = new WeakMap<FeedError, Job>()
/** The feeds being updated, each with the updates that wait for it. */
const updating = new WeakMap<object, Set<() => void>>()

/** Runs a job. Updates of one feed object take turns, or the second would overwrite news that the first has yet to deliver. */
async function run<Result>(job: Job, produce: Producer<Result>, settings: Settings): Promise<Result | FeedError> {
  const { url, feed } = job
  if (!feed) return deliver(url, () => produce(job, settings), settings)
  const ahead = updating.get(feed)
  const waiting = ahead ?? new Set()
  if (!ahead) updating.set(feed, waiting)
  else if (!(await turnAmong(waiting, settings.timeout * 2))) {
    const error = new FeedError(
      'timeout',
      'Another update of this feed has not ended. Is this one inside its onSuccess?',
    )
    return deliver<Result>(url, () => Promise.reject(error), settings)
  }
  const result = await deliver(url, () => produce(job, settings), settings)
  if (waiting.size > 0) waiting.values().next().value?.()
  else updating.delete(feed)
  return result
}

function turnAmong(waiting: Set<() => void>, patience: number): Promise<boolean> {
  return new Promise((resolve) => {
    const settle = (isTurn = true): void => {
      clearTimeout(timer)
      waiting.delete(settle)
      resolve(isTurn)
    }
    const timer = setTimeout(settle, Math.min(patience, LONGEST_TIMER), false)
    waiting.add(settle)
  })
}

/** Runs one job. Rejects with its error. */
export async function runOne<Result>(job: Job, produce: Producer<Result>, settings: Settings): Promise<Result> {
  const result = await run(job, produce, settings)
  if (result instanceof FeedError) throw result
  return result
}

/** Runs many jobs. Resolves to their results or errors by URL, in the order given. */
export async function runAll<Result>(
  jobs: Job[],
  produce: Producer<Result>,
  given: Settings,
): Promise<Map<string, Result | FeedError>> {
  const results = new Map<string, Result | FeedError | undefined>()
  for (const { url } of jobs) results.set(url, undefined)
  const pool = new Pool<Job>(given, async (job, settings) => {
    const result = await run(job, produce, settings)
    if (result instanceof FeedError) failedJobs.set(result, job)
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
  return resultsOf<Result>(given, async (cancellable, emit) => {
    let isWanted = true
    const pool = new Pool<Job>(cancellable, async (job, settings) => {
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

/** The jobs that update a list of feeds, or a Map of results. A failure among them is tried again. */
export function updateJobs(feeds: Iterable<unknown>): Job[] {
  checkIterable(feeds, 'a feed, a list of feeds, or the Map from fetchAndParse')
  const pairs = feeds instanceof Map ? [...feeds] : [...new Set(feeds)].map((feed) => [undefined, feed])
  return pairs.map(([key, feed], index): Job => {
    if (feed instanceof FeedError) return failedJobs.get(feed) ?? { url: key ?? feed.url ?? '' }
    if (isOneFeed(feed)) return { url: key ?? feed.feedUrl ?? `(feed ${index}, which has no feedUrl)`, feed }
    throw new TypeError(
      `Item ${index} is not a feed. For a URL use fetchAndParse(), and for saved JSON use restore() first`,
    )
  })
}

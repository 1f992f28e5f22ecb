import type { Settings } from '../http/settings.ts'
import { abortedError, FeedError } from '../model/errors.ts'
import { checkIterable, isOneUrl, listOf, type Url, type Urls } from '../model/subscription.ts'
import type { FeedLike } from '../model/types.ts'
import { deliver, type Pending } from './deliver.ts'
import { eachLimited, Pool } from './pool.ts'
import type { Job } from './refresh.ts'
import { type ResultStream, resultsOf } from './results.ts'
import { allNamed, named, recentlyUnique } from './sources.ts'
import { endTurn, takeTurn } from './turns.ts'

/** Each URL's result or error, in the order given. */
export type Results<Result> = Map<string, Result | FeedError>

/** Produces one job's result. `isWatched` says that a callback or a loop will have it before it is committed. */
export type Producer<Result> = (job: Job, settings: Settings, isWatched: boolean) => Promise<Pending<Result>>

/** The job behind each error in a Map of results, so that trying it again loses neither the feed nor its secrets. */
const failedJobs = new WeakMap<FeedError, Job>()

async function run<Result>(job: Job, produce: Producer<Result>, settings: Settings): Promise<Result | FeedError> {
  const { url, feed } = job
  const waiting = feed && takeTurn(feed, settings)
  const refusal = waiting && (await waiting)
  if (refusal) return deliver<Result>(url, () => Promise.reject(refusal), settings)
  const result = await deliver(url, () => produce(job, settings, Boolean(settings.onSuccess)), settings)
  if (feed) endTurn(feed)
  return result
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
): Promise<Results<Result>> {
  const results = new Map<string, Result | FeedError | undefined>()
  for (const { url } of jobs) results.set(url, undefined)
  const note = (job: Job, result: Result | FeedError): void => {
    if (result instanceof FeedError) failedJobs.set(result, job)
    // Two feed objects may share a URL. Then a failure of either is what shows.
    if (!(results.get(job.url) instanceof FeedError)) results.set(job.url, result)
  }
  // Without onSuccess the caller has nothing until the end, so nothing is saved until then.
  const unsaved: [Job, Pending<Result>][] = []
  const holdingBack: Producer<Result> = async (job, settings) => {
    const pending = await produce(job, settings, false)
    unsaved.push([job, pending])
    return { result: pending.result }
  }
  const producer = given.store && !given.onSuccess ? holdingBack : produce
  await new Pool<Job>(given, async (job, settings) => note(job, await run(job, producer, settings))).drain(jobs, false)

  let isStuck = false
  await eachLimited(unsaved, given.concurrency, async ([job, pending]) => {
    // After an abort, a store that does not answer is waited for once, and not for each feed.
    const commit = isStuck ? () => Promise.reject(abortedError(given.signal)) : pending.commit
    const result = await deliver(job.url, () => ({ ...pending, commit }), given)
    isStuck ||= result instanceof FeedError && result.code === 'aborted'
    note(job, result)
  })
  return results as Results<Result>
}

/** Runs the job of one URL, or of each of many. */
export async function runUrls<Result>(
  urls: Url | Urls,
  produce: Producer<Result>,
  settings: Settings,
): Promise<unknown> {
  if (isOneUrl(urls)) return runOne(named(urls), produce, settings)
  return runAll(await allNamed(urls, settings.signal), produce, settings)
}

/** Runs the job of each URL, and yields results as they finish. */
export function runEach<Result>(urls: Url | Urls, produce: Producer<Result>, given: Settings): ResultStream<Result> {
  const list = listOf(urls)
  return resultsOf<Result>(given, async (cancellable, offer) => {
    let isWanted = true
    const emit = async (url: string, result: Result | FeedError): Promise<boolean> => {
      isWanted = await offer(url, result)
      return isWanted
    }
    const pool = new Pool<Job>(cancellable, async (job, settings) => {
      if (isWanted) await deliver(job.url, () => produce(job, settings, true), settings, emit)
    })
    const isLazy = !(Array.isArray(list) || list instanceof Set)
    await pool.drain(isLazy ? recentlyUnique(list) : await allNamed(list), isLazy)
  })
}

/** Whether a caller gave one feed, and not many. */
export function isOneFeed(given: unknown): given is FeedLike {
  return typeof given === 'object' && given !== null && Array.isArray((given as FeedLike).entries)
}

/** Updates one feed, a list of feeds, or a Map of results. A failure among them is tried again, and replaced in the Map. */
export async function runUpdates<Result>(
  feeds: unknown,
  produce: Producer<Result>,
  settings: Settings,
): Promise<unknown> {
  if (isOneFeed(feeds)) return runOne({ url: feeds.feedUrl ?? '', feed: feeds }, produce, settings)
  checkIterable(feeds, 'a feed, a list of feeds, or the Map from fetchAndParse')
  const pairs = feeds instanceof Map ? [...feeds] : [...new Set(feeds as unknown[])].map((feed) => [undefined, feed])
  const jobs = pairs.map(([key, feed], index): Job => {
    if (feed instanceof FeedError) return failedJobs.get(feed) ?? { url: key ?? feed.url ?? '' }
    if (isOneFeed(feed)) return { url: key ?? feed.feedUrl ?? `(feed ${index}, which has no feedUrl)`, feed }
    throw new TypeError(
      `Item ${index} is not a feed. For a URL use fetchAndParse(), and for saved JSON use restore() first`,
    )
  })
  const results = await runAll(jobs, produce, settings)
  if (feeds instanceof Map)
    for (const [url, result] of results) if (feeds.get(url) instanceof Error) feeds.set(url, result)
  return results
}

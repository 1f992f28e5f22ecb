import { drawn } from '../http/cancel.ts'
import { checkPlatform } from '../http/settings.ts'
import { listOf, type Named, toNamed, type Url, type Urls } from '../model/subscription.ts'

// Reading the lists of feeds that callers give.

/** How many of a lazy source's latest URLs, at least, are remembered so that a repeat is fetched once. */
const RECENT = 5000

/** Checks one feed that a caller has named. */
export function named(given: Url): Named {
  return toNamed(given, checkPlatform)
}

/** Every feed of a finite source, checked, once and in order. An abort ends the wait for more. */
export async function allNamed(urls: Url | Urls, signal?: AbortSignal): Promise<Named[]> {
  const list = listOf(urls)
  const unique = new Map<string, Named>()
  const take = (given: Url): void => {
    const feed = named(given)
    if (!unique.has(feed.url)) unique.set(feed.url, feed)
  }
  if (Symbol.iterator in list) for (const given of list) take(given)
  else for await (const given of drawn(list, signal)) take(given)
  return [...unique.values()]
}

/** The feeds of a source that may never end, without those that repeat a recent one. */
export async function* recentlyUnique(urls: Urls): AsyncGenerator<Named> {
  let older = new Set<string>()
  let newer = new Set<string>()
  for await (const given of urls) {
    const feed = named(given)
    if (newer.has(feed.url) || older.has(feed.url)) continue
    if (newer.size === RECENT) [older, newer] = [newer, new Set()]
    newer.add(feed.url)
    yield feed
  }
}

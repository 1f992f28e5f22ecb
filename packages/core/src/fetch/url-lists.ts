/** A feed's URL. */
export type Url = string | URL

/** Many URLs: an array, or any iterable. */
export type Urls = Iterable<Url> | AsyncIterable<Url>

/** How many of a lazy source's latest URLs, at least, are remembered so that a repeat is fetched once. */
const RECENT = 5000

/** Whether a caller gave one URL, and not many. */
export function isOneUrl(given: unknown): given is Url {
  return typeof given === 'string' || given instanceof URL
}

/** Throws unless a caller gave something that can be iterated. */
export function checkIterable(given: unknown, wanted: string): void {
  if (typeof given === 'object' && given !== null && (Symbol.iterator in given || Symbol.asyncIterator in given)) return
  throw new TypeError(`Expected ${wanted}, but got ${given === null ? 'null' : typeof given}`)
}

/** Every URL of a finite source, once, in order. */
export async function allUrls(urls: Url | Urls): Promise<string[]> {
  if (isOneUrl(urls)) return [String(urls)]
  checkIterable(urls, 'a URL or a list of URLs')
  const unique = new Set<string>()
  if (Symbol.iterator in urls) for (const url of urls) unique.add(String(url))
  else for await (const url of urls) unique.add(String(url))
  return [...unique]
}

/** The URLs of a source that may never end, without those that repeat a recent one. */
export async function* recentlyUnique(urls: Urls): AsyncGenerator<{ url: string }> {
  let older = new Set<string>()
  let newer = new Set<string>()
  for await (const given of urls) {
    const url = String(given)
    if (newer.has(url) || older.has(url)) continue
    if (newer.size === RECENT) [older, newer] = [newer, new Set()]
    newer.add(url)
    yield { url }
  }
}

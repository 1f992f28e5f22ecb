import { failureOf } from '../fetch/deliver.ts'
import type { Settings } from '../fetch/settings.ts'
import { isWebUrl, parseAddress } from '../model/address.ts'
import type { FeedModel } from '../model/feed.ts'
import type { Registry } from '../parse/registry.ts'
import { type AnyFeed, refresh } from '../update/refresh.ts'

/** Fetches a paged or archived feed (RFC 5005), newest page first. It stops at a page that it has already had. */
export async function* pages(
  registry: Registry,
  first: string,
  settings: Settings,
  maxPages: number,
): AsyncGenerator<AnyFeed, void> {
  const plain = { ...settings, store: undefined, ifNoneMatch: undefined, ifModifiedSince: undefined }
  const visited = new Set<string>()
  let url = first
  for (let count = 0; count < maxPages; count++) {
    let page: AnyFeed
    try {
      const given = parseAddress(first)
      visited.add(parseAddress(url).url.href)
      page = (await refresh(registry, { url, given }, plain)).result
    } catch (error) {
      throw failureOf(error, url)
    }
    if (page.response.redirects.length > 0 && visited.has(page.response.url) && count > 0) return
    visited.add(page.response.url)
    const links = (page as Partial<FeedModel>).links ?? []
    const link = links.find(({ rel }) => rel === 'next') ?? links.find(({ rel }) => rel === 'prev-archive')
    const next = link && URL.parse(link.href)
    yield page
    if (!isWebUrl(next)) return
    next.hash = next.username = next.password = ''
    if (visited.has(next.href)) return
    url = next.href
  }
}

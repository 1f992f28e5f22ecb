import { Feed } from 'feedhaul'
import { onTestFinished, vi } from 'vitest'

/** The ways to carry what has been seen from one fetch to the next. Each returns a function that fetches again. */
export const CARRIERS = {
  'a feed object': (url, options) => {
    let feed
    return async (more) => {
      feed = await (feed
        ? Feed.update(feed, { ...options, ...more })
        : Feed.fetchAndParse(url, { ...options, ...more }))
      return feed
    }
  },
  'a store': (url, options) => {
    const store = new Map()
    return (more) => Feed.fetchAndParse(url, { ...options, ...more, store })
  },
  JSON: (url, options) => {
    let json = { feedUrl: url }
    return async (more) => {
      const feed = await Feed.update(Feed.restore(json), { ...options, ...more })
      json = JSON.stringify(feed)
      return feed
    }
  },
}

export const MINUTE = 60_000

/** Stops `Date` for the current test. Returns a function that sets it to some minutes later. */
export function stopClock(now = Date.UTC(2025, 2, 4, 12)) {
  vi.useFakeTimers({ toFake: ['Date'], now })
  onTestFinished(() => vi.useRealTimers())
  return (minutes) => vi.setSystemTime(now + minutes * MINUTE)
}

export const never = () => new Promise(() => {})

/** A promise, and the function that resolves it. */
export function gate() {
  let open
  const opened = new Promise((resolve) => {
    open = resolve
  })
  return { open, opened }
}

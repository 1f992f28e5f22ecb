import { type Settings, withOwn } from '../http/settings.ts'
import { parseAddress } from '../model/address.ts'
import type { Store } from '../model/stored.ts'
import type { Named } from '../model/subscription.ts'
import { forgetFeed } from '../store/moves.ts'
import { failureOf } from './deliver.ts'
import { eachLimited } from './pool.ts'

/** Deletes feeds' records, and resolves to how many there were. Every feed is tried before a failure is thrown. */
export async function forget(feeds: readonly Named[], store: Store, settings: Settings): Promise<number> {
  let forgotten = 0
  const failures: unknown[] = []
  await eachLimited(feeds, settings.concurrency, async ({ url, own }) => {
    try {
      if (await forgetFeed(store, parseAddress(url), withOwn(settings, own))) forgotten++
    } catch (error) {
      failures.push(failureOf(error, url))
    }
  })
  if (failures.length > 0) throw failures[0]
  return forgotten
}

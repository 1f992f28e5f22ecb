import type { Settings } from '../http/settings.ts'
import type { Address } from '../model/address.ts'
import type { FeedRecord, Store } from '../model/stored.ts'
import { Claim } from './claim.ts'
import { compact, homesIn, storeKey } from './record.ts'

// A moved feed's record is copied to its new URL, for a caller who goes on with `feedUrl`.

async function withClaim<Result>(
  store: Store,
  key: string,
  settings: Settings,
  use: (claim: Claim) => Promise<Result>,
): Promise<Result> {
  const claim = new Claim(store, key, settings)
  try {
    return await use(claim)
  } finally {
    await claim.close()
  }
}

function keyOfCopy(home: Address, movedTo: string, { auth }: Settings): string {
  return storeKey({ ...home, url: new URL(movedTo) }, auth)
}

/**
 * Keeps the copy of a record current, until its own URL is fetched, and deletes those that it has ceased to list. The
 * feed has been saved, so this cannot fail it.
 */
export async function copyRecord(
  { store, key }: Claim,
  record: FeedRecord,
  earlier: FeedRecord | undefined,
  home: Address,
  settings: Settings,
): Promise<void> {
  for (const movedTo of earlier?.formerUrls ?? [])
    if (!homesIn(record).has(movedTo)) await removeCopy(store, key, movedTo, home, settings).catch(() => {})
  if (!record.feedUrl) return
  const copy = compact({ ...record, feedUrl: undefined, copyOf: key })
  await withClaim(store, keyOfCopy(home, record.feedUrl, settings), settings, (claim) =>
    claim.change((latest) => (latest && latest.copyOf !== key ? latest : copy)),
  ).catch(() => {})
}

/** Deletes the copy that the record under `key` has at `movedTo`, unless that has since become a feed's own. */
function removeCopy(store: Store, key: string, movedTo: string, home: Address, settings: Settings): Promise<void> {
  return withClaim(store, keyOfCopy(home, movedTo, settings), settings, async (claim) => {
    if ((await claim.load())?.copyOf === key) await claim.remove()
  })
}

/** Deletes a feed's record, even a damaged one, and its copies. Resolves to whether there was one. */
export function forgetFeed(store: Store, home: Address, settings: Settings): Promise<boolean> {
  return withClaim(store, storeKey(home, settings.auth), settings, async (claim) => {
    await claim.lock()
    const record = await claim.load().catch(() => null)
    for (const movedTo of homesIn(record)) await removeCopy(store, claim.key, movedTo, home, settings)
    await claim.remove()
    return record !== undefined
  })
}

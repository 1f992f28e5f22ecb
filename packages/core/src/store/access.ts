import { FeedError, messageOf } from '../model/errors.ts'
import type { Store } from '../model/stored.ts'

/** What is used of a Keyv, which by default answers a failed `get` as if the key were missing. */
interface KeyvLike extends Store {
  throwOnErrors?: boolean
  on?(event: 'error', listener: (error: unknown) => void): unknown
}

interface Access {
  store: Store
  /** The last error that the store announced as an event. */
  announced?: { error: unknown }
}

const accesses = new WeakMap<Store, Access>()

function accessTo(given: KeyvLike): Access {
  const known = accesses.get(given)
  if (known) return known
  const access: Access = { store: given }
  if (given.throwOnErrors !== undefined) {
    // A view that throws, which leaves the caller's own Keyv as it is.
    access.store = Object.create(given, { throwOnErrors: { value: true }, _throwOnErrors: { value: true } })
    given.on?.('error', (error) => {
      access.announced = { error }
    })
  }
  accesses.set(given, access)
  return access
}

/** The error for a store that could not do something to a record. */
export function storeError(verb: string, cause: unknown): FeedError {
  return new FeedError('store', `The store could not ${verb} the feed's record: ${messageOf(cause)}`, { cause })
}

/** Has a store do something. However it fails, that is a `store` error. */
export async function attempt<Result>(
  store: Store,
  verb: string,
  action: (store: Store) => Result,
): Promise<Awaited<Result>> {
  const access = accessTo(store)
  const before = access.announced
  try {
    const outcome = await action(access.store)
    if (outcome === undefined && access.announced && access.announced !== before) throw access.announced.error
    if (outcome === false && verb === 'write') throw new Error('set() returned false')
    return outcome
  } catch (cause) {
    throw storeError(verb, cause)
  }
}

import { abortedError, untilAbort } from '../fetch/cancel.ts'
import { FeedError, messageOf } from '../model/errors.ts'
import { type FeedRecord, readRecord } from './record.ts'

/** Where feeds' records are kept: a `Map`, any Keyv, `fileStore(dir)`, or your own. Methods may return promises. */
export interface Store {
  /** The value that was set, or its JSON text. Undefined or null if there is none. */
  get(key: string): unknown
  /** `record` is plain JSON data. Returning false means that it was not saved. */
  set(key: string, record: FeedRecord): unknown
  delete(key: string): unknown
}

/** What is used of a Keyv, which by default answers a failed `get` as if the key were missing. */
interface KeyvLike extends Store {
  throwOnErrors?: boolean
  on?(event: 'error', listener: (error: unknown) => void): unknown
}

interface Access {
  store: Store
  /** The last error that the store announced as an event. */
  announced?: { error: unknown }
  /** For each key being changed, the change that the next must wait for. */
  turns: Map<string, Promise<unknown>>
}

const accesses = new WeakMap<Store, Access>()

/** Throws unless `store` can be used as one. */
export function checkStore(store: Store): void {
  if (typeof store.get === 'function' && typeof store.set === 'function') return
  throw new TypeError('store must have get, set and delete methods. For a folder, pass fileStore(path)')
}

function accessTo(given: KeyvLike): Access {
  const known = accesses.get(given)
  if (known) return known
  const access: Access = { store: given, turns: new Map() }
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

async function attempt(access: Access, verb: string, action: (store: Store) => unknown): Promise<unknown> {
  const before = access.announced
  try {
    const outcome = await action(access.store)
    if (outcome === undefined && access.announced && access.announced !== before) throw access.announced.error
    return outcome
  } catch (cause) {
    throw new FeedError('store', `The store could not ${verb} the feed's record: ${messageOf(cause)}`, { cause })
  }
}

/** Reads a feed's record. Throws a `store` error if the store fails, or if the record cannot be understood. */
export async function loadRecord(store: Store, key: string, signal?: AbortSignal): Promise<FeedRecord | undefined> {
  const reading = attempt(accessTo(store), 'read', (it) => it.get(key))
  const stored = await (signal ? untilAbort(reading, signal) : reading)
  if (signal?.aborted) throw abortedError(signal)
  return readRecord(stored)
}

/** Reads a record afresh, changes it and writes it. Changes to one key take turns, so none erases another. */
export function changeRecord(
  store: Store,
  key: string,
  change: (latest: FeedRecord | undefined) => FeedRecord,
): Promise<FeedRecord> {
  const access = accessTo(store)
  const run = async (): Promise<FeedRecord> => {
    const record = change(await loadRecord(store, key))
    await attempt(access, 'write', async (it) => {
      if ((await it.set(key, record)) === false) throw new Error('set() returned false')
    })
    return record
  }
  const turn = access.turns.get(key)?.then(run, run) ?? run()
  access.turns.set(key, turn)
  const release = (): void => {
    if (access.turns.get(key) === turn) access.turns.delete(key)
  }
  turn.then(release, release)
  return turn
}

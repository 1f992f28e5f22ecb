import type { Store } from '../model/stored.ts'
import type { Lock } from '../platform/platform.ts'
import { folderOf } from './file-store.ts'

/** The desks in use, by store and key. Those of files go by path, since two stores may have one folder. */
const desksOfStores = new WeakMap<Store, Map<string, Desk>>()
const desksOfFiles = new Map<string, Desk>()

/** What all the work on one record in this process shares. It lasts as long as there is any. */
export class Desk {
  /** Counts the times that the feed has been forgotten, so that a fetch under way does not bring its record back. */
  forgettings = 0
  /** The change that the next must wait for. */
  turn: Promise<unknown> | undefined
  /** How many here hold the lock against other processes, or are trying for it. */
  holders = 0
  #users = 0
  #lock: Promise<Lock> | undefined
  #unlocked: Promise<unknown> = Promise.resolve()
  readonly #remove: () => void

  private constructor(remove: () => void) {
    this.#remove = remove
  }

  /** The desk of a record. Each call must be matched by one of `leave`. */
  static at(store: Store, key: string): Desk {
    const path = folderOf(store)?.pathOf(key)
    const desks = path ? desksOfFiles : (desksOfStores.get(store) ?? new Map<string, Desk>())
    if (!path) desksOfStores.set(store, desks)
    const name = path ?? key
    const desk = desks.get(name) ?? new Desk(() => desks.delete(name))
    desks.set(name, desk)
    desk.#users++
    return desk
  }

  leave(): void {
    if (--this.#users === 0) this.#remove()
  }

  /** Shares this process's lock, or else tries for one. Each call must be matched by one of `unlock`. */
  lock(take: () => Promise<Lock>): Promise<Lock> {
    this.holders++
    this.#lock ??= this.#unlocked.then(take)
    return this.#lock
  }

  /** A lock that cannot be removed goes stale, so a failure here is no one's. */
  unlock(): Promise<unknown> {
    if (--this.holders > 0) return Promise.resolve()
    const giveBack = (lock: Lock): unknown => typeof lock === 'function' && lock()
    this.#unlocked = (this.#lock as Promise<Lock>).then(giveBack).catch(() => {})
    this.#lock = undefined
    return this.#unlocked
  }
}

import { onAbort, wait } from '../http/cancel.ts'
import type { Settings } from '../http/settings.ts'
import { abortedError } from '../model/errors.ts'
import type { FeedRecord, Store } from '../model/stored.ts'
import { attempt, storeError } from './access.ts'
import { Desk } from './desk.ts'
import { folderOf } from './file-store.ts'
import { readRecord } from './record.ts'

/** How long a save may go on after an abort, so that what has been delivered does not come again. A disk always answers. */
const GRACE = 500
const GRACE_OF_FILES = 5000
/** Long enough for a lock's holder to prove dead. */
const DOUBT = 12_000

type Limits = Pick<Settings, 'timeout' | 'signal' | 'aside'>

/** One feed's record, for the length of one piece of work. Every wait ends at the timeout, or with the signal. */
export class Claim {
  readonly store: Store
  readonly key: string
  readonly #limits: Limits
  readonly #desk: Desk
  readonly #forgettings: number
  #isLocked = false
  #isClosed = false
  #graceEnds: number | undefined

  constructor(store: Store, key: string, limits: Limits) {
    this.store = store
    this.key = key
    this.#limits = limits
    this.#desk = Desk.at(store, key)
    this.#forgettings = this.#desk.forgettings
  }

  /** Whether other processes may use the record too. */
  get isShared(): boolean {
    return folderOf(this.store) !== undefined
  }

  /** Reads the record. Throws a `store` error if the store fails, or if the record cannot be understood. */
  async load(): Promise<FeedRecord | undefined> {
    return readRecord(await this.#do('read', (store) => store.get(this.key), false))
  }

  /** Keeps other processes from the feed until `close`, if the store is shared. Waits for one that has it. */
  async lock(): Promise<void> {
    const { timeout } = this.#limits
    if (await this.#lockWithin(timeout, false)) return
    throw storeError('lock', `another process has kept it for longer than the timeout (${timeout} ms)`)
  }

  /** As `lock`, but resolves to false if another process, or other work in this one, has the feed. */
  tryLock(): Promise<boolean> {
    return this.#lockWithin(0, true)
  }

  /**
   * Reads the record afresh, changes it and writes it, unless the feed has been forgotten meanwhile. Changes take turns,
   * so none erases another. With `isTentative`, a write that fails or is given up on is taken back, in case it lands.
   */
  change(edit: (latest: FeedRecord | undefined) => FeedRecord, isTentative = false): Promise<FeedRecord | undefined> {
    const { store, key } = this
    return this.#inTurn(async () => {
      const latest = readRecord(await this.#do('read', (it) => it.get(key), true))
      if (this.#forgettings !== this.#desk.forgettings) return undefined
      const record = edit(latest)
      const writing = attempt(store, 'write', (it) => it.set(key, record))
      await this.#bounded(writing, 'write', true).catch((error) => {
        const undo = (): unknown => attempt(store, 'write', (it) => (latest ? it.set(key, latest) : it.delete(key)))
        if (isTentative) writing.then(undo, undo).catch(() => {})
        throw error
      })
      return record
    })
  }

  /** Deletes the record, and keeps fetches that are under way from writing it again. */
  remove(): Promise<unknown> {
    this.#desk.forgettings++
    return this.#inTurn(() => this.#do('delete', (store) => store.delete(this.key), true))
  }

  /** Ends the work, and lets other processes have the feed. */
  async close(): Promise<void> {
    if (this.#isClosed) return
    this.#isClosed = true
    if (this.#isLocked) await this.#bounded(this.#desk.unlock(), 'unlock', true).catch(() => {})
    this.#desk.leave()
  }

  async #lockWithin(patience: number, isAlone: boolean): Promise<boolean> {
    const folder = folderOf(this.store)
    const start = performance.now()
    for (let delay = 10; folder && !this.#isLocked; delay = Math.min(delay * 2, 250)) {
      if (isAlone && this.#desk.holders > 0) return false
      try {
        const lock = await this.#do('lock', () => this.#desk.lock(() => folder.lock(this.key)), true)
        this.#isLocked = typeof lock === 'function'
        if (this.#isLocked) break
        if (performance.now() - start >= (lock === 'held' ? patience : Math.max(patience, DOUBT))) return false
      } finally {
        if (!this.#isLocked) void this.#desk.unlock()
      }
      await wait(delay, this.#limits)
    }
    return true
  }

  #inTurn<Result>(work: () => Promise<Result>): Promise<Result> {
    const desk = this.#desk
    const ahead = desk.turn
    const result = ahead ? this.#bounded(ahead, 'write', true).then(work) : work()
    const turn = Promise.allSettled([ahead, result]).then(() => {
      if (desk.turn === turn) desk.turn = undefined
    })
    desk.turn = turn
    return result
  }

  #do<Result>(verb: string, action: (store: Store) => Result, hasGrace: boolean): Promise<Awaited<Result>> {
    return this.#bounded(attempt(this.store, verb, action), verb, hasGrace)
  }

  #bounded<Result>(work: Promise<Result>, verb: string, hasGrace: boolean): Promise<Result> {
    const { timeout, signal } = this.#limits
    return new Promise((resolve, reject) => {
      const giveUp = (error: Error): void => {
        stop()
        reject(error)
      }
      const stop = (): void => {
        clearTimeout(timer)
        unlisten()
      }
      const abort = (): void => {
        this.#graceEnds ??= performance.now() + (this.isShared ? GRACE_OF_FILES : GRACE)
        clearTimeout(timer)
        timer = setTimeout(
          () => giveUp(abortedError(signal)),
          hasGrace ? Math.max(0, this.#graceEnds - performance.now()) : 0,
        )
      }
      let timer = setTimeout(
        () => giveUp(storeError(verb, `it did not answer within the timeout (${timeout} ms)`)),
        timeout,
      )
      const unlisten = onAbort(signal, abort)
      if (signal?.aborted) abort()
      work.then(resolve, reject).then(stop)
    })
  }
}

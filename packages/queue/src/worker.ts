import { AsyncLocalStorage } from 'node:async_hooks'
import { randomUUID } from 'node:crypto'
import { setMaxListeners } from 'node:events'
import { setTimeout as sleep } from 'node:timers/promises'
import type { FeedLike } from '@feedhaul/core'
import type { Connection } from './connection.ts'
import { sharedHolds } from './holds.ts'
import { Ledger } from './ledger.ts'
import { settle, type Taken, take } from './lines.ts'
import { Locks } from './locks.ts'
import type { Peers } from './peers.ts'
import { type Outcome, takeTurn } from './turn.ts'
import type { Plan } from './work-options.ts'

/** How often an idle worker looks for feeds that other processes have added, in ms. */
const IDLE = 250
/** How long a worker leaves Redis alone after a failure. */
const BACK_OFF = 500
/** The most feeds in one answer, each with its record. */
const HANDFUL = 100
/** How many thousands of a backlog are sorted by host before any of it is started. */
const SORTED_FIRST = 50

/** Set while a turn, and so a caller's callback, is running. */
export const inTurn = new AsyncLocalStorage<{ isRunning: boolean }>()

/** A feed that this worker has locked. */
interface Held {
  host: string
  token: string
  done?: Promise<void>
}

/** Takes feeds as they fall due, within its limits, until it is stopped. */
export class Worker<Model extends FeedLike> {
  readonly #connection: Connection
  readonly #name: string
  readonly #plan: Plan<Model>
  readonly #locks: Locks
  readonly #hand = new Map<string, Held>()
  readonly #stopping = new AbortController()
  readonly #running: Promise<unknown>
  /** How many finished turns Redis has yet to accept, after failing to. */
  #unsaved = 0
  /** The token of a request for feeds that has had no answer. Redis may have locked some under it. */
  #unanswered: string | undefined
  #wake = (): void => {}

  constructor(peers: Peers, connection: Connection, name: string, plan: Plan<Model>) {
    this.#connection = connection
    this.#name = name
    const own = { signal: this.#stopping.signal, hostHolds: sharedHolds(connection, name, plan.report) }
    this.#plan = { ...plan, options: { ...plan.options, ...own } }
    this.#locks = new Locks(peers, connection, name, plan.lockDuration)
    setMaxListeners(0, this.#stopping.signal)
    const finished = new AbortController()
    this.#running = Promise.all([
      this.#work().finally(() => finished.abort()),
      this.#keepLocks(finished.signal),
      this.#mend(),
    ])
  }

  /** Has it look for feeds now. */
  nudge(): void {
    this.#wake()
  }

  /** Cancels its fetches, and resolves when its callbacks have finished and its feeds are handed back. */
  async stop(): Promise<void> {
    this.#stopping.abort()
    this.#wake()
    await this.#running
  }

  async #work(): Promise<void> {
    const { signal } = this.#stopping
    const { concurrency } = this.#plan.settings
    for (let sorted = 0; !signal.aborted; ) {
      const woken = new Promise<void>((resolve) => {
        this.#wake = resolve
      })
      let pause = IDLE
      const room = this.#unsaved > 0 ? 0 : Math.min(concurrency - this.#hand.size, HANDFUL)
      try {
        if (room > 0) {
          const [taken, isUnsorted, nextAt] = await this.#take(room, sorted < SORTED_FIRST)
          sorted = isUnsorted ? sorted + 1 : 0
          if (isUnsorted || taken.length === room) continue
          if (nextAt) pause = Math.min(pause, nextAt - Date.now())
        }
      } catch (error) {
        await this.#backOff(error)
        continue
      }
      const timer = setTimeout(this.#wake, Math.max(pause, 1))
      await woken
      clearTimeout(timer)
    }
    await Promise.all(Array.from(this.#hand.values(), ({ done }) => done))
  }

  async #take(room: number, sortsFirst: boolean): ReturnType<typeof take> {
    const token = this.#unanswered ?? randomUUID()
    const answer = await this.#connection.ask((redis) => {
      const inHand: Record<string, number> = Object.create(null)
      for (const { host } of this.#hand.values()) inHand[host] = (inHand[host] ?? 0) + 1
      const perHost = Math.min(this.#plan.settings.perHost, Number.MAX_SAFE_INTEGER)
      const flags = [this.#unanswered === token, sortsFirst].map(Number)
      this.#unanswered = token
      return take(redis, this.#name, [token, this.#locks.duration, room, perHost, JSON.stringify(inHand), ...flags])
    })
    this.#unanswered = undefined
    for (const taken of answer[0]) this.#start(taken, token)
    return answer
  }

  #start(taken: Taken, token: string): void {
    const [id, host] = taken
    const known = this.#hand.get(id)
    // Its lock ran out, though its turn is still going on here. That turn has the new lock.
    if (known) known.token = token
    else {
      const held: Held = { host, token }
      this.#hand.set(id, held)
      held.done = this.#run(taken, held)
    }
  }

  async #run(taken: Taken, held: Held): Promise<void> {
    const turn = { isRunning: true }
    try {
      const outcome = await inTurn.run(turn, takeTurn<Model>, taken, this.#plan)
      turn.isRunning = false
      await this.#save(taken[0], held, outcome)
    } catch (error) {
      // The feed is due again when its lock has run out.
      this.#plan.report(error as Error)
    }
    this.#hand.delete(taken[0])
    this.#wake()
  }

  /** Offers Redis a turn's outcome until it is taken, since to drop it would be to deliver its entries again. */
  async #save(id: string, held: Held, outcome: Outcome): Promise<void> {
    let hasFailed = false
    for (let saved: string | undefined; saved !== held.token; ) {
      const { token } = held
      try {
        await this.#connection.ask((redis) => settle(redis, this.#name, [id, token, ...outcome]))
        saved = token
      } catch (error) {
        if (!hasFailed) this.#plan.report(error as Error)
        if (!hasFailed) this.#unsaved++
        hasFailed = true
        if (this.#stopping.signal.aborted) break
        await rest(BACK_OFF, this.#stopping.signal)
      }
    }
    if (hasFailed) this.#unsaved--
  }

  /** Goes on after `stop`, for as long as callbacks do. */
  async #keepLocks(finished: AbortSignal): Promise<void> {
    while (!finished.aborted) {
      try {
        await this.#locks.renew(this.#hand)
        if (!this.#stopping.signal.aborted) await this.#locks.recover()
        await rest(this.#locks.period, finished)
      } catch (error) {
        if (!this.#stopping.signal.aborted) this.#plan.report(error as Error)
        await rest(BACK_OFF, finished)
      }
    }
  }

  async #mend(): Promise<void> {
    const { signal } = this.#stopping
    while (!signal.aborted) {
      try {
        return await new Ledger(this.#connection, this.#name).mend(signal)
      } catch (error) {
        await this.#backOff(error)
      }
    }
  }

  async #backOff(error: unknown): Promise<void> {
    const { signal } = this.#stopping
    if (!signal.aborted) this.#plan.report(error as Error)
    await rest(BACK_OFF, signal)
  }
}

function rest(time: number, signal: AbortSignal): Promise<void> {
  return sleep(time, undefined, { signal }).catch(() => {})
}

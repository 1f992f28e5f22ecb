import { drawn, onAbort } from '../http/cancel.ts'
import { type Settings, withOwn } from '../http/settings.ts'
import { LONGEST_TIMER } from '../model/checked-options.ts'
import { listOf, type Named, type Url, type Urls } from '../model/subscription.ts'
import type { Registry } from '../parse/registry.ts'
import { forget } from './forget.ts'
import type { AnyFeed } from './memory.ts'
import { Pool } from './pool.ts'
import { type Offer, type ResultStream, resultsOf } from './results.ts'
import { distinct, named } from './sources.ts'
import { type Followed, type PollSettings, visit } from './visit.ts'

/** The results of a poll, and the list of feeds that it follows, which may be changed at any time. */
export interface Poller<Result> extends ResultStream<Result> {
  /**
   * Follows more feeds, and resolves to how many were new. One that is followed already takes the options that it is
   * given now. If one in a list has a wrong option, none is added. An async source is drawn until it or the poll ends.
   */
  add(urls: Url | Urls): Promise<number>
  /** Stops following feeds, and resolves to how many were followed. No more is heard of them. A store keeps their records. */
  remove(urls: Url | Urls): Promise<number>
  /** The earliest time at which a feed that is not in hand is due. After a poll with `once`, when to run the next. */
  readonly nextFetchAt: Date | undefined
}

interface Member extends Followed {
  /** Set while it waits for its time. */
  timer?: ReturnType<typeof setTimeout> | undefined
  due?: number | undefined
}

/** Starts to follow feeds. Nothing is fetched until the loop starts. */
export function poll(registry: Registry, urls: Url | Urls, settings: Settings): Poller<AnyFeed> {
  const roster = new Roster(registry, settings)
  const list = listOf(urls)
  if (Symbol.iterator in list) roster.addAll(list)
  const results = resultsOf<AnyFeed>(settings, (cancellable, offer) =>
    roster.run(cancellable, offer, Symbol.iterator in list ? undefined : list),
  )
  return Object.defineProperties(results, {
    add: { value: async (more: Url | Urls) => roster.each(listOf(more), (some) => roster.addAll(some, true)) },
    remove: { value: async (less: Url | Urls) => roster.each(listOf(less), (some) => roster.removeAll(some)) },
    nextFetchAt: { get: () => roster.nextFetchAt },
  }) as Poller<AnyFeed>
}

/** The feeds of one poll, each waiting for its time, waiting in the pool, or being visited. */
class Roster {
  readonly #registry: Registry
  readonly #members = new Map<string, Member>()
  /** The URLs being visited. One that is removed and added again meanwhile must wait for that visit to end. */
  readonly #visiting = new Set<string>()
  readonly #ending = new AbortController()
  readonly #settings: PollSettings
  /** Whether the store is the poll's own, which must then forget what is removed. */
  readonly #ownsStore: boolean
  #pool: Pool<Member> | undefined
  #openSources = 0
  #earliestLeft = Number.POSITIVE_INFINITY

  constructor(registry: Registry, settings: Settings) {
    this.#registry = registry
    this.#ownsStore = !settings.store
    this.#settings = { ...settings, store: settings.store ?? new Map() }
  }

  get nextFetchAt(): Date | undefined {
    let earliest = this.#earliestLeft
    for (const { due } of this.#members.values()) earliest = Math.min(earliest, due ?? earliest)
    return Number.isFinite(earliest) ? new Date(earliest) : undefined
  }

  /** Visits each feed when it is due, until the signal aborts or there is nothing left to wait for. */
  async run({ signal, onFailure }: Settings, offer: Offer<AnyFeed>, source: Urls | undefined): Promise<void> {
    const ending = this.#ending
    const ended = new Promise<void>((resolve) => onAbort(ending.signal, resolve))
    const unlisten = this.#heed(signal)
    const pool = new Pool<Member>({ ...this.#settings, signal: ending.signal, onFailure }, (member, settings) =>
      this.#visit(member, settings as PollSettings, offer),
    )
    this.#pool = pool
    for (const member of this.#members.values()) pool.add(member)
    const drawing = source && this.each(source, (some) => this.addAll(some))
    drawing?.catch(() => ending.abort())
    this.#endIfIdle()
    // With no feed to wait for, nothing else would keep the process alive.
    const alive = setInterval(() => {}, LONGEST_TIMER)
    await ended
    clearInterval(alive)
    unlisten()
    for (const { timer } of this.#members.values()) clearTimeout(timer)
    await pool.idle()
    await drawing
  }

  /** Has `act` take a list whole, or an async source as it yields. Resolves to the sum of what it returns. */
  async each(list: Urls, act: (some: Iterable<Url>) => number | Promise<number>): Promise<number> {
    if (Symbol.iterator in list) return act(list)
    let total = 0
    this.#openSources++
    // The loop may not have started.
    const unlisten = this.#heed(this.#settings.signal)
    try {
      for await (const given of drawn(list, this.#ending.signal)) total += await act([given])
    } finally {
      unlisten()
      this.#openSources--
      this.#endIfIdle()
    }
    return total
  }

  addAll(list: Iterable<Url>, isLater = false): number {
    const feeds = distinct(Array.from(list, named))
    if (this.#ending.signal.aborted || (isLater && this.#settings.signal?.aborted))
      throw new Error('This poll has ended. To go on with no feeds, pass keepOpen')
    const before = this.#members.size
    for (const feed of feeds) this.#add(feed, isLater)
    return this.#members.size - before
  }

  async removeAll(list: Iterable<Url>): Promise<number> {
    const removed = Array.from(list, named).flatMap(({ url }) => {
      const member = this.#members.get(url)
      if (member) this.#drop(member)
      return member ?? []
    })
    if (this.#ownsStore) await this.#forget(removed)
    this.#endIfIdle()
    return removed.length
  }

  /** Ends the poll when `signal` aborts, until the function that it returns is called. */
  #heed(signal: AbortSignal | undefined): () => void {
    if (signal?.aborted) this.#ending.abort(signal.reason)
    return onAbort(signal, () => this.#ending.abort(signal?.reason))
  }

  #add({ url, own }: Named, revives: boolean): void {
    const known = this.#members.get(url)
    if (known) {
      known.own = own
      // Its bounds may have changed.
      if (known.timer) this.#admit(known)
      return
    }
    const member = { url, own, force: Boolean(this.#settings.force), revives, failures: 0, isRemoved: false }
    this.#members.set(url, member)
    if (!this.#visiting.has(url)) this.#admit(member)
  }

  /** It fails only for a URL that is not one, which has no record. */
  #forget(members: Member[]): Promise<unknown> {
    return forget(members, this.#settings.store, this.#settings).catch(() => {})
  }

  #drop(member: Member): void {
    member.isRemoved = true
    clearTimeout(member.timer)
    this.#members.delete(member.url)
  }

  #admit(member: Member): void {
    clearTimeout(member.timer)
    member.timer = member.due = undefined
    this.#pool?.add(member)
  }

  async #visit(member: Member, settings: PollSettings, offer: Offer<AnyFeed>): Promise<void> {
    if (member.isRemoved || settings.signal?.aborted) return
    this.#visiting.add(member.url)
    const { own } = member
    let due: number | undefined
    try {
      due = await visit(this.#registry, member, settings, offer)
      if (due === undefined && this.#ownsStore) await this.#forget([member])
    } finally {
      this.#visiting.delete(member.url)
    }
    // Its bounds may have changed meanwhile. The next visit looks at its record again.
    if (due && member.own !== own) due = Math.min(due, Date.now() + withOwn(settings, member.own).maxInterval)
    if (member.isRemoved) {
      const successor = this.#members.get(member.url)
      if (successor) this.#admit(successor)
    } else if (due === undefined || settings.once) {
      this.#earliestLeft = Math.min(this.#earliestLeft, due ?? this.#earliestLeft)
      this.#drop(member)
    } else if (!settings.signal?.aborted) {
      member.due = due
      member.timer = setTimeout(() => this.#admit(member), Math.min(Math.max(due - Date.now(), 0) + 1, LONGEST_TIMER))
    }
    this.#endIfIdle()
  }

  /** The loop's body runs during a visit, so a list that it empties and fills again does not end the poll. */
  #endIfIdle(): void {
    const isIdle = this.#members.size + this.#visiting.size + this.#openSources === 0
    if (isIdle && this.#pool && !this.#settings.keepOpen) this.#ending.abort()
  }
}

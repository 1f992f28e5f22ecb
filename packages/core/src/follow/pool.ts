import { lazy } from '@feedhaul/sax'
import type { LimitFunction } from 'p-limit'
import { untilAbort } from '../http/cancel.ts'
import type { Settings } from '../http/settings.ts'
import { hostOf } from '../model/address.ts'
import libraries from '../platform/libraries.cjs'

const pLimit = lazy(libraries.pLimit)

/** How many URLs are drawn from an iterable ahead of their turn, in search of a host that is not busy. */
const LOOKAHEAD = 500

/** Has `work` take each item, `concurrency` at a time. */
export async function eachLimited<Item>(
  items: readonly Item[],
  concurrency: number,
  work: (item: Item) => Promise<void>,
): Promise<void> {
  if (items.length > 0) await pLimit().default(concurrency).map(items, work)
}

interface Host<Job> {
  active: number
  waiting: Job[]
  next: number
}

/** Runs jobs within the overall limit and each host's. A job that waits for its host holds no place in the first. */
export class Pool<Job extends { url: string }> {
  readonly #limit: LimitFunction
  readonly #settings: Settings
  readonly #run: (job: Job, settings: Settings) => Promise<void>
  readonly #hosts = new Map<string, Host<Job>>()
  #waiting = 0
  #failure: { error: unknown } | undefined
  #wake: (() => void) | undefined

  constructor(settings: Settings, run: (job: Job, settings: Settings) => Promise<void>) {
    this.#limit = pLimit().default(settings.concurrency)
    this.#settings = { ...settings, aside: (wait) => this.#aside(wait) }
    this.#run = run
  }

  /** Queues a job. */
  add(job: Job): void {
    const name = hostOf(job.url)
    const host = this.#hosts.get(name) ?? { active: 0, waiting: [], next: 0 }
    this.#hosts.set(name, host)
    if (host.active < this.#settings.perHost) {
      host.active++
      this.#admit(job, name, host)
    } else {
      host.waiting.push(job)
      this.#waiting++
    }
  }

  /** Runs every job, drawing them only as there is room. If they are drawn lazily, an abort stops the drawing. */
  async drain(jobs: Iterable<Job> | AsyncIterable<Job>, isLazy: boolean): Promise<void> {
    const { concurrency, signal } = this.#settings
    const iterator = Symbol.asyncIterator in jobs ? jobs[Symbol.asyncIterator]() : jobs[Symbol.iterator]()
    const stopped = (): boolean => isLazy && Boolean(signal?.aborted)
    try {
      while (!stopped()) {
        if (this.#limit.pendingCount >= concurrency || (isLazy && this.#waiting >= LOOKAHEAD)) {
          await this.#change()
          continue
        }
        const drawn = iterator.next()
        const next = 'then' in drawn ? await untilAbort(drawn, signal) : drawn
        if (!next || next.done) break
        this.add(next.value)
      }
      // Not awaited, since a source that is waiting for its next URL would hold up the end.
      if (stopped()) Promise.resolve(iterator.return?.()).catch(() => {})
    } finally {
      await this.idle()
    }
  }

  /** Resolves when no job is left. Rejects if one threw. */
  async idle(): Promise<void> {
    while (this.#hosts.size > 0) await this.#change()
    if (this.#failure) throw this.#failure.error
  }

  #admit(job: Job, name: string, host: Host<Job>): void {
    const done = (): void => {
      if (host.next < host.waiting.length) {
        this.#waiting--
        this.#admit(host.waiting[host.next++], name, host)
        if (host.next * 2 > host.waiting.length) {
          host.waiting = host.waiting.slice(host.next)
          host.next = 0
        }
      } else if (--host.active === 0) this.#hosts.delete(name)
      this.#wake?.()
    }
    this.#limit(this.#run, job, this.#settings).then(done, (error) => {
      this.#failure ??= { error }
      done()
    })
  }

  /** Lends a running job's place to another while it waits, and then queues to take it back. */
  async #aside(wait: Promise<void>): Promise<void> {
    const limit = this.#limit
    limit.concurrency++
    this.#wake?.()
    await wait.finally(() =>
      limit(() => {
        limit.concurrency--
      }),
    )
  }

  #change(): Promise<void> {
    return new Promise((resolve) => {
      this.#wake = resolve
    })
  }
}

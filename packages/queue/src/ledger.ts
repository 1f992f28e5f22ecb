import type { Named } from '@feedhaul/core'
import type { Connection } from './connection.ts'
import { type Script, script } from './script.ts'
import { type FailingFeed, readFailure, subscriptionId, writeOwn } from './subscription.ts'

/** The state of a queue. `feeds` is the sum of `scheduled`, `due`, `active` and the feeds that are gone. */
export interface QueueStatus {
  feeds: number
  /** Waiting for their time. */
  scheduled: number
  /** Past their time, and waiting for a worker. */
  due: number
  /** With a worker. */
  active: number
  /** How many feeds failed when last fetched. */
  failing: number
  /** Some or all of those, the longest failing first. */
  failures: FailingFeed[]
}

/** How many feeds one script takes, so that it holds Redis up for a few ms at most. */
const BATCH = 1000

/** Writes a job as BullMQ does. To a worker of its own, these options say that a turn which throws is simply retried. */
const ADD_JOB = `
  local function addJob(id)
    local opts = '{"jobId":"' .. id .. '","attempts":1073741824,"backoff":{"type":"fixed","delay":5000},' ..
      '"removeOnComplete":true,"stackTraceLimit":1}'
    call('HSET', jobs .. id, 'name', 'feed', 'data', '{}', 'opts', opts, 'timestamp', now, 'delay', 0, 'priority', 0)
    enqueue(id)
  end
`

/** Takes each feed's id, URL and own options. Those are kept with the job, so whoever removes that removes them. */
const subscribe = script<number>(
  'subscribe',
  `${ADD_JOB}
  local added = 0
  for at = 3, #ARGV, 3 do
    local id, url, own = ARGV[at], ARGV[at + 1], ARGV[at + 2]
    local job, before = jobs .. id, call('HGET', feeds, id)
    -- A full Redis refuses a script's first write or none, so this one comes first.
    added = added + call('HSET', feeds, id, url)
    if isGone(call('HGET', failing, id)) then call('HDEL', failing, id) end
    if call('EXISTS', job) == 0 then
      addJob(id)
    elseif url ~= before or own ~= (call('HGET', job, 'own') or '') then
      if unschedule(id, before) then enqueue(id) else call('HSET', job, 'changed', 1) end
    end
    if own == '' then call('HDEL', job, 'own') else call('HSET', job, 'own', own) end
  end
  call('HSET', jobs .. 'meta', 'opts.maxLenEvents', 100)
  return added`,
)

const unsubscribe = script<number>(
  'unsubscribe',
  `local removed = 0
  for at = 3, #ARGV do removed = removed + removeFeed(ARGV[at]) end
  return removed`,
)

const mend = script<null>(
  'mend',
  `${ADD_JOB}
  for at = 3, #ARGV do
    local id = ARGV[at]
    local isStranded = call('EXISTS', jobs .. id) == 0 and call('HEXISTS', feeds, id) == 1
    if isStranded and not isGone(call('HGET', failing, id)) then addJob(id) end
  end`,
)

const counts = script<number[]>(
  'counts',
  `local overdue = call('ZCOUNT', delayed, '-inf', lastDue)
  local scheduled, due = call('ZCARD', delayed) - overdue, call('LLEN', wait) + overdue
  return { call('HLEN', feeds), scheduled, due, call('LLEN', active), call('HLEN', failing) }`,
)

/** The subscriptions of one queue. */
export class Ledger {
  readonly #connection: Connection
  readonly #name: string

  constructor(connection: Connection, name: string) {
    this.#connection = connection
    this.#name = name
  }

  /** Records subscriptions, each with its job. Returns how many are new. */
  add(feeds: readonly Named[]): Promise<number> {
    return this.#inBatches(
      subscribe,
      feeds.map(({ url, own }) => [subscriptionId(url), url, writeOwn(own)]),
    )
  }

  /** Forgets subscriptions, their jobs and their state. Returns how many there were. */
  remove(feeds: readonly Named[]): Promise<number> {
    return this.#inBatches(
      unsubscribe,
      feeds.map(({ url }) => [subscriptionId(url)]),
    )
  }

  /** The counts, all of one moment, and up to `limit` failures. */
  async status(limit: number): Promise<QueueStatus> {
    const [feeds, scheduled, due, active, failing] = await this.#run(counts, [])
    const found = new Map<string, FailingFeed>()
    for await (const page of failing > 0 && limit > 0 ? this.#pagesOf('failing') : []) {
      for (const [id, json] of page) if (found.size < limit) found.set(id, readFailure(json))
      if (found.size >= limit) break
    }
    const failures = [...found.values()].sort((a, b) => b.failures - a.failures)
    return { feeds, scheduled, due, active, failing, failures }
  }

  /** Gives a job to each feed that lacks one. Release 0.1 wrote the two apart, and could die between them. */
  async mend(signal: AbortSignal): Promise<void> {
    const [feeds, scheduled, due, active] = await this.#run(counts, [])
    let stranded = feeds - scheduled - due - active
    for await (const page of stranded > 0 ? this.#pagesOf('failing', signal) : [])
      stranded -= page.filter(([, json]) => !readFailure(json).nextFetchAt).length
    for await (const page of stranded > 0 ? this.#pagesOf('feeds', signal) : []) {
      await this.#run(
        mend,
        page.map(([id]) => id),
      )
    }
  }

  async *#pagesOf(hash: string, signal?: AbortSignal): AsyncGenerator<[id: string, value: string][]> {
    for (let cursor = '0'; !signal?.aborted; ) {
      const [next, flat] = await this.#connection.ask((redis) =>
        redis.hscan(`${this.#name}:${hash}`, cursor, 'COUNT', BATCH),
      )
      yield Array.from({ length: flat.length / 2 }, (_, at) => [flat[at * 2], flat[at * 2 + 1]])
      if (next === '0') return
      cursor = next
    }
  }

  async #inBatches(act: Script<number>, rows: string[][]): Promise<number> {
    let total = 0
    for (let at = 0; at < rows.length; at += BATCH) total += await this.#run(act, rows.slice(at, at + BATCH).flat())
    return total
  }

  #run<Answer>(act: Script<Answer>, args: string[]): Promise<Answer> {
    return this.#connection.ask((redis) => act(redis, this.#name, args))
  }
}

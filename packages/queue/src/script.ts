import type { Redis } from 'ioredis'

/** Runs a script for the queue `name`. Redis runs it as one step, so no crash or other process comes between its commands. */
export type Script<Answer> = (redis: Redis, name: string, args: readonly (string | number)[]) => Promise<Answer>

/**
 * What every script starts with: the keys, which docs/scaling.md lists, and the steps that several share.
 *
 * A subscribed feed has one BullMQ job for life, in `wait`, `delayed` or `active`, unless it is gone. A score in `delayed`
 * is a time multiplied by 4,096. A job that is due is also put in its host's line, and its score is then the time itself.
 * To BullMQ that is long overdue, so a worker that knows nothing of lines still finds the job.
 */
const SHARED = `
  local call, name, now = redis.call, ARGV[1], tonumber(ARGV[2])
  local feeds, records, failing, hosts = KEYS[1], name .. ':records', name .. ':failing', name .. ':hosts'
  local jobs = name .. ':jobs:'
  local wait, delayed, active = jobs .. 'wait', jobs .. 'delayed', jobs .. 'active'
  local TICKS, LINED_UP = 4096, 1e14
  local lastDue = (now + 1) * TICKS - 1

  local function hostOf(url)
    return (string.gsub(string.lower(string.match(url, '//([^/?#]*)') or ''), '^.*@', ''))
  end

  local function lineOf(host) return name .. ':line:' .. host end

  local function isGone(failure) return failure and not string.find(failure, '"nextFetchAt":', 1, true) end

  local function enqueue(id)
    call('LPUSH', wait, id)
    call('ZADD', jobs .. 'marker', 0, '0')
  end

  -- Takes a job out of delayed, and its line. Returns whether it was there.
  local function unschedule(id, url)
    local host = hostOf(url or '')
    if call('ZREM', lineOf(host), id) == 1 and call('EXISTS', lineOf(host)) == 0 then call('ZREM', hosts, host) end
    return call('ZREM', delayed, id) == 1
  end

  -- A lock stays until its holder is done, so that a feed that is subscribed again waits for that.
  local function removeJob(id, url)
    local isFound = unschedule(id, url)
    if call('DEL', jobs .. id) == 0 or isFound then return end
    call('SREM', jobs .. 'stalled', id)
    if call('LREM', active, 1, id) == 0 then call('LREM', wait, -1, id) end
  end

  local function removeFeed(id)
    removeJob(id, call('HGET', feeds, id))
    call('HDEL', records, id)
    call('HDEL', failing, id)
    return call('HDEL', feeds, id)
  end
`

type Scripted = Record<string, (args: unknown[]) => Promise<never>>

/** A script in Lua. Its own arguments start at `ARGV[3]`. */
export function script<Answer>(title: string, body: string): Script<Answer> {
  const command = `feedhaul:${title}`
  return (redis, name, args) => {
    if (!(command in redis)) redis.defineCommand(command, { numberOfKeys: 1, lua: SHARED + body })
    return (redis as unknown as Scripted)[command]([`${name}:feeds`, name, Date.now(), ...args])
  }
}

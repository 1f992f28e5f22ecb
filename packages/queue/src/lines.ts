import { script } from './script.ts'

// How a worker gets feeds and gives them back. BullMQ hands out jobs in the order in which they fell due, and cannot pass
// over a host that is busy. So due jobs are sorted into a line for each host, and the hosts take turns.

/** A feed as `take` hands it out. What it does not have is empty. */
export type Taken = [id: string, host: string, url: string, own: string, record: string, failure: string]

/**
 * Lines up the jobs that are due, and locks some for a worker. It answers with those, whether more is left to sort,
 * and when the next feed falls due, or 0.
 *
 * Its arguments: a token for the locks; their duration; how many feeds are wanted; how many one host may have; JSON of
 * how many each host has; 1 if an earlier answer for this token was lost; 1 if all must be sorted before any is taken.
 */
export const take = script<[taken: Taken[], isUnsorted: number, nextAt: number]>(
  'take',
  `local token, lockDuration, room, perHost = ARGV[3], ARGV[4], tonumber(ARGV[5]), tonumber(ARGV[6])
  local inHand, wasLost, sortsFirst = cjson.decode(ARGV[7]), ARGV[8] == '1', ARGV[9] == '1'
  local CHUNK = 1000

  -- This changes nothing, but fails wherever a write would. What could not be saved must not be delivered.
  call('SET', name .. ':probe', '', 'XX')

  for _, id in ipairs(wasLost and call('LRANGE', active, 0, -1) or {}) do
    if call('HGET', jobs .. id, 'turn') == token then
      call('DEL', jobs .. id .. ':lock')
      call('LREM', active, 1, id)
      enqueue(id)
    end
  end

  local place = tonumber(call('ZRANGE', hosts, -1, -1, 'WITHSCORES')[2]) or 0
  local function nextPlace()
    place = place + 1
    return place
  end

  local function lineUp(id, time)
    local url = call('HGET', feeds, id)
    if not url then return removeFeed(id) end
    local host = hostOf(url)
    call('ZADD', delayed, time, id)
    call('ZADD', lineOf(host), time, id)
    call('ZADD', hosts, 'NX', nextPlace(), host)
  end

  local waiting = call('LRANGE', wait, -CHUNK, -1)
  if #waiting > 0 then call('LTRIM', wait, 0, -#waiting - 1) end
  for at = #waiting, 1, -1 do
    -- One whose turn was never finished has waited long enough.
    local wasCutShort = call('HEXISTS', jobs .. waiting[at], 'turn') == 1
    lineUp(waiting[at], wasCutShort and 0 or now - at / CHUNK)
  end
  local due = call('ZRANGEBYSCORE', delayed, LINED_UP, lastDue, 'WITHSCORES', 'LIMIT', 0, CHUNK)
  for at = 1, #due, 2 do lineUp(due[at], tonumber(due[at + 1]) / TICKS) end
  local isUnsorted = #waiting == CHUNK or #due == 2 * CHUNK
  if isUnsorted and sortsFirst then room = 0 end

  local taken = {}
  local function lock(id, host)
    -- A worker that knows nothing of lines may have had it since.
    if (tonumber(call('ZSCORE', delayed, id)) or LINED_UP) >= LINED_UP then return end
    local job, url = jobs .. id, call('HGET', feeds, id)
    if not url then return removeFeed(id) end
    if not call('SET', job .. ':lock', token, 'PX', lockDuration, 'NX') then
      return call('ZADD', delayed, (now + 1 + math.max(call('PTTL', job .. ':lock'), 0)) * TICKS, id)
    end
    call('ZREM', delayed, id)
    call('LPUSH', active, id)
    call('HDEL', job, 'changed')
    call('HSET', job, 'turn', token)
    local own, record, failure = call('HGET', job, 'own'), call('HGET', records, id), call('HGET', failing, id)
    taken[#taken + 1] = { id, host, url, own or '', record or '', failure or '' }
    inHand[host] = (inHand[host] or 0) + 1
  end

  local steps = 0
  while #taken < room and steps < CHUNK do
    local full, stepsBefore = 0, steps
    for _, count in pairs(inHand) do if count >= perHost then full = full + 1 end end
    for _, host in ipairs(call('ZRANGE', hosts, 0, room - #taken + full - 1)) do
      if #taken < room and (inHand[host] or 0) < perHost then
        steps = steps + 1
        local id = call('ZPOPMIN', lineOf(host))[1]
        if id then lock(id, host) end
        if call('EXISTS', lineOf(host)) == 1 then call('ZADD', hosts, nextPlace(), host) else call('ZREM', hosts, host) end
      end
    end
    if steps == stepsBefore then break end
  end

  local soonest = call('ZRANGEBYSCORE', delayed, lastDue + 1, '+inf', 'WITHSCORES', 'LIMIT', 0, 1)[2]
  return { taken, (isUnsorted or steps >= CHUNK) and 1 or 0, math.floor((tonumber(soonest) or 0) / TICKS) }`,
)

/**
 * Ends a turn: saves the record and the failure, and schedules the next turn. Nothing is saved for a feed that has since
 * been unsubscribed, or taken by another worker.
 *
 * Its arguments: the id; the token; the record, if it changed; the failure, if there is one; the next time, unless it is gone.
 */
export const settle = script<unknown>(
  'settle',
  `local id, token, record, failure, nextAt = ARGV[3], ARGV[4], ARGV[5], ARGV[6], tonumber(ARGV[7])
  local job = jobs .. id
  local holder, marks = call('GET', job .. ':lock'), call('HMGET', job, 'turn', 'changed')

  if holder == token then call('DEL', job .. ':lock') end
  if marks[1] ~= token then
    -- If it was subscribed anew, that job has waited for the lock.
    if holder == token then call('ZADD', delayed, 'XX', now * TICKS, id) end
    return
  end
  -- A full Redis lets a script go on if its first write frees memory. So what has been delivered is saved all the same.
  call('HDEL', job, 'turn')
  local url = call('HGET', feeds, id)
  if not url then return removeFeed(id) end
  if record ~= '' then call('HSET', records, id, record) end
  if holder and holder ~= token then return end

  -- It was fetched with options that have since been replaced.
  if marks[2] then nextAt, failure = now, isGone(failure) and '' or failure end
  if failure == '' then call('HDEL', failing, id) else call('HSET', failing, id, failure) end
  if not nextAt then return removeJob(id, url) end
  call('SREM', jobs .. 'stalled', id)
  -- If its lock ran out, it may be due again already.
  if call('LREM', active, -1, id) == 0 and not unschedule(id, url) then call('LREM', wait, -1, id) end
  call('ZADD', delayed, nextAt * TICKS, id)
  local soonest = call('ZRANGE', delayed, 0, 0, 'WITHSCORES')[2]
  call('ZADD', jobs .. 'marker', tonumber(soonest) / TICKS, '1')`,
)

import type { Hold, HostHolds } from '@feedhaul/core'
import type { Connection } from './connection.ts'

/** Keeps the later of two holds on a host, and lets it expire by itself. */
const HOLD = `
  local held = redis.call('GET', KEYS[1])
  if held and cjson.decode(held)['until'] >= tonumber(ARGV[1]) then return end
  redis.call('SET', KEYS[1], ARGV[2], 'PX', ARGV[3])`

/** Each host's Retry-After, shared by all the workers of a queue. A failure of Redis goes to `report`, and fails no feed. */
export function sharedHolds(connection: Connection, name: string, report: (error: Error) => void): HostHolds {
  return {
    async get(host) {
      const held = await connection.ask((redis) => redis.get(`${name}:hold:${host}`)).catch(report)
      return held ? (JSON.parse(held) as Hold) : undefined
    },
    set(host, hold) {
      const args = [hold.until, JSON.stringify(hold), Math.max(1, Math.ceil(hold.until - Date.now()))]
      return connection.ask((redis) => redis.eval(HOLD, 1, `${name}:hold:${host}`, ...args)).catch(report)
    },
  }
}

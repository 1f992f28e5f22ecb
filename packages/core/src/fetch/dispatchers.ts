import type { Socket } from 'node:net'
import { lazy } from '@feedhaul/sax'
import type { buildConnector, Dispatcher } from 'undici'
import libraries from '../platform/node/node-libraries.cjs'
import { publicLookup } from './address-guard.ts'

const undici = lazy(libraries.undici)

/** Our deadline takes the place of undici's. Some servers send far more than its 16 KiB of headers. */
const CLIENT_OPTIONS = { headersTimeout: 0, bodyTimeout: 0, maxHeaderSize: 256 * 1024 }
const MOST_DISPATCHERS = 32

const dispatchers = new Map<string, Dispatcher>()

/** The shared dispatcher for these settings. Guarded connections are never pooled with others. */
export function dispatcherFor(proxy: string | undefined, publicOnly: boolean, timeout: number): Dispatcher {
  // undici's limit on connecting only cleans up after our deadline, so it is rounded up, and agents are shared.
  const connectTimeout = proxy ? timeout + 500 : 2 ** Math.ceil(Math.log2(timeout / 30_000 + 1)) * 30_000
  const key = `${publicOnly} ${connectTimeout} ${proxy}`
  let dispatcher = dispatchers.get(key)
  if (!dispatcher) {
    // The oldest is let go and not closed: its requests finish, and its idle sockets time out.
    if (dispatchers.size >= MOST_DISPATCHERS) dispatchers.delete(dispatchers.keys().next().value as string)
    const limit = Math.min(connectTimeout, 2 ** 30)
    dispatcher = proxy
      ? new (undici().ProxyAgent)({
          ...CLIENT_OPTIONS,
          uri: proxy,
          proxyTunnel: false,
          connectTimeout: limit,
          // The CONNECT request is out of our deadline's reach, and must not outlive it for long.
          clientFactory: (origin, options) => new (undici().Pool)(origin, { ...options, headersTimeout: limit }),
        })
      : new (undici().Agent)({ ...CLIENT_OPTIONS, connect: connector(publicOnly, limit) })
    dispatchers.set(key, dispatcher)
  }
  return dispatcher
}

/** Connects without keeping the process alive, so that a script ends even if a connection that it gave up on hangs. */
function connector(publicOnly: boolean, timeout: number): buildConnector.connector {
  // Node gives each address 250 ms by default, which is too little for a far host.
  const options = { timeout, autoSelectFamilyAttemptTimeout: 1000, ...(publicOnly && { lookup: publicLookup }) }
  const connect = undici().buildConnector(options)
  return (target, callback) => {
    const socket = connect(target, (...outcome) => {
      outcome[1]?.ref()
      callback(...outcome)
    }) as unknown as Socket | undefined
    socket?.unref()
  }
}

import type { Socket } from 'node:net'
import { loading } from '@feedhaul/sax'
import type { buildConnector, Dispatcher } from 'undici'
import { publicLookup } from './address-guard.ts'
import { undici } from './modules.ts'
import { LONGEST_HEAD, tunnel } from './tunnel.ts'

/** How connections are made. Requests share them only if all of this is equal. */
export interface Route {
  /** The proxy to tunnel through. */
  tunnel: string | undefined
  publicOnly: boolean
  allowH2: boolean
  timeout: number
}

/** A request, which hears of each socket that is being connected for it, so that it can end the attempt. */
export interface Dialler {
  onDial(socket: Socket): void
}

const MOST_DISPATCHERS = 32

const dispatchers = new Map<string, Dispatcher>()
let dialler: Dialler | undefined

/** Runs `dispatch`. undici starts to connect before that returns, but does not say for which request. */
export function dialling(request: Dialler, dispatch: () => void): void {
  dialler = request
  try {
    dispatch()
  } finally {
    dialler = undefined
  }
}

/** The shared dispatcher for a route. */
export function dispatcherFor(route: Route): Dispatcher {
  // This limit on connecting is only for a socket that no request owns, so it is rounded up, and agents are shared.
  const timeout = Math.min(2 ** Math.ceil(Math.log2(route.timeout / 30_000 + 1)) * 30_000, 2 ** 30)
  const key = `${route.publicOnly} ${route.allowH2} ${timeout} ${route.tunnel}`
  let dispatcher = dispatchers.get(key)
  if (!dispatcher) {
    // The oldest is let go and not closed: its requests finish, and its idle sockets time out.
    if (dispatchers.size >= MOST_DISPATCHERS) dispatchers.delete(dispatchers.keys().next().value as string)
    dispatcher = new (undici().Agent)({
      // Our deadline takes the place of undici's.
      headersTimeout: 0,
      bodyTimeout: 0,
      maxHeaderSize: LONGEST_HEAD,
      allowH2: route.allowH2,
      connect: connector({ ...route, timeout }),
    })
    dispatchers.set(key, dispatcher)
  }
  return dispatcher
}

function connector({ tunnel: proxyUrl, publicOnly, allowH2, timeout }: Route): buildConnector.connector {
  // Node gives each address 250 ms by default, which is too little for a far host.
  const options = { timeout, autoSelectFamilyAttemptTimeout: 1000 }
  const toHost = undici().buildConnector({ ...options, allowH2, ...(publicOnly && { lookup: publicLookup }) })
  const toProxy = undici().buildConnector(options)
  const proxy = proxyUrl && new URL(proxyUrl)

  return (target, callback) => {
    const owner = dialler
    const dial = (connect: buildConnector.connector, to: buildConnector.Options): Promise<Socket> =>
      new Promise((resolve, reject) => {
        // undici loads node:tls here. A socket that is still connecting does not keep a script alive.
        const socket = loading(() => connect(to, (error, made) => (error ? reject(error) : resolve(made))))
        owner?.onDial((socket as unknown as Socket).unref())
      })
    const throughProxy = async (via: URL): Promise<Socket> => {
      const { protocol, host, port } = via
      const socket = await dial(toProxy, { protocol, host, port, hostname: via.hostname.replace(/^\[|\]$/g, '') })
      await tunnel(socket, via, target, timeout)
      return target.protocol === 'https:' ? dial(toHost, { ...target, httpSocket: socket }) : socket
    }
    ;(proxy ? throughProxy(proxy) : dial(toHost, target)).then(
      // undici loads its parser here.
      (socket) => loading(() => callback(null, socket.ref())),
      (error) => callback(error, null),
    )
  }
}

import type { LookupAddress } from 'node:dns'
import type { LookupFunction } from 'node:net'
import { FeedError } from '../../model/errors.ts'
import { isPublicBy } from '../public-address.ts'
import { dns, ipaddr, net } from './modules.ts'

/** Whether an IP address is on the public internet: not loopback, private, link-local, multicast or reserved. */
export function isPublicAddress(text: string): boolean {
  return isPublicBy(ipaddr(), text)
}

function refusal(host: string, addresses: readonly LookupAddress[]): FeedError | undefined {
  const found = addresses.find(({ address }) => !isPublicAddress(address))?.address
  if (found === undefined) return undefined
  const subject = found === host ? host : `${host} is at ${found}, which`
  return new FeedError('blocked', `${subject} is not a public address, and publicOnly is set`)
}

/** Looks a name up for a connection, and fails unless all its addresses are public. What is checked is what is used. */
export const publicLookup: LookupFunction = (host, options, callback) => {
  dns().lookup(host, { ...options, all: true }, (error, addresses) => {
    const failure = error ?? refusal(host, addresses)
    if (failure) callback(failure, '')
    else if (options.all) callback(null, addresses)
    else callback(null, addresses[0].address, addresses[0].family)
  })
}

/** Throws if a URL's host is an IP address that is not public, or, with `lookUp`, a name for one. Returns those checked. */
export async function checkPublicHost(url: URL, lookUp: boolean): Promise<LookupAddress[]> {
  const host = url.hostname.replace(/^\[|\]$/g, '')
  const family = net().isIP(host)
  const addresses = family
    ? [{ address: host, family }]
    : lookUp
      ? await dns().promises.lookup(host, { all: true })
      : []
  const failure = refusal(host, addresses)
  if (failure) throw failure
  return addresses
}

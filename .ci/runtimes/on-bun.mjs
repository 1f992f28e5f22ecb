import dns from 'node:dns'
import both from './both.cjs'
import library from './library.mjs'
import { refusals } from './refusals.mjs'

const site = JSON.parse(process.env.SITE)
const report = { ...(await both(library)), refused: await refusals(library, site.origin) }

// publicOnly must ask for the address that it checked. Both mocks keep that on loopback.
const CHECKED = '93.184.216.34'
const send = fetch
dns.promises.lookup = async () => [{ address: CHECKED, family: 4 }]
globalThis.fetch = (url, init) =>
  new URL(url).hostname === CHECKED ? send(url.replace(CHECKED, '127.0.0.1'), init) : Promise.reject(new Error(url))
const pinned = (origin) =>
  library.Feed.fetchAndParse(`${origin.replace('127.0.0.1', 'feeds.invalid')}/feed`, {
    publicOnly: true,
    proxy: false,
  }).then(
    (feed) => feed.response.headers['x-host'].split(':')[0],
    (error) => error.cause?.code ?? error.message,
  )
console.log(JSON.stringify({ ...report, pinned: [await pinned(site.origin), await pinned(site.secure)] }))

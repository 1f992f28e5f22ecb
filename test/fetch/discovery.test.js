import { Feed } from 'feedhaul'
import { expect, test } from 'vitest'
import { atom, jsonFeed, posts } from '../support/documents.js'
import { serve } from '../support/server.js'

const SITEMAP = '<urlset><url><loc>/</loc></url></urlset>'
const ENTRY = '<entry xmlns="http://www.w3.org/2005/Atom"><id>1</id></entry>'
const page = (inner) => `<!doctype html><html>${inner}</html>`

/** The paths that are found from the first route. A route is a body, or a status, headers and a body. */
async function found(routes, options) {
  const { origin } = await serve(({ url }, response) => {
    const [status, headers, body] = typeof routes[url] === 'string' ? [200, {}, routes[url]] : (routes[url] ?? [404])
    response.writeHead(status, headers).end(body)
  })
  return (await Feed.discover(origin + Object.keys(routes)[0], options)).map(({ url }) => url.slice(origin.length))
}

test.each([
  [
    'in a Link header',
    {
      '/': [
        200,
        { link: '</s.css>; rel=preload, </a,b>; title="x, <y>"; REL="alternate"; type="application/rss+xml"' },
        page(''),
      ],
    },
    '/a,b',
  ],
  [
    'without rel',
    {
      '/': page(
        '<link type="application/atom+xml" href="/a"><link rel="service.post" type="application/atom+xml" href="/b">',
      ),
    },
    '/a',
  ],
  [
    'as plain JSON',
    {
      '/': page(
        '<link rel="alternate" type="application/json" href="/api"><link rel="alternate" type="application/json" href="/a">',
      ),
      '/api': '{}',
      '/a': jsonFeed([]),
    },
    '/a',
  ],
  [
    'beside a sitemap',
    {
      '/': page(
        '<link rel="alternate" type="application/xml" href="/map"><link rel="alternate" type="text/xml" href="/a">',
      ),
      '/map': SITEMAP,
      '/a': posts(),
    },
    '/a',
  ],
  [
    'beside an entry',
    {
      '/': page('<link rel="alternate" type="application/atom+xml; type=entry" href="/e"><a href="/e.atom">x</a>'),
      '/e.atom': ENTRY,
      '/feed': atom(),
    },
    '/feed',
  ],
  [
    "by an anchor's text",
    { '/': page('<a href="/b">Feedback</a><a href="/a"><b>Atom</b> feed</a>'), '/a': atom(), '/b': atom() },
    '/a',
  ],
  ["by an anchor's picture", { '/': page('<a href="/a"><img alt="RSS"></a>'), '/a': posts() }, '/a'],
  ['below a folder without its slash', { '/blog': page(''), '/blog/index.xml': posts() }, '/blog/index.xml'],
  [
    'by a refresh',
    { '/': page(`<meta http-equiv="Refresh" content="0; URL='/new'">`), '/new': page('<link rel="feed" href="/a">') },
    '/a',
  ],
  [
    'past a refresh to a single entry',
    { '/': page('<meta http-equiv="refresh" content="0;url=/one">'), '/one': ENTRY, '/rss': posts() },
    '/rss',
  ],
  [
    'whose name only starts like that of a manifest',
    { '/': page('<link rel="alternate" type="application/xml" href="/manifesto">'), '/manifesto': posts() },
    '/manifesto',
  ],
  [
    'despite a refresh that loops',
    { '/': page('<meta http-equiv="refresh" content="9;url=/">'), '/rss': posts() },
    '/rss',
  ],
  ['once, by several ways', { '/': page(''), '/feed': [302, { location: '/rss.xml' }], '/rss.xml': posts() }, '/feed'],
  [
    'at the URL that lasts',
    { '/old': [301, { location: '/a' }], '/a': [307, { location: '/signed' }], '/signed': posts() },
    '/a',
  ],
])('finds a feed %s', async (_, routes, path) => {
  expect(await found(routes)).toEqual([path])
})

test('without guess, a link of a doubtful type is judged by its name', async () => {
  const links = [
    ['application/xml', '/sitemap.xml'],
    ['application/xml', '/all.xml'],
    ['application/json', '/api'],
    ['application/json', '/feed.json'],
  ]
  const home = page(links.map(([type, href]) => `<link rel="alternate" type="${type}" href="${href}">`).join(''))
  expect(await found({ '/': home }, { guess: false })).toEqual(['/all.xml', '/feed.json'])
})

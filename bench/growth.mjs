// How the time to parse grows when one thing in a document grows tenfold. About 10x is linear.
import { Feed } from 'feedhaul'
import { machine, ratio, table } from './support/measure.mjs'
import { STALLS } from './support/stalls.mjs'

const many = (count, make) => Array.from({ length: count }, (_, index) => make(index)).join('')
const channel = (inner) => `<rss><channel>${inner}</channel></rss>`
const entry = (inner) => channel(`<item>${inner}</item>`)
const described = (piece) => (count) => entry(`<description>${piece.repeat(count)}</description>`)

const documents = {
  entries: (count) => channel(many(count, (index) => `<item><guid>${index}</guid></item>`)),
  'entries without end tags': (count) => channel(many(count, (index) => `<item><guid>${index}</guid>`)),
  categories: (count) => entry(many(count, (index) => `<category>c${index}</category>`)),
  'bad dates': (count) => channel('<item><pubDate>soon</pubDate></item>'.repeat(count)),
  attributes: (count) => entry(`<enclosure${many(count, (index) => ` a${index}="1"`)}/>`),
  namespaces: (count) => entry(many(count, (index) => `<a xmlns="urn:${index}"/>`)),
  'escaped ampersands': described('a &amp; '),
  'bare ampersands': described('a & '),
  'bare "<"': described('a < '),
  'unclosed <br>, and stray end tags': described('a<br></i>'),
  'unclosed quotes': described('<a href="x '),
  'unclosed comments': described('<!-- a '),
  'unclosed CDATA': described('<![CDATA[ a '),
  'unclosed instructions': described('<?a b '),
  ...Object.fromEntries(Object.entries(STALLS).map(([name, { make }]) => [name, make])),
}

function timeOf(text) {
  const bytes = Buffer.from(text)
  const times = [1, 2, 3].map(() => {
    const start = performance.now()
    Feed.parse(bytes)
    return performance.now() - start
  })
  return Math.min(...times)
}

const rows = Object.entries(documents).map(([name, make]) => {
  const [small, large] = [20_000, 200_000].map((count) => timeOf(make(count)))
  return [name, small.toFixed(1), large.toFixed(1), ratio(large / small)]
})
table(`Growth, in ms. ${machine()}`, [['', '20,000', '200,000', 'Ratio'], ...rows])

// Reads a sitemap of any size in constant memory. The source could as well be a file: URL or a response's body.
import { element, records, SaxMachine } from 'feedhaul/sax'

class Page extends SaxMachine.extend({
  location: element('loc', { class: URL, required: true }),
  priority: element('priority', { class: Number, default: 0.5 }),
}) {}

function* sitemap(): Generator<string> {
  yield '<urlset xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">'
  for (let page = 0; page < 50_000; page++) {
    yield `<url><loc>https://example.org/${page}</loc>${page % 1000 === 0 ? '<priority>1.0</priority>' : ''}</url>`
  }
  yield '</urlset>'
}

let important = 0
for await (const page of records(sitemap(), 'urlset/url', { class: Page })) if (page.priority > 0.8) important++
console.log(`${important} important pages`)
// Prints: 50 important pages

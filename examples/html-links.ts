// Collects the links inside a page's posts, from HTML as people write it.
import { scan } from 'feedhaul/sax'

const html = `
  <nav><a href=/>Home</a></nav>
  <div class="post first"><p>See <a href=/beans>the <b>beans</b></a><p>and <A HREF="/peas">the peas</A></div>`

const links: string[] = []
await scan(
  html,
  (page) =>
    page.under('div', { class: /\bpost\b/ }, (post) =>
      post.on('a', (text, _, { href }) => links.push(`${text} (${href})`)),
    ),
  { html: true },
)
console.log(links.join(', '))
// Prints: the beans (/beans), the peas (/peas)

import { platform } from '#platform'

// Works on the sanitiser's output, in which every "<" starts a tag and every value is in double quotes.

const TAG = /<[a-z][^<>]*>/g
const ATTRIBUTE = / ([\w-]+)="([^"]*)"/g
const PREFIX = /^feedhaul-[\w-]{8}-/

type Edit = (name: string, value: string) => string | undefined

/** Has `edit` give the new value of each attribute, or undefined to drop it. */
function editAttributes(html: string, edit: Edit): string {
  return html.replace(TAG, (tag) =>
    tag.replace(ATTRIBUTE, (_, name: string, value: string) => {
      const edited = edit(name, value)
      return edited === undefined ? '' : ` ${name}="${edited}"`
    }),
  )
}

function decoded(fragment: string): string {
  try {
    return decodeURIComponent(fragment)
  } catch {
    return fragment
  }
}

/**
 * Drops the ids that no link in the HTML leads to. The others, and their links, get a prefix that depends on the whole
 * article and on its URL, so that they meet no id of the page around it, nor of another article, and name nothing on `window`.
 */
export function withOwnIds(html: string, article: string): string {
  const ids = new Set<string>()
  const fragments: string[] = []
  // Without the prefix of an earlier pass, so that a second pass gives the same, and a feed cannot choose its own.
  const bare = editAttributes(html, (name, value) => {
    if (name === 'id') ids.add(value.replace(PREFIX, ''))
    else if (name === 'href' && value.startsWith('#')) fragments.push(value.slice(1).replace(PREFIX, ''))
    else return value
    return name === 'id' ? value.replace(PREFIX, '') : `#${fragments.at(-1)}`
  })
  // HTML Standard, 7.4.6.3: a fragment is tried as it is written, and then decoded.
  const targetOf = (fragment: string): string | undefined =>
    [fragment, decoded(fragment)].find((it) => it && ids.has(it))
  const unused = new Set(fragments.map(targetOf))
  const linked = editAttributes(bare, (name, value) => (name !== 'id' || unused.delete(value) ? value : undefined))
  const prefix = `feedhaul-${platform.digest(`${article}\0${linked.trim()}`, 8)}-`
  return editAttributes(linked, (name, value) => {
    if (name === 'id') return prefix + value
    return name === 'href' && value.startsWith('#') && targetOf(value.slice(1)) ? `#${prefix}${value.slice(1)}` : value
  })
}

/** A start or end tag, as written. */
export interface Tag {
  /** In lower case. */
  name: string
  isEnd: boolean
  text: string
  index: number
}

/** The tags whose names match, outside comments and attribute values. Unlike a parser, it never takes an element's content for text. */
export function* tagsNamed(names: RegExp, html: string): Generator<Tag> {
  const start = /<!--|<(\/?)([a-z][^\s/<>]*)/gi
  const stop = /=\s*(["'])|>/g
  for (let found = start.exec(html); found; found = start.exec(html)) {
    const { 1: slash, 2: name, index } = found
    let end = name ? start.lastIndex : html.indexOf('-->', index + 2) + 1
    for (let isOpen = Boolean(name); isOpen && end > 0; ) {
      stop.lastIndex = end
      const next = stop.exec(html)
      isOpen = Boolean(next?.[1])
      end = next?.[1] ? html.indexOf(next[1], stop.lastIndex) + 1 : stop.lastIndex
    }
    if (end === 0) return
    start.lastIndex = end
    if (name && names.test(name))
      yield { name: name.toLowerCase(), isEnd: slash === '/', text: html.slice(index, end), index }
  }
}

import { type Context, element, elements } from '@feedhaul/sax'
import { parsePeople } from '../values/person.ts'
import { htmlToText, plainText } from '../values/text.ts'

const both = (name: string): string[] => [`dc:${name}`, `dcterms:${name}`]
const text = { markup: true, transform: plainText }

/** The text of an element, or of each member of the `rdf:Seq` or `rdf:Bag` in it. */
function members(markup: string, { hasChildren }: Context): string[] {
  const texts = hasChildren ? markup.split(/<\/\w+:li>/).map(htmlToText) : [plainText(markup)]
  return texts.filter((it) => it !== undefined)
}

const shared = {
  title: element(both('title'), text),
  authors: elements([...both('creator'), 'dc:author'], {
    markup: true,
    flat: true,
    transform: (it, context) => members(it, context).flatMap(parsePeople),
  }),
  categories: elements(both('subject'), { markup: true, flat: true, transform: members }),
  language: element(both('language')),
  copyright: element(both('rights'), text),
}

/** Dublin Core's elements and terms, as fallbacks for the model's fields. */
export const dublinCore = {
  feed: {
    ...shared,
    description: element(both('description'), { markup: true }),
    updated: element(['dcterms:modified', ...both('date')], { class: Date }),
    publisher: element(both('publisher'), text),
  },
  entry: {
    ...shared,
    summary: element([...both('description'), 'dcterms:abstract'], { markup: true }),
    published: element([...both('date'), 'dcterms:issued', 'dcterms:created'], { class: Date }),
    updated: element('dcterms:modified', { class: Date }),
  },
}

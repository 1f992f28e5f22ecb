import { type Context, element, elements } from '@feedhaul/sax'
import { parsePeople } from '../values/person.ts'
import { asDate, asHtml, asText, htmlToText, plainText } from '../values/text.ts'

const both = (name: string): string[] => [`dc:${name}`, `dcterms:${name}`]

/** The text of an element, or of each member of the `rdf:Seq` or `rdf:Bag` in it. */
function members(markup: string, { hasChildren }: Context): string[] {
  const texts = hasChildren ? markup.split(/<\/\w+:li>/).map(htmlToText) : [plainText(markup)]
  return texts.filter((it) => it !== undefined)
}

const shared = {
  title: element(both('title'), asText),
  authors: elements([...both('creator'), 'dc:author'], {
    markup: true,
    flat: true,
    transform: (it, context) => (context.hasChildren ? members(it, context).flatMap(parsePeople) : parsePeople(it)),
  }),
  categories: elements(both('subject'), { markup: true, flat: true, transform: members }),
  language: element(both('language')),
  copyright: element(both('rights'), asText),
}

/** Dublin Core's elements and terms, as fallbacks for the model's fields. */
export const dublinCore = {
  feed: {
    ...shared,
    description: element(both('description'), asHtml),
    updated: element(['dcterms:modified', ...both('date')], asDate),
    publisher: element(both('publisher'), asText),
  },
  entry: {
    ...shared,
    summary: element([...both('description'), 'dcterms:abstract'], asHtml),
    published: element([...both('date'), 'dcterms:issued', 'dcterms:created'], asDate),
    updated: element('dcterms:modified', asDate),
  },
}

import { element, elements } from '@feedhaul/sax'
import { parsePerson } from '../values/person.ts'
import { plainText } from '../values/text.ts'

const both = (name: string): string[] => [`dc:${name}`, `dcterms:${name}`]
const text = { markup: true, transform: plainText }

const shared = {
  title: element(both('title'), text),
  authors: elements([...both('creator'), 'dc:author'], { transform: parsePerson }),
  categories: elements(both('subject'), { transform: plainText }),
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

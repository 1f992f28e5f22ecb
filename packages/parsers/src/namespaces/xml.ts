import { attribute, type Context, element, type Field, yielding } from '@feedhaul/sax'
import { fullBase } from '../values/url.ts'

const inForce = (_: string, { base, root }: Context): string | undefined => fullBase(base, root)

/** The base inside the first of some elements that has an `xml:base` of its own. */
export function baseOf(names: string | string[]): Field<string | undefined> {
  return yielding(element(names, { with: (it) => 'xml:base' in it, value: 'xml:base', transform: inForce }))
}

const language = attribute('xml:lang')

/** XML's own attributes. */
export const xml = {
  feed: { language },
  entry: { language, baseUrl: yielding(attribute('xml:base', { transform: inForce })) },
}

/** Gives an entry the `xml:lang` and `xml:base` of the elements around it, unless it has its own. */
export function finishXml(entry: Partial<Record<'language' | 'baseUrl', string | undefined>>, context: Context): void {
  entry.language ??= context.language
  if (context.base !== context.options.url && context.isBuiltIn('baseUrl')) entry.baseUrl ??= inForce('', context)
}

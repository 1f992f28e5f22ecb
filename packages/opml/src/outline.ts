import { isWebUrl, withWebScheme } from '@feedhaul/core'
import { attribute, type Context, commaList, elements, quote, SaxMachine, unmapped } from '@feedhaul/sax'

/** The URL that an `xmlUrl` names, if it is on the web. A list from a stranger must not point at local files. */
export function subscriptionUrl(written: string, base?: string): URL | undefined {
  const text = withWebScheme(written)
  const url = URL.parse(text, /^\.{0,2}\//.test(text) ? base : undefined)
  return isWebUrl(url) ? url : undefined
}

function toSubscriptionUrl(_: URL, context: Context): URL | undefined {
  const written = context.attribute('xmlUrl') as string
  return (
    subscriptionUrl(written, context.base) ??
    void context.warn(`The xmlUrl ${quote(written)} is not an http or https URL`)
  )
}

/** An outline: a subscription if it has an `xmlUrl`, and a folder if it has outlines. */
export class Outline extends SaxMachine.extend(
  {
    text: attribute(['text', 'title']),
    title: attribute('title'),
    type: attribute('type'),
    xmlUrl: attribute('xmlUrl', { class: URL, transform: toSubscriptionUrl }),
    htmlUrl: attribute('htmlUrl', { class: URL }),
    url: attribute('url', { class: URL }),
    description: attribute('description'),
    language: attribute('language'),
    version: attribute('version'),
    created: attribute('created', { class: Date }),
    categories: attribute('category', { transform: commaList, default: [] as string[] }),
    isComment: attribute('isComment', { class: Boolean, default: false }),
    isBreakpoint: attribute('isBreakpoint', { class: Boolean, default: false }),
    attributes: unmapped<Record<string, string>>({}),
    outlines: elements('outline', { class: 'self' }),
  },
  {
    ignoreCase: true,
    finish(outline, { attributes }) {
      outline.attributes = { ...attributes }
    },
  },
) {
  override categories: string[] = []
  override isComment = false
  override isBreakpoint = false
  /** All its attributes, as written. */
  override attributes: Record<string, string> = {}
}

import { element } from '@feedhaul/sax'
import { asUrl } from '../values/url.ts'

/** The link that FeedBurner replaced with its own. It comes before an entry's other links. */
export const originalLink = element('feedburner:origLink', asUrl)

/** FeedBurner's other additions. */
export const feedburner = {
  feed: {},
  entry: { originalEnclosureUrl: element('feedburner:origEnclosureLink', asUrl) },
}

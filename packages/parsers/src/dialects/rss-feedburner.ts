import { rootOf } from '@feedhaul/core'
import { itemsOf, RSSEntry } from './entries.ts'
import { RSS } from './rss.ts'

/** An entry of `RSSFeedBurner`. */
export class RSSFeedBurnerEntry extends RSSEntry {}

/** RSS through FeedBurner. Every RSS class reads the original links; this one says that they are to be expected. */
export class RSSFeedBurner extends RSS.extend({ entries: itemsOf(RSSFeedBurnerEntry) }) {
  static ableToParse(head: string): boolean {
    return RSS.ableToParse(head) && Boolean(rootOf(head)?.declares('feedburner'))
  }
}

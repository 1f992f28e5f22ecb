import { rootOf } from '@feedhaul/core'
import { elements } from '@feedhaul/sax'
import { RSS, RSSEntry } from './rss.ts'

/** An entry of `RSSFeedBurner`. */
export class RSSFeedBurnerEntry extends RSSEntry {}

/** RSS through FeedBurner. Every RSS class reads the original links; this one says that they are to be expected. */
export class RSSFeedBurner extends RSS.extend({ entries: elements('item', { class: RSSFeedBurnerEntry }) }) {
  static ableToParse(head: string): boolean {
    return RSS.ableToParse(head) && Boolean(rootOf(head)?.declares('feedburner'))
  }
}

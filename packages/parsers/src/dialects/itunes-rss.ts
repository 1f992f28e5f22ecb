import { rootOf } from '@feedhaul/core'
import { itemsOf, RSSEntry } from './entries.ts'
import { RSS } from './rss.ts'

/** An entry of `ITunesRSS`. */
export class ITunesRSSEntry extends RSSEntry {}

/** A podcast. Every RSS class reads Apple's tags; this one says that they are to be expected. */
export class ITunesRSS extends RSS.extend({ entries: itemsOf(ITunesRSSEntry) }) {
  static ableToParse(head: string): boolean {
    return RSS.ableToParse(head) && Boolean(rootOf(head)?.declares('itunes'))
  }
}

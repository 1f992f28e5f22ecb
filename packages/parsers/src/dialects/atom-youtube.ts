import { rootOf } from '@feedhaul/core'
import { element } from '@feedhaul/sax'
import { Atom } from './atom.ts'
import { AtomEntry, entriesOf } from './entries.ts'

/** A YouTube video. Its description, thumbnail, rating and views are in `media.groups`. */
export class AtomYoutubeEntry extends AtomEntry.extend({
  youtubeVideoId: element('yt:videoId'),
  youtubeChannelId: element('yt:channelId'),
}) {}

/** A YouTube channel or playlist. */
export class AtomYoutube extends Atom.extend({
  youtubeChannelId: element('yt:channelId'),
  youtubePlaylistId: element('yt:playlistId'),
  entries: entriesOf(AtomYoutubeEntry),
}) {
  static ableToParse(head: string): boolean {
    return Atom.ableToParse(head) && Boolean(rootOf(head)?.declares('yt'))
  }
}

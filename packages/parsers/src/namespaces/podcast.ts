import { attribute, element, elements, type Field, group, type Struct, spelled, struct, value } from '@feedhaul/sax'
import { byteCount } from '../values/numbers.ts'
import { tag } from '../values/tag.ts'
import { lowerCase } from '../values/text.ts'
import { asUrl } from '../values/url.ts'

// Podcasting 2.0: github.com/Podcastindex-org/podcast-namespace, docs/tags. Defaults are the spec's.

const number = { class: Number }
const yesOrNo = spelled({ as: 'yes' }, { class: Boolean })
const url = attribute('url', asUrl)
const href = attribute('href', asUrl)
const type = attribute('type')
const length = attribute('length', { transform: byteCount })
const span = { startTime: attribute('startTime', number), duration: attribute('duration', number) }

const remoteItem = tag({
  feedGuid: attribute('feedGuid'),
  feedUrl: attribute('feedUrl', asUrl),
  itemGuid: attribute('itemGuid'),
  medium: attribute('medium'),
  title: attribute('title'),
})

const recipient = tag({
  name: attribute('name'),
  type,
  address: attribute('address'),
  split: attribute('split', number),
  customKey: attribute('customKey'),
  customValue: attribute('customValue'),
  fee: attribute('fee', { class: Boolean, default: false }),
})

const timeSplit = tag({
  ...span,
  remoteStartTime: attribute('remoteStartTime', { class: Number, default: 0 }),
  remotePercentage: attribute('remotePercentage', {
    class: Number,
    transform: (it) => Math.min(Math.max(it, 0), 100),
    default: 100,
  }),
  remoteItem: element('podcast:remoteItem', remoteItem),
  recipients: elements('podcast:valueRecipient', recipient),
})

const shared = {
  persons: elements(
    'podcast:person',
    tag({
      name: value(),
      role: attribute('role', { transform: lowerCase, default: 'host' }),
      group: attribute('group', { transform: lowerCase, default: 'cast' }),
      img: attribute('img', asUrl),
      href,
    }),
  ),
  funding: elements('podcast:funding', tag({ url, text: value() })),
  locations: elements(
    'podcast:location',
    tag({
      name: value(),
      rel: attribute('rel', { default: 'subject' }),
      geo: attribute('geo'),
      osm: attribute('osm'),
      country: attribute('country'),
    }),
  ),
  license: element('podcast:license', tag({ name: value(), url })),
  values: elements(
    'podcast:value',
    tag({
      type,
      method: attribute('method'),
      suggested: attribute('suggested', number),
      recipients: elements('podcast:valueRecipient', recipient),
      timeSplits: elements('podcast:valueTimeSplit', timeSplit),
    }),
  ),
  images: elements(
    'podcast:image',
    tag({
      href,
      alt: attribute('alt'),
      aspectRatio: attribute('aspect-ratio'),
      width: attribute('width', number),
      height: attribute('height', number),
      type,
      purpose: attribute('purpose'),
    }),
  ),
  srcset: element('podcast:images', { value: 'srcset' }),
  socialInteracts: elements(
    'podcast:socialInteract',
    tag({
      protocol: attribute('protocol'),
      uri: attribute('uri'),
      accountId: attribute('accountId'),
      accountUrl: attribute('accountUrl', asUrl),
      priority: attribute('priority', number),
    }),
  ),
  txts: elements('podcast:txt', tag({ text: value(), purpose: attribute('purpose') })),
  chat: element(
    'podcast:chat',
    tag({
      server: attribute('server'),
      protocol: attribute('protocol'),
      accountId: attribute('accountId'),
      space: attribute('space'),
    }),
  ),
}

const item = {
  ...shared,
  transcripts: elements(
    'podcast:transcript',
    tag({ url, type, language: attribute('language'), rel: attribute('rel') }),
  ),
  chapters: element('podcast:chapters', tag({ url, type })),
  soundbites: elements('podcast:soundbite', tag({ ...span, title: value() })),
  season: element('podcast:season', tag({ number: value(number), name: attribute('name') })),
  episode: element('podcast:episode', tag({ number: value(number), display: attribute('display') })),
  alternateEnclosures: elements(
    'podcast:alternateEnclosure',
    tag({
      type,
      length,
      /** In bits per second. */
      bitrate: attribute('bitrate', number),
      height: attribute('height', number),
      lang: attribute('lang'),
      title: attribute('title'),
      rel: attribute('rel'),
      codecs: attribute('codecs'),
      default: attribute('default', { class: Boolean, default: false }),
      sources: elements('podcast:source', tag({ uri: attribute('uri', asUrl), contentType: attribute('contentType') })),
      integrity: element('podcast:integrity', tag({ type, value: attribute('value') })),
    }),
  ),
  contentLinks: elements('podcast:contentLink', tag({ href, text: value() })),
}

const channel = {
  ...shared,
  guid: element('podcast:guid'),
  locked: element('podcast:locked', yesOrNo),
  lockOwner: element('podcast:locked', { value: 'owner' }),
  medium: element('podcast:medium'),
  trailers: elements(
    'podcast:trailer',
    tag({
      title: value(),
      url,
      pubdate: attribute('pubdate', spelled({ as: 'rfc822' }, { class: Date })),
      length,
      type,
      season: attribute('season', number),
    }),
  ),
  blocks: elements('podcast:block', tag({ blocked: value(yesOrNo), id: attribute('id') })),
  remoteItems: elements('podcast:remoteItem', remoteItem),
  podroll: elements('podcast:podroll/podcast:remoteItem', remoteItem),
  publisher: element('podcast:publisher/podcast:remoteItem', remoteItem),
  updateFrequency: element(
    'podcast:updateFrequency',
    tag({
      text: value(),
      complete: attribute('complete', { class: Boolean, default: false }),
      dtstart: attribute('dtstart', { class: Date }),
      rrule: attribute('rrule'),
    }),
  ),
  usesPodping: element('podcast:podping', { value: 'usesPodping', class: Boolean }),
}

/** What a live item has besides the fields of an entry. Its Podcasting 2.0 tags are not in a group. */
export const liveItem = {
  status: attribute('status', { transform: lowerCase }),
  start: attribute('start', { class: Date }),
  end: attribute('end', { class: Date }),
  ...item,
}

/** Podcasting 2.0, as one object that is absent when a feed or entry has none of its tags. `live` maps a live item. */
export function podcast<Live>(live: Struct<Live>) {
  const liveItems = elements('podcast:liveItem', spelled({ as: 'item' }, { class: live })) as Field<Live[]>
  return {
    feed: { podcast: group(struct({ ...channel, liveItems })) },
    entry: { podcast: group(struct(item)) },
  }
}

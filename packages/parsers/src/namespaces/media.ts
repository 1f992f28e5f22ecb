import { attribute, type Context, element, elements, group, spelled, struct, value } from '@feedhaul/sax'
import { asClock, byteCount, seconds } from '../values/numbers.ts'
import { tag } from '../values/tag.ts'
import { asCommaList, htmlToText, linesToHtml, lowerCase, mended, plainText } from '../values/text.ts'
import { asUrl } from '../values/url.ts'

// Media RSS 1.5.1. Its optional elements may sit on a channel, item, group or content, and are given where they sit.

const number = { class: Number }
const url = attribute('url', asUrl)
const href = attribute('href', asUrl)
const type = attribute('type')
const size = { width: attribute('width', number), height: attribute('height', number) }
const isHtml = (context: Context): boolean => context.hasChildren || context.attribute('type') === 'html'

const toText = (text: string, context: Context): string | undefined =>
  isHtml(context) ? htmlToText(text) : plainText(text)

function toHtml(written: string, context: Context): string | undefined {
  const text = mended(written, context)
  return text === undefined || isHtml(context) ? text : linesToHtml(text)
}

const optional = {
  /** Plain text. */
  title: element('media:title', spelled({ as: 'text' }, { transform: toText })),
  /** HTML. */
  description: element(
    'media:description',
    spelled({ attributes: { type: 'html' } }, { markup: true, transform: toHtml }),
  ),
  thumbnails: elements('media:thumbnail', tag({ url, ...size, time: attribute('time', asClock) })),
  keywords: elements('media:keywords', asCommaList),
  categories: elements(
    'media:category',
    tag({ text: value(), scheme: attribute('scheme'), label: attribute('label') }),
  ),
  credits: elements(
    'media:credit',
    tag({ name: value(), role: attribute('role', { transform: lowerCase }), scheme: attribute('scheme') }),
  ),
  ratings: elements('media:rating', tag({ text: value(), scheme: attribute('scheme', { default: 'urn:simple' }) })),
  copyright: element('media:copyright', tag({ text: value(), url })),
  license: element('media:license', tag({ text: value(), type, href })),
  player: element('media:player', tag({ url, ...size })),
  embed: element('media:embed', tag({ url, ...size })),
  hashes: elements('media:hash', tag({ value: value(), algo: attribute('algo', { default: 'md5' }) })),
  texts: elements(
    'media:text',
    tag({
      text: value(),
      type,
      lang: attribute('lang'),
      start: attribute('start', asClock),
      end: attribute('end', asClock),
    }),
  ),
  restrictions: elements('media:restriction', tag({ text: value(), relationship: attribute('relationship'), type })),
  subtitles: elements('media:subTitle', tag({ href, type, lang: attribute('lang') })),
  peerLinks: elements('media:peerLink', tag({ href, type })),
  prices: elements(
    'media:price',
    tag({
      type,
      price: attribute('price', number),
      currency: attribute('currency'),
      infoUrl: attribute('info', asUrl),
    }),
  ),
  status: element('media:status', tag({ state: attribute('state'), reason: attribute('reason') })),
  starRating: element(
    'media:community/media:starRating',
    tag({
      average: attribute('average', number),
      count: attribute('count', number),
      min: attribute('min', number),
      max: attribute('max', number),
    }),
  ),
  statistics: element(
    'media:community/media:statistics',
    tag({ views: attribute('views', number), favorites: attribute('favorites', number) }),
  ),
}

const contents = elements(
  'media:content',
  tag({
    url,
    type,
    medium: attribute('medium', { transform: lowerCase }),
    fileSize: attribute('fileSize', { transform: byteCount }),
    isDefault: attribute('isDefault', { class: Boolean }),
    expression: attribute('expression'),
    /** In kilobits per second. */
    bitrate: attribute('bitrate', number),
    framerate: attribute('framerate', number),
    samplingrate: attribute('samplingrate', number),
    channels: attribute('channels', number),
    duration: attribute('duration', { transform: seconds }),
    ...size,
    lang: attribute('lang'),
    ...optional,
  }),
)

const item = { contents, groups: elements('media:group', tag({ contents, ...optional })), ...optional }

/** Media RSS, as one object that is absent when a feed or entry has none of its tags. */
export const media = {
  feed: { media: group(struct(optional)) },
  entry: { media: group(struct(item)) },
}

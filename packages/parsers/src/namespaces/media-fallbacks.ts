import type { BaseEntry } from '@feedhaul/core'
import type { Shape } from '@feedhaul/sax'
import { enclosure } from '../values/enclosure.ts'
import type { media } from './media.ts'

type Entry = Partial<Pick<BaseEntry, 'title' | 'summary' | 'image'> & Shape<typeof media.entry>> &
  Pick<BaseEntry, 'enclosures'>
type File = NonNullable<Entry['media']>['contents'][number]

function isImage({ medium, type, url = '' }: File): boolean {
  return medium
    ? medium === 'image'
    : type
      ? type.startsWith('image')
      : /\.(?:jpe?g|png|gif|webp|avif)(?:\?|$)/i.test(url)
}

/** WordPress lists the author's avatar as the first image. */
const isAvatar = ({ url }: File): boolean => url?.includes('gravatar.com/avatar') ?? false

/** A page or a Flash player that shows a clip is not the clip, whatever its medium. */
function isPlayable({ medium, type, url }: File): boolean {
  if (!url || /html|flash/i.test(type ?? '')) return false
  if (medium || type) return /^(?:audio|video)/i.test(medium ?? type ?? '')
  return /\.(?:mp[34]|m4[abv]|aac|og[agv]|opus|flac|wav|webm|mov)(?:\?|$)/i.test(url)
}

function defaultFirst({ contents }: { contents: File[] }): File[] {
  const chosen = contents.length > 1 && contents.find(({ isDefault }) => isDefault)
  return chosen ? [chosen, ...contents.filter((file) => file !== chosen)] : contents
}

/** Fills an entry's title, summary, image and enclosures from its media, where it has none of its own. */
export function finishMedia(entry: Entry): void {
  if (!entry.media) return
  const { groups, contents } = entry.media
  const files = groups.length === 0 ? defaultFirst(entry.media) : [entry.media, ...groups].flatMap(defaultFirst)
  // A picture's title is its caption, or its file's name, and not the post's.
  entry.title ??=
    entry.media.title ??
    groups.find((it) => it.title && !(it.contents.length > 0 && it.contents.every(isImage)))?.title ??
    files.find((file) => file.title && !isImage(file))?.title
  for (const holder of [entry.media, ...groups, ...files]) {
    if (isAvatar(holder as File)) continue
    entry.summary ??= holder.description
    entry.image ??= holder.thumbnails.find((it) => it.url)?.url
  }
  entry.image ??= files.find((file) => isImage(file) && !isAvatar(file))?.url
  if (entry.enclosures.length > 0) return
  // The files of a group are forms of one work (Media RSS, 4.1), so each group gives one.
  const playable = [...contents.filter(isPlayable), ...groups.flatMap((it) => defaultFirst(it).find(isPlayable) ?? [])]
  for (const { url, fileSize, type } of playable) entry.enclosures.push(enclosure(url as string, fileSize, type))
}

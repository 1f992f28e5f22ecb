import { attribute, commaList, element, elements, parseBoolean, struct, value } from '@feedhaul/sax'
import { asUrl } from '../values/link.ts'
import { seconds } from '../values/numbers.ts'
import { asPeople, parsePeople } from '../values/person.ts'
import { lowerCase, plainText } from '../values/text.ts'

interface Category {
  name?: string
  children: Category[]
}

const category = struct(
  {
    name: attribute('text', { transform: plainText }).or(value()),
    children: elements('itunes:category', { class: 'self' }),
  },
  { ignoreCase: true },
)

/** One path for each category that has none below it. */
function pathsOf({ name, children }: Category): string[][] {
  const below = children.flatMap(pathsOf)
  return name === undefined ? below : below.length === 0 ? [[name]] : below.map((path) => [name, ...path])
}

const text = { transform: plainText }
/** Apple acts on "Yes" alone, so any other word is false. */
const flag = { transform: (word: string): boolean => parseBoolean(word) ?? false }
const image = element('itunes:image', { value: 'href', ...asUrl }).or(element('itunes:image', asUrl))

const shared = {
  authors: elements('itunes:author', { transform: parsePeople, flat: true }),
  itunesAuthor: element('itunes:author', text),
  itunesBlock: element('itunes:block', flag),
  itunesExplicit: element('itunes:explicit', {
    transform: (word) =>
      parseBoolean(word) ?? (/^explicit$/i.test(word) || (/^clean$/i.test(word) ? false : undefined)),
  }),
  itunesImage: image,
  itunesKeywords: elements('itunes:keywords', { transform: commaList, flat: true }),
  itunesSubtitle: element('itunes:subtitle', text),
  itunesSummary: element('itunes:summary', { markup: true }),
  itunesTitle: element('itunes:title', text),
  title: element('itunes:title', text),
}

/** Apple's podcast tags, the retired ones too. */
export const itunes = {
  feed: {
    ...shared,
    description: element(['itunes:summary', 'itunes:subtitle'], { markup: true }),
    image,
    itunesCategories: elements('itunes:category', {
      class: category,
      transform: (it) => pathsOf(it).flat(),
      flat: true,
    }),
    itunesCategoryPaths: elements('itunes:category', { class: category, transform: pathsOf, flat: true }),
    itunesComplete: element('itunes:complete', flag),
    itunesNewFeedUrl: element('itunes:new-feed-url', asUrl),
    itunesOwners: elements('itunes:owner', asPeople),
    itunesType: element('itunes:type', { transform: lowerCase }),
  },
  entry: {
    ...shared,
    summary: element(['itunes:summary', 'itunes:subtitle'], { markup: true }),
    /** In seconds. */
    itunesDuration: element('itunes:duration', { transform: seconds }),
    itunesEpisode: element('itunes:episode', { class: Number }),
    itunesEpisodeType: element('itunes:episodeType', { transform: lowerCase }),
    itunesIsClosedCaptioned: element('itunes:isClosedCaptioned', flag),
    itunesOrder: element('itunes:order', { class: Number }),
    itunesSeason: element('itunes:season', { class: Number }),
  },
}

import { attribute, commaList, element, elements, parseBoolean, struct, value } from '@feedhaul/sax'
import { seconds } from '../values/numbers.ts'
import { asPeople, nameIn, parsePeople } from '../values/person.ts'
import { asHtml, asText, lowerCase, plainText } from '../values/text.ts'
import { asUrl } from '../values/url.ts'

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

/** Apple's categories have two levels. Without a bound, a deep list would take depth times length in memory. */
const LONGEST_PATH = 8

/** Adds one path to `paths` for each category that has none below it. */
function pathsOf({ name, children }: Category, above: string[] = [], paths: string[][] = []): string[][] {
  const path = name === undefined ? above : [...above.slice(0, LONGEST_PATH - 1), name]
  const { length } = paths
  for (const child of children) pathsOf(child, path, paths)
  if (name !== undefined && paths.length === length) paths.push(path)
  return paths
}

function namesOf({ name, children }: Category, names: string[] = []): string[] {
  if (name !== undefined) names.push(name)
  for (const child of children) namesOf(child, names)
  return names
}

/** Apple acts on "Yes" alone, so any other word is false. */
const flag = { transform: (word: string): boolean => parseBoolean(word) ?? false }
const image = element('itunes:image', { value: 'href', ...asUrl }).or(element('itunes:image', asUrl))

const shared = {
  authors: elements('itunes:author', { transform: parsePeople, flat: true }),
  itunesAuthor: element('itunes:author', { transform: nameIn }),
  itunesBlock: element('itunes:block', flag),
  itunesExplicit: element('itunes:explicit', {
    transform: (word) =>
      parseBoolean(word) ?? (/^explicit$/i.test(word) || (/^clean$/i.test(word) ? false : undefined)),
  }),
  itunesImage: image,
  itunesKeywords: elements('itunes:keywords', { transform: commaList, flat: true }),
  itunesSubtitle: element('itunes:subtitle', asText),
  itunesSummary: element('itunes:summary', asHtml),
  itunesTitle: element('itunes:title', asText),
  title: element('itunes:title', asText),
}

/** Apple's podcast tags, the retired ones too. */
export const itunes = {
  feed: {
    ...shared,
    description: element(['itunes:summary', 'itunes:subtitle'], asHtml),
    image,
    itunesCategories: elements('itunes:category', {
      class: category,
      transform: (it) => namesOf(it),
      flat: true,
    }),
    itunesCategoryPaths: elements('itunes:category', { class: category, transform: (it) => pathsOf(it), flat: true }),
    itunesComplete: element('itunes:complete', flag),
    itunesNewFeedUrl: element('itunes:new-feed-url', asUrl),
    itunesOwners: elements('itunes:owner', asPeople),
    itunesType: element('itunes:type', { transform: lowerCase }),
  },
  entry: {
    ...shared,
    summary: element(['itunes:summary', 'itunes:subtitle'], asHtml),
    /** In seconds. */
    itunesDuration: element('itunes:duration', { transform: seconds }),
    itunesEpisode: element('itunes:episode', { class: Number }),
    itunesEpisodeType: element('itunes:episodeType', { transform: lowerCase }),
    itunesIsClosedCaptioned: element('itunes:isClosedCaptioned', flag),
    itunesOrder: element('itunes:order', { class: Number }),
    itunesSeason: element('itunes:season', { class: Number }),
  },
}

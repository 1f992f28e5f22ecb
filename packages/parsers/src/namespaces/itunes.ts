import { attribute, element, elements, parseBoolean, spelled, struct, value } from '@feedhaul/sax'
import { seconds } from '../values/numbers.ts'
import { asPeople, nameIn, parsePeople } from '../values/person.ts'
import { asCommaList, asHtml, asText, lowerCase, plainText } from '../values/text.ts'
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

const tree = { class: category, flat: true as const }
const asNames = spelled({ as: 'names' }, { ...tree, transform: (it: Category) => namesOf(it) })
const asPaths = spelled({ as: 'paths' }, { ...tree, transform: (it: Category) => pathsOf(it) })
/** Apple acts on "Yes" alone, so any other word is false. */
const flag = spelled({ as: 'Yes' }, { transform: (word: string): boolean => parseBoolean(word) ?? false })
const image = element('itunes:image', { value: 'href', ...asUrl }).or(element('itunes:image', asUrl))

const shared = {
  authors: elements('itunes:author', { transform: parsePeople, flat: true }),
  itunesAuthor: element('itunes:author', spelled({ as: 'text' }, { transform: nameIn })),
  itunesBlock: element('itunes:block', flag),
  itunesExplicit: element('itunes:explicit', {
    transform: (word) =>
      parseBoolean(word) ?? (/^explicit$/i.test(word) || (/^clean$/i.test(word) ? false : undefined)),
  }),
  itunesImage: image,
  itunesKeywords: elements('itunes:keywords', asCommaList),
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
    itunesCategories: elements('itunes:category', asNames),
    itunesCategoryPaths: elements('itunes:category', asPaths),
    itunesComplete: element('itunes:complete', flag),
    itunesNewFeedUrl: element('itunes:new-feed-url', asUrl),
    itunesOwners: elements('itunes:owner', spelled({ as: 'person' }, asPeople)),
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

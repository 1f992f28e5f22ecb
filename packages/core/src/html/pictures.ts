type Attributes = Record<string, string | undefined>

/** Where scripts that load pictures late keep the real value of each attribute. */
const DEFERRED: Record<string, string[]> = {
  src: ['data-src', 'data-lazy-src', 'data-original', 'data-original-src', 'data-lazy', 'data-actualsrc', 'data-echo'],
  srcset: ['data-srcset', 'data-lazy-srcset', 'data-original-set'],
  poster: ['data-poster'],
}
/** Any of those, with its value. */
export const DEFERRED_SOURCE = new RegExp(`\\s(?:${DEFERRED.src.join('|')})=["']([^"'<>]+)`, 'gi')

const STAND_IN_WORD =
  '(?:blank|spacer|pixel|clear|empty|trans(?:parent)?|gr[ae]y|dummy|loading|loader|spinner|px|1px|1x1|placeholder|lazy|lazyload)'
/** A file whose whole name is made of such words, so that "pixel-9-review.jpg" is none. */
const STAND_IN = new RegExp(
  `^(?:data:|about:|#)|(?:^|/)(?:(?:im(?:g|age)|ajax)[-_])?${STAND_IN_WORD}(?:[-_.](?:${STAND_IN_WORD}|im(?:g|age)|\\d+x\\d+)){0,3}\\.(?:gif|png|svg|jpe?g|webp)(?:[?#]|$)`,
  'i',
)

/** Beside a deferred source, one such word anywhere in the file's name is enough. */
const LIKELY_STAND_IN =
  /(?:^|[-_./])(?:placeholder|spinner|loading|loader|lazy|lazyload|spacer|no[-_]?image)[-_.][^/]{0,40}$/i

/** Counters and buttons, which are often served without a size. */
const TRACKERS = [
  /\/\/feeds2?\.feedburner\.com\/~|\/\/feedproxy\.google\.com\/~|\/\/feeds\.feedblitz\.com\/~|\.feedsportal\.com\//,
  /\/\/(?:stats|pixel|feeds)\.(?:wordpress|wp)\.com\/|\/\/medium\.com\/_\/stat|\/\/blogger\.googleusercontent\.com\/tracker\//,
  /\/\/(?:[\w-]+\.)*(?:google-analytics\.com|doubleclick\.net|scorecardresearch\.com|quantserve\.com|statcounter\.com|met\.vgwort\.de|feedpress\.me|assoc-amazon\.com)\//,
  /\/(?:piwik|matomo)\.php|\/\/(?:www\.)?facebook\.com\/tr\b|\/count\.gif\b|\/(?:beacon|track(?:ing|er)?|(?:rss|tracking)-pixel)\.(?:gif|png|php)\b/,
  /\/\/s\.w\.org\/images\/core\/emoji\/|\/wp-includes\/images\/smilies\/|gravatar\.com\/avatar/,
]
/** A picture with a side this short is a pixel, a rule or an icon. */
const SMALLEST = 16

/** Whether a URL only holds a picture's place. */
function isStandIn(url: string): boolean {
  return STAND_IN.test(url.trim())
}

/** Puts back the sources that a page's script would have, in an element's attributes. */
export function loadDeferred(attributes: Attributes): void {
  const isLazy = /lazy|lozad/i.test(attributes.class ?? '') || LIKELY_STAND_IN.test(attributes.src ?? '')
  for (const name in DEFERRED) {
    const real = DEFERRED[name].map((deferred) => attributes[deferred]?.trim()).find(Boolean)
    const shown = attributes[name]?.trim()
    if (!real || (shown && !isLazy && !isStandIn(shown))) continue
    attributes[name] = real
    // The size is that of the stand-in.
    if (attributes.width === '1' && attributes.height === '1')
      for (const side of ['width', 'height']) delete attributes[side]
  }
}

/** Whether a URL is that of a picture to show, and not of a counter or a stand-in. */
export function isPictureUrl(url: string): boolean {
  return !isStandIn(url) && !TRACKERS.some((pattern) => pattern.test(url))
}

/** Whether an `img` is there to be looked at: large enough, and no emoji. */
export function isShown({ width, height, style = '', class: names = '' }: Attributes): boolean {
  const styled = [...style.matchAll(/(?:^|[\s;])(?:max-)?(?:width|height) ?: ?([\d.]+)(?:px| ?(?:;|!|$))/gi)]
  const sides = [width, height, ...styled.map(([, size]) => size)]
  if (sides.some((side) => side && !side.includes('%') && Number.parseFloat(side) <= SMALLEST)) return false
  return !/\b(?:emoji|smiley)\b/.test(names)
}

/** Whether an element is hidden, with all that is in it. */
export function isHidden({ style = '', hidden }: Attributes): boolean {
  return hidden !== undefined || /display ?: ?none|visibility ?: ?hidden/i.test(style)
}

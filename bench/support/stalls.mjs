// Documents in which a few bytes ask for a great deal. Each takes a count, and `usual` is one that once stalled a parse.

const AUTHORS = '<author><name>Kit</name></author>'.repeat(50)
const CATEGORY = '<itunes:category text="a"'

export const STALLS = {
  'categories under 250 nested ones': {
    usual: 20_000,
    make: (count) =>
      `<rss><channel>${`${CATEGORY}>`.repeat(250)}${`${CATEGORY}/>`.repeat(count)}${'</itunes:category>'.repeat(250)}</channel></rss>`,
  },
  'unclosed <br> before a cut': {
    usual: 600_000,
    make: (count) => `<rss><channel><item><guid>1</guid></item><item><description>${'<br>'.repeat(count)}`,
  },
  'unclosed <br> in the channel, before a cut': {
    usual: 600_000,
    make: (count) => `<rss><channel><image>${'<br>'.repeat(count)}<item><guid>1</guid></item>`,
  },
  'empty Atom entries under 50 authors': {
    usual: 4_000_000,
    make: (count) => `<feed xmlns="http://www.w3.org/2005/Atom">${AUTHORS}${'<entry/>'.repeat(count)}</feed>`,
  },
  'empty JSON items': {
    usual: 8_000_000,
    make: (count) => `{"version":"https://jsonfeed.org/version/1.1","items":[${'{},'.repeat(count)}{}]}`,
  },
  'empty outlines': {
    usual: 6_000_000,
    make: (count) => `<opml><body>${'<outline/>'.repeat(count)}</body></opml>`,
  },
  'empty links': {
    usual: 9_000_000,
    make: (count) => `<feed><entry>${'<link/>'.repeat(count)}</entry></feed>`,
  },
}

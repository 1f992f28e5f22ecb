import { element } from '@feedhaul/sax'

/** The RSS content module, and the XHTML body that some early writers used in its place. */
export const content = {
  feed: {},
  entry: {
    content: element('content:encoded', { markup: true }).or(element('xhtml:body', { markup: 'xhtml' })),
  },
}

import { element } from '@feedhaul/sax'

/** The Slash module, and the count that Atom threading (RFC 4685) gives in its place. */
export const slash = {
  feed: {},
  entry: {
    commentCount: element(['slash:comments', 'thr:total'], { class: Number }),
    slashSection: element('slash:section'),
    slashDepartment: element('slash:department'),
  },
}

import { rootOf } from '@feedhaul/core'
import { element } from '@feedhaul/sax'
import { asUrl } from '../values/url.ts'
import { Atom } from './atom.ts'
import { AtomEntry, entriesOf } from './entries.ts'

const namespaces = { docs: 'http://schemas.google.com/docs/2007', gd: 'http://schemas.google.com/g/2005' }

/** A document in a Google Docs list. */
export class GoogleDocsAtomEntry extends AtomEntry.extend(
  {
    contentUrl: element('content', { value: 'src', ...asUrl }),
    resourceId: element('gd:resourceId'),
    checksum: element('docs:md5Checksum'),
    originalFilename: element('docs:filename'),
    suggestedFilename: element('docs:suggestedFilename'),
  },
  { namespaces },
) {}

/** A Google Docs list. */
export class GoogleDocsAtom extends Atom.extend({ entries: entriesOf(GoogleDocsAtomEntry) }) {
  static ableToParse(head: string): boolean {
    return Atom.ableToParse(head) && Boolean(rootOf(head)?.declares(namespaces.docs))
  }
}

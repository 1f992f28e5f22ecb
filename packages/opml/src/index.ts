export { type NewSubscription, OPML, type OPMLHead, type Subscription } from './opml.ts'
export { Outline } from './outline.ts'

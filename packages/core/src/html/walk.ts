import { limitNesting, type PushHandlers, PushParser } from '@feedhaul/sax'

const UNLIMITED = { html: true, maxDepth: Number.POSITIVE_INFINITY, maxBytes: Number.POSITIVE_INFINITY }

/** Reads HTML as a browser would, near enough, in time that grows no faster than its length. */
export function walk(html: string, handlers: PushHandlers): void {
  new PushParser(handlers, UNLIMITED).write(limitNesting(html)).finish()
}

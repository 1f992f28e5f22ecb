import type { BaseFeed, FeedClient } from '@feedhaul/core'
import type { Terminal } from './terminal.ts'

/** What every command works with. */
export interface Session {
  feed: FeedClient<BaseFeed>
  terminal: Terminal
}

/** A mistake in how the command was called. The exit status is 2. */
export class UsageError extends Error {}

/** Runs `work` with a signal that SIGINT and SIGTERM abort. A second one ends the process at once. */
export async function untilStopped(work: (signal: AbortSignal) => Promise<void>): Promise<void> {
  const controller = new AbortController()
  const stop = (): void => {
    unlisten()
    controller.abort()
  }
  const unlisten = (): void => void process.off('SIGINT', stop).off('SIGTERM', stop)
  process.on('SIGINT', stop).on('SIGTERM', stop)
  try {
    await work(controller.signal)
  } finally {
    unlisten()
  }
}

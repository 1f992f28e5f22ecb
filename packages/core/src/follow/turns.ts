import { onAbort } from '../http/cancel.ts'
import type { Settings } from '../http/settings.ts'
import { LONGEST_TIMER } from '../model/checked-options.ts'
import { abortedError, FeedError } from '../model/errors.ts'

// Updates of one feed object take turns, or the second would overwrite news that the first has yet to deliver.

/** The feeds being updated, each with the updates that wait for it. */
const updating = new Map<object, Set<() => void> | undefined>()

/** Takes a feed's turn. If that means waiting, returns a promise, which resolves to an error if the turn does not come. */
export function takeTurn(feed: object, { timeout, signal }: Settings): Promise<FeedError | undefined> | undefined {
  if (!updating.has(feed)) return void updating.set(feed, undefined)
  const waiting = updating.get(feed) ?? new Set()
  updating.set(feed, waiting)
  return new Promise((resolve) => {
    const settle = (error?: FeedError): void => {
      clearTimeout(timer)
      unlisten()
      waiting.delete(settle)
      resolve(error)
    }
    const late = (): void =>
      settle(new FeedError('timeout', 'Another update of this feed has not ended. Is this one inside its onSuccess?'))
    // The update ahead has its own timeout, and then its callback.
    const timer = setTimeout(late, Math.min(timeout * 2, LONGEST_TIMER))
    const unlisten = onAbort(signal, () => settle(abortedError(signal)))
    waiting.add(settle)
    if (signal?.aborted) settle(abortedError(signal))
  })
}

/** Ends a turn that was taken. */
export function endTurn(feed: object): void {
  const [next] = updating.get(feed) ?? []
  if (next) next()
  else updating.delete(feed)
}

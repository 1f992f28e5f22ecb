import { platform } from '#platform'
import { onAbort } from '../http/cancel.ts'
import type { Settings } from '../http/settings.ts'
import type { FeedError } from '../model/errors.ts'

/** URLs with their results or errors, as they finish. */
export type ResultStream<Result> = AsyncGenerator<[url: string, result: Result | FeedError], void>

/** As `Emit`. `isWanted` is asked again when the result's turn comes. */
export type Offer<Result> = (url: string, result: Result | FeedError, isWanted?: () => boolean) => Promise<boolean>

interface Ready<Result> {
  pair: [string, Result | FeedError]
  isWanted: (() => boolean) | undefined
  taken(asked: boolean): void
}

/**
 * Turns work that offers results into a loop over them. The work waits for the loop, which bounds memory, and leaving
 * the loop cancels it. `work` is given settings whose signal says so.
 */
export async function* resultsOf<Result>(
  settings: Settings,
  work: (settings: Settings, offer: Offer<Result>) => Promise<void>,
): ResultStream<Result> {
  const controller = new AbortController()
  const { signal, onFailure } = settings
  if (signal?.aborted) controller.abort(signal.reason)
  const unlisten = onAbort(signal, () => controller.abort(signal?.reason))
  const ready: Ready<Result>[] = []
  let wake = (): void => {}
  let left = false
  let done = false
  const offer: Offer<Result> = (url, result, isWanted) =>
    new Promise((taken) => {
      if (left) return taken(false)
      ready.push({ pair: [url, result], isWanted, taken })
      wake()
    })
  // Feeds that are cancelled only because the loop was left have not failed.
  const quiet = onFailure && ((url: string, error: FeedError): unknown => left || onFailure(url, error))
  const working = work({ ...settings, signal: controller.signal, onFailure: quiet }, offer).finally(() => {
    done = true
    wake()
  })
  working.catch(() => {})
  try {
    while (!done || ready.length > 0) {
      if (ready.length === 0) {
        await new Promise<void>((resolve) => {
          wake = resolve
        })
        continue
      }
      const isWanted = ready[0].isWanted?.() ?? true
      if (isWanted) yield ready[0].pair
      ready.shift()?.taken(isWanted)
      // Lets the result just taken be saved before the next is handed out, without waiting for a slow store.
      if (settings.store) await platform.nextTurn()
    }
  } finally {
    left = true
    controller.abort()
    unlisten()
    for (const { taken } of ready) taken(false)
    await working
  }
}

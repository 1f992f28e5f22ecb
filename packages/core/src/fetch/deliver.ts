import { withoutPassword } from '../model/address.ts'
import { FeedError, messageOf } from '../model/errors.ts'
import { onAbort } from './cancel.ts'
import type { Settings } from './settings.ts'

/** A result that is not final until the caller has it. */
export interface Pending<Result> {
  result: Result
  /** Saves that the result was delivered. */
  commit?(): void | Promise<void>
  /** Takes back what producing it changed. */
  rollback?(): void
}

/** Hands a result to a loop. Resolves to true when the loop asks for the next, and to false if it has ended. */
export type Emit<Result> = (url: string, result: Result | FeedError) => Promise<boolean>

/** Makes whatever was thrown a `FeedError` that names its feed. */
export function failureOf(thrown: unknown, url: string): FeedError {
  const error = thrown instanceof FeedError ? thrown : new FeedError('malformed', messageOf(thrown), { cause: thrown })
  error.url = withoutPassword(url)
  return error
}

/**
 * Produces one URL's result, hands it to the callbacks and to `emit`, and only then commits it. So whatever goes wrong
 * on the way, its entries are new again next time.
 */
export async function deliver<Result>(
  url: string,
  produce: () => Promise<Pending<Result>>,
  { onSuccess, onFailure }: Settings,
  emit?: Emit<Result>,
): Promise<Result | FeedError> {
  let pending: Pending<Result> | undefined
  try {
    pending = await produce()
    try {
      if (onSuccess) await onSuccess(url, pending.result as never)
    } catch (cause) {
      throw new FeedError('callback', `onSuccess threw: ${messageOf(cause)}`, { cause })
    }
    if (emit && !(await emit(url, pending.result))) pending.rollback?.()
    else {
      const saving = pending.commit?.()
      if (saving) await saving
    }
    return pending.result
  } catch (thrown) {
    pending?.rollback?.()
    const error = failureOf(thrown, url)
    try {
      await onFailure?.(url, error)
    } catch (cause) {
      process.emitWarning(`onFailure threw for ${error.url}: ${messageOf(cause)}`, 'FeedhaulWarning')
    }
    await emit?.(url, error)
    return error
  }
}

/**
 * Turns work that emits results into a loop over them. The work waits for the loop, which bounds memory, and leaving
 * the loop cancels it. `work` is given settings whose signal says so.
 */
export async function* resultsOf<Result>(
  settings: Settings,
  work: (settings: Settings, emit: Emit<Result>) => Promise<void>,
): AsyncGenerator<[string, Result | FeedError], void> {
  const controller = new AbortController()
  const { signal, onFailure } = settings
  if (signal?.aborted) controller.abort(signal.reason)
  const unlisten = onAbort(signal, () => controller.abort(signal?.reason))
  const ready: { pair: [string, Result | FeedError]; taken(asked: boolean): void }[] = []
  let wake = (): void => {}
  let left = false
  let done = false
  const emit: Emit<Result> = (url, result) =>
    new Promise((taken) => {
      if (left) return taken(false)
      ready.push({ pair: [url, result], taken })
      wake()
    })
  // Feeds that are cancelled only because the loop was left have not failed.
  const quiet = onFailure && ((url: string, error: FeedError): unknown => left || onFailure(url, error))
  const working = work({ ...settings, signal: controller.signal, onFailure: quiet }, emit).finally(() => {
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
      yield ready[0].pair
      ready.shift()?.taken(true)
      // Lets the result just taken be saved before the next is handed out, without waiting for a slow store.
      if (settings.store) await new Promise(setImmediate)
    }
  } finally {
    left = true
    controller.abort()
    unlisten()
    for (const { taken } of ready) taken(false)
    await working
  }
}

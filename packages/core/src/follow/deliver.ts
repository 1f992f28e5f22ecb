import { platform } from '#platform'
import type { Settings } from '../http/settings.ts'
import { withoutPassword } from '../model/address.ts'
import { FeedError, messageOf } from '../model/errors.ts'

/** A result that is not final until the caller has it. */
export interface Pending<Result> {
  result: Result
  /** Saves that the result was delivered. */
  commit?: (() => void | Promise<void>) | undefined
  /** Takes back what producing it changed. */
  rollback?: (() => void) | undefined
  /** Lets go of what it holds, after either. */
  close?: (() => Promise<void>) | undefined
}

/** Hands a result to a loop. Resolves to true when the loop asks for the next, and to false if it is not taken. */
export type Emit<Result> = (url: string, result: Result | FeedError) => Promise<boolean>

/** Who hears of results. */
export type Listeners = Pick<Settings, 'onSuccess' | 'onFailure'>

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
  produce: () => Pending<Result> | Promise<Pending<Result>>,
  { onSuccess, onFailure }: Listeners,
  emit?: Emit<Result>,
): Promise<Result | FeedError> {
  let pending: Pending<Result> | undefined
  let error: FeedError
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
    error = failureOf(thrown, url)
  } finally {
    if (pending?.close) await pending.close()
  }
  try {
    await onFailure?.(url, error)
  } catch (cause) {
    platform.warn(`onFailure threw for ${error.url}: ${messageOf(cause)}`)
  }
  await emit?.(url, error)
  return error
}

/** How long a feed waits for its host, in ms, before it gives its place in the worker to another. */
const PATIENCE = 500

/** Limits how many feeds of one host a worker has in hand. */
export class HostSlots {
  readonly #perHost: number
  readonly #hosts = new Map<string, { active: number; waiting: Set<() => void> }>()

  constructor(perHost: number) {
    this.#perHost = perHost
  }

  /** Takes a slot. Resolves to the function that gives it back, or to undefined if none came free in time. */
  async take(name: string): Promise<(() => void) | undefined> {
    const host = this.#hosts.get(name) ?? { active: 0, waiting: new Set() }
    this.#hosts.set(name, host)
    const release = (): void => {
      const [next] = host.waiting
      if (next) next()
      else if (--host.active === 0) this.#hosts.delete(name)
    }
    if (host.active < this.#perHost) {
      host.active++
      return release
    }
    return new Promise((resolve) => {
      const settle = (outcome: (() => void) | undefined): void => {
        clearTimeout(timer)
        host.waiting.delete(admit)
        resolve(outcome)
      }
      const admit = (): void => settle(release)
      const timer = setTimeout(settle, PATIENCE, undefined)
      host.waiting.add(admit)
    })
  }
}

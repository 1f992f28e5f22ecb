type Bag = Record<string, unknown>

const INSPECT = Symbol.for('nodejs.util.inspect.custom')

/** An object keeps one view, so that the printer, which compares identities, finds cycles. */
const views = new WeakMap<object, Bag>()

function viewOf(object: object, seen: Set<object>): Bag {
  const view: Bag = views.get(object) ?? Object.create(Object.getPrototypeOf(object), { [INSPECT]: {} })
  if (seen.has(object)) return view
  seen.add(object)
  views.set(object, view)
  for (const name of Object.keys(view)) delete view[name]
  for (const [name, value] of Object.entries(object)) {
    if (value === undefined || (Array.isArray(value) && value.length === 0)) continue
    const shown = Array.isArray(value) ? value.map((item) => tidied(item, seen)) : tidied(value, seen)
    Object.defineProperty(view, name, { value: shown, enumerable: true, configurable: true, writable: true })
  }
  return view
}

function tidied(value: unknown, seen: Set<object>): unknown {
  const isPlain = typeof value === 'object' && value !== null && Object.getPrototypeOf(value) === Object.prototype
  return isPlain ? viewOf(value, seen) : value
}

/** Makes `console.log` leave out the absent fields and empty lists of a class's objects. */
export function printTidily({ prototype }: { prototype: object }): void {
  Object.defineProperty(prototype, INSPECT, {
    configurable: true,
    writable: true,
    value(this: object): object {
      return viewOf(this, new Set())
    },
  })
}

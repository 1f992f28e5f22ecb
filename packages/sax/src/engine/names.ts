import { detach } from '../detach.ts'

/** For each byte or ASCII character: 1 if it may continue a plain name, 2 if it may also start one. */
export const NAME_CHARACTERS = new Uint8Array(256)
  .fill(1, 45, 47)
  .fill(1, 48, 58)
  .fill(2, 58, 59)
  .fill(2, 65, 91)
  .fill(2, 95, 96)
  .fill(2, 97, 123)

/** A longer name is not plain. */
export const LONGEST_NAME = 64

/** V8's one shared copy of a name, which compares by address and has its hash ready: that of a property's key. */
export function interned(name: string): string {
  return Object.keys({ [detach(name)]: true })[0]
}

/** Like `Object.create(null)`, in that no name is inherited, but V8 does not make it a hash table. */
export class PlainAttributes {
  [name: string]: string
}
Reflect.deleteProperty(Object.setPrototypeOf(PlainAttributes.prototype, null), 'constructor')

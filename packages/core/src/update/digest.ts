import { lazy } from '@feedhaul/sax'

/** `node:crypto`, which a program that only parses never loads. */
export const nodeCrypto = lazy(() => process.getBuiltinModule('node:crypto'))

/** The first `length` characters of a SHA-256 in base64url. Stored records hold these, so it can never change. */
export function digest(data: string | Uint8Array, length: number): string {
  return nodeCrypto().hash('sha256', data, 'base64url').slice(0, length)
}

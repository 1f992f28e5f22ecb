// Loaded at first use, so that a program that only parses pays for none of them.
import { lazy } from '@feedhaul/sax'
import libraries from './node-libraries.cjs'

export const crypto = lazy(() => process.getBuiltinModule('node:crypto'))
export const dns = lazy(() => process.getBuiltinModule('node:dns'))
export const files = lazy(() => process.getBuiltinModule('node:fs/promises'))
export const net = lazy(() => process.getBuiltinModule('node:net'))
export const zlib = lazy(() => process.getBuiltinModule('node:zlib'))
export const ipaddr = lazy(libraries.ipaddr)
export const undici = lazy(libraries.undici)

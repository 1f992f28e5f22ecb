// Jest's jsdom environment hides these globals of Node's. The CommonJS build takes them from here.
export const { TextDecoder, TextEncoder } = process.getBuiltinModule('node:util')

/** `URL.parse`, for a `URL` that lacks it. */
export function parseUrl(url: string, base?: string): URL | null {
  try {
    return new URL(url, base)
  } catch {
    return null
  }
}

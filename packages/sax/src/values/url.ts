const SCHEME = /^[A-Za-z][A-Za-z0-9+.-]*:/

/** Resolves a relative URL. One that is absolute, or that cannot be resolved, is returned byte for byte. */
export function resolveUrl(url: string, base: string | undefined): string {
  if (base === undefined || SCHEME.test(url)) return url
  return URL.parse(url, base)?.href ?? url
}

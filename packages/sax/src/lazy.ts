import { createRequire } from 'node:module'

/**
 * Returns a function that loads a dependency at its first call. Parsing is synchronous, so `import()` will not do,
 * and most programs never need these modules, which together cost several times our own start-up.
 */
export function lazy<Module>(specifier: string): () => Module {
  let loaded: Module | undefined
  return () => {
    loaded ??= createRequire(import.meta.url)(specifier) as Module
    return loaded
  }
}

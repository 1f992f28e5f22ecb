declare const libraries: {
  ipaddr(): typeof import('ipaddr.js')
  undici(): typeof import('undici')
}
export = libraries

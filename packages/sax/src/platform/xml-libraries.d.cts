declare const libraries: {
  entities(): typeof import('entities/decode')
  htmlparser2(): typeof import('htmlparser2')
  saxes(): typeof import('saxes')
  singleByte(): typeof import('@exodus/bytes/single-byte.js')
  whatwg(): typeof import('@exodus/bytes/encoding.js')
}
export = libraries

// Most programs never need these, and together they cost several times our own start-up. Parsing is synchronous, so
// import() will not do. This file ships as it is, since a literal require is what every bundler can follow.
exports.entities = () => require('entities/decode')
exports.htmlparser2 = () => require('htmlparser2')
exports.saxes = () => require('saxes')
exports.singleByte = () => require('@exodus/bytes/single-byte.js')
// In a browser this is the browser's own TextDecoder, which keeps the tables out of a page's bundle.
exports.whatwg = () => require('@exodus/bytes/encoding-browser.js')

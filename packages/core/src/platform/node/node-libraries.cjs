// As ../libraries.cjs, for what the web's side must not bundle.
exports.ipaddr = () => require('ipaddr.js')
exports.undici = () => require('undici')

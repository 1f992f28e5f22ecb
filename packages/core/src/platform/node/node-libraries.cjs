// Loaded at first use, by Node's side alone.
exports.ipaddr = () => require('ipaddr.js')

// Not undici's index, which would load all of its fetch, and put its own agent under the global one.
exports.Agent = () => pastJsdom()?.Agent ?? require('undici/lib/dispatcher/agent.js')
exports.buildConnector = () => pastJsdom()?.buildConnector ?? require('undici/lib/core/connect.js')

/** undici cannot run on jsdom's timers, so there it is loaded outside the test's sandbox. */
function pastJsdom() {
  if (!globalThis.navigator?.userAgent?.includes('jsdom')) return undefined
  const real = process.getBuiltinModule('node:vm').runInThisContext('process')
  return real.getBuiltinModule('node:module').createRequire(__filename)('undici')
}

const onServer = require('./on-server.cjs')
const run = require('./program.cjs')

/** Runs both programs against the site that the environment describes. */
module.exports = async function both(library) {
  const site = JSON.parse(process.env.SITE)
  return { ...(await run(library, site.origin)), server: await onServer(library, site) }
}

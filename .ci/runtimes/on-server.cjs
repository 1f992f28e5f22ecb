// What a runtime with sockets and files does besides program.cjs. The environment names a proxy, and exempts 127.0.0.1.
const outcome = (work) =>
  work.then(
    (feed) => feed.response.headers['x-via'] ?? 'direct',
    (error) => error.code ?? error.message,
  )

module.exports = async function onServer({ Feed, fileStore, isPublicAddress }, site) {
  const { origin, secure, proxy, folder } = site
  const via = (url, options) => outcome(Feed.fetchAndParse(`${url}/feed`, options))
  const byName = origin.replace('127.0.0.1', 'localhost')
  const stored = () => Feed.fetchAndParse(`${origin}/feed`, { store: fileStore(folder) })
  const noted = []
  for await (const entry of Feed.stream(`${origin}/noted`)) noted.push(entry)
  return {
    https: await via(secure),
    untrusted: await via(site.untrusted),
    http2: await via(site.http2),
    exempt: await via(origin),
    byEnvironment: await via(byName),
    withoutProxy: await via(byName, { proxy: false }),
    byOption: await via(origin, { proxy }),
    tunnelled: await via(secure, { proxy }),
    publicOnly: await via(byName, { proxy: false, publicOnly: true }),
    mislabelled: (await Feed.fetchAndParse(`${origin}/mislabelled`)).entries.length,
    noted: [noted.length, (await Feed.fetchAndParse(`${origin}/noted`)).entries.length],
    fileStore: [(await stored()).newEntries.length, (await stored()).notModified],
    addresses: ['10.1.2.3', '93.184.216.34'].map(isPublicAddress),
  }
}

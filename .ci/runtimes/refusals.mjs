/** Tries the options that some platform cannot honour. Resolves to those that got a TypeError that names them. */
export async function refusals({ Feed, fileStore }, origin) {
  const tried = {
    dispatcher: { dispatch() {} },
    proxy: origin,
    publicOnly: true,
    maxRedirects: 3,
    userAgent: 'Reader/1',
    compress: false,
    headers: { cookie: 'a=b' },
  }
  const calls = Object.entries(tried).map(([name, value]) => [
    name,
    () => Feed.fetchAndParse(`${origin}/option/${name}`, { [name]: value, timeout: 2000 }),
  ])
  const refused = []
  for (const [name, call] of [...calls, ['fileStore', () => fileStore('records')]]) {
    try {
      await call()
    } catch (error) {
      if (error instanceof TypeError && error.message.startsWith(name)) refused.push(name)
    }
  }
  return refused
}

const both = require('./both.cjs')
const library = require('./library.cjs')

import('feedhaul').then(async ({ Feed }) => {
  if (Feed !== library.Feed) throw new Error('import and require give two instances')
  console.log(JSON.stringify(await both(library)))
})

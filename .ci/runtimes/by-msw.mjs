// msw replaces the global fetch after feedhaul has loaded. It stands in for an origin where nothing listens.
import { HttpResponse, http } from 'msw'
import { setupServer } from 'msw/node'
import library from './library.mjs'
import run from './program.cjs'
import { answer } from './routes.mjs'

const origin = 'http://127.0.0.1:1'
const server = setupServer(
  http.get(`${origin}/*`, ({ request }) => {
    const found = answer(new URL(request.url).pathname, Object.fromEntries(request.headers))
    return found ? new HttpResponse(found.body, found) : new Promise(() => {})
  }),
)
server.listen({ onUnhandledRequest: 'error' })
console.log(JSON.stringify(await run(library, origin, { fetch })))
server.close()

import both from '../../../both.cjs'
import library from '../../../library.mjs'

export const dynamic = 'force-dynamic'
export const GET = async () => Response.json(await both(library))

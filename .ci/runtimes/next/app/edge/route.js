import library from '../../../library.mjs'
import run from '../../../program.cjs'

export const runtime = 'edge'
export const GET = async () => Response.json(await run(library, JSON.parse(process.env.SITE).origin))

import both from '../../../both.cjs'
import library from '../../../library.mjs'

export default async (_, response) => response.json(await both(library))

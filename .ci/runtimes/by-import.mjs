import both from './both.cjs'
import library from './library.mjs'

both(library).then((report) => console.log(JSON.stringify(report)))

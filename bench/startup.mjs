// A new process that imports a library and parses one feed of 20 entries.
import { spawnSync } from 'node:child_process'
import { SHAPES } from './support/feeds.mjs'
import { machine, median, ratio, table } from './support/measure.mjs'

const ROUNDS = 41
const input = SHAPES.CDATA(20)
const READ = "import { readFileSync } from 'node:fs'; const bytes = readFileSync(0);"
const programs = {
  feedhaul: "import { Feed } from 'feedhaul'; console.log(Feed.parse(bytes).entries.length)",
  'rss-parser':
    "import Parser from 'rss-parser'; console.log((await new Parser().parseString(bytes.toString())).items.length)",
  'Node alone': 'console.log(20)',
}

const times = Object.values(programs).map(() => [])
for (let round = 0; round < ROUNDS; round++) {
  for (const [index, program] of Object.values(programs).entries()) {
    const start = performance.now()
    const { stdout, stderr } = spawnSync(process.execPath, ['--input-type=module', '-e', READ + program], {
      input,
      encoding: 'utf8',
    })
    times[index].push(performance.now() - start)
    if (stdout !== '20\n') throw new Error(stderr)
  }
}
table(`Start-up, in ms. ${machine()}`, [
  [...Object.keys(programs), 'feedhaul / rss-parser'],
  [
    ...times.map((each) => median(each).toFixed(0)),
    ratio(median(times[0].map((time, round) => time / times[1][round]))),
  ],
])

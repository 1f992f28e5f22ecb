import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { fileURLToPath } from 'node:url'
import { onTestFinished } from 'vitest'

export const CLI = fileURLToPath(new URL('../../dist/cli.js', import.meta.url))

/** Starts a program. `done` resolves to its status and all its output. */
export function launch(program, args, options) {
  const child = spawn(program, args, options)
  onTestFinished(() => child.kill('SIGKILL'))
  const output = { stdout: '', stderr: '' }
  for (const name of ['stdout', 'stderr']) {
    child[name].setEncoding('utf8').on('data', (data) => {
      output[name] += data
    })
  }
  return { child, output, done: once(child, 'close').then(([status]) => ({ status, ...output })) }
}

/** Starts the built command line. */
export const start = (...args) => launch(process.execPath, [CLI, ...args])

/** Runs the built command line to its end. */
export function run(args, input = '') {
  const { child, done } = start(...args)
  child.stdin.on('error', () => {}).end(input)
  return done
}

export const jsonLines = (text) =>
  text
    .split('\n')
    .filter(Boolean)
    .map((line) => JSON.parse(line))

// `npm start` runs the demonstration. With arguments it runs the command line, where the default command is `fetch`.
const COMMANDS = 'fetch poll forget discover check merge opml queue help --help -h --version -V'.split(' ')

if (process.argv.length === 2) {
  await import('./demo.mjs')
} else {
  // npm runs scripts in the project's folder, but paths are meant from where it was called.
  process.chdir(process.env.INIT_CWD ?? '.')
  if (!COMMANDS.includes(process.argv[2])) process.argv.splice(2, 0, 'fetch')
  await import('../dist/cli.js')
}

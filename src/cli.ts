#!/usr/bin/env node
import { runCli } from '@feedhaul/cli'
import manifest from '../package.json' with { type: 'json' }
import { Feed } from './index.ts'

process.exitCode = await runCli(process.argv.slice(2), Feed, manifest.version)

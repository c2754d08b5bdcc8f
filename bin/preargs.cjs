#!/usr/bin/env node
// `run` is paid for on every command that a user types, so it has a bundle without the other commands.
require(process.argv[2] === 'run' ? '../dist/run.cjs' : '../dist/cli.cjs');

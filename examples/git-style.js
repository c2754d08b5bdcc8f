#!/usr/bin/env node
// A dispatcher: its own options end at the subcommand, and each subcommand has a usage of its own.
import { systemUsage } from 'preargs/usage';

const COMMANDS = {
  commit: {
    doc: `Usage: vcs commit [-a] -m <message> [--] [<file>...]
  -a, --all                 commit all files
  -m, --message <message>   what changed`,
    run: (values) =>
      `commit "${values['--message']}" of ${[values['--all'] && 'all files', ...values['<file>']].filter(Boolean).join(' and ')}`,
  },
  remote: {
    doc: `Usage:
  vcs remote add <name> <url>
  vcs remote remove <name>`,
    run: (values) =>
      values.add ? `add remote ${values['<name>']} at ${values['<url>']}` : `remove remote ${values['<name>']}`,
  },
};

const DOC = `Usage: vcs [-C <path>] <command> [<args>...]
  -C <path>   work in this folder [default: .]

The commands are commit and remote. Each has a --help.`;

function known(command) {
  if (!Object.hasOwn(COMMANDS, command)) throw new Error('expected commit or remote');
  return command;
}

const { values } = systemUsage(DOC, { optionsFirst: true, check: { '<command>': known } });
const { doc, run } = COMMANDS[values['<command>']];

// The subcommand sees only its own words.
process.argv = [...process.argv.slice(0, 2), values['<command>'], ...values['<args>']];
console.log(`in ${values['-C']}: ${run(systemUsage(doc).values)}`);

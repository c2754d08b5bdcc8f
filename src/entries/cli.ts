// dist/cli.cjs: every command.
import { UsageError } from '../argv/errors.js';
import { didYouMean } from '../argv/suggest.js';
import { build } from '../cli/build.js';
import { check } from '../cli/check.js';
import { completion } from '../cli/completion.js';
import { env } from '../cli/env.js';
import { main } from '../cli/main.js';
import { options } from '../cli/options.js';
import { ownOptions } from '../cli/own-options.js';
import { parse } from '../cli/parse.js';
import { run } from '../cli/run.js';
import { printAndExit } from '../system/output.js';

// Filled in by the build.
declare const VERSION: string;

const HELP = `Usage:
  preargs run [--dry-run] [--] <file> [<arg>...]
  preargs env [--file=<file>]... [--optional-file=<file>]... [--override]
              [--expand] [--unset=<name>]... [--chdir=<folder>] [--strict] [--dry-run] <word>...
  preargs build [--inline] [--check] <file> [-o <out>]
  preargs parse [--shell] [--usage] [--] <file> [<arg>...]
  preargs options [--json] [--usage] <file>
  preargs check <file>...
  preargs completion [--name <command>] [--usage] <shell> <file>
  preargs (--help | --version)

Commands:
  run         take the leading options, export variables, and hand over to the command
  env         run a command with .env files and assignments, with no launcher file
  build       write sh that does what run does, with no Node
  parse       print the options' values and the remaining words as JSON
  options     show how a help was read
  check       point out likely problems
  completion  print a script for Tab completion

Arguments:
  <file>   a script with a doc comment, or plain help text; - is standard input
  <shell>  the shell to complete in [choices: bash, zsh, fish]

Options:
  -h, --help     show this help; after a command, show that command's
  -V, --version  show the version`;

const COMMANDS = new Map<string, (words: readonly string[]) => void>(
  Object.entries({ run, env, build, parse, options, check, completion }),
);

main(() => {
  const { values, rest } = ownOptions(process.argv.slice(2), HELP, [{ short: 'V', long: 'version' }]);
  if (values.version) printAndExit(VERSION);
  if (!rest.length) throw new UsageError('no-match', 'missing command');
  const command = COMMANDS.get(rest[0]);
  if (!command) throw new UsageError('no-match', `unknown command ${rest[0]}${didYouMean(rest[0], COMMANDS.keys())}`);
  command(rest.slice(1));
});

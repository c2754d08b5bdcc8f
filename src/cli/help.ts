import { cmdlineArgs } from '../argv/cmdline-args.js';
import { UsageError } from '../argv/errors.js';
import type { Option } from '../argv/option.js';
import { printAndExit } from '../system/output.js';

const HELP = `Usage:
  preargs run [--dry-run] [--] <file> [<arg>...]
  preargs parse [--shell] [--usage] [--] <file> [<arg>...]
  preargs options [--json] <file>
  preargs check <file>...
  preargs build [-o <outfile>] [--check] <file>
  preargs completion [--name <command>] [--usage] <shell> <file>
  preargs (--help | --version)

Commands:
  run         take the leading options, export variables, and hand over to the command
  parse       print the options' values and the remaining words as JSON
  options     show how the option list was read
  check       point out likely slips, each with its mend
  build       write a sh script that does what run does, with no Node
  completion  print a script for Tab completion

Arguments:
  <file>   a script with a doc comment, or plain help text; - is standard input
  <shell>  the shell to complete in [choices: bash, zsh, fish]

Options:
  --dry-run         run: show the variables and the command, and run nothing
  --shell           parse: print sh code to eval
  --usage           parse, completion: follow the whole usage pattern
  --json            options: print the table as JSON
  -o <outfile>      build: write this file, instead of printing
  --check           build: exit 1 if that file is stale, and write nothing
  --name <command>  completion: the command to complete, if not the file's name
  -h, --help        show this help
  -V, --version     show the version`;

/** Takes preargs's own flags from the front of `args`. `--help` works before and after every command's name. */
export function ownOptions(
  args: readonly string[],
  flags: readonly Option[],
  onFlag?: (flag: Option) => unknown,
): { values: Record<string, unknown>; rest: string[] } {
  const options: Option[] = [{ short: 'h', long: 'help' }, ...flags];
  const act = (flag: Option): unknown => (flag.long === 'help' ? printAndExit(HELP) : onFlag?.(flag));
  return cmdlineArgs(args, options, act, { unknown: 'error' });
}

/** Splits a command's remaining words into its file and that file's arguments. */
export function fileAndArgs(words: readonly string[]): [string, string[]] {
  if (!words.length) throw new UsageError('no-match', 'missing <file>');
  return [words[0], words.slice(1)];
}

/** For a command that hands nothing on: its flags may stand anywhere, and it takes one word for each of `names`. */
export function optionsAndWords(
  args: readonly string[],
  flags: readonly Option[],
  names: readonly string[],
): { values: Record<string, unknown>; words: string[] } {
  const values = {};
  const words: string[] = [];
  for (let left = args; left.length; ) {
    const taken = ownOptions(left, flags);
    Object.assign(values, taken.values);
    const count = left[left.length - taken.rest.length - 1] === '--' ? taken.rest.length : 1;
    words.push(...taken.rest.slice(0, count));
    left = taken.rest.slice(count);
  }
  if (words.length < names.length) throw new UsageError('no-match', `missing ${names[words.length]}`);
  if (words.length > names.length)
    throw new UsageError('no-match', `unexpected ${words[names.length]} after ${names.at(-1)}`);
  return { values, words };
}

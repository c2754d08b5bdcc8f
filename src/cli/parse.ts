// preargs parse
import { cmdlineArgs } from '../argv/cmdline-args.js';
import { UsageError } from '../argv/errors.js';
import { isNegation, nameOf, type Option } from '../argv/option.js';
import { inFile } from '../help/fault.js';
import { type HelpFile, readHelpFile } from '../host/doc-file.js';
import { shellName } from '../launcher/launcher.js';
import { isHelp } from '../launcher/messages.js';
import { checkNames } from '../launcher/read/read-launcher.js';
import { isRefusedHelp } from '../launcher/undeclared-help.js';
import { exitWith, printAndExit, STDOUT, write } from '../system/output.js';
import { fileAndArgs, ownOptions } from './own-options.js';
import { usageAsJson, usageAsShell } from './parse-usage.js';
import { asList, assignment, failCallerToo, setWords, showHelpAndExit } from './shell.js';

const HELP = `Usage:
  preargs parse [--shell] [--usage] [--] <file> [<arg>...]

Prints the options' values and the remaining words as JSON. It applies no step.

  --shell   print sh, for: eval "$(preargs parse --shell -- "$0" "$@" || echo exit $?)"
  --usage   match the whole command line against the usage patterns`;

interface Taken {
  values: Record<string, string | boolean | undefined>;
  rest: string[];
  /** For each option that was typed, its arguments since its last negation. */
  typed: Map<Option, string[]>;
}

/** Takes the options that a file declares from the front of `args`. A declared `--help` goes to `showHelp`. */
function takeLeading(file: HelpFile, args: readonly string[], showHelp: (text: string) => never): Taken {
  const typed = new Map<Option, string[]>();
  function act(option: Option, key: string, arg = '1'): void {
    if (isNegation(option, key)) typed.set(option, []);
    else if (isHelp(option)) showHelp(file.help);
    else if (typed.has(option)) typed.get(option)?.push(arg);
    else typed.set(option, [arg]);
  }
  try {
    return inFile(file.label, () => {
      checkNames(file);
      return { ...cmdlineArgs(args, file.options, act, { ...file.settings, env: process.env }), typed };
    });
  } catch (error) {
    if (isRefusedHelp(error, file, args)) showHelp(file.help);
    if (error instanceof UsageError) exitWith(2, file.program, error.message);
    throw error;
  }
}

function asJson(file: HelpFile, args: readonly string[]): string {
  const { values, rest } = takeLeading(file, args, printAndExit);
  return `${JSON.stringify({ values, rest })}\n`;
}

function asShell(file: HelpFile, args: readonly string[]): string {
  inFile(file.label, () => checkNames(file, (name) => shellName('opt', name)));
  const { values, rest, typed } = takeLeading(file, args, showHelpAndExit);
  const lines = file.options.map((option) => {
    const name = nameOf(option);
    const value = values[name];
    const all = typed.get(option) ?? (typeof value === 'string' ? [value] : []);
    const list = option.repeatable ? assignment(shellName('opts', name), option.hasArg ? asList(all) : all.length) : '';
    return assignment(shellName('opt', name), value) + list;
  });
  return lines.join('') + setWords(rest);
}

export function parse(words: readonly string[]): void {
  const flags = [{ long: 'shell' }, { long: 'usage' }];
  const { values, rest } = ownOptions(words, HELP, flags, ({ long }) => long === 'shell' && failCallerToo());
  const [name, args] = fileAndArgs(rest);
  const [json, shell] = values.usage ? [usageAsJson, usageAsShell] : [asJson, asShell];
  write(STDOUT, (values.shell ? shell : json)(readHelpFile(name), args));
}

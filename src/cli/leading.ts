import { cmdlineArgs } from '../argv/cmdline-args.js';
import { UsageError } from '../argv/errors.js';
import { flagsOf, type Option } from '../argv/option.js';
import type { Values } from '../launcher/read/template.js';
import { exitWith } from '../system/output.js';
import { checkNames, type DocFile } from './doc-file.js';

export interface Taken {
  values: Values;
  rest: string[];
  given: Set<Option>;
}

/** Takes the options that a file declares from the front of `args`. A declared `--help` goes to `showHelp`. */
export function takeLeading(file: DocFile, args: readonly string[], showHelp: (text: string) => never): Taken {
  checkNames(file);
  const given = new Set<Option>();
  const note = (option: Option, key: string): void => {
    if (key !== 'no-help' && flagsOf(option).includes('--help')) showHelp(file.help);
    given.add(option);
  };
  try {
    return { ...cmdlineArgs(args, file.options, note, { env: process.env }), given };
  } catch (error) {
    if (error instanceof UsageError) exitWith(2, file.program, error.message);
    throw error;
  }
}

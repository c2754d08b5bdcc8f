import { cmdlineArgs } from '../argv/cmdline-args.js';
import { UsageError } from '../argv/errors.js';
import type { Option } from '../argv/option.js';
import type { Settings } from '../argv/scanner.js';
import type { Values } from '../argv/values.types.js';
import { exitWith } from './output.js';
import { firstArgument, programName } from './process-argv.js';

export interface SystemSettings extends Settings {
  /** Called on a `UsageError` instead of printing it and exiting 2. If it returns, the error is thrown. */
  onError?: (error: UsageError) => unknown;
}

/**
 * `cmdlineArgs` on this process. It first calls `callback(null, program)` with the script's path, and afterwards
 * removes what it consumed from `process.argv`. On a `UsageError` it prints one line and exits 2.
 */
export function systemArgs<const Options extends readonly Option[]>(
  options: Options,
  callback?: ((option: (Options[number] & Option) | null, key: string, arg?: string) => unknown) | null,
  settings: SystemSettings = {},
): { values: Values<Options>; rest: string[]; program: string } {
  const { argv } = process;
  const first = firstArgument();
  const program = argv[first - 1];
  try {
    callback?.(null, program);
    const env = settings.env ?? process.env;
    const { values, rest } = cmdlineArgs(argv.slice(first), options, callback, { ...settings, env });
    argv.length = first;
    for (const word of rest) argv.push(word);
    return { values, rest, program };
  } catch (error) {
    if (error instanceof UsageError) {
      if (!settings.onError) exitWith(2, programName(), error.message);
      settings.onError(error);
    }
    throw error;
  }
}

import { cmdlineArgs } from '../argv/cmdline-args.js';
import { UsageError } from '../argv/errors.js';
import { flagsOf, isNegation, type Option } from '../argv/option.js';
import type { Settings } from '../argv/scanner.js';
import { checkIsTable } from '../argv/table.js';
import type { Values } from '../argv/values.types.js';
import { exitWith, printAndExit } from './output.js';
import { firstArgument, programName } from './process-argv.js';

export interface SystemSettings extends Settings {
  /** Printed for a leading `--help`, or another spelling of that option, whether or not the table declares it. */
  help?: string | undefined;
  /** The same, for `--version`. */
  version?: string | undefined;
  /** Called on a `UsageError` instead of printing it and exiting 2. If it returns, the error is thrown. */
  onError?: ((error: UsageError) => unknown) | undefined;
}

/** The options that `help` and `version` answer, each with its text. One that the table lacks is made up. */
function answersFor(options: readonly Option[], settings: SystemSettings): Map<Option, string> {
  const answers = new Map<Option, string>();
  for (const long of ['help', 'version'] as const) {
    const text = settings[long];
    if (text !== undefined)
      answers.set(options.find((option) => flagsOf(option).includes(`--${long}`)) ?? { long }, text);
  }
  return answers;
}

type Callback<Each> = (option: Each | null, key: string, arg?: string) => unknown;

// There are two forms, for the reason that `cmdlineArgs` has them.
/**
 * `cmdlineArgs` on this process. It first calls `callback(null, program)` with the script's path, and afterwards
 * removes what it consumed from `process.argv`. On a `UsageError` it prints one line and exits 2.
 * With no callback, the settings may take its place.
 */
export function systemArgs<const Options extends readonly Option[]>(
  options: Options,
  callbackOrSettings?: Callback<Options[number] & Option> | SystemSettings | null,
  settings?: SystemSettings,
): { values: Values<Options>; rest: string[]; program: string };
/** The same, where the second is a callback. */
export function systemArgs<const Options extends readonly Option[]>(
  options: Options,
  callback?: Callback<Options[number] & Option> | null,
  settings?: SystemSettings,
): { values: Values<Options>; rest: string[]; program: string };
export function systemArgs(
  options: readonly Option[],
  second?: Callback<Option> | SystemSettings | null,
  third?: SystemSettings,
): { values: Values<Option[]>; rest: string[]; program: string } {
  const callback = typeof second === 'function' ? second : undefined;
  const settings = third ?? (typeof second === 'object' ? second : null) ?? {};
  const { argv } = process;
  const first = firstArgument();
  const program = argv[first - 1];
  checkIsTable(options);
  const answers = answersFor(options, settings);
  const madeUp = [...answers.keys()].filter((option) => !options.includes(option));
  const table = [...options, ...madeUp];
  const act = (option: Option, key: string, arg?: string): void => {
    const answer = answers.get(option);
    if (answer !== undefined && !isNegation(option, key)) printAndExit(answer);
    callback?.(option, key, arg);
  };

  try {
    callback?.(null, program);
    const { values, rest } = cmdlineArgs(argv.slice(first), table, act, {
      ...settings,
      env: settings.env ?? process.env,
    });
    argv.length = first;
    for (const word of rest) argv.push(word);
    return { values, rest, program };
  } catch (error) {
    if (error instanceof UsageError) {
      if (!settings.onError) exitWith(2, programName(), error.message);
      settings.onError?.(error);
    }
    throw error;
  }
}

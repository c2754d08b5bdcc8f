// What `choices` and `required` ask of a value, wherever a table is used.
import { UsageError } from './errors.js';
import { flagsOf, isChoice, type Option, titleOf } from './option.js';

/** `variable` is where the value came from, unless it was typed. */
export function checkChoice(option: Option, value: string | undefined, variable?: string): void {
  if (isChoice(option, value)) return;
  throw new UsageError(
    'invalid-value',
    `invalid value "${value}" for ${titleOf(option)}${variable ? ` (from ${variable})` : ''}: expected one of ${option.choices?.join(', ')}`,
  );
}

export const missingOption = (option: Option): UsageError =>
  new UsageError('missing-option', `missing ${titleOf(option)}${option.env ? ` or ${option.env}` : ''}`);

/** Whoever asks for help or the version need not give the required options. `--version <n>` does not ask. */
export const waivesRequired = (option: Option): boolean =>
  option.hasArg !== true && flagsOf(option).some((flag) => flag === '--help' || flag === '--version');

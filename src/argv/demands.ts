// What `choices` and `required` ask of a value, wherever a table is used.
import { SpecError, UsageError } from './errors.js';
import { flagsOf, isChoice, isLong, type Option } from './option.js';

/** What messages call an option: its first long spelling, else its first. */
export const titleOf = (option: Option): string => flagsOf(option).find(isLong) ?? flagsOf(option)[0];

/** `variable` is where the value came from, unless it was typed. */
export function checkChoice(option: Option, value: string | undefined, variable?: string, shown = value): void {
  if (isChoice(option, value)) return;
  const origin = variable ? ` (from ${variable})` : '';
  const problem = `${titleOf(option)}${origin}: expected one of ${option.choices?.join(', ')}`;
  throw new UsageError('invalid-value', `invalid value "${shown}" for ${problem}`);
}

export function checkDefault(option: Option): void {
  if (!isChoice(option, option.default))
    throw new SpecError(`the default of ${titleOf(option)} is not one of its choices`);
}

export const missingOption = (option: Option): UsageError =>
  new UsageError('missing-option', `missing ${titleOf(option)}${option.env ? ` or ${option.env}` : ''}`);

/** Whoever asks for help or the version need not give the required options. `--version <n>` does not ask. */
export const waivesRequired = (option: Option): boolean =>
  option.hasArg !== true && flagsOf(option).some((flag) => flag === '--help' || flag === '--version');

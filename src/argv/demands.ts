// What `choices` and `required` ask of a value, wherever a table is used.
import { UsageError } from './errors.js';
import { flagsOf, isChoice, type Option, titleOf } from './option.js';

/** Names the word, what it was given for, and what is wrong with it. */
export const invalidValue = (word: string, name: string, problem: string): UsageError =>
  new UsageError('invalid-value', `invalid value "${word}" for ${name}: ${problem}`);

export const oneOf = (choices?: readonly string[]): string => `expected one of ${choices?.join(', ')}`;

/** `variable` is where the value came from, unless it was typed. */
export const notAChoice = (option: Option, value: string, variable?: string): UsageError =>
  invalidValue(value, titleOf(option) + (variable ? ` (from ${variable})` : ''), oneOf(option.choices));

export function checkChoice(option: Option, value: string | undefined, variable?: string): void {
  if (!isChoice(option, value)) throw notAChoice(option, value as string, variable);
}

export const TOO_LATE = '; options go before the command';

/** `rest` is the remainder, in which the option may have been typed too late. */
export function missingOption(option: Option, rest: readonly string[] = []): UsageError {
  const isLate = rest.some((word) => flagsOf(option).includes(word.split('=', 1)[0]));
  const message = `missing ${titleOf(option)}${option.env ? ` or ${option.env}` : ''}`;
  return new UsageError('missing-option', isLate ? message + TOO_LATE : message);
}

/** Whoever asks for help or the version need not give the required options. `--version <n>` does not ask. */
export const waivesRequired = (option: Option): boolean =>
  option.hasArg !== true && flagsOf(option).some((flag) => flag === '--help' || flag === '--version');

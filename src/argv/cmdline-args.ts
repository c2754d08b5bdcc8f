// Mirrors argv/values.types.ts and launcher/build/sh/needs-dashes.sh.
import { checkChoice, missingOption, waivesRequired } from './demands.js';
import { isOn, nameOf, type Option, variableOf } from './option.js';
import { Scanner, type Settings } from './scanner.js';
import { checkTable } from './table.js';
import type { Values } from './values.types.js';

/** What is handed on once `scanner` has ended: the unknown options that were `kept`, and all that it did not read. */
export function restAfter(scanner: Scanner, args: readonly string[], kept: readonly string[]): string[] {
  const rest = args.slice(scanner.next);
  if (!kept.length) return rest;
  // The command's own options have begun, so it needs the `--` that ended them.
  return kept.concat(scanner.next > scanner.index && rest.some((word) => word[0] === '-') ? '--' : [], rest);
}

type Callback<Each> = (option: Each, key: string, arg: string | undefined) => unknown;

// Both forms have all four parameters, so that a function can be typed as `typeof cmdlineArgs`. `Parameters` sees the last.
/**
 * Takes the options that stand before the first command word.
 * `callback` runs once for each, in order; `key` is the spelling without dashes. With none, the settings may take its place.
 *
 * `values` has, by name, the last argument given or `true` (`false` when negated), else the variable, else the default.
 * `rest` has the unknown options that were kept, then the command word and all that follows it, untouched.
 */
export function cmdlineArgs<const Options extends readonly Option[]>(
  args: readonly string[],
  options: Options,
  callbackOrSettings?: Callback<Options[number] & Option> | Settings | null,
  settings?: Settings,
): { values: Values<Options>; rest: string[] };
/** The same, where the third is a callback. */
export function cmdlineArgs<const Options extends readonly Option[]>(
  args: readonly string[],
  options: Options,
  callback?: Callback<Options[number] & Option> | null,
  settings?: Settings,
): { values: Values<Options>; rest: string[] };
export function cmdlineArgs(
  args: readonly string[],
  options: readonly Option[],
  third?: Callback<Option> | Settings | null,
  fourth?: Settings,
): { values: Values<Option[]>; rest: string[] } {
  const callback = typeof third === 'function' ? third : undefined;
  const settings = fourth ?? (typeof third === 'object' ? third : null) ?? {};
  const scanner = new Scanner(args, checkTable(options), settings);
  // A name such as `__proto__` would collide with what a plain object inherits.
  const shadows = options.some((option) => nameOf(option) in {});
  const values: Record<string, string | boolean> = shadows ? Object.create(null) : {};
  const kept: string[] = [];

  for (let found = scanner.read(); found !== undefined; found = scanner.read()) {
    if (found) {
      checkChoice(found.option, scanner.arg);
      values[nameOf(found.option)] = scanner.arg ?? !found.negated;
      callback?.(found.option, found.key, scanner.arg);
    } else kept.push(scanner.word);
  }

  const rest = restAfter(scanner, args, kept);
  const isWaived = (): boolean => options.some((option) => values[nameOf(option)] && waivesRequired(option));
  for (const option of options.filter((each) => !(nameOf(each) in values))) {
    const variable = variableOf(option, settings.env);
    if (option.required && variable === undefined && !isWaived()) throw missingOption(option, rest);
    checkChoice(option, variable, option.env);
    const text = variable ?? option.default;
    if (text !== undefined) values[nameOf(option)] = option.hasArg ? text : isOn(text);
  }

  return { values, rest };
}

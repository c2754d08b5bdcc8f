import { isOn, nameOf, type Option, variableOf } from './option.js';
import { Scanner, type Settings } from './scanner.js';
import { tableOf } from './table.js';
import type { Values } from './values.types.js';

/**
 * Takes the options that stand before the first command word.
 * `callback` runs once for each, in order; `key` is the spelling without dashes.
 *
 * `values` has, by name, the last argument given or `true` (`false` when negated), else the variable, else the default.
 * `rest` has the unknown options that were kept, then the command word and all that follows it, untouched.
 */
export function cmdlineArgs<const Options extends readonly Option[]>(
  args: readonly string[],
  options: Options,
  callback?: ((option: Options[number] & Option, key: string, arg: string | undefined) => unknown) | null,
  settings: Settings = {},
): { values: Values<Options>; rest: string[] } {
  const table = tableOf(options);
  const scanner = new Scanner(args, table.spellings, settings);
  const values: Record<string, string | boolean> = table.shadows ? Object.create(null) : {};
  let kept: string[] | undefined;

  for (let found = scanner.read(); found !== undefined; found = scanner.read()) {
    if (found) {
      values[found.name] = scanner.arg ?? !found.negated;
      callback?.(found.option, found.key, scanner.arg);
    } else {
      kept ??= [];
      kept.push(scanner.word);
    }
  }

  for (const option of table.options) {
    const text = variableOf(option, settings.env) ?? option.default;
    if (text !== undefined) values[nameOf(option)] ??= option.hasArg ? text : isOn(text);
  }

  const rest = args.slice(scanner.next);
  return { values: values as Values<Options>, rest: kept ? kept.concat(rest) : rest };
}

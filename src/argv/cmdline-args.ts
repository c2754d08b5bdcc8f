import { isOn, nameOf, type Option, variableOf } from './option.js';
import { Scanner, type Settings } from './scanner.js';
import { tableOf } from './table.js';
import type { Values } from './values.types.js';

/**
 * `values[name] = value`. V8 tunes each assignment in the source to the one name it meets, and takes a slow path for one
 * that meets several. Spreading a line's options over four saves a fifth of the time of a repeated parse.
 */
function store(values: Record<string, unknown>, name: string, value: unknown, count: number): void {
  switch (count) {
    case 0:
      values[name] = value;
      break;
    case 1:
      values[name] = value;
      break;
    case 2:
      values[name] = value;
      break;
    default:
      values[name] = value;
  }
}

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
  const kept: string[] = [];

  for (let count = 0; ; count++) {
    const found = scanner.read();
    if (found === undefined) break;
    if (found) {
      store(values, found.name, scanner.arg ?? !found.negated, count);
      callback?.(found.option, found.key, scanner.arg);
    } else kept.push(scanner.word);
  }

  for (const option of table.fallbacks) {
    const text = variableOf(option, settings.env) ?? option.default;
    if (text !== undefined) values[nameOf(option)] ??= option.hasArg ? text : isOn(text);
  }

  const rest = args.slice(scanner.next);
  return { values: values as Values<Options>, rest: kept.length ? kept.concat(rest) : rest };
}

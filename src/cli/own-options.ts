// The words that are meant for preargs itself.
import { UsageError } from '../argv/errors.js';
import { nameOf, type Option } from '../argv/option.js';
import { Scanner } from '../argv/scanner.js';
import { unknownOption } from '../argv/suggest.js';
import { indexSpellings } from '../argv/table.js';
import { printAndExit } from '../system/output.js';

type Values = Record<string, string | true | undefined>;

/**
 * Takes `flags`, and `--help`, from the front of `args`. `hasEnded` says that a `--` came after them.
 * `onUnknown` may refuse an unknown option with a better message.
 */
export function ownOptions(
  args: readonly string[],
  help: string,
  flags: readonly Option[],
  onFlag?: (flag: Option, arg?: string) => unknown,
  onUnknown?: (word: string) => void,
): { values: Values; rest: string[]; hasEnded: boolean } {
  const options: Option[] = [{ short: 'h', long: 'help' }, ...flags];
  const scanner = new Scanner(args, indexSpellings(options), {});
  const values: Values = {};
  for (let found = scanner.read(); found !== undefined; found = scanner.read()) {
    if (!found) {
      onUnknown?.(scanner.word);
      throw unknownOption(scanner.word, options);
    }
    if (found.option.long === 'help') printAndExit(help);
    values[nameOf(found.option)] = scanner.arg ?? true;
    onFlag?.(found.option, scanner.arg);
  }
  return { values, rest: args.slice(scanner.next), hasEnded: scanner.next > scanner.index };
}

/** Splits a command's remaining words into its file and that file's arguments. */
export function fileAndArgs(words: readonly string[]): [string, string[]] {
  if (!words.length) throw new UsageError('no-match', 'missing <file>');
  return [words[0], words.slice(1)];
}

/** For a command that hands nothing on: its flags may stand anywhere, and it takes one word for each of `names`. */
export function optionsAndWords(
  args: readonly string[],
  help: string,
  flags: readonly Option[],
  names: readonly string[],
): { values: Values; words: string[] } {
  const values = {};
  const words: string[] = [];
  for (let left = args; left.length; ) {
    const taken = ownOptions(left, help, flags);
    Object.assign(values, taken.values);
    const count = taken.hasEnded ? taken.rest.length : 1;
    words.push(...taken.rest.slice(0, count));
    left = taken.rest.slice(count);
  }
  if (words.length < names.length) throw new UsageError('no-match', `missing ${names[words.length]}`);
  if (words.length > names.length)
    throw new UsageError('no-match', `unexpected ${words[names.length]} after ${names.at(-1)}`);
  return { values, words };
}

import type { Option } from './option.js';
import { Scanner, type Settings } from './scanner.js';
import { checkTable } from './table.js';

/** `index` is the word's place in `args`. The `rest` token is always last, and says where the remainder starts. */
export type Token =
  | { kind: 'option'; option: Option; key: string; arg: string | undefined; index: number }
  | { kind: 'unknown'; word: string; index: number }
  | { kind: 'rest'; index: number };

function* tokens(scanner: Scanner): IterableIterator<Token> {
  for (let found = scanner.read(); found !== undefined; found = scanner.read()) {
    const { arg, index, word } = scanner;
    yield found
      ? { kind: 'option', option: found.option, key: found.key, arg, index }
      : { kind: 'unknown', word, index };
  }
  yield { kind: 'rest', index: scanner.next };
}

/** Reads the leading options lazily: a word only when its token is asked for, and none past the command word. */
export function tokenize(
  args: readonly string[],
  options: readonly Option[],
  settings: Settings = {},
): IterableIterator<Token> {
  return tokens(new Scanner(args, checkTable(options), settings));
}

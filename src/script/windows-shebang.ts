// A shebang on Windows, which has no env(1) and none of Unix's folders.
import { SpecError } from '../argv/errors.js';
import type { Environment } from '../argv/option.js';

export interface Interpreter {
  words: string[];
  /** What the shebang sets, or with `undefined` removes. */
  env: Record<string, string | undefined>;
}

/** A program in one of these means "the system's", and is looked for in PATH. Any other folder is meant as written. */
const STANDARD_FOLDER = /^(?:\/usr(?:\/local)?)?\/s?bin\/(?=[^/]+$)/;
/** Up to `.exe`, a path from a drive may have spaces without quotes. */
const PROGRAM = /^(?:"([^"]*)"|([A-Za-z]:[^"]*?\.exe)(?=\s|$)|(\S+))/i;
const WORD = /(?:"(?:\\"|[^"])*"|'[^']*'|\S)+/g;
const PIECE = /"((?:\\"|[^"])*)"|'([^']*)'|[^"']+/g;

/** As `env -S` splits, but a backslash is part of a path unless it stands before a quote. */
function split(text: string, variables: Environment): string[] {
  const expand = (piece: string): string =>
    piece.replace(/\\"|\$\{(\w+)\}/g, (_mark, name) => (name ? (variables[name] ?? '') : '"'));
  const words = text.match(WORD) ?? [];
  const comment = words.findIndex((word) => word[0] === '#');
  return words
    .slice(0, comment < 0 ? undefined : comment)
    .map((word) => word.replace(PIECE, (piece, double, single) => single ?? expand(double ?? piece)));
}

export function onWindows(shebang: string, variables: Environment): Interpreter {
  const [written, ...forms] = PROGRAM.exec(shebang) as RegExpExecArray;
  const program = forms.join('').replace(STANDARD_FOLDER, '');
  const rest = shebang.slice(written.length).trim();
  if (program !== 'env') return { words: [program, ...split(rest, variables)], env: {} };

  const words = split(rest.replace(/^(?:-v*S|--split-string=?)/, ''), variables);
  const env: Interpreter['env'] = {};
  while (/^-|^\w+=/.test(words[0] ?? '')) {
    const word = words.shift() as string;
    const unset = /^(?:-u|--unset=?)(.*)/.exec(word);
    if (unset) env[unset[1] || (words.shift() ?? '')] = undefined;
    else if (word[0] !== '-') env[word.slice(0, word.indexOf('='))] = word.slice(word.indexOf('=') + 1);
    else if (word !== '--') throw new SpecError(`its shebang has env ${word}, which cannot be followed on Windows`);
  }
  if (!words.length) throw new SpecError('its shebang names no program');
  return { words: [words[0].replace(STANDARD_FOLDER, ''), ...words.slice(1)], env };
}

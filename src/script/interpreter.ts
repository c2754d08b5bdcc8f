// What runs a script.
import { baseName, byExtension } from './script.js';
import { type Interpreter, onWindows } from './windows-shebang.js';

export interface Situation {
  /** The Node to use for a file that has only its extension to go by. */
  node: string;
  /** On Windows, the variables for `env -S`, which is not there to be run. */
  windows?: Readonly<Record<string, string | undefined>>;
  /** The script can be run directly, on a system that passes all of a shebang's words as one argument. */
  isOneArgument?: boolean;
}

const OPTION = /^--?[A-Za-z]/;
/** `-W`, `-euo` or `--require`, which the next word may be the argument of. */
const BARE_OPTION = /^(?:-[A-Za-z]{1,5}|--[\w-]+)$/;
const LANGUAGE = /^(?:python[\d.]*|node|[a-z]{0,2}sh|ruby|perl|php)$/;

/**
 * Whether words were meant to be apart, as macOS passes them: `-e -u`, `-euo pipefail`, `run --script`, `run python`.
 * Not `-w # why`, `-I/my folder` or `BEGIN { print 1 }`, which work only as Linux passes them.
 */
function areApart(words: readonly string[]): boolean {
  const first = words.findIndex((word) => OPTION.test(word) || LANGUAGE.test(baseName(word)));
  const fits = (word: string, n: number): boolean =>
    n < first
      ? /^[\w./-]+$/.test(word)
      : n === first || OPTION.test(word) || word === '--' || (BARE_OPTION.test(words[n - 1]) && word[0] !== '#');
  return first >= 0 && words.every(fits);
}

function onUnix(shebang: string, isOneArgument = false): string[] {
  const [program, ...words] = shebang.split(/\s+/);
  const whole = [program, shebang.slice(program.length).trim()];
  if (baseName(program) !== 'env')
    return isOneArgument && words.length > 1 && !areApart(words) ? whole : [program, ...words];
  // `env -S` splits its one argument by rules of its own.
  if (/^(?:-[iv]*S|--split-string)/.test(words[0] ?? '')) return whole;
  return /^[^-=][^=]*$/.test(words[0] ?? '') ? words : [program, ...words];
}

/**
 * Node, with nothing after it but its own flags. Without a `--`, it acts on an `--env-file` that is meant for the
 * script.
 */
const BARE_NODE = /(?:^|[\s/\\"]|-S)node(?:js|\.exe)?"?(?:\s+-.*)?$(?<! --)/;

/** What goes before the file's name: by its shebang, else by its extension. */
export function interpreterFor(
  file: string,
  shebang: string,
  { node, windows, isOneArgument }: Situation,
): Interpreter | undefined {
  if (shebang) {
    const { words, env } = windows ? onWindows(shebang, windows) : { words: onUnix(shebang, isOneArgument), env: {} };
    return { words: BARE_NODE.test(shebang) ? [...words, '--'] : words, env };
  }
  const known = byExtension(file);
  if (known === 'node') return { words: [node, '--'], env: {} };
  return known ? { words: [windows && known === 'python3' ? 'python' : known], env: {} } : undefined;
}

// The command that a file runs, for `run` and `build`.
import { SpecError } from '../argv/errors.js';
import { checkDefault } from '../argv/table.js';
import { type Command, commandOf, literal, type Part, type Step } from '../launcher/launcher.js';
import { checkNames } from '../launcher/read/read-launcher.js';
import { interpreterFor } from '../script/interpreter.js';
import { isPreargs, namesPreargs } from '../script/script.js';
import { fs, path } from '../system/builtins.js';
import { isExecutable } from '../system/is-file.js';
import type { DocFile } from './doc-file.js';

/** Links are followed, so that a launcher still finds its neighbours when it is linked into a bin folder. */
export const folderOf = ({ name }: DocFile): string =>
  name === '-' ? process.cwd() : path().dirname(fs().realpathSync.native(name));

/** The file's name in that folder. */
export const realNameOf = ({ name, label }: DocFile): string =>
  name === '-' ? label : path().basename(fs().realpathSync.native(name));

/** What `build` says of an output that it will not touch. */
export const IS_SOURCE = 'is the source, which is never overwritten';
export const NOT_OURS = 'was not written by preargs build, so it is left as it is; remove it first';

/** A path from one real folder, as a script writes it. */
export const wayFrom = (folder: string, to: string): string => path().relative(folder, to).replaceAll(path().sep, '/');

export function isSameFile(first: string, second: string): boolean {
  try {
    return fs().realpathSync.native(first) === fs().realpathSync.native(second);
  } catch {
    return false;
  }
}

/** Refuses words that would bring us back here: the file by its own shebang, or `preargs run` on the file. */
export function checkNoLoop(words: readonly string[], { name, shebang }: DocFile): void {
  const preargs = words.findIndex(isPreargs);
  const loops =
    preargs >= 0 && words[preargs + 1] === 'run'
      ? words.slice(preargs + 2).some((word) => isSameFile(word, name))
      : words[0]?.includes('/') && namesPreargs(shebang) && isSameFile(words[0], name);
  if (loops) throw new SpecError('Run: would only run preargs on this file');
}

/** Refuses a table whose values cannot go by name. */
export function checkTable(file: DocFile): void {
  checkNames(file);
  file.options.forEach(checkDefault);
}

/** A launcher with its command. */
type Runnable = DocFile & { command: Command };

/**
 * Without `Run:`, the command is the file itself, written as `self`, after its interpreter.
 * `here` says that it is to run in this process, and not as a sh script.
 */
export function runnable(file: DocFile, self: Part[], here: boolean): Runnable {
  const { name, shebang, command } = file;
  checkTable(file);
  if (command) return { ...file, command };
  if (namesPreargs(shebang)) throw new SpecError('has no Run: line, and would only run preargs on itself');

  const situation = {
    node: here ? process.execPath : 'node',
    windows: here && process.platform === 'win32' ? process.env : undefined,
    isOneArgument: process.platform === 'linux' && isExecutable(name),
  };
  const interpreter = name === '-' ? undefined : interpreterFor(name, shebang, situation);
  if (!interpreter) throw new SpecError('has no Run: line, and no shebang or extension that says how to run it');
  const source = { line: 1, text: `#!${shebang}` };
  const steps = Object.entries(interpreter.env).map(
    ([variable, text]): Step =>
      text === undefined
        ? { kind: 'unset', variables: [variable], ...source }
        : { kind: 'set', variable, operator: '=', value: literal(text), ...source },
  );
  return {
    ...file,
    steps: [...file.steps, ...steps],
    command: commandOf([...interpreter.words.map(literal), self]),
  };
}

// preargs run [--] <file> [<arg>...]
import { SpecError } from '../argv/errors.js';
import type { Values } from '../launcher/read/template.js';
import { expandRunLine, exportedVariables } from '../launcher/run/expand.js';
import { fs, path } from '../system/builtins.js';
import { launchAs } from '../system/launch/launch.js';
import { printAndExit } from '../system/output.js';
import { inFile } from '../system/read-text.js';
import { type DocFile, readDocFile } from './doc-file.js';
import { fileAndArgs, ownOptions } from './help.js';
import { takeLeading } from './leading.js';
import { interpreterFor, isPreargs, namesPreargs } from './script.js';

function isSameFile(first: string, second: string): boolean {
  try {
    return fs().realpathSync.native(first) === fs().realpathSync.native(second);
  } catch {
    return false;
  }
}

/** Whether these words would bring us back here: the file by its own shebang, or `preargs run` on the file. */
function runsItself(words: readonly string[], name: string, shebang: string): boolean {
  const preargs = words.findIndex(isPreargs);
  if (preargs >= 0 && words[preargs + 1] === 'run')
    return words.slice(preargs + 2).some((word) => isSameFile(word, name));
  return words[0].includes('/') && namesPreargs(shebang) && isSameFile(words[0], name);
}

const folderOf = (file: string): string =>
  file === '-' ? process.cwd() : path().dirname(fs().realpathSync.native(file));

function commandFor(name: string, { run, shebang }: DocFile, values: Values): string[] {
  if (run) {
    const words = expandRunLine(run, values, (word) => path().join(folderOf(name), word));
    if (words.length && runsItself(words, name, shebang))
      throw new SpecError('Run: would only run preargs on this file');
    return words;
  }
  if (namesPreargs(shebang)) throw new SpecError('has no Run: line, and would only run preargs on itself');
  const interpreter = name === '-' ? undefined : interpreterFor(name, shebang);
  if (!interpreter) throw new SpecError('has no Run: line, and no shebang or extension that says how to run it');
  return [...interpreter, name[0] === '-' ? `./${name}` : name];
}

export function run(words: readonly string[]): void {
  const [name, args] = fileAndArgs(ownOptions(words, []).rest);
  const file = readDocFile(name);
  const { values, rest, given } = takeLeading(file, args, printAndExit);
  const command = inFile(file.label, () => commandFor(name, file, values)).concat(rest);
  const env = exportedVariables(file.options, file.exports, values, given, process.env);
  launchAs(file.program, command[0] ?? '', command.slice(1), { env });
}

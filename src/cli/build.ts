// preargs build
import { SpecError, UsageError } from '../argv/errors.js';
import { inFile } from '../help/fault.js';
import {
  checkNoLoop,
  folderOf,
  IS_SOURCE,
  isSameFile,
  NOT_OURS,
  realNameOf,
  runnable,
  wayFrom,
} from '../host/command.js';
import type { DocFile } from '../host/doc-file.js';
import { rebuilt, STALE_BLOCK } from '../host/inline.js';
import { buildScript, SIGNATURE } from '../launcher/build/build.js';
import { isRelative } from '../launcher/launcher.js';
import { path } from '../system/builtins.js';
import { exitWith, STDOUT, write } from '../system/output.js';
import { startOf } from '../system/read-text.js';
import { homeOf, oldText, replaceFiles } from '../system/replace-file.js';
import { readExplained, warnOfHelp } from './doubts.js';
import { optionsAndWords } from './own-options.js';

const HELP = `Usage:
  preargs build [-o <out>] [--check] <file>
  preargs build --inline [-o <out>] [--check] <script>

Writes plain sh that does what preargs run does, and needs no Node.

  -o <out>   write this file, instead of printing; with --inline, keep the block's code there
  --inline   keep the options and steps as a block inside your own sh or bash script
  --check    exit 1 if the file or the block is stale, and write nothing`;

/** The script, as for the folder `home`. */
function scriptFor(file: DocFile, home: string): string {
  if (file.isInline)
    throw new SpecError('has an inline block, and so needs no other script; use preargs build --inline');
  const folder = folderOf(file);
  const name = realNameOf(file);
  const { command } = runnable(file, [`./${name}`], false);
  const fixedWords = command.words.slice(0, command.restAt).map((parts) => {
    const text = parts.every((part) => typeof part === 'string') ? parts.join('') : '';
    return isRelative(parts) ? path().join(folder, text) : text;
  });
  checkNoLoop(fixedWords, file);
  const way = wayFrom(home, folder) || '.';
  return buildScript(file, command, {
    program: file.program,
    folder: way,
    path: way === '.' ? name : `${way}/${name}`,
  });
}

function save(out: string, script: string, file: DocFile): void {
  if (isSameFile(out, file.name)) throw new SpecError(`${out}: ${IS_SOURCE}`);
  if (oldText(out) !== undefined && !startOf(out).replaceAll('\r', '').startsWith(SIGNATURE))
    throw new SpecError(`${out}: ${NOT_OURS}`);
  replaceFiles([{ name: out, content: script, isProgram: true }]);
}

function buildInline(name: string, out: string | undefined, isCheck: boolean): void {
  const { stale, line } = inFile(name, () => rebuilt(name, out));
  if (isCheck && stale.length) exitWith(1, 'preargs', `${name}: line ${line}: ${STALE_BLOCK}`);
  if (isCheck) return;
  replaceFiles(stale);
  warnOfHelp(readExplained(name));
}

function buildWhole(name: string, out: string | undefined, isCheck: boolean): void {
  if (isCheck && out === undefined) throw new UsageError('no-match', '--check needs -o <out> or --inline');
  const file = readExplained(name);
  const home = out === undefined ? folderOf(file) : homeOf(out);
  const script = inFile(file.label, () => scriptFor(file, home));
  if (!isCheck) warnOfHelp(file);

  if (out === undefined) write(STDOUT, script);
  else if (!isCheck) save(out, script, file);
  else if (oldText(out) !== script) exitWith(1, 'preargs', `${out}: is stale; build it again from ${file.label}`);
}

export function build(args: readonly string[]): void {
  const flags = [{ short: 'o', hasArg: true }, { long: 'check' }, { long: 'inline' }];
  const { values, words } = optionsAndWords(args, HELP, flags, ['<file>']);
  const out = values.o as string | undefined;
  if (values.inline) buildInline(words[0], out, values.check === true);
  else buildWhole(words[0], out, values.check === true);
}

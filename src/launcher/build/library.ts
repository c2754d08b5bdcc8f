// The fixed functions of a built script, each of which it holds only if it calls it.
import addPath from './sh/add-path.sh';
import addWord from './sh/add-word.sh';
import anchor from './sh/anchor.sh';
import beside from './sh/beside.sh';
import enter from './sh/enter.sh';
import exec from './sh/exec.sh';
import execByEnv from './sh/exec-by-env.sh';
import expand from './sh/expand.sh';
import fail from './sh/fail.sh';
import findCommand from './sh/find-command.sh';
import hold from './sh/hold.sh';
import inherited from './sh/inherited.sh';
import isOn from './sh/is-on.sh';
import isStack from './sh/is-stack.sh';
import join from './sh/join.sh';
import load from './sh/load.sh';
import locale from './sh/locale.sh';
import locate from './sh/locate.sh';
import needsDashes from './sh/needs-dashes.sh';
import nextLine from './sh/next-line.sh';
import ownFile from './sh/own-file.sh';
import partList from './sh/part-list.sh';
import quote from './sh/quote.sh';
import quoteItem from './sh/quote-item.sh';
import readLine from './sh/read-line.sh';
import readLines from './sh/read-lines.sh';
import ref from './sh/ref.sh';
import rereadIfs from './sh/reread-ifs.sh';
import say from './sh/say.sh';
import set from './sh/set.sh';
import stale from './sh/stale.sh';
import tell from './sh/tell.sh';
import unknownOption from './sh/unknown-option.sh';
import unusualLine from './sh/unusual-line.sh';

// biome-ignore format: a list
const FILES = [
  say, fail, quote, quoteItem, partList, addWord, join, isOn, isStack, needsDashes, unknownOption,
  anchor, ownFile, beside, locate, addPath, enter, ref, inherited, set,
  load, readLines, readLine, nextLine, unusualLine, expand, stale, tell,
  locale, rereadIfs, findCommand, exec, execByEnv, hold,
];

/**
 * A line that ends in `# only inline` is kept for an inline block, one with `# only whole` for a whole script, one with
 * `# only copies` where one of the shell's own variables may be named, one with `# only help` where an undeclared
 * `--help` may be refused, and one with `# only strict` under `Warnings: error`.
 */
export type Variant = 'inline' | 'whole' | 'copies' | 'help' | 'strict';

/** Less the first line, which is for shellcheck on the file by itself, and the line that names the file's twins. */
export const codeOf = (file: string, variants: readonly string[]): string =>
  file
    .slice(file.indexOf('\n') + 1)
    .replace(/^# Mirrors .*\n/, '')
    .replace(/^(.*) # only (\w+)\n/gm, (_line, code, variant) => (variants.includes(variant) ? `${code}\n` : ''))
    .trimEnd();

export const definedIn = (code: string): string[] => code.match(/(?<=^ *)pa_\w+(?=\(\))/gm) ?? [];

/** The functions that `code` calls, and those that they call. */
export function functionsFor(code: string, variants: readonly Variant[]): string[] {
  const files = FILES.map((file) => codeOf(file, variants));
  const needed = new Set([code]);
  for (const caller of needed) {
    const called = new Set(caller.match(/\bpa_\w+/g));
    for (const file of files) if (definedIn(file).some((name) => called.has(name))) needed.add(file);
  }
  return files.filter((file) => needed.has(file));
}

/** What `pa_ref` answers, by its own list. */
export function isShellsOwn(variable: string): boolean {
  const list = (/_pa_shells="([^"]*)"/.exec(ref) as RegExpExecArray)[1].split(/[\s\\]+/);
  return list.includes(variable) || list.includes(`${variable.split('_', 1)[0]}_*`);
}

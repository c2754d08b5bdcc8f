// The fixed functions of a built script, each of which it holds only if it calls it.
import addPath from './sh/add-path.sh';
import addWord from './sh/add-word.sh';
import assignment from './sh/assignment.sh';
import beside from './sh/beside.sh';
import exec from './sh/exec.sh';
import execWithCopies from './sh/exec-with-copies.sh';
import expand from './sh/expand.sh';
import fail from './sh/fail.sh';
import findCommand from './sh/find-command.sh';
import inherited from './sh/inherited.sh';
import isOn from './sh/is-on.sh';
import isShells from './sh/is-shells.sh';
import isStack from './sh/is-stack.sh';
import join from './sh/join.sh';
import load from './sh/load.sh';
import locate from './sh/locate.sh';
import nameBytes from './sh/name-bytes.sh';
import needsDashes from './sh/needs-dashes.sh';
import nextLine from './sh/next-line.sh';
import quote from './sh/quote.sh';
import ref from './sh/ref.sh';
import say from './sh/say.sh';
import set from './sh/set.sh';
import unknownOption from './sh/unknown-option.sh';

const FILES = [
  say,
  fail,
  quote,
  addWord,
  join,
  isOn,
  isStack,
  needsDashes,
  unknownOption,
  beside,
  locate,
  addPath,
  isShells,
  inherited,
  ref,
  set,
  load,
  nextLine,
  nameBytes,
  assignment,
  expand,
  findCommand,
  exec,
  execWithCopies,
];

/** Less the line for shellcheck, which is about the file by itself. */
const codeOf = (file: string): string => file.slice(file.indexOf('\n') + 1).trimEnd();

const DEFINITION = /^pa_\w+(?=\(\))/gm;

/** The functions that `code` calls, and those that they call. */
export function functionsFor(code: string): string[] {
  const needed = new Set<string>();
  function visit(caller: string): void {
    const called = new Set(caller.match(/\bpa_\w+/g));
    for (const file of FILES) {
      if (needed.has(file) || !file.match(DEFINITION)?.some((name) => called.has(name))) continue;
      needed.add(file);
      visit(file);
    }
  }
  visit(code);
  return FILES.filter((file) => needed.has(file)).map(codeOf);
}

let shellsOwn: RegExp | undefined;

/** What `pa_is_shells` answers, by its own patterns. */
export function isShellsOwn(variable: string): boolean {
  if (!shellsOwn) {
    const patterns = (isShells.match(/(?<=^ +)[\w |*[\]-]+(?=\) ;;)/gm) ?? []).flatMap((line) =>
      line.trim().split(' | '),
    );
    shellsOwn = new RegExp(`^(?:${patterns.join('|').replaceAll('*', '.*')})$`);
  }
  return shellsOwn.test(variable);
}

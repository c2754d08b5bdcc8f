// What a launcher says to its user. `run` and a built script say the same.
import { flagsOf, nameOf, type Option, titleOf } from '../argv/option.js';
import { stepOn } from '../help/launcher-lines.js';
import { MIB } from '../help/limits.js';
import { type Assignment, namesIn, type Recipe, type Step, templatesOf, type Variable } from './launcher.js';
import { needsText } from './variable.js';

/** What is shown in place of anything that came from a loaded file. */
export const HIDDEN = '<hidden>';

/** For a file or a folder, that is the author's own text: `./.env.{env}`. */
export const asWritten = ({ text }: Step): string => stepOn(text)?.rest ?? HIDDEN;

export const isHelp = (option: Option): boolean => flagsOf(option).includes('--help');

/** The options that neither a variable nor a template uses. */
export function unusedOptions(launcher: Recipe): Option[] {
  if (launcher.isInline) return [];
  const used = new Set(namesIn(templatesOf(launcher).flat()));
  return launcher.options.filter((option) => !option.env && !used.has(nameOf(option)) && !isHelp(option));
}

export const unusedWarning = (option: Option): string =>
  `${flagsOf(option).join(', ')} has no effect: no variable or template uses it`;

/** Ends a message of a kept value. There is no edit where that would also beat a stage's file, or another typed option. */
export function adviceFor({ operator, behind, stageFiles, setsOption }: Assignment, name: string): string {
  if (stageFiles?.length || setsOption) return '';
  if (!behind?.includes(name)) return '; write ~=';
  return `; ${operator === '?=' ? 'write ~= and ' : ''}name {${name}} in the value`;
}

/** `by` is what gave the variable the value that it keeps. */
export function keptWarning(step: Assignment, name: string, option: Option, by: 'inherited' | 'file'): string {
  const file = step.isFallback ? "a loaded file other than the stage's" : 'a loaded file';
  const cause = `${step.variable} comes from ${by === 'file' ? file : 'the environment'}`;
  return `line ${step.line}: ${cause}, so ${titleOf(option)} did not change it${adviceFor(step, name)}`;
}

/** In bytes. A few lines of `A=${A}${A}` would fill any memory. sh/expand.sh has the same. */
export const VALUE_LIMIT = MIB;
export const VALUE_TOO_LONG = 'a value grows past the limit of 1 MiB';

/** The line after the warnings, where they stop the run. `setting` is what asked for that. */
export const stoppedBy = (setting = '"Warnings: error"'): string =>
  `nothing was run, because ${setting} stops at any warning`;

export const ONLY_ITSELF = 'command not found, but for this launcher itself';

/** For the bare `$NAME`s of one line of a .env file. `mayBeForEnv` says that `preargs env` may be what loads it. */
export function bareWarning(names: ReadonlySet<string>, mayBeForEnv: boolean): string {
  const bare = [...names].map((name) => `$${name}`).join(' and ');
  const braced = [...names].map((name) => `\${${name}}`).join(' and ');
  const flag = mayBeForEnv ? ' give preargs env -X,' : '';
  return `${bare} ${names.size > 1 ? 'are' : 'is'} plain text; write ${braced},${flag} or put the value in single quotes`;
}

/** Follows `A comes` or `A, B come`. An `override` that names no option would also win where none is typed. */
export function beatenWarning({ steps }: Recipe): string {
  const behind = new Set(steps.flatMap((step) => (step.kind === 'load' && step.behind) || []));
  const naming = behind.size ? `, with {${[...behind].join('} and {')}} in the file's name` : '';
  return `from the environment, not from the stage's file; to let the file win, change load to override${naming}`;
}

/** build/sh/stale.sh has the same. */
export const staleWarning = (name: string, source: string): string =>
  `${name} still contains the old ${source}, which changed after ${name} was loaded`;

/** For `${NAME}` in a template, or a `?` that fails. The word of a `?` follows, after a colon. */
export function lackOf(part: Variable): string {
  const { variable, operator } = part;
  if (!operator) return `${variable} is not set; write \${${variable}:-} if it may be empty`;
  return `${variable} is ${needsText(part) ? 'unset or empty' : 'not set'}`;
}

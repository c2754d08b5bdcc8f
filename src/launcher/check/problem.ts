import { isDashed, isNegation, type Option } from '../../argv/option.js';
import type { Line } from '../../help/classify.js';
import type { Launcher } from '../launcher.js';
import { readsHelp, takenBy } from './taken.js';

/** A likely mistake. The message says how to fix it. */
export interface Problem {
  /** Where it is not in the launcher, the .env file. */
  file?: string;
  line: number;
  message: string;
}

/** A file with no section and no inline block may be any program's help, whose options its own code uses. */
export const isLauncher = ({ steps, command, isInline }: Launcher): boolean =>
  steps.length > 0 || command !== undefined || isInline === true;

/** Whether preargs acts on the help. A script that is no launcher takes and checks its options itself. */
export const isOurs = (launcher: Checked): boolean => launcher.code === undefined || isLauncher(launcher);

/** Whether the options are taken as preargs reads them, by preargs itself or by the script. */
export const isActedOn = (launcher: Checked): boolean =>
  isOurs(launcher) || (takenBy(launcher.code ?? '') ?? []).some(readsHelp);

/** A script that loads preargs, and does not show that it takes only other things from it than a reader of help. */
export function usesPreargs({ code = '' }: Checked): boolean {
  const names = takenBy(code);
  return names?.length === 0 || names?.some(readsHelp) === true;
}

export const patternsOf = (lines: readonly Line[]): Line[] =>
  lines.filter(({ kind, text, start }) => (kind === 'usage' || kind === 'pattern') && start < text.length);

/** In a pattern, the word that is handed on. */
export const COMMAND = /<(?:command|cmd)>|\b(?:COMMAND|CMD)\b/;

/** Several patterns are for `preargs/usage`. */
export const hasSeveralPatterns = (launcher: Checked): boolean =>
  patternsOf(launcher.lines).length > 1 && !isLauncher(launcher);

export const AN_ENTRY = '-x, --name <value>  description';

export const asFlag = (word: string): string => (isDashed(word) ? word : `${word.length > 1 ? '--' : '-'}${word}`);

/** For `--x / --no-x` and `--x / --y`, click shows the spelling that is the default. `head` is as it was written. */
export function meantState(option: Option, text: string, head: string): 'on' | 'off' | undefined {
  if (/^(?:disabled|none|unset)$/i.test(text) || isNegation(option, text)) return 'off';
  if (isNegation(option, `no-${text}`)) return 'on';
  const sides = head.split(' / ').map((side) => side.split(/[ ,]+/).includes(`--${text}`));
  return sides.length === 2 ? (['on', 'off'] as const)[sides.indexOf(true)] : undefined;
}

export const contentOf = ({ text }: Line): string => text.trim();

/** `source` is the file as it was written. For a script, `code` is that less any inline block, and `program` its name. */
export type Checked = Launcher & { source?: string; code?: string; program?: string };

export type Rule = (launcher: Checked) => Problem[];

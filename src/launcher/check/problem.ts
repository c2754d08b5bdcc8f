import type { SpecError } from '../../argv/errors.js';
import { isDashed, isNegation, type Option } from '../../argv/option.js';
import type { Line } from '../../help/classify.js';
import type { Checked } from './kind.js';

/** A likely mistake. The message says how to fix it, where a fix is safe. */
export interface Problem {
  /** Where it is not in the launcher, the .env file. */
  file?: string;
  line: number;
  message: string;
}

/** `line` is for an error that has none of its own. */
export const problemOf = (error: SpecError, line = 1): Problem => ({
  line: error.line ?? line,
  message: error.message.replace(/^line \d+: /, ''),
});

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

export type Rule = (launcher: Checked) => Problem[];

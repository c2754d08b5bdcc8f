// The sh code of `preargs parse --shell`. Every value is quoted, so that eval runs nothing.
// Mirrors launcher/build/sh/part-list.sh.

import { asPrinted } from '../argv/as-printed.js';
import { quoteInCode } from '../argv/sh-quote.js';
import { STDOUT, write } from '../system/output.js';

const { LC_ALL, LC_CTYPE, LANG } = process.env;
const IS_EUC_TW = /euc.?tw/i.test(LC_ALL || LC_CTYPE || LANG || '');

const inOctal = (text: string): string => [...Buffer.from(text)].map((byte) => `\\${byte.toString(8)}`).join('');

/**
 * Under EUC-TW, bash overlooks a quote after some characters, such as 推. So there, printf writes what is beyond ASCII and
 * stands before a quote.
 */
function quoted(word: string): string {
  const code = quoteInCode(word);
  if (!IS_EUC_TW) return code;
  return code.replace(/(\P{ASCII}+)(')?/gu, (all, text, quote) => (quote ? `'"$(printf '${inOctal(text)}')"` : all));
}

/** sh has no lists, so a list is one string of quoted words, for `eval "set -- $list"`. */
export const asList = (words: readonly unknown[]): string => words.map(String).map(quoted).join(' ');

/** A flag is `1` or empty. */
export function assignment(variable: string, value: string | number | boolean | null | undefined): string {
  return `${variable}=${quoted(value === true ? '1' : value === false ? '' : String(value ?? ''))}\n`;
}

export const setWords = (words: readonly string[]): string => `${['set --', ...words.map(quoted)].join(' ')}\n`;

export function showHelpAndExit(text: string): never {
  write(STDOUT, `printf '%s' ${quoted(asPrinted(text))}\nexit 0\n`);
  return process.exit(0);
}

/** eval does not see how a command substitution ended, so any failure from here on also ends the calling script. */
export function failCallerToo(): void {
  process.on('exit', (status) => status && write(STDOUT, `exit ${status}\n`));
}

// biome-ignore-all lint/suspicious/noControlCharactersInRegex: terminal markup is made of them
// Mirrors help/text.types.ts.
import { TEXT_LIMIT, textTooLong } from './limits.js';

const COLOUR_OR_LINK = /\x1b(?:\[[0-9;:?]*[A-Za-z]|\][^\x07\x1b]*(?:\x07|\x1b\\)|\(B)/g;
/** How man(1) writes bold and underlined letters. */
const OVERSTRIKE = /[^\n]\x08/g;
const WIDE_SPACE = /[\u00a0\u2000-\u200a\u202f\u3000]/g;
const INVISIBLE = /[\u200b\ufeff]/g;
const TYPESET_HYPHEN = /[\u2010\u2011\u2212]/g;
const TAB_STOP = 8;

export const splitLines = (text: string): string[] => text.split(/\r\n?|\n/);

/** The lines of a text, less what terminals, typesetters and editors add to it. */
export function plainLines(text: string): string[] {
  if (text.length > TEXT_LIMIT) throw textTooLong();
  return splitLines(
    text
      .replace(COLOUR_OR_LINK, '')
      .replace(OVERSTRIKE, '')
      .replace(INVISIBLE, '')
      .replace(WIDE_SPACE, ' ')
      .replace(TYPESET_HYPHEN, '-'),
  );
}

/** What a sticky pattern matches at `at`, or the empty string. */
export function matchAt(pattern: RegExp, text: string, at: number): string {
  pattern.lastIndex = at;
  return pattern.test(text) ? text.slice(at, pattern.lastIndex) : '';
}

export const indentLength = (line: string): number => line.length - line.trimStart().length;

/** The column at which `line[offset]` is shown, counted from 0. */
export function columnOf(line: string, offset: number): number {
  let column = 0;
  for (let at = 0; at < offset; at++) column += line[at] === '\t' ? TAB_STOP - (column % TAB_STOP) : 1;
  return column;
}

/** Removes trailing blanks, and the indent that all lines share. */
export function dedent(lines: readonly string[]): string[] {
  const trimmed = lines.map((line) => line.trimEnd());
  const first = trimmed.find(Boolean) ?? '';
  let shared = indentLength(first);
  for (const line of trimmed) {
    if (!line) continue;
    let same = 0;
    while (same < shared && line[same] === first[same]) same++;
    shared = same;
  }
  return trimmed.map((line) => line.slice(shared));
}

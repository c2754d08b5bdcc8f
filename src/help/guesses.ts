// A bare word between two gaps, as in `-p  PORT  where to listen`. It is the placeholder, unless it is a label or the
// list is aligned on it.
import type { Line } from './classify.js';
import type { Guess } from './head.js';
import { columnOf } from './text.js';

/** What is said of an option, and never names its value. */
const STATUS =
  /^(?:DEPRECATED|OBSOLETE|LEGACY|EXPERIMENTAL|UNSTABLE|INTERNAL|HIDDEN|BROKEN|REQUIRED|MANDATORY|OPTIONAL|IMPORTANT|UNSAFE|INSECURE|DESTRUCTIVE|RISKY|SLOW|WIP)$/;
/** What may be either: a notice, or an adjective such as `IGNORED` or `DANGEROUS`, but not `SEED`. */
const NOTICE = /^(?:NOTE|NOTICE|WARNING|CAUTION|DANGER|TODO|FIXME|NEW|ALPHA|BETA|PREVIEW|[A-Z]{2,}(?:[^E]ED|OUS))$/;

/** In `-m  NOTE  add a note`, the entry itself says that the word is its value. */
export function isLabel({ text }: Line, { word }: Guess): boolean {
  return STATUS.test(word) || (NOTICE.test(word) && !text.includes(word.toLowerCase()));
}

/** How many spaces lead to `text[at]`. */
function paddingBefore(text: string, at: number): number {
  let start = at;
  while (text[start - 1] === ' ') start--;
  return at - start;
}

/** For each column in which a description plainly starts, the widest padding that leads there. */
function descriptionColumns(lines: readonly Line[]): Map<number, number> {
  const columns = new Map<number, number>();
  for (const line of lines) {
    const { head, kind, text } = line;
    const at = head?.guess && isLabel(line, head.guess) ? head.guess.at : line.start;
    // `HTTP proxy` may itself be a placeholder and its description.
    const isPlain = at < line.start || !/^[A-Z]{2,} /.test(text.slice(at));
    if (!isPlain || !(head ? at < text.length : kind === 'description')) continue;
    const column = columnOf(text, at);
    columns.set(column, Math.max(columns.get(column) ?? 0, paddingBefore(text, at)));
  }
  return columns;
}

/** The same lines, less each guessed placeholder that is the start of a description. */
export function withoutWrongGuesses(lines: readonly Line[]): readonly Line[] {
  const columns = descriptionColumns(lines);
  /** In a ragged list, words meet in a column by chance. In an aligned one, a gap was widened to get there. */
  function isAligned({ text, start }: Line, { at }: Guess): boolean {
    const padding = columns.get(columnOf(text, at)) ?? 0;
    const usualGap = Math.max(paddingBefore(text, start), 2);
    return padding > 0 && Math.max(padding, paddingBefore(text, at)) > usualGap;
  }

  return lines.map((line) => {
    const { head } = line;
    if (!head?.guess || !(isLabel(line, head.guess) || isAligned(line, head.guess))) return line;
    const { at } = head.guess;
    return { ...line, start: at, head: { ...head, hasArg: false, placeholder: '', end: at } };
  });
}

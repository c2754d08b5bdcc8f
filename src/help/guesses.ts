// A bare word between two gaps, as in `-p  PORT  where to listen`. It is the placeholder, unless it is a label or the
// list is aligned on it. A word that only looks like a label is the placeholder again where the list proves that.
import type { Line } from './classify.js';
import { descriptionAt, readDescription, suitsFlag } from './description.js';
import type { Guess } from './head.js';
import { columnOf } from './text.js';

/** What is said of an option, and never names its value. */
const STATUS =
  /^(?:DEPRECATED|OBSOLETE|LEGACY|EXPERIMENTAL|UNSTABLE|INTERNAL|HIDDEN|BROKEN|REQUIRED|MANDATORY|OPTIONAL|IMPORTANT|UNSAFE|INSECURE|DESTRUCTIVE|RISKY|SLOW|WIP)$/;
/** What may be either: a notice, or an adjective such as `IGNORED` or `DANGEROUS`, but not `SEED`. */
const NOTICE = /^(?:NOTE|NOTICE|WARNING|CAUTION|DANGER|TODO|FIXME|NEW|ALPHA|BETA|PREVIEW|[A-Z]{2,}(?:[^E]ED|OUS))$/;

export const isStatus = ({ word }: Guess): boolean => STATUS.test(word);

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
function descriptionColumns(lines: readonly Line[], hasLabel: (line: Line) => boolean): Map<number, number> {
  const columns = new Map<number, number>();
  for (const line of lines) {
    const { head, kind, text } = line;
    const at = head?.guess && hasLabel(line) ? head.guess.at : line.start;
    // `HTTP proxy` may itself be a placeholder and its description.
    const isPlain = at < line.start || !/^[A-Z]{2,} /.test(text.slice(at));
    if (!isPlain || !(head ? at < text.length : kind === 'description')) continue;
    const column = columnOf(text, at);
    columns.set(column, Math.max(columns.get(column) ?? 0, paddingBefore(text, at)));
  }
  return columns;
}

/** In a ragged list, words meet in a column by chance. In an aligned one, a gap was widened to get there. */
function isAligned({ text, start }: Line, { at }: Guess, columns: ReadonlyMap<number, number>): boolean {
  const padding = columns.get(columnOf(text, at)) ?? 0;
  const usualGap = Math.max(paddingBefore(text, start), 2);
  return padding > 0 && Math.max(padding, paddingBefore(text, at)) > usualGap;
}

function placeholderAt({ text, start, head }: Line): number {
  const placeholder = head?.placeholder ?? '';
  return text.lastIndexOf(placeholder, start - placeholder.length);
}

/** The columns of an entry's placeholder and of its description, as one key. */
const layoutOf = (line: Line): string => [placeholderAt(line), line.start].map((at) => columnOf(line.text, at)).join();

/** Those of `labels` that are placeholders after all: by a default that no flag has, or by lining up with another. */
function provedAmong(labels: ReadonlySet<Line>, lines: readonly Line[]): Set<Line> {
  const hasStatus = ({ head }: Line): boolean => head?.guess !== undefined && isStatus(head.guess);
  const columns = descriptionColumns(lines, hasStatus);
  const others = new Map<string, Line>();
  for (const line of lines) {
    const { head, text, start } = line;
    const isSure = head?.guess ? !labels.has(line) && !isAligned(line, head.guess, columns) : head?.placeholder;
    if (isSure && start < text.length) others.set(layoutOf(line), line);
  }

  function linesUp(line: Line): boolean {
    const other = hasStatus(line) ? undefined : others.get(layoutOf(line));
    if (!other) return false;
    // Beside another style of placeholder, as `IGNORED` over `<count>`, it takes a gap that was widened to line them up.
    const [own, its] = [line, other].map(({ text, start }) => paddingBefore(text, start));
    return other.head?.guess !== undefined || (own !== its && paddingBefore(other.text, placeholderAt(other)) > 1);
  }
  function hasValue(line: Line, index: number): boolean {
    const fallback = readDescription(descriptionAt(lines, index)).default ?? '';
    return !suitsFlag(fallback, line.head?.repeatable) && fallback.toLowerCase() !== 'disabled';
  }
  return new Set(
    lines.filter(
      (line, index) => labels.has(line) && !line.head?.negatable && (hasValue(line, index) || linesUp(line)),
    ),
  );
}

/** The same lines, less each guessed placeholder that is the start of a description. */
export function withoutWrongGuesses(lines: readonly Line[]): readonly Line[] {
  const labels = new Set(lines.filter((line) => line.head?.guess && isLabel(line, line.head.guess)));
  const proved = labels.size ? provedAmong(labels, lines) : labels;
  const columns = descriptionColumns(lines, (line) => labels.has(line) && !proved.has(line));

  return lines.map((line) => {
    const { head } = line;
    if (!head?.guess || proved.has(line) || !(labels.has(line) || isAligned(line, head.guess, columns))) return line;
    const { at } = head.guess;
    return { ...line, start: at, head: { ...head, hasArg: false, placeholder: '', end: at } };
  });
}

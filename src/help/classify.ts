// Says what each line of a help text is. Indents decide; head.ts reads the inside of an entry.
// Mirrors help/classify.types.ts.
import { type Head, readHead } from './head.js';
import { columnOf, indentLength, plainLines } from './text.js';

export interface Line {
  /** `usage` is a line with the `Usage:` heading, and `pattern` a further line under it. */
  kind: 'blank' | 'text' | 'usage' | 'pattern' | 'entry' | 'description';
  /** The whole line, less trailing blanks. */
  text: string;
  /** Where its content starts in `text`: past the indent, a heading or an entry's head. */
  start: number;
  /** The column of its first non-blank character. */
  indent: number;
  /** Its line in the file, counted from 1. */
  number: number;
  head?: Head;
}

/** The entry whose description may still go on. */
interface OpenEntry {
  indent: number;
  startsShort: boolean;
  /** The column of its description, once that has begun. */
  column?: number;
}

/** The `Usage:` section that may still go on. */
interface OpenUsage {
  indent: number;
  /** The program's name and its column, once a pattern has begun. */
  program?: string;
  column?: number;
}

const USAGE_HEADING = /^(?:[\w-]+ ){0,3}usage ?:[ \t]*/i;
const OPTIONS_HEADING = /^(?:[\w-]+ ){0,3}(?:options?|flags|switches|arguments):[ \t]*(?=-)/i;
const ONE_WORD_HEADING = /^\w+ ?:/;
const TAG = /^\[(?:default:|env:|choices:|required\])/i;
/** `+s, ` in `+s, --no-sort`: a spelling that is not ours. */
const PLUS_SPELLING = /^\+[\w-]+(?: \S+)?(?:, *| +)(?=-)/;
/** `-2.5 is a good start`, `-1 means no limit` */
const NUMBER_IN_SENTENCE = /^-(?:\d[\d.]+|\d (?:is|means|for|to|or|and))\b/;
/** The width of `-a, `, by which a long option is indented to line up under others. */
const SHORT_COLUMN = 4;

const firstWord = (text: string): string => text.split(/[ \t]/, 1)[0];

/** Whether a line, which may start like an entry, belongs to the open entry's description. */
function continuesEntry(
  entry: OpenEntry,
  line: Line,
  head: Head | undefined,
  previous: Line,
  isDescription: (line: Line, head: Head) => boolean,
): boolean {
  const depth = line.indent - entry.indent;
  if (depth <= 0) return previous.kind !== 'blank' && TAG.test(line.text.slice(line.start));
  const inColumn = line.indent >= (entry.column ?? Infinity);
  if (!head) return previous.kind !== 'blank' || inColumn || entry.column === undefined;

  const linesUp = entry.startsShort && depth <= SHORT_COLUMN && head.flags[0].startsWith('--');
  if (head.loose) return inColumn || !linesUp || (entry.column === undefined && isDescription(line, head));
  return inColumn && !(linesUp && (head.end < line.text.length || previous.kind === 'entry'));
}

/** Whether a line belongs to the open `Usage:` section. */
function continuesUsage(usage: OpenUsage, line: Line, head: Head | undefined): boolean {
  if (head) {
    const description = line.text.slice(head.end);
    const isDescribed = head.loose ? /^[^<[(| ]+ [^<[(|]+$/.test(description) : description !== '';
    return !isDescribed && line.indent > (usage.column ?? Infinity);
  }
  if (line.text.endsWith(':')) return false;
  return line.indent > usage.indent || !usage.program || firstWord(line.text.slice(line.start)) === usage.program;
}

/** A loose head that carries on a paragraph or a table's second column, or stands out to the left of the list, is prose. */
function isProse(line: Line, head: Head, previous: Line, listIndent: number): boolean {
  if (head.loose && NUMBER_IN_SENTENCE.test(line.text.slice(line.start))) return true;
  if (!head.loose || previous.kind === 'entry' || (listIndent > 0 && line.indent === listIndent)) return false;
  if (line.indent < listIndent - SHORT_COLUMN || (line.indent === 0 && listIndent > 0)) return head.flags.length === 1;
  if (previous.kind !== 'text') return false;
  const isInSecondColumn = previous.text.startsWith('  ', line.start - 2) && previous.start < line.start - 2;
  const isMidSentence = previous.text.trim().split(' ', 4).length > 3 && !':.'.includes(previous.text.slice(-1));
  return isInSecondColumn || (previous.indent === line.indent && isMidSentence);
}

/** What tells a description that starts with a flag from an entry. */
interface Layout {
  /** The indents at which descriptions start on the line under their flags. */
  columns: Set<number>;
  /** The flags that plainly have an entry. */
  flags: Set<string>;
}

function layoutOf(lines: readonly string[]): Layout {
  const isUnderFlag = (line: string, at: number): boolean =>
    /^\s*[^\s-]/.test(line) && /^\s*-/.test(lines[at - 1] ?? '');
  const heads = lines.map((line) => readHead(line.trimEnd(), indentLength(line)));
  return {
    columns: new Set(lines.filter(isUnderFlag).map((line) => columnOf(line, indentLength(line)))),
    flags: new Set(heads.flatMap((head) => (head?.loose === false ? head.flags : []))),
  };
}

/** Where an entry's first flag would stand, and whether a heading such as `Options:` comes before it. */
function entryStart(
  text: string,
  start: number,
  mayBeHeading: boolean,
  previous: Line,
): { flagAt: number; heading: boolean } {
  const content = text.slice(start);
  if (content[0] === '+') return { flagAt: start + (PLUS_SPELLING.exec(content)?.[0].length ?? 0), heading: false };
  const flagAt = start + (content[0] === '-' ? 0 : (OPTIONS_HEADING.exec(content)?.[0].length ?? 0));
  // Away from the margin, `the other options: -x and -y` is prose.
  const heading =
    flagAt > start && (mayBeHeading || (previous.kind !== 'text' && readHead(text, flagAt)?.loose === false));
  return { flagAt: heading ? flagAt : start, heading };
}

/** A head may fill its room: in `--dir path Where to look`, a sentence starts in the column of the entry above. */
function headAt(text: string, flagAt: number, nextLine = '', column = 0): Head | undefined {
  const below = columnOf(nextLine, indentLength(nextLine));
  const isDescribedBelow = /^\s+[^\s-]/.test(nextLine) && below > columnOf(text, flagAt);
  const head = readHead(text, flagAt, isDescribedBelow ? below : undefined);
  if (!head?.loose || head.hasArg || !/^[a-z][\w-]* [A-Z]$/.test(text.slice(head.end, column + 1))) return head;
  const full = readHead(text.slice(0, column - 1), flagAt);
  return full ? { ...full, end: column } : head;
}

/** `numbers` has each line's number, where that is not just its place in `doc`. */
export function classify(doc: string, numbers?: readonly number[]): Line[] {
  const lines: Line[] = [];
  let previous: Line = { kind: 'blank', text: '', start: 0, indent: 0, number: 0 };
  let entry: OpenEntry | undefined;
  let usage: OpenUsage | undefined;
  let listIndent = 0;
  let margin = Infinity;

  const plain = plainLines(doc);
  let layout: Layout | undefined;
  const isDescription = ({ indent }: Line, { flags }: Head): boolean => {
    layout ??= layoutOf(plain);
    return layout.columns.has(indent) || layout.flags.has(flags[0]);
  };

  for (const raw of plain) {
    const text = raw.trimEnd();
    const start = indentLength(text);
    const number = numbers?.[lines.length] ?? lines.length + 1;
    const line: Line = { kind: 'text', text, start, indent: columnOf(text, start), number };
    const content = text.slice(start);
    if (content) margin = Math.min(margin, line.indent);
    // Inside a description, `disk usage:` is prose. A usage heading of several words has to stand at the margin.
    const mayBeHeading = line.indent === margin || ONE_WORD_HEADING.test(content);
    const { flagAt, heading } = entryStart(text, start, mayBeHeading, previous);
    const head = text[flagAt] === '-' ? headAt(text, flagAt, plain[lines.length + 1], entry?.column) : undefined;
    const usageHeading = mayBeHeading && USAGE_HEADING.exec(content)?.[0];

    if (!content) {
      line.kind = 'blank';
      if (usage?.program) usage = undefined;
    } else if (entry && continuesEntry(entry, line, heading ? undefined : head, previous, isDescription)) {
      line.kind = 'description';
      entry.column = Math.min(entry.column ?? Infinity, line.indent);
    } else if (usageHeading) {
      line.kind = 'usage';
      line.start += usageHeading.length;
      usage = { indent: line.indent };
      entry = undefined;
    } else if (usage && !heading && continuesUsage(usage, line, head)) {
      line.kind = 'pattern';
    } else if (head && (heading || !isProse(line, head, previous, listIndent))) {
      line.kind = 'entry';
      line.start = head.end;
      line.head = head;
      listIndent = heading ? columnOf(text, flagAt) : line.indent;
      const column = head.end < text.length ? columnOf(text, head.end) : undefined;
      entry = { indent: listIndent, startsShort: !head.flags[0].startsWith('--'), column };
      usage = undefined;
    } else {
      entry = undefined;
      usage = undefined;
    }

    if (usage && !usage.program && line.start < text.length) {
      usage.program = firstWord(text.slice(line.start));
      usage.column = columnOf(text, line.start);
    }
    lines.push(line);
    previous = line;
  }
  return lines;
}

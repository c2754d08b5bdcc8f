// Finds the comments and long strings of a script, by the table in forms.ts.
import { dedent, indentLength } from '../text.js';
import { FORMS, type Form, HELP_MARKS } from './forms.js';
import type { Source } from './source.js';
import { type Rows, readString, rulesOf } from './strings.js';

/** Its lines are without markers. */
export interface Comment extends Rows {
  form: Form;
  /** The rows of the source that it takes, counted from 0, up to but not including `end`. */
  start: number;
  end: number;
}

/** A comment without its common indent and the blank lines around it. */
export interface Doc {
  text: string;
  numbers: number[];
}

/** A shebang, or a line that names the encoding, as Python, Emacs and Vim read it. */
const DIRECTIVE = /^#!|^# *-\*-|^#(?!\s*(?:-|usage)).*coding[:=]/i;
/** Not in a comment, which a quote that was taken for an opener would hide. */
const SPEAKS_OF_HELP = /^(?!\s*(?:#|\/\/|\/?\*)).*(?:usage|options)/i;
const BOX_EDGE = /\s[#*]+$/;

export function docOf({ lines, numbers }: Rows): Doc {
  const plain = dedent(lines);
  const first = Math.max(plain.findIndex(Boolean), 0);
  return { text: plain.slice(first).join('\n').trimEnd(), numbers: numbers.slice(first) };
}

/** A doc's text, after as many blank lines as stand before it, so that line numbers are those of the source. */
export const inPlace = ({ text, numbers }: Doc): string => '\n'.repeat(numbers[0] - 1) + text;

/** Less the right edge of a box, if every line has one. */
function unboxed(lines: string[]): string[] {
  const filled = lines.map((line) => line.trimEnd()).filter(Boolean);
  const isBox = filled.length > 1 && filled.every((line) => BOX_EDGE.test(line));
  return isBox ? lines.map((line) => line.trimEnd().replace(BOX_EDGE, '')) : lines;
}

export interface Reading {
  /** Takes the place of a string's `$0`. */
  program?: string;
  /** No escape is read. */
  asWritten?: boolean;
  /** An opener that may be something else counts all the same. */
  isSure?: boolean;
}

interface Body {
  lines: string[];
  /** The row of its first line, and the first row past its closer. */
  first: number;
  end: number;
  /** What follows the closer on its line. */
  after?: string;
}

function bodyAt(source: Source, row: number, { kind, opener, closer }: Form, open: RegExpExecArray): Body | undefined {
  const { lines } = source;
  if (!closer) {
    let end = row + 1;
    while (end < lines.length && opener.test(lines[end])) end++;
    const run = lines
      .slice(row, end)
      .map((line, n) => (row + n < 2 && DIRECTIVE.test(line) ? '' : line.replace(opener, '')));
    return { lines: run, first: row, end };
  }
  if (closer === 'quote' || 'text' in closer) {
    const text = closer === 'quote' ? (open.groups?.quote as string) : closer.text;
    const found = source.upTo(row, open.index + open[0].length, text, closer === 'quote');
    return found && { ...found, first: row, end: row + found.lines.length };
  }
  const last = source.rowOf(closer.line ?? (open.groups?.tag as string), row);
  if (kind === 'pod')
    return { lines: lines.slice(row, last < 0 ? undefined : last), first: row, end: last + 1 || lines.length };
  return last < 0 ? undefined : { lines: lines.slice(row + 1, last), first: row + 1, end: last + 1 };
}

export function commentAt(source: Source, row: number, { program, asWritten, isSure }: Reading): Comment | undefined {
  for (const form of FORMS) {
    const open = form.opener.exec(source.lines[row]);
    const body = open && bodyAt(source, row, form, open);
    if (!body || (form.isUnsure && !isSure && !body.lines.some((line) => SPEAKS_OF_HELP.test(line)))) continue;

    let rows: Rows = { lines: body.lines, numbers: body.lines.map((_line, n) => body.first + n + 1) };
    if (open.groups && !asWritten) rows = readString(rows, rulesOf(source, open, form.kind, body.after ?? ''), program);
    // What is joined to other text is only a part of the help.
    if (form.kind === 'string' && !isSure && /^ ?(?:\+|\. |\\$|["'])/.test(body.after ?? '')) rows.lines = [];
    const indent = form.kind === 'string' ? '' : open.input.slice(0, indentLength(open.input));
    const tidied = (rows.lines.length && form.tidy?.(rows.lines, open[0].length, indent)) || rows.lines;
    return { ...rows, form, lines: form.kind === 'comment' ? unboxed(tidied) : tidied, start: row, end: body.end };
  }
  return undefined;
}

/** In the order of the source. */
export function* comments(source: Source, reading: Reading): Generator<Comment> {
  for (let row = 0; row < source.lines.length; ) {
    const comment = source.lines[row] ? commentAt(source, row, reading) : undefined;
    if (comment) yield comment;
    row = comment?.end ?? row + 1;
  }
}

/** For each mark of help, all the lines that start with it. */
export function markedComments({ text, lines }: Source): Comment[] {
  return HELP_MARKS.filter((mark) => text.includes(`${mark} `)).flatMap((mark) => {
    const textAt = (row: number): string => lines[row].trimStart().slice(mark.length);
    const rows = [...lines.keys()].filter((row) => lines[row].trimStart().startsWith(mark) && !textAt(row)[0]?.trim());
    const marked = { lines: rows.map(textAt), numbers: rows.map((row) => row + 1) };
    return rows.length ? { ...marked, form: FORMS[0], start: rows[0], end: rows[rows.length - 1] + 1 } : [];
  });
}

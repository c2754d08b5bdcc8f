// What a string holds once its language has read it.
import { SECTION_HEADING, stepOn } from '../launcher-lines.js';
import { indentLength, splitLines } from '../text.js';
import type { Source } from './source.js';

export interface Rows {
  lines: string[];
  /** The line of the source that each starts on, counted from 1. */
  numbers: number[];
}

/** Python's escapes. `\N{…}` would take a table of all Unicode names, and stays as written. */
const PYTHON_ESCAPE =
  /\\(?:[\\'"abfnrtv\n]|[0-7]{1,3}|x[\da-fA-F]{2}|u[\da-fA-F]{4}|U00(?:0[\da-fA-F]|10)[\da-fA-F]{4})/g;
/** Those that JavaScript, Perl, Ruby, `echo -e` and printf share. */
export const COMMON_ESCAPE = /\\(?:[\\'"`$@nt\n]|0[0-7]{2}|x[\da-fA-F]{2}|u[\da-fA-F]{4})/g;
const SHELL_ESCAPE = /\\[\\`$\n]/g;

const LETTERS: Record<string, string> = { a: '\x07', b: '\b', f: '\f', n: '\n', r: '\r', t: '\t', v: '\v', '\n': '' };

function unescaped(written: string): string {
  const mark = written[1];
  if (mark >= '0' && mark <= '7') return String.fromCharCode(Number.parseInt(written.slice(1), 8));
  return written.length > 2 ? String.fromCodePoint(Number.parseInt(written.slice(2), 16)) : (LETTERS[mark] ?? mark);
}

/** Which lines are those of a launcher's `Exports:` and `Run:`, where a backslash is a backslash. */
function launcherLines(lines: readonly string[]): boolean[] {
  let indent: number | undefined;
  return lines.map((line, at) => {
    const startsAnew = !lines[at - 1]?.trim() && line.trim() !== '' && !stepOn(line);
    const isHelp = /^\s*(?:-|[\w ]+:$)/.test(line);
    if (SECTION_HEADING.test(line)) indent = indentLength(line);
    else if (indentLength(line) <= (indent ?? -1) && (startsAnew || isHelp)) indent = undefined;
    return indent !== undefined;
  });
}

/** Reads the escapes, which may join lines or break them. */
function readEscapes({ lines, numbers }: Rows, escapes: RegExp): Rows {
  if (!lines.some((line) => line.includes('\\'))) return { lines, numbers };
  const stays = launcherLines(lines);
  // In a tag, `\t` and `C:\new` are meant as they stand, unless the tag only goes on in an indented line.
  const isKept = (written: string, next: string): boolean =>
    (unescaped(written) || ' ') < ' ' && written + next !== '\\n ';
  const guard = (tag: string): string =>
    tag.replace(escapes, (each, at) => (isKept(each, tag[at + 2]) ? `\\${each}` : each));
  const guarded = lines.join('\n').replace(VALUE_TAG, guard).split('\n');
  const read: Rows = { lines: [''], numbers: [numbers[0]] };
  lines.forEach((line, at) => {
    const end = at < lines.length - 1 ? '\n' : '';
    // A backslash beside the opening quotes only drops the line break.
    const text =
      at === 0 && line === '\\' ? '\n' : stays[at] ? line + end : (guarded[at] + end).replace(escapes, unescaped);
    const [first, ...others] = splitLines(text);
    read.lines[read.lines.length - 1] += first;
    others.forEach((other, n) => {
      read.lines.push(other);
      read.numbers.push((n === others.length - 1 && !other && numbers[at + 1]) || numbers[at]);
    });
  });
  return read;
}

/** `$PORT`, `${port}`, `$(nproc)`, a command in back quotes, Ruby's `#{port}` */
export const INTERPOLATION = /(?<!\\)(?:\$[\w{(]|`|#\{)/;
const TEMPLATE_HOLE = /(?<!\\)\$\{/;
/** `%s`, `%(port)d`, `{port}` */
export const FORMAT_FIELD = /%[sdrif(]|(?<!\{)\{(?!\{)/;

const VALUE_TAG = /\[((?:default|choices|env):(?:[^[\]]|\[[^[\]]*\]){0,200})\]/gi;

/** A tag whose value the script fills in when it runs is no tag, and becomes a remark: `(default: $PORT)`. */
const withoutFilledTags = (line: string, fillIn: RegExp): string =>
  line.replace(VALUE_TAG, (tag, inside) => (fillIn.test(inside) ? `(${inside})` : tag));

/** How a script writes its own name: `$0`, `${0##*\/}`, `$(basename "$0")`. */
const OWN_NAME = /(?<!\\)(?:\$\(basename (?:-- )?"?\$\{?0\}?"?\)|`basename "?\$0"?`|\$\{0(?:##\*\/)?\}|\$0\b)/g;

/** What is filled in when the script runs, and which escapes are read, by the way a string is opened. */
export function rulesOf(source: Source, open: RegExpExecArray, kind: string, after: string): [RegExp?, RegExp?] {
  const { prefix = '', quote, tag } = open.groups ?? {};
  const code = open.input.slice(0, open.index + open[0].length);
  const name = kind === 'docstring' ? '__doc__' : /\b(\w+) ?= ?\S{0,6}$/.exec(code)?.[1];
  const isFormatted = (): boolean =>
    /f/i.test(prefix) || /^\)? ?(?:%|\.format)/.test(after) || code.includes('printf') || source.formats(name ?? '');
  const escapes =
    /r/i.test(prefix) || code.includes('.raw') ? undefined : quote.length === 3 ? PYTHON_ESCAPE : COMMON_ESCAPE;

  if (tag !== undefined || code.endsWith(`@${quote}`)) {
    if (quote === "'" || quote === '\\') return [];
    return [INTERPOLATION, (tag && (/\b(?:cat|read)\b|^\s*:/.test(code) ? SHELL_ESCAPE : COMMON_ESCAPE)) || undefined];
  }
  if (quote === '`') return [TEMPLATE_HOLE, escapes];
  return [isFormatted() ? FORMAT_FIELD : quote === '"' ? INTERPOLATION : undefined, escapes];
}

/** `fillIn` finds what the script fills in when it runs, and `escapes` what its language reads. */
export function readString(rows: Rows, [fillIn, escapes]: [RegExp?, RegExp?], program?: string): Rows {
  const named = (line: string): string =>
    fillIn === INTERPOLATION && program ? line.replace(OWN_NAME, () => program) : line;
  const read = fillIn ? { ...rows, lines: rows.lines.map((line) => named(withoutFilledTags(line, fillIn))) } : rows;
  return escapes ? readEscapes(read, escapes) : read;
}

/** A variable that starts a line and touches its text is a colour, and so are the others there: `${BOLD}Usage:${PLAIN}`. */
export const withoutColours = (text: string): string =>
  text
    .replace(/\$\{[\w.]+\((["'])([^"'\n]*)\1\)\}|\\e\[[\d;]*m/g, '$2')
    .replace(/^[ \t]*(?:\$\{\w+\})+[\w-].*/gm, (line) => line.replace(/(?<![\s=])\$\{\w+\}|\$\{\w+\}(?=\S)/g, ''));

// Finds the patterns in a doc, and splits each into tokens.
// Mirrors usage/read/lexer.types.ts.
import type { Line } from '../../help/classify.js';
import { faultAt } from '../../help/fault.js';
import { columnOf } from '../../help/text.js';
import type { UsageTextSettings } from '../usage.js';

export interface Token {
  /** `[`, `]`, `(`, `)`, `|`, `...` or a word. */
  text: string;
  /** Both counted from 1. */
  line: number;
  column: number;
}

export const fail = (token: Token, problem: string): never => {
  throw faultAt(token.line, problem, token.column);
};

const CLOSERS: Record<string, string> = { '<': '>', '[': ']', '(': ')' };

export const isMark = (text: string): boolean =>
  text === '[' || text === ']' || text === '(' || text === ')' || text === '|' || text === '...';
export const isFlag = (text: string): boolean => text[0] === '-' && text !== '-' && text !== '--';

/** `<name>` or `NAME` */
export const isPlaceholder = (text: string): boolean =>
  text[0] === '<' || (text[0] !== '-' && text === text.toUpperCase() && text !== text.toLowerCase());

/** Characters that never end a word or open a bracket in it. */
const ORDINARY = /[^ \t[\]()|<.\u2026]*/y;
/** The next word, where brackets end a word too. */
const NAME = /[ \t]*([^ \t[(]*)/y;

function ellipsisAt(text: string, at: number): number {
  if (text[at] === '.') return text.startsWith('...', at) ? 3 : 0;
  return text[at] === '\u2026' ? 1 : 0;
}

/** Brackets that belong to a word: `<m>[,...]`, `--color[=WHEN]`, `--[no-]verify`, `--mode=(a|b)`. */
function opensInWord(text: string, start: number, at: number): boolean {
  if (text[at] === '<') return true;
  if (at > start && text.startsWith('[,', at)) return true;
  if (text[start] !== '-' || (text[at] !== '[' && text[at] !== '(')) return false;
  return text[at - 1] === '=' || text.startsWith('[=', at) || text.startsWith('--[no-]', at - 2);
}

function wordEnd(text: string, start: number, line: number): number {
  for (let at = start; ; ) {
    ORDINARY.lastIndex = at;
    ORDINARY.test(text);
    at = ORDINARY.lastIndex;
    const char = text.charAt(at);
    const dots = ellipsisAt(text, at);
    if (opensInWord(text, start, at)) {
      const close = text.indexOf(CLOSERS[char], at);
      if (close < 0) fail({ text: char, line, column: at + 1 }, `${char} is never closed`);
      at = close + 1;
    } else if (
      dots
        ? text[at - 1] === '=' || (at > start && /,(?:[^,]*\])?$/.test(text.slice(Math.max(start, at - 80), at)))
        : char === '.'
    )
      at += dots || 1;
    else return at;
  }
}

function lex(text: string, start: number, line: number, tokens: Token[]): void {
  for (let at = start; at < text.length; at++) {
    if (text[at] === ' ' || text[at] === '\t') continue;
    const dots = ellipsisAt(text, at);
    const end = dots || isMark(text[at]) ? at + (dots || 1) : wordEnd(text, at, line);
    tokens.push({ text: dots ? '...' : text.slice(at, end), line, column: at + 1 });
    at = end - 1;
  }
}

/** Where the pattern starts on a line that names the program, or -1. Without `name`, only `$` or `or:` may come first. */
function afterProgram({ text, start }: Line, program: string, isNamed: boolean): number {
  NAME.lastIndex = start;
  for (let word = NAME.exec(text)?.[1]; word; word = NAME.exec(text)?.[1]) {
    if (word === program || (isNamed && word.endsWith(`/${program}`))) return NAME.lastIndex;
    if (!isNamed && word !== '$' && word !== 'or:') break;
  }
  return -1;
}

const hasPlainHeading = (line: Line): boolean => line.kind === 'usage' && /^\s*usage ?:/i.test(line.text);

/** The indexes of the lines under `Usage:`. A heading such as `Memory usage:` counts only if there is no plain one. */
export function usageLines(lines: readonly Line[]): number[] {
  const needsPlain = lines.some(hasPlainHeading);
  const found: number[] = [];
  let counts = false;
  lines.forEach((line, index) => {
    if (line.kind === 'usage') counts = needsPlain ? hasPlainHeading(line) : !found.length;
    if (counts && (line.kind === 'usage' || line.kind === 'pattern')) found.push(index);
  });
  return found;
}

export function headedPatterns(
  lines: readonly Line[],
  { name }: UsageTextSettings,
): { program: string; patterns: Token[][] } {
  const patterns: Token[][] = [];
  let program = name ?? '';
  let column: number | undefined;
  for (const index of usageLines(lines)) {
    const line = lines[index];
    if (line.start === line.text.length) continue;
    const [before, first] = /^(?:\$ +)?([^\s[(]*)/.exec(line.text.slice(line.start)) as RegExpExecArray;
    const place = { text: first, line: index + 1, column: line.start + 1 };
    if (!program && (column !== undefined || !first || isFlag(first))) {
      // With no name, each line is a pattern, unless it is indented past the first.
      const own = columnOf(line.text, line.start);
      column ??= own;
      if (own <= column) patterns.push([]);
      lex(line.text, line.start, index + 1, patterns[patterns.length - 1]);
      continue;
    }
    program ||= first;

    let start = afterProgram(line, program.slice(program.lastIndexOf(' ') + 1), name !== undefined);
    if (start < 0 && name && !patterns.length) fail(place, `the pattern does not name ${name}`);
    if (start < 0 && line.kind === 'usage') start = line.start + before.length;
    if (start >= 0) patterns.push([]);
    lex(line.text, start < 0 ? line.start : start, index + 1, patterns[patterns.length - 1]);
  }
  return { program, patterns };
}

/** Each line is a pattern, unless it is indented past the one that it continues. */
export function barePatterns(lines: readonly Line[]): Token[][] {
  const patterns: Token[][] = [];
  let indent = Infinity;
  lines.forEach((line, index) => {
    if (line.kind === 'blank') indent = Infinity;
    if (line.kind !== 'pattern') return;
    if (line.indent <= indent) {
      patterns.push([]);
      indent = line.indent;
    }
    lex(line.text, 0, index + 1, patterns[patterns.length - 1]);
  });
  return patterns;
}

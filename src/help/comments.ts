// Finds the comments that start a line, in any of the languages that launchers are written in.
import { dedent, indentLength, splitLines } from './text.js';

export interface Comment {
  /** Without markers, common indent, and blank lines around it. */
  text: string;
  /** The line of the source on which `text` starts, counted from 1. */
  line: number;
  /** It reaches the last line of the source. */
  isLast: boolean;
}

/** A comment's text, after as many blank lines as stand before it, so that line numbers are those of the source. */
export const inPlace = ({ text, line }: Comment): string => '\n'.repeat(line - 1) + text;

/** `//`, `///`, `//!`, `#` or `##` */
const LINE_MARKER = /^\s*(?:\/\/+!?|#+)/;
const BLOCK_OPENER = /^\/\*(?:\*(?!\/))*!?/;
const DOCSTRING_OPENER = /^[ru]?("""(?!")|'''(?!'))/i;
const TRIPLE_QUOTE = /"""|'''/;
/** A shebang, or Python's and Emacs's `# -*- coding: utf-8 -*-`. */
const DIRECTIVE = /^\ufeff?(?:#!|# *(?:-\*-|coding[:=]))/;

/** The lines between `/*` and its end, less a margin of stars if they all have one. */
function withoutStars([first, ...others]: string[], column: number): string[] {
  const isStarred = others.every((line) => /^\s*(?:\*|$)/.test(line));
  if (isStarred) return [first, ...others.map((line) => line.replace(/^\s*\*+/, ''))];
  return [' '.repeat(column) + first, ...others];
}

/** A summary beside the opening quotes has no indent to share. A heading or an entry there is what the others line up with. */
function alignDocstring([first, ...others]: string[], indent: string): string[] {
  const opening = first === '\\' ? '' : first.trim();
  return /^(?:usage:|-)|:$/i.test(opening) ? [indent + opening, ...others] : [opening, ...dedent(others)];
}

export function* comments(source: string): Generator<Comment> {
  const lines = splitLines(source);
  const absent = new Set<string>();
  // A last line this short may be the start of a marker that was cut off.
  const end = lines[lines.length - 1].trim().length < 2 ? lines.length - 1 : lines.length;

  /** The text from `lines[row][offset]` up to `closer`, by line; empty if it is never closed. */
  function enclosed(row: number, offset: number, closer: string): string[] {
    const body: string[] = [];
    for (let at = row; at < lines.length && !absent.has(closer); at++) {
      const text = at === row ? lines[at].slice(offset) : lines[at];
      const closerAt = text.indexOf(closer);
      body.push(closerAt < 0 ? text : text.slice(0, closerAt));
      if (closerAt >= 0) return body;
    }
    absent.add(closer);
    return [];
  }

  /** The lines of the comment that starts on `row`, if one does. */
  function commentAt(row: number): string[] {
    const indent = indentLength(lines[row]);
    const content = lines[row].slice(indent);
    const block = BLOCK_OPENER.exec(content)?.[0];
    if (block) {
      const body = enclosed(row, indent + block.length, '*/');
      return body.length ? withoutStars(body, indent + block.length) : body;
    }
    const docstring = DOCSTRING_OPENER.exec(content);
    if (docstring) {
      const body = enclosed(row, indent + docstring[0].length, docstring[1]);
      if (body.length) return alignDocstring(body, lines[row].slice(0, indent).replace('\ufeff', ''));
      return body;
    }
    const run: string[] = [];
    for (let at = row; at < lines.length && LINE_MARKER.test(lines[at]); at++) {
      if (lines[at].trimStart()[0] !== content[0]) break;
      run.push(at < 2 && DIRECTIVE.test(lines[at]) ? '' : lines[at].replace(LINE_MARKER, ''));
    }
    return run;
  }

  /** How many lines the code on `row` takes: a string that it opens must not end as if a docstring began. */
  function codeLength(row: number): number {
    const quote = TRIPLE_QUOTE.exec(lines[row]);
    return (quote && enclosed(row, quote.index + 3, quote[0]).length) || 1;
  }

  for (let row = 0; row < lines.length; ) {
    const body = dedent(commentAt(row));
    const first = body.findIndex(Boolean);
    if (first >= 0) {
      const text = body.slice(first).join('\n').trimEnd();
      yield { text, line: row + first + 1, isLast: row + body.length >= end };
    }
    row += body.length || codeLength(row);
  }
}

// Words as they are typed in a shell: quotes, backslashes and comments, but no expansion of any kind.
import { quote } from '../../argv/sh-quote.js';
import { Cursor } from './cursor.js';

const ESCAPES: Record<string, string> = { n: '\n', r: '\r', t: '\t', e: '\x1b' };

/** The inside of `$'...'`. */
function readEscaped(cursor: Cursor): string {
  const hex = cursor.take(/\\(?:x([\da-fA-F]{1,2})|u([\da-fA-F]{4}))/y);
  if (hex) return String.fromCharCode(Number.parseInt(hex[1] ?? hex[2], 16));
  const char = cursor.take(/\\([nrte'"\\])/y)?.[1];
  return char ? (ESCAPES[char] ?? char) : cursor.text[cursor.at++];
}

/** The inside of `"..."`. */
function readDoubleQuoted(cursor: Cursor): string {
  if (cursor.take(/\\\r?\n/y)) return '';
  return cursor.take(/\\([$`"\\])/y)?.[1] ?? cursor.text[cursor.at++];
}

function readPart(cursor: Cursor): string {
  const start = cursor.at;
  const opener = cursor.take(/\$?'|"/y)?.[0];
  if (!opener) return cursor.take(/\\\r?\n/y) ? '' : (cursor.take(/\\([\s\S])/y)?.[1] ?? cursor.text[cursor.at++]);

  let text = '';
  while (!cursor.skip(opener.slice(-1))) {
    if (cursor.isDone) cursor.fail(`an unclosed ${opener}`, start);
    if (opener === "'") text += cursor.take(/[^']+/y)?.[0];
    else text += opener === '"' ? readDoubleQuoted(cursor) : readEscaped(cursor);
  }
  return text;
}

export function readWords(text: string): { words: string[]; comments: string[] } {
  const cursor = new Cursor(text);
  const words: string[] = [];
  const comments: string[] = [];
  while (!cursor.isDone) {
    const comment = cursor.take(/#[^\r\n]*/y)?.[0];
    if (comment) comments.push(comment);
    else if (!cursor.take(/[ \t\r\n]+|\\\r?\n/y)) {
      let word = '';
      while (!cursor.isDone && !' \t\r\n'.includes(text[cursor.at]))
        word += cursor.take(/[^ \t\r\n'"$\\]+/y)?.[0] ?? readPart(cursor);
      words.push(word);
    }
  }
  return { words, comments };
}

function writeWord(word: string): string {
  if (/^[\w@%+=:,./-]+$/.test(word)) return word;
  if (word.isWellFormed() && !word.includes('\0')) return quote(word);
  // No shell can pass such a word on, but it still has to survive the file.
  return `$'${word.replace(/[^\w ]/g, (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`)}'`;
}

export const writeWords = (words: readonly string[]): string => words.map(writeWord).join(' ');

// biome-ignore-all lint/suspicious/noControlCharactersInRegex: TOML says which of them a string may hold
// The part of TOML that a file of saved arguments needs: keys with strings, integers, booleans and flat arrays.
import { SpecError } from '../../argv/errors.js';
import { Cursor } from './cursor.js';

type Simple = string | number | boolean;
export type TomlValue = Simple | Simple[];

const ESCAPES: Record<string, string> = {
  b: '\b',
  t: '\t',
  n: '\n',
  f: '\f',
  r: '\r',
  e: '\x1b',
  '"': '"',
  '\\': '\\',
};
// No-break spaces come with text pasted from a web page.
const SPACES = /[ \t\u00a0]*/y;
const EQUALS = /[ \t\u00a0]*=[ \t\u00a0]*/y;
const COMMENT = /#[^\n]*/y;
const PLAIN_TEXT = /[^"'\\\x00-\x08\n-\x1f\x7f]*/y;

function skipBlankLines(cursor: Cursor): void {
  do cursor.take(/[ \t\u00a0\n]*/y);
  while (cursor.take(COMMENT));
}

/** What follows a backslash. */
function readEscape(cursor: Cursor, isMultiline: boolean): string {
  if (isMultiline && cursor.take(/[ \t]*\n[ \t\n]*/y)) return '';
  const hex = cursor.take(/x[\da-fA-F]{2}|u[\da-fA-F]{4}|U[\da-fA-F]{8}/y)?.[0];
  if (!hex)
    return (
      ESCAPES[cursor.text[cursor.at++]] ??
      cursor.fail("an unknown escape; write \\\\ for a backslash, or use '...'", cursor.at - 1)
    );
  const code = Number.parseInt(hex.slice(1), 16);
  if (code > 0x10ffff || (code >= 0xd800 && code <= 0xdfff)) cursor.fail(`\\${hex} is not a character`);
  return String.fromCodePoint(code);
}

/** Any of the four kinds, if one starts here. */
function readString(cursor: Cursor): string | undefined {
  const start = cursor.at;
  const quotes = cursor.take(/"""|'''|"|'/y)?.[0];
  if (!quotes) return undefined;
  const isMultiline = quotes.length > 1;
  if (isMultiline) cursor.skip('\n');

  let text = '';
  for (;;) {
    text += cursor.take(PLAIN_TEXT)?.[0];
    if (cursor.skip(quotes)) break;
    const char: string | undefined = cursor.text[cursor.at++];
    if (char === undefined || (char === '\n' && !isMultiline)) cursor.fail('a string is never closed', start);
    if (char === '\\' && quotes[0] === '"') text += readEscape(cursor, isMultiline);
    else if ('"\'\\\n'.includes(char)) text += char;
    else cursor.fail('a string holds a control character');
  }
  // Up to two quotes may stand just before the closing three.
  for (let extra = 0; isMultiline && extra < 2 && cursor.skip(quotes[0]); extra++) text += quotes[0];
  return text;
}

function readSimple(cursor: Cursor): Simple {
  const text = readString(cursor);
  if (text !== undefined) return text;
  const word = cursor.take(
    /(?:true|false|[-+]?(?:0|[1-9](?:_?\d){0,14})|0x[\da-fA-F](?:_?[\da-fA-F]){0,12}|0o[0-7](?:_?[0-7]){0,16}|0b[01](?:_?[01]){0,52})(?![^\s,\]#])/y,
  )?.[0];
  if (!word) return cursor.fail('expected a quoted string, an integer, a boolean or a flat array of those');
  return word === 'true' || word === 'false' ? word === 'true' : Number(word.replaceAll('_', ''));
}

function readValue(cursor: Cursor): TomlValue {
  const start = cursor.at;
  if (!cursor.skip('[')) return readSimple(cursor);
  const items: Simple[] = [];
  let needsComma = false;
  for (skipBlankLines(cursor); !cursor.skip(']'); skipBlankLines(cursor)) {
    if (cursor.isDone) cursor.fail('an array is never closed', start);
    if (!needsComma) items.push(readSimple(cursor));
    else if (!cursor.skip(',')) cursor.fail('expected , or ] in an array');
    needsComma = !needsComma;
  }
  return items;
}

/** The keys and values, one by one, so that a reader can stop at a version that it does not know. */
export function* readToml(text: string): Generator<[string, TomlValue]> {
  const cursor = new Cursor(text.replace(/\r\n?/g, '\n'));
  const seen = new Set<string>();
  for (skipBlankLines(cursor); !cursor.isDone; skipBlankLines(cursor)) {
    if (cursor.skip('[')) cursor.fail('tables are not supported');
    const key = readString(cursor) ?? cursor.take(/[\w-]+/y)?.[0];
    if (key === undefined || !cursor.take(EQUALS)) return cursor.fail('expected key = value');
    if (seen.has(key)) cursor.fail(`${key} is set twice`);
    seen.add(key);
    const value = readValue(cursor);
    cursor.take(SPACES);
    cursor.take(COMMENT);
    if (!cursor.isDone && !cursor.skip('\n')) cursor.fail('expected the end of the line');
    yield [key, value];
  }
}

function writeString(text: string): string {
  if (!text.isWellFormed()) throw new SpecError('TOML cannot hold half of a surrogate pair; save as .json');
  // JSON's escapes are TOML's too, but JSON leaves DEL as it is.
  return JSON.stringify(text).replaceAll('\x7f', '\\u007f');
}

function writeValue(value: TomlValue): string {
  if (Array.isArray(value)) return `[${value.map((item) => writeString(String(item))).join(', ')}]`;
  if (typeof value !== 'string') return String(value);
  if (value.includes('\n'))
    return `"""\n${value
      .split('\n')
      .map((line) => writeString(line).slice(1, -1))
      .join('\n')}"""`;
  const fitsLiteral = value.includes('"') && value.isWellFormed() && !/['\x00-\x1f\x7f]/.test(value);
  return fitsLiteral ? `'${value}'` : writeString(value);
}

export const writeToml = (entries: readonly [string, TomlValue][]): string =>
  entries.map(([key, value]) => `${key} = ${writeValue(value)}\n`).join('');

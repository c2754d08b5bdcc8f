// The text of a .env file. No message shows any of it, since it may be a secret.
// Mirrors launcher/build/sh/read-line.sh.
import { faultAt } from '../../help/fault.js';
import { splitLines } from '../../help/text.js';
import type { Part } from '../launcher.js';
import { readValue } from './env-value.js';

export interface Setting {
  name: string;
  value: Part[];
  isQuoted: boolean;
  line: number;
}

const NOTHING = /^[ \t]*(?:#|$)/;
/**
 * `NAME`, `export NAME = ` or `app.base-url="`: the name, and as far as they follow, the `=` and a quote. `cat a b` leaves
 * a byte-order mark before it.
 */
const START = /^\ufeff*[ \t]*(?:export[ \t]+(?![ \t=]))?(\w[\w.-]*)?[ \t]*(?:(=)(?:[ \t]*(["'`]))?)?/;

const isBlank = (char: string): boolean => char === ' ' || char === '\t';

/** Trimmed, up to a ` #`. */
function bareValue(text: string): string {
  let start = 0;
  let end = text.search(/[ \t]#|$/);
  while (start < end && isBlank(text[start])) start++;
  while (start < end && isBlank(text[end - 1])) end--;
  return text.slice(start, end);
}

function closerAt(text: string, quote: string): number {
  for (let at = 0; at < text.length; at++) {
    if (text[at] === quote) return at;
    if (text[at] === '\\' && quote === '"') at++;
  }
  return -1;
}

/** Why a line is no setting, by what follows its name. */
function problemWith(rest: string): string {
  if (!rest.includes('=')) return 'expected NAME=value';
  return 'a name is ASCII letters, digits and _, with . and - after the first';
}

/** A name with no `=` sets nothing. `fillsBare` makes a variable of `$NAME` too. */
export function* readDotenv(text: string, fillsBare = false): Generator<Setting> {
  const lines = splitLines(text);
  for (let at = 0; at < lines.length; at++) {
    const line = at + 1;
    const [start, name, equals, quote = ''] = START.exec(lines[at]) as RegExpExecArray;
    let rest = lines[at].slice(start.length);
    // In `A#B=1`, the # starts no comment.
    const isGlued = name && rest && start.endsWith(name);
    if (!equals && !isGlued && NOTHING.test(rest)) continue;
    if (!equals) throw faultAt(line, problemWith(rest));
    if (!name) throw faultAt(line, 'there is no name before the =');

    let value = '';
    for (; quote && closerAt(rest, quote) < 0; rest = lines[at]) {
      if (++at === lines.length) throw faultAt(line, 'a quote is never closed');
      value += `${rest}\n`;
    }
    const end = quote ? closerAt(rest, quote) : rest.length;
    if (!NOTHING.test(rest.slice(end + 1))) {
      const inside = quote === '"' ? 'single quotes or \\"' : 'double quotes';
      throw faultAt(
        line,
        `there is text after the closing quote; quote the whole value, and for a ${quote} in it use ${inside}`,
      );
    }
    value = quote ? value + rest.slice(0, end) : bareValue(rest);
    // Pasted from a web page, it looks like a blank that is trimmed, or that starts a comment.
    if (!quote && /^\u00a0|\u00a0(?:#|$)/.test(value)) throw faultAt(line, 'a no-break space stands for a space');
    yield {
      name,
      value: readValue(value, quote, fillsBare, (problem) => faultAt(line, problem)),
      isQuoted: quote !== '',
      line,
    };
  }
}

// The text of a .env file. No message shows any of it, since it may be a secret.
import { faultAt } from '../../help/fault.js';
import { splitLines } from '../../help/text.js';

export interface Assignment {
  name: string;
  /** As written, less its quotes. */
  value: string;
  /** `"`, `'`, a back quote, or empty. */
  quote: string;
  line: number;
}

const NOTHING = /^[ \t]*(?:#|$)/;
/** `NAME=` or `export NAME = `, and the quote that follows, if one does. */
const START = /^[ \t]*(?:export[ \t]+)?([A-Za-z_]\w*)[ \t]*=(?:[ \t]*(["'`]))?/;
/** An escape, `${NAME}`, `${NAME:-`, or a brace that may close that. */
const MARK = /\\[nrt"\\]|\$\{([A-Za-z_]\w*)(\}|:-)|\}/g;
const ESCAPES: Record<string, string> = { n: '\n', r: '\r', t: '\t' };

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

export function* readDotenv(text: string): Generator<Assignment> {
  const lines = splitLines(text);
  for (let at = 0; at < lines.length; at++) {
    const line = at + 1;
    if (NOTHING.test(lines[at])) continue;
    const [start, name, quote = ''] = START.exec(lines[at]) ?? [];
    if (!start) throw faultAt(line, 'expected NAME=value, with only letters, digits and _ in the name');

    let rest = lines[at].slice(start.length);
    let value = '';
    for (; quote && closerAt(rest, quote) < 0; rest = lines[at]) {
      if (++at === lines.length) throw faultAt(line, 'a quote is never closed');
      value += `${rest}\n`;
    }
    const end = quote ? closerAt(rest, quote) : rest.length;
    if (!NOTHING.test(rest.slice(end + 1))) throw faultAt(line, 'there is text after the closing quote');
    value = quote ? value + rest.slice(0, end) : bareValue(rest);
    // Pasted from a web page, it looks like a blank that is trimmed, or that starts a comment.
    if (!quote && /^\u00a0|\u00a0(?:#|$)/.test(value)) throw faultAt(line, 'a no-break space stands for a space');
    yield { name, value, quote, line };
  }
}

/** A value with its escapes read and its variables filled in, in one pass, so that neither is read again. */
export function expandAssignment({ value, quote, line }: Assignment, lookUp: (name: string) => string): string {
  if (quote === "'") return value;
  let text = '';
  let copied = 0;
  /** For each `${NAME:-` that is open: the text so far, with the variable's value if that makes the fallback needless. */
  const open: (string | undefined)[] = [];

  for (const { 0: mark, 1: name, 2: end, index } of value.matchAll(MARK)) {
    text += value.slice(copied, index);
    copied = index + mark.length;
    if (end === '}') text += lookUp(name);
    else if (end) open.push(lookUp(name) ? text + lookUp(name) : undefined);
    else if (mark !== '}') text += quote === '"' ? (ESCAPES[mark[1]] ?? mark[1]) : mark;
    else text = open.length ? (open.pop() ?? text) : text + mark;
  }
  if (open.length) throw faultAt(line, 'a ${ is never closed');
  return text + value.slice(copied);
}

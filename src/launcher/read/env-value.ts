// The escapes and variables in a value of a .env file, or in a word of `preargs env -x`.
// Mirrors launcher/build/sh/expand.sh.

import { append, literal, type Part, type Variable } from '../launcher.js';
import { bareVariableAt, signOf, variableAt } from '../variable.js';

/** By the quote around a value. Outside double quotes, two backslashes stay two, and so do not hide `\\${HOST}`. */
const MARKS: Record<string, RegExp> = {
  '"': /\\[nrt"\\$]|[$}]/g,
  '': /\\[\\$]|[$}]/g,
  '`': /[$}]/g,
};
const ESCAPES: Record<string, string> = { n: '\n', r: '\r', t: '\t' };
const MAX_DEPTH = 500;

/**
 * A value as a template, in which an unset variable is empty, and the word of a `?` is not filled in. `fillsBare` makes a
 * variable of `$NAME` too, and so a dollar of every `\$`.
 */
export function readValue(value: string, quote: string, fillsBare: boolean, fault: (problem: string) => Error): Part[] {
  if (quote === "'") return literal(value);
  const whole: Part[] = [];
  const open: { part: Variable; end: number }[] = [];
  const add = (part: Part): void => append(open.at(-1)?.part.word ?? whole, part);
  let copied = 0;

  for (const { 0: mark, index } of value.matchAll(MARKS[quote])) {
    if (index < copied) continue;
    if (index > copied) add(value.slice(copied, index));
    const found = variableAt(value, index) ?? (fillsBare ? bareVariableAt(value, index) : undefined);
    const closed = mark === '}' ? open.pop() : undefined;
    copied = found?.end ?? index + mark.length;
    if (found) {
      add(found.part);
      if (found.part.operator && open.push(found) > MAX_DEPTH)
        throw fault(`variables nest deeper than the limit of ${MAX_DEPTH}`);
      found.part.operator ??= '-';
    } else if (closed) {
      if (signOf(closed.part) === '?')
        closed.part.word = literal(value.slice(closed.end, value.indexOf('}', closed.end)));
    } else if (mark === '\\$' && (quote === '"' || fillsBare || value[copied] === '{'))
      add({ kind: 'literal', text: '$' });
    else add(quote === '"' && mark[1] ? (ESCAPES[mark[1]] ?? mark[1]) : mark);
  }
  if (open.length) throw fault('a ${ is never closed');
  if (copied < value.length || !whole.length) add(value.slice(copied));
  return whole;
}

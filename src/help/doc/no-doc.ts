// The error for a script in which no help was found.
import { SpecError } from '../../argv/errors.js';
import type { Evidence } from './evidence.js';
import type { Source } from './source.js';

export const BEFORE_BUNDLING = 'put the help in a string before you bundle';

/** Names a `Usage:` that was `passedOver`, or else shows the line to add, as a comment of the script's language. */
export function noDoc(source: Source, name: string | undefined, passedOver?: Evidence): SpecError {
  const refusal = (advice: string): SpecError => new SpecError(`no doc comment; ${advice}`);
  const isJavaScript = source.isJavaScript(name);
  const mark = isJavaScript || /^\s*\/\//m.test(source.text) ? '//' : /\.lua$/.test(name ?? '') ? '--' : '#';
  const hint = isJavaScript ? ` (bundlers strip comments, so ${BEFORE_BUNDLING})` : '';
  const line = `${mark} Usage: ${name ?? 'name'} [options]`;
  if (!passedOver) return refusal(`add "${line}" at the top, and a line for each option${hint}`);

  const taken = `the Usage: in line ${passedOver.usageLine} is taken for`;
  if (passedOver.isCode) return refusal(`${taken} a part of code; if it is the help, start a comment with it`);
  const fix = `keep the script's in a ${mark} comment at the top, with its own name and a line for each option${hint}`;
  return refusal(`${taken} a message or a function's own; ${fix}`);
}

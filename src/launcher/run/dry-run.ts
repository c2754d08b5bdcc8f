import { oneLine } from '../../argv/one-line.js';
import type { Environment } from '../../argv/option.js';
import { quoteIfNeeded } from '../../argv/sh-quote.js';
import type { Plan } from './plan.js';
import { HIDDEN, type Text } from './variables.js';

const shown = ({ text, isSecret }: Text): string => (isSecret ? HIDDEN : quoteIfNeeded(text));

/** Each variable that would change, with what decided it, and then the command. */
export function describePlan({ changes, words }: Plan, inherited: Environment): string {
  const lines = changes
    .filter(({ name, value }) => value?.text !== inherited[name])
    .map(({ name, value, origin }) => `${value ? `${name}=${shown(value)}` : `unset ${name}`}  # ${oneLine(origin)}`);
  return `${lines.concat(words.map(shown).join(' ')).join('\n')}\n`;
}

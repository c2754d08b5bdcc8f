import { oneLine } from '../../argv/one-line.js';
import type { Environment } from '../../argv/option.js';
import { quoteIfNeeded } from '../../argv/sh-quote.js';
import { HIDDEN } from '../messages.js';
import type { Plan } from './plan.js';
import type { Text } from './variables.js';

const quoted = ({ text, isSecret }: Text): string => (isSecret ? HIDDEN : quoteIfNeeded(text));

/** Each variable that would change, with what decided it; each file and line that would not count; then the command. */
export function describePlan({ changes, missing, skipped, words }: Plan, inherited: Environment): string {
  const changed = changes
    .filter(({ name, value }) => value?.text !== inherited[name])
    .map(
      ({ name, value, origin }) =>
        `${value ? `${oneLine(name)}=${quoted(value)}` : `unset ${oneLine(name)}`}  # ${oneLine(origin)}`,
    );
  const lost = skipped.map(({ name, origin, winner }) => oneLine(`# ${name} of ${origin} loses to ${winner}`));
  const absent = missing.map(({ place }) => oneLine(`# ${place}: no such file, so it is skipped`));
  return `${[...changed, ...absent, ...lost, words.map(quoted).join(' ')].join('\n')}\n`;
}

import { type Environment, nameOf, type Option } from '../../argv/option.js';
import type { Export } from '../read/steps.js';
import { asText, type Part, type Values } from '../read/template.js';

/** Replaces each choice by the branch that it takes. */
export function choose(parts: readonly Part[], values: Values): Part[] {
  return parts.flatMap((part) => {
    if (typeof part === 'string' || !part.branches) return part;
    return part.branches[(values[part.name] ?? false) === false ? 1 : 0];
  });
}

/** A value goes in as it is, and is never expanded again. */
export function expand(parts: readonly Part[], values: Values): string {
  return choose(parts, values)
    .map((part) => (typeof part === 'string' ? part : asText(values[part.name])))
    .join('');
}

/** Whether the author wrote `./` or `../` first. A value that starts so is the user's, and stays as typed. */
function isRelative(parts: readonly Part[]): boolean {
  const start = parts.filter(Boolean).slice(0, 3);
  return /^\.\.?\//.test(start.map((part) => (typeof part === 'string' ? part : '{}')).join(''));
}

/** A word that is nothing but a choice's empty branch is left out; an empty value stays a word. */
export function expandRunLine(words: readonly Part[][], values: Values, beside: (word: string) => string): string[] {
  return words
    .map((word) => choose(word, values))
    .filter((parts) => parts.length)
    .map((parts) => {
      const word = expand(parts, values);
      return isRelative(parts) ? beside(word) : word;
    });
}

/** First each option's own `[env: NAME]`, then the `Exports:` in order. */
export function exportedVariables(
  options: readonly Option[],
  exports: readonly Export[],
  values: Values,
  given: ReadonlySet<Option>,
  inherited: Environment,
): Record<string, string> {
  const env: Record<string, string> = Object.create(null);
  for (const option of options) {
    const value = values[nameOf(option)];
    if (option.env && (given.has(option) || typeof value === 'string')) env[option.env] = asText(value);
  }
  for (const { variable, ifUnset, value } of exports) {
    const isSet = variable in env || Object.hasOwn(inherited, variable);
    if (!(ifUnset && isSet)) env[variable] = expand(value, values);
  }
  return env;
}

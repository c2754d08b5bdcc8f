// Problems in an option's default and choices.
import { flagsOf, titleOf } from '../../argv/option.js';
import { readChoices } from '../../help/choices.js';
import { openChoicesIn, suitsFlag } from '../../help/description.js';
import { FORMAT_FIELD, INTERPOLATION } from '../../help/doc/strings.js';
import { unusedOptions } from '../messages.js';
import { setIn } from '../placeholder.js';
import { isLauncher, isOurs, type Rule } from './problem.js';

export const defaultInParentheses: Rule = (launcher) => {
  const unused = new Set(unusedOptions(launcher));
  return launcher.entries.flatMap(({ option, line }) => {
    const value = /\(default(?::|s to| is|=) *([^()]{1,200})\)/i.exec(option.description ?? '')?.[1];
    if (!value || unused.has(option) || option.default !== undefined) return [];
    if (INTERPOLATION.test(value) || FORMAT_FIELD.test(value)) return [];
    return { line, message: `(default: ${value}) is only prose; write [default: ${value}]` };
  });
};

/** commander's way: `(choices: "a", "b", default: "a")` */
const CHOICES_IN_PARENTHESES = /\(choices: *([^()]{1,500}?)(?:, default: *([^(),]+))?(?:, (?:preset|env): [^()]*)?\)/i;

export const choicesInParentheses: Rule = (launcher) => {
  const unused = new Set(unusedOptions(launcher));
  return launcher.entries.flatMap(({ option, line }) => {
    const [written, list, fallback] = CHOICES_IN_PARENTHESES.exec(option.description ?? '') ?? [];
    if (!written || !isLauncher(launcher) || unused.has(option) || option.choices) return [];
    if (!readChoices(list) || INTERPOLATION.test(list)) return [];
    const tags = `[choices: ${list}]${fallback ? ` [default: ${fallback}]` : ''}`;
    return { line, message: `${written} is only prose; write ${tags}` };
  });
};

export const flagWithDefault: Rule = ({ entries }) =>
  entries.flatMap(({ option, line }) => {
    const { hasArg, repeatable, default: text = '' } = option;
    if (hasArg || suitsFlag(text, repeatable)) return [];
    const fix = /^(?:disabled|none|unset)$/i.test(text)
      ? 'write [default: off]'
      : `write "${flagsOf(option).join(', ')} <value>" here`;
    return { line, message: `${titleOf(option)} is read as a flag, but its default ${text} is no boolean; ${fix}` };
  });

export const setWithoutChoices: Rule = (launcher) =>
  launcher.entries.flatMap(({ option, line }) => {
    const set = option.choices || !isOurs(launcher) ? undefined : setIn(option.placeholder);
    return set ? { line, message: `${option.placeholder} is not enforced; add [choices: ${set.join(', ')}]` } : [];
  });

export const openChoices: Rule = ({ entries }) =>
  entries.flatMap(({ option, line }) => {
    const list = openChoicesIn(option.description);
    return list
      ? {
          line,
          message: `[choices: ${list}] is no plain list, so it is not enforced; name each value, or write it in parentheses`,
        }
      : [];
  });

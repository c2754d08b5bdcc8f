// Problems in an option's default and choices.
import { flagsOf, nameOf, titleOf } from '../../argv/option.js';
import { hasRanges } from '../../help/choices.js';
import { openChoicesIn, suitsFlag } from '../../help/description.js';
import { shellName } from '../launcher.js';
import { setIn } from '../placeholder.js';
import { meantState, type Rule } from './problem.js';

export const flagWithDefault: Rule = ({ entries, lines }) =>
  entries.flatMap(({ option, line }) => {
    const { hasArg, repeatable, default: text = '' } = option;
    if (hasArg || suitsFlag(text, repeatable)) return [];
    const written = lines.find(({ number }) => number === line);
    const state = meantState(option, text, written?.text.slice(0, written.start) ?? '');
    const fix = state ? `write [default: ${state}]` : `write "${flagsOf(option).join(', ')} <value>" here`;
    return { line, message: `${titleOf(option)} is read as a flag, but its default ${text} is no boolean; ${fix}` };
  });

export const shellInDefault: Rule = ({ entries, isInline }) =>
  entries.flatMap(({ option, line }) => {
    const [mark] = /^~(?:\/|$)|\$(?:[A-Z_][A-Z_\d]+\b|\{[A-Z_][^}]{0,99}\})/.exec(option.default ?? '') ?? [];
    if (!mark) return [];
    const name = nameOf(option);
    const path = option.default
      ?.replace(/^~(?=\/|$)/, '$HOME')
      .replace(/\$([A-Z_]\w*)/g, (_all, each) => `\${${each}}`);
    const use = isInline ? `\${${shellName('opt', name)}:-${path}}` : `{${name}?{${name}}:${path}}`;
    const step = option.env ? ` add the step ${option.env} ?= ${path},` : '';
    return { line, message: `${mark} is plain text in a default; remove the tag,${step} and use the value as ${use}` };
  });

export const setWithoutChoices: Rule = ({ entries }) =>
  entries.flatMap(({ option, line }) => {
    const set = option.choices ? undefined : setIn(option.placeholder);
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

/** Ranges that touch are read as names. Quotes, or one of them as the default, say that they are. */
export const rangesAsChoices: Rule = ({ entries, help }) =>
  entries.flatMap(({ option: { choices = [], default: fallback }, line }) => {
    const isName = (choice: string): boolean =>
      choice === fallback || help.includes(`"${choice}"`) || help.includes(`'${choice}'`);
    if (!hasRanges(choices, 0) || choices.some((choice) => choice.includes('-') && isName(choice))) return [];
    const fix = 'quote each if that is meant, or write ranges in parentheses';
    return { line, message: `[choices: ${choices.join(', ')}] takes only these very words; ${fix}` };
  });

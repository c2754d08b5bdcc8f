// Text that resembles a tag, and was not read as one.
import { hasRanges, readChoices } from '../../help/choices.js';
import type { Line } from '../../help/classify.js';
import { FORMAT_FIELD, INTERPOLATION } from '../../help/doc/strings.js';
import { contentOf, type Rule } from './problem.js';

const isFilledIn = (value: string): boolean => INTERPOLATION.test(value) || FORMAT_FIELD.test(value);

/** `current directory` may be the value, or may only describe it. */
const adviceFor = (name: string, value: string): string =>
  `write [${name}: ${value}]${name === 'default' ? `, or if that only describes the default, (by default ${value})` : ''}`;

/** On an option that is not in use, a remark in parentheses is just that. */
export const defaultInParentheses: Rule = ({ entries, inUse }) =>
  entries.flatMap(({ option, line }) => {
    const [written, value] =
      /\(default(?::|s to| is|=| (?=[\d"])) *([^()]{1,200})\)/i.exec(option.description ?? '') ?? [];
    if (!written || !inUse.has(option) || option.default !== undefined || isFilledIn(value)) return [];
    return { line, message: `${written} is only prose; ${adviceFor('default', value)}` };
  });

/** commander's way: `(choices: "a", "b", default: "a")` */
const CHOICES_IN_PARENTHESES = /\(choices: *([^()]{1,500}?)(?:, default: *([^(),]+))?(?:, (?:preset|env): [^()]*)?\)/i;

export const choicesInParentheses: Rule = ({ entries, inUse }) =>
  entries.flatMap(({ option, line }) => {
    const [written, list, fallback] = CHOICES_IN_PARENTHESES.exec(option.description ?? '') ?? [];
    if (!written || !inUse.has(option) || option.choices) return [];
    const choices = readChoices(list);
    if (!choices || hasRanges(choices, 0) || INTERPOLATION.test(list)) return [];
    const tags = `[choices: ${list}]${fallback ? ` [default: ${fallback}]` : ''}`;
    return { line, message: `${written} is only prose; write ${tags}` };
  });

/** `[default 3]`, `[default=3]`, `[defaults to 3]`, `[env : PORT]`, `[choice: a, b]`, or a tag that is never closed. */
const LIKE_TAG =
  /(?<!`)\[ ?(default|env|choice)s?(?: ?[:=] *| (?:to |is )?)((?:[^[\]]|\[[^[\]]{0,99}\]){1,200})(\]|$)/gi;

export const misspeltTag: Rule = ({ entries }) =>
  entries.flatMap(({ option, line }) =>
    [...(option.description ?? '').matchAll(LIKE_TAG)].flatMap(([written, word, text]) => {
      const name = word.toLowerCase().replace('choice', 'choices') as 'default' | 'env' | 'choices';
      const value = text.trim();
      const isValue = { default: !isFilledIn(value), env: /^[A-Z_]\w*$/.test(value), choices: readChoices(value) }[
        name
      ];
      if (!value || !isValue || option[name] !== undefined) return [];
      return { line, message: `${written} is only prose; ${adviceFor(name, value)}` };
    }),
  );

const TAG = /(?<!`)\[(?:(?:default|env|choices):[^\]]{0,200}|required)\]/i;

/** A heading, or a row of another list, such as `<file>  what to read`. */
const startsAnew = (line: Line): boolean => /:$|^[\w ]{1,30}: |^\S+(?: \S+)?(?<![.,])(?: {2}|\t)/.test(contentOf(line));

/** A description goes on only in lines that are indented past its flag. */
export const tagOfNoEntry: Rule = ({ lines }) => {
  let entry: Line | undefined;
  return lines.flatMap((line, at) => {
    const tag = TAG.exec(line.text);
    const isNewParagraph = lines[at - 1]?.kind === 'blank' && tag?.index !== line.start;
    if (line.head) entry = line;
    if (line.kind === 'usage' || (line.kind === 'text' && (isNewParagraph || startsAnew(line)))) entry = undefined;
    if (line.kind !== 'text' || !tag || !entry) return [];
    const fix = `indent this line past the ${entry.head?.flags[0]} of line ${entry.number}`;
    return { line: line.number, message: `${tag[0]} belongs to no option; ${fix}` };
  });
};

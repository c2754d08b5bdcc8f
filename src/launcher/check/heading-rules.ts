// Problems in a launcher's headings and settings.
import { distance } from '../../argv/suggest.js';
import type { Line } from '../../help/classify.js';
import { stepOn } from '../../help/launcher-lines.js';
import { headingOf, isUnderProse, likeSetting, wordsOf } from '../read/settings.js';
import { SCRIPTS } from './kind.js';
import { contentOf, type Rule } from './problem.js';

/** `Export:`, `Exports`, `Env:` over an assignment, `Runs: node`, or a heading that was taken for a description. */
function meantHeading(line: Line, next: string): string | undefined {
  const [, word = '', colon, rest] = /^(\w+) ?([:;]?) *(.*)/.exec(contentOf(line)) ?? [];
  const name = word.toLowerCase();
  const isOverSteps = stepOn(rest || next) !== undefined;
  if (name.length < 12 && distance(name, 'exports') <= (isOverSteps ? 2 : 1) && (isOverSteps || (colon && !rest)))
    return 'Exports:';
  if (colon && isOverSteps && /^(?:env|set|vars?)$/.test(name)) return 'Exports:';
  const isNearRun = /^(?:runs?|rn|ru[nm]n?|rnu|urn|exec)$/.test(name);
  return isNearRun && (colon || (word === 'Run' && /\{\.\.\.\}|^\S+ \.\//.test(rest))) ? 'Run:' : undefined;
}

/** In a script that is no launcher, `export KEY=abc` or `Env: KEY=abc` tells its user what to type. */
const isAdvice = (line: Line): boolean => /^(?:export |(?:env|set|vars?): *)\w+=/i.test(contentOf(line));

export const nearHeading: Rule = ({ lines, kind }) =>
  lines.flatMap((line, at) => {
    const meant = meantHeading(line, lines[at + 1]?.text.trim() ?? '');
    if (!meant || (SCRIPTS.includes(kind) && isAdvice(line))) return [];
    const fix = line.kind === 'description' ? `write ${meant} further left` : `write ${meant}`;
    return { line: line.number, message: `"${contentOf(line).split(/(?<=:)| /, 1)[0]}" is read as prose; ${fix}` };
  });

const NEARLY_STRICT = /^warn\w{2,6} ?: *['"]?errors?['".]?(?: +#.*)?$/i;

export const settingAsProse: Rule = ({ lines }) =>
  lines.flatMap((line, at) => {
    const setting = likeSetting(line);
    if (!setting && line.kind !== 'description' && NEARLY_STRICT.test(contentOf(line)) && !isUnderProse(lines, at))
      return { line: line.number, message: `"${contentOf(line)}" is read as prose; write only Warnings: error` };
    // `Warnings: none` is an ordinary line of help.
    if (!setting || (setting.name === 'warnings' && !setting.value)) return [];
    const [heading, words] = [headingOf(setting), wordsOf(setting)];
    const list = `${words.slice(0, -1).join(', ')} or ${words.at(-1)}`;
    if (!isUnderProse(lines, at))
      return { line: line.number, message: `"${heading}" is read as prose here; it takes ${list}` };
    // Only what is spelt just like the setting may have been meant as one.
    return setting.value !== undefined && contentOf(line).startsWith(heading)
      ? { line: line.number, message: `"${heading}" is read as prose under this heading; write it further left` }
      : [];
  });

// Heads that mean something else in other tools than they do here.
import { allFlags, isLong, negationsOf, type Option, writtenFlags } from '../../argv/option.js';
import { optionFor } from '../../help/read-options.js';
import { isHelp } from '../messages.js';
import type { Rule } from './problem.js';
import { writtenEntries } from './written.js';

/** The spellings on each side of a slash between spaces. */
function sidesOf(head: string, option: Option): string[][] {
  const flags = allFlags([option]);
  const sides = head.split(/\s\/\s/).map((side) => side.split(/[\s,|]/).filter((word) => flags.includes(word)));
  return sides.filter((side) => side.length);
}

/** Where a slash may part opposites: the side that turns the flag on, and a spelling of the other that does so too. */
function oppositeIn([first, second]: string[][], option: Option): [string[], string | undefined] {
  const isNegation = (flag: string): boolean => negationsOf(option).includes(flag);
  // A short spelling and a long one are a pair, as in `-e / --env`.
  const hasRival = (flag: string): boolean => first.some((each) => (each.length === 2) === (flag.length === 2));
  if (!option.negatable) return [first, second.findLast(hasRival)];
  const [on, off] = first.some(isNegation) ? [second, first] : [first, second];
  return [on, on.some(isLong) ? off.find((flag) => !isNegation(flag)) : undefined];
}

/** `--prod / --dev` and `-c, --cache / -C, --no-cache`, as click writes opposites. */
export const oppositesAsAliases: Rule = (launcher) =>
  writtenEntries(launcher).flatMap(({ option, line, head }) => {
    const sides = option.hasArg || isHelp(option) ? [] : sidesOf(head, option);
    const [on, opposite] = sides.length === 2 ? oppositeIn(sides, option) : [];
    if (!on || !opposite) return [];
    const negatable = on.some(isLong) ? [`"${writtenFlags({ ...optionFor(on), negatable: true }).join(', ')}"`] : [];
    const fixes = option.negatable ? negatable : [...negatable, 'two entries'];
    const cause = `${opposite} is read as a spelling of ${on.find(isLong) ?? on[0]}, not as its opposite`;
    return { line, message: `${cause}; write ${fixes.join(' or ')}, or a comma for the / if that was meant` };
  });

// Flags that were meant as alternatives, and are read as spellings of one option.
import { allFlags, isLong, isShort, negationsOf, type Option, writtenFlags } from '../../argv/option.js';
import { distance } from '../../argv/suggest.js';
import { optionFor } from '../../help/read-options.js';
import { isHelp } from '../messages.js';
import type { Rule } from './problem.js';
import { writtenEntries } from './written.js';

/** The spellings between the marks that part a head. */
function sidesOf(head: string, marks: RegExp, option: Option): string[][] {
  const flags = new Set(allFlags([option]));
  const sides = head.split(marks).map((side) => side.replaceAll('[no-]', '').split(/[\s,|:]|\.\.\./));
  return sides.map((words) => words.filter((word) => flags.has(word))).filter((side) => side.length);
}

const LONGEST_WORD = 64;

/**
 * Whether two long spellings are one word, dashes and letter case aside: `prod` and `production`, `stage` and `staging`,
 * or one edit inside, as in `colour` and `centre`. Not `ipv4` and `ipv6`, `get` and `set`, or `db-a` and `db-b`.
 */
function isOneWord(first: string, second: string): boolean {
  const letters = [first, second].map((flag) => flag.slice(0, LONGEST_WORD).replace(/[-_.]/g, '').toLowerCase());
  const [short, long] = letters.sort((a, b) => a.length - b.length);
  if (short.replace(/\D/g, '') !== long.replace(/\D/g, '')) return false;
  if (long.startsWith(short.replace(/(?<=...)[es]$/, ''))) return true;
  return short[0] === long[0] && long.slice(-2).includes(short.slice(-1)) && distance(short, long) === 1;
}

/** `--assume-yes` of `--yes`. A mere prefix, as in `--non-prod` and `--pre-prod`, is shorter. */
const isLongerForm = (long: string, short: string): boolean =>
  long.endsWith(short.slice(1)) && long.length > short.length + 4;

/** `--prod / --dev` and `-c, --cache / -C, --no-cache`, as click writes opposites. */
function opposites(head: string, option: Option): string | undefined {
  const [first, second, third] = sidesOf(head, /\s\/\s/, option);
  if (!second || third) return undefined;
  const turnsOff = (flag: string): boolean => negationsOf(option).includes(flag);
  const [on, off] = first.some(turnsOff) ? [second, first] : [first, second];
  // A short spelling and a long one are a pair, as in `-e / --env`.
  const isRival = (flag: string): boolean =>
    on.some((each) => isShort(each) === isShort(flag)) &&
    (isShort(flag) || !on.some((each) => !isShort(each) && isOneWord(each, flag)));
  const opposite = option.negatable ? on.some(isLong) && off.find((flag) => !turnsOff(flag)) : off.findLast(isRival);
  if (!opposite) return undefined;
  const negatable = on.some(isLong) ? [`"${writtenFlags({ ...optionFor(on), negatable: true }).join(', ')}"`] : [];
  const fixes = option.negatable ? negatable : [...negatable, 'two entries'];
  const cause = `${opposite} is read as a spelling of ${on.find(isLong) ?? on[0]}, not as its opposite`;
  return `${cause}; write ${fixes.join(' or ')}, or a comma for the / if that was meant`;
}

/** `--dev|--prod` and `--debug/--release/--profile` */
function otherWords(head: string, option: Option): string | undefined {
  const sides = sidesOf(head, /[|/]/, option);
  const negations = new Set(negationsOf(option));
  const words = sides.map((side) => side.filter((flag) => isLong(flag) && !negations.has(flag)));
  const [first, ...others] = words.filter((side) => side.length);
  // Where the mark also sets off a short spelling, as in `-y|--yes|--assume-yes`, a longer form is no other word.
  const hasLoneShort = sides.some((side) => !side.some(isLong));
  const isSame = (a: string, b: string): boolean =>
    isOneWord(a, b) || (hasLoneShort && (isLongerForm(a, b) || isLongerForm(b, a)));
  const isKnown = (flag: string): boolean => first.some((each) => isSame(each, flag));
  const other = others.find((side) => !side.some(isKnown))?.[0];
  const fix = `write an entry for each, or a comma for each ${head.includes('|') ? '|' : '/'} if that was meant`;
  return other && `${other} is read as a spelling of ${first[0]}, and turns that on; ${fix}`;
}

export const alternativesAsAliases: Rule = (launcher) =>
  writtenEntries(launcher).flatMap(({ option, line, head }) => {
    const message = option.hasArg || isHelp(option) ? undefined : (opposites(head, option) ?? otherWords(head, option));
    return message ? { line, message } : [];
  });

// Problems that show in what `Usage:` says of the options.
import { allFlags, flagsOf, isLong, titleOf, withoutDashes } from '../../argv/option.js';
import type { Line } from '../../help/classify.js';
import type { Help } from '../launcher.js';
import { droppedEntry, unreadEntry, wordAmongSpellings } from './entry-rules.js';
import { LAUNCHERS } from './kind.js';
import { COMMAND, patternsOf } from './patterns.js';
import { AN_ENTRY, contentOf, type Problem, type Rule } from './problem.js';

/** An option as a pattern shows it: `[-t|--time <minutes>]`. */
interface Mention {
  flags: string[];
  /** With any space or `=` before it, or empty. */
  argument: string;
  line: number;
  /** It stands where a subcommand would, as in `tool -g <name>`. The next word may then be an operand. */
  isMode?: boolean;
}

const FLAG = String.raw`--?[A-Za-z\d][\w.-]*(?<![.-])`;
const PLACEHOLDER = String.raw`(?:<[^<>]+>|\{[^{}]+\}|\w[\w.|/:-]*)`;
/** `<dir>` in `-d<dir>`, and `[=WHEN]` in `--color[=WHEN]`. */
const ATTACHED = String.raw`<[^<>]+>|\{[^{}]+\}|\[(?:=${PLACEHOLDER}|<[^<>]+>)\]`;
const MENTION = new RegExp(
  String.raw`(?<=^|[\s[(|])(${FLAG})(?:(?: ?\| ?|, ?)(${FLAG}))?([ =]${PLACEHOLDER}|${ATTACHED})?`,
  'g',
);

/** What follows the command is the command's. */
const ownPart = ({ text, start }: Line): string => text.slice(start).split(COMMAND, 1)[0].split(' -- ', 1)[0];

function mentionsIn(lines: readonly Line[]): Mention[] {
  const patterns = patternsOf(lines);
  return patterns.flatMap((pattern) => {
    const [own, line] = [ownPart(pattern), pattern.number];
    return [...own.matchAll(MENTION)].flatMap(({ 0: all, 1: first, 2: second, 3: next = '', index }) => {
      // Outside brackets, the next word may be an operand, unless the only pattern would then have a flag that is
      // always given.
      const isEnclosed = /^(?:\.\.\.)? ?(?:\]|\| ?-)/.test(own.slice(index + all.length));
      const argument = next[0] !== ' ' || isEnclosed || (patterns.length === 1 && /^ [<{A-Z]/.test(next)) ? next : '';
      const isMode = /^\S+ $/.test(own.slice(0, index)) && /^ |^$/.test(next) && !/(?<![[|]) -/.test(own.slice(index));
      if (!second || first === second || isLong(first) !== isLong(second))
        return { flags: [...new Set([first, second ?? first])], argument, line, isMode };
      return [
        { flags: [first], argument: '', line },
        { flags: [second], argument, line },
      ];
    });
  });
}

/** Whether an argument is named after its option, as in `-e <env>`, or by the option's description. */
function belongsTo({ argument }: Mention, flags: readonly string[], description = ''): boolean {
  const name = /[a-z]+/.exec(argument.toLowerCase())?.[0] ?? '\0';
  return flags.some((flag) => name[0] === withoutDashes(flag)[0]) || description.toLowerCase().includes(name);
}

/** `-v` and `-q` for `-vq`, but not for `-help` or `-classpath`. */
function lettersOf([flag]: readonly string[]): string[] | undefined {
  const letters = [...flag.slice(1)];
  const isSorted =
    letters.join('').toLowerCase() ===
    letters
      .map((each) => each.toLowerCase())
      .sort()
      .join('');
  return !isLong(flag) && (isSorted || !/[aeiou]/.test(flag) || letters.length < 4)
    ? letters.map((each) => `-${each}`)
    : undefined;
}

/** The entries that the patterns call for, and that the list lacks. */
export function missingEntries(
  { lines, options }: Pick<Help, 'lines' | 'options'>,
  mayHaveModes = false,
): { flag: string; entry: string; line: number }[] {
  const known = new Set(allFlags(options));
  const isStack = (flag: string): boolean =>
    !isLong(flag) && [...flag.slice(1)].every((letter) => known.has(`-${letter}`));
  // `-oFILE`
  const isAttached = (flag: string): boolean =>
    options.some((option) => option.hasArg && flagsOf(option).includes(flag.slice(0, 2)));
  const mentions = mentionsIn(lines).filter((each) => !(mayHaveModes && each.isMode && !belongsTo(each, each.flags)));
  return mentions.flatMap(({ flags, argument, line }) => {
    const letters = flags.length === 1 && !argument && !known.has(flags[0]) ? lettersOf(flags) : undefined;
    return (letters?.map((letter) => [letter]) ?? [flags]).flatMap((spellings) => {
      const flag = spellings.find((each) => !known.has(each) && !isStack(each) && !isAttached(each));
      for (const each of spellings) known.add(each);
      return flag && !isAttached(flags[0]) ? { flag, entry: spellings.join(', ') + argument, line } : [];
    });
  });
}

export const onlyInUsage: Rule = (launcher) => {
  const isLauncher = LAUNCHERS.includes(launcher.kind);
  // Several patterns are for `preargs/usage`.
  if (!isLauncher && patternsOf(launcher.lines).length > 1) return [];
  return missingEntries(launcher, !isLauncher).map(({ flag, entry, line }) => ({
    line,
    message: `${flag} is only in Usage:, so it is no option; give it a line of its own${entry === flag ? '' : `: ${entry}`}`,
  }));
};

/** A flag that opens an item of a list, a row of a table or the text after `Options:`, perhaps in back quotes or bold. */
const IN_ITEM = /^(?:[-*+•|]|\d+[.)]|(?:options?|flags?):) +[`*_]{0,3}--?[A-Za-z]/i;
const MARKED_UP = /^[`*_]{1,3}--?[A-Za-z]/;

/** Three words or more, and no full stop. */
const goesOn = (line?: Line): boolean =>
  line?.kind === 'text' && /^\S+ +\S+ /.test(contentOf(line)) && /[\w,]$/.test(line.text);

/** A sentence may wrap before a flag in back quotes, and list only what is handed on. */
const listsFlag = (line: Line, above?: Line): boolean =>
  IN_ITEM.test(contentOf(line)) || (MARKED_UP.test(contentOf(line)) && !goesOn(above));

/** As when the list is written as Markdown bullets. A line that nearly is an entry has a better finding of its own. */
export const noEntries: Rule = (launcher) => {
  const { options, lines } = launcher;
  if (options.length || !lines.some((line, at) => listsFlag(line, lines[at - 1]))) return [];
  const pattern = patternsOf(lines).find((each) => /\[<?options?>?(?: ?\.\.\.)?\]/i.test(ownPart(each)));
  if (!pattern || [droppedEntry, unreadEntry, wordAmongSpellings].some((rule) => rule(launcher).length)) return [];
  const fix = `if they are only handed on, call them [args...], or else give each a line such as "${AN_ENTRY}"`;
  return [{ line: pattern.number, message: `Usage: has [options], but no option was read; ${fix}` }];
};

export const argumentOnlyInUsage: Rule = (launcher) => {
  const mentions = mentionsIn(launcher.lines).filter(({ argument }) => argument);
  return launcher.entries.flatMap(({ option, line }): Problem | [] => {
    const flags = flagsOf(option);
    const isItsOwn = (mention: Mention): boolean =>
      mention.flags.some((flag) => flags.includes(flag)) &&
      (!mention.isMode || LAUNCHERS.includes(launcher.kind) || belongsTo(mention, flags, option.description));
    const argument = option.hasArg ? undefined : mentions.find(isItsOwn)?.argument;
    if (!argument) return [];
    const fix = `write "${flags.join(', ')}${argument}" here`;
    return {
      line,
      message: `${titleOf(option)} is read as a flag, though Usage: gives it ${argument.replace(/^[ =]/, '')}; ${fix}`,
    };
  });
};

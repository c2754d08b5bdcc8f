// What a script's code shows about its help.
import { allFlags } from '../../argv/option.js';
import { isWhole, printedCandidates } from '../../help/doc/doc-comment.js';
import { WHOLE } from '../../help/doc/rank.js';
import { Source } from '../../help/doc/source.js';
import type { Rule } from './problem.js';
import { missingEntries } from './usage-rules.js';

export const otherHelp: Rule = ({ code = '', program, lines, options }) => {
  const known = new Set(allFlags(options));
  const isNew = (flag: string): boolean => !known.has(flag);
  const printed = printedCandidates(new Source(code), program).filter((each) => isWhole(each) && each.rank === WHOLE);
  // Where the chosen help is printed itself, any other is a subcommand's.
  const line = lines[0].number;
  const own = printed.find(({ comment }) => comment.start < line && line <= comment.end);
  const other = (own ? [own] : printed).find(({ flags }) => flags.some(isNew));
  if (!other) return [];
  const flags = other.flags.filter(isNew);
  const at = other.lines.find(({ head }) => head?.flags.includes(flags[0]))?.number;
  return [
    {
      line,
      message: `this is read as the help, but line ${at} prints other options: ${flags.join(' ')}; keep them all in one text`,
    },
  ];
};

/** Why a script has no help that can be read, where that can be told. */
export function causeOfNoHelp(code: string, program?: string): string | undefined {
  if (/^[ \t#]*\.PARAMETER\b/im.test(code)) return "PowerShell's .PARAMETER is not read";
  const usage = printedCandidates(new Source(code), program).find(({ hasUsage }) => hasUsage);
  const entries = usage ? missingEntries({ lines: usage.lines, options: [] }) : [];
  if (!entries.length) return undefined;
  return `line ${entries[0].line} names options only in Usage:, so add a line for each of ${entries.map(({ entry }) => `"${entry}"`).join(', ')}`;
}

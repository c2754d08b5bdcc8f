// How likely a comment is to be the help of the script itself, by its text and by the code around it.
import { indentLength } from '../text.js';
import type { Comment } from './comments.js';
import type { Evidence } from './evidence.js';

/** From least to most likely. */
export const Rank = {
  none: 0,
  /** `Usage:` with no entries, down in the code; or entries that might be sentences. */
  faint: 1,
  /** A list with no `Usage:`, or help that stands at some function. */
  possible: 2,
  /** `Usage:` with no entries, at the top. */
  bareUsage: 3,
  /** `Usage:` and entries, down in the code. */
  whole: 4,
  /** A list with no `Usage:`, at the top. */
  topList: 5,
  /** Nothing further down can beat it. */
  certain: 6,
} as const;

/** `header` is before all code, and `top` after nothing but imports and settings. */
export type Place = 'header' | 'top' | 'body';

/** `name() {`, `function name`, `def name`, `sub name`, `const name = (` */
const FUNCTION =
  /^\s*(?:(?:export |default |async |local )*(?:function|def|sub|func|fn|class) +([\w.:-]+)|([\w:.-]+) ?\(\)|(?:export )?const (\w+) = (?:async )?[(f])/;
/** A function or a variable that speaks for the whole script. */
const FOR_THE_SCRIPT =
  /^_*(?:(?:print|show|display|do|get|short|long|full|main|opts?)_?)?(?:usage|help|synopsis|doc|main|cli|parse_?(?:arg|opt)[a-z]*)(?:_?(?:text|msg|message|str|string|exit|and_exit))?_*$/i;
const READS_OPTIONS = /getopt|argparse|readDocComment|preargs|^\s*case /i;
const READS_WORDS = /\bmain\b|argv|args\b|\$#/i;
/** `cat > file`, `| tee file`, but not `>&2` or `=> text` */
const INTO_A_FILE = /(?:^|[^=-])> ?(?!&|\/dev\/)["$\w./~]|\btee\b/;
/** How many lines above a string its function is looked for, and below a comment the code that it is about. */
const NEAR = 4;

export const functionOn = (line = ''): string | undefined => FUNCTION.exec(line)?.slice(1).find(Boolean);

/** The function that a comment stands at, or the variable or function that holds a string. */
function holderOf({ form, start, end }: Comment, lines: readonly string[]): string | undefined {
  const isInside = indentLength(lines[start]) > 0;
  if (form.kind === 'pod') return undefined;
  if (form.kind !== 'string')
    return (form.kind === 'comment' && functionOn(lines[end])) || (isInside ? functionOn(lines[start - 1]) : undefined);
  const variable = /\b(\w+) ?= ?(?:\S{0,20} ?)?(?:["'`]|<<)/.exec(lines[start])?.[1];
  const holder = lines
    .slice(Math.max(start - NEAR, 0), start + 1)
    .map(functionOn)
    .findLast(Boolean);
  return variable && FOR_THE_SCRIPT.test(variable) ? variable : holder;
}

/** The first line of code under a comment. */
export const codeBelow = ({ end }: Comment, lines: readonly string[]): string =>
  lines.slice(end, end + NEAR).find((line) => line.trim()) ?? '';

/** Whether a list is about the command below it, as `-a  archive` over `rsync -az`. */
export function explains({ flags, hasPlaceholders }: Evidence, code: string): boolean {
  if (READS_OPTIONS.test(code) || (hasPlaceholders && code.startsWith('set '))) return false;
  const words = code.match(/(?<![\w-])--?\w[\w-]*/g) ?? [];
  const uses = (flag: string): boolean =>
    words.some((word) => word === flag || (flag.length === 2 && word[1] !== '-' && word.includes(flag[1])));
  return flags.filter(uses).length * 2 > flags.length;
}

function rankOfList(evidence: Evidence, comment: Comment, place: Place, lines: readonly string[]): number {
  const { solid, hasOptionsHeading, flags } = evidence;
  const isPlainlyOptions = place !== 'body' && comment.lines.some((line) => /^\s*options:/i.test(line));
  if (!isPlainlyOptions && explains(evidence, codeBelow(comment, lines))) return Rank.none;
  if (place === 'body') {
    const below = lines.slice(comment.end, comment.end + NEAR);
    const standsApart = solid > 1 && evidence.hasPlaceholders && !below[0]?.trim();
    const isMeant =
      hasOptionsHeading || standsApart || below.some((line) => READS_OPTIONS.test(line) || READS_WORDS.test(line));
    return isMeant && solid && !indentLength(lines[comment.start]) ? Rank.possible : Rank.none;
  }
  if (solid > 1 || (solid && hasOptionsHeading)) return Rank.topList;
  if (solid || hasOptionsHeading) return Rank.possible;
  return evidence.isLooseList && (place === 'header' || flags.length > 1) ? Rank.faint : Rank.none;
}

function rankOfString(
  { hasUsage, flags, solid }: Evidence,
  { start, end, lines: own }: Comment,
  holder: string | undefined,
  lines: readonly string[],
): number {
  const [beforeText] = lines[start].split(/["'`](?!\$)/, 1);
  if (own[0]?.startsWith('#!') || INTO_A_FILE.test(beforeText)) return Rank.none;
  const isForScript = holder !== undefined && FOR_THE_SCRIPT.test(holder);
  if (!hasUsage) return solid && isForScript ? Rank.possible : Rank.none;
  if (flags.length) return isForScript || !holder ? Rank.whole : Rank.possible;
  // One printed line is only the first of several.
  return end - start > 1 || /^\s*(?:\S+ )?\S+ ?=/.test(lines[start]) ? Rank.faint : Rank.none;
}

/** `program` is the script's own name, where that is known. */
export function rankOf(
  evidence: Evidence,
  comment: Comment,
  place: Place,
  lines: readonly string[],
  program?: string,
): number {
  const { hasUsage, flags } = evidence;
  if (!hasUsage && !flags.length) return evidence.mentionsUsage && place === 'header' ? Rank.faint : Rank.none;
  const isLauncher = evidence.hasTags || (evidence.hasSections && (hasUsage || evidence.solid > 0));
  if (comment.form.kind !== 'string' && place === 'header' && isLauncher) return Rank.certain;
  if (evidence.isCode) return Rank.none;

  const holder = holderOf(comment, lines);
  const isHelper = (name?: string): boolean =>
    name !== undefined && !FOR_THE_SCRIPT.test(name) && name !== program?.replace(/\.\w+$/, '');
  // A function's own `Usage:` names it. Only a header with a list may be about a script of the same name.
  const neighbour = holder ?? (comment.form.kind === 'comment' ? functionOn(codeBelow(comment, lines)) : undefined);
  const namesHelper = isHelper(neighbour) && evidence.program === neighbour;
  if (namesHelper && !(place === 'header' && flags.length && !program)) return Rank.none;
  if (comment.form.kind === 'string') return rankOfString(evidence, comment, holder, lines);
  // POD with no verbatim entry keeps its options as items, which would be missing from the table.
  if (comment.form.kind === 'pod') return evidence.solid ? Rank.whole : Rank.none;

  const isWhole = isLauncher || (hasUsage && flags.length > 0);
  if (isHelper(holder) && place !== 'header')
    return isWhole || (place === 'top' && evidence.solid) ? Rank.possible : Rank.none;
  if (isWhole) return place === 'body' ? Rank.whole : Rank.certain;
  if (hasUsage && place !== 'body') return Rank.bareUsage;
  if (hasUsage) return holder || !indentLength(lines[comment.start]) ? Rank.faint : Rank.none;
  return rankOfList(evidence, comment, place, lines);
}

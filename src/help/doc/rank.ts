// How likely a text is to be the script's own help. In each table, the first row that holds counts.
import { indentLength } from '../text.js';
import type { Comment } from './comments.js';
import { type Evidence, isLooseList } from './evidence.js';

/**
 * From least to most likely. The first text of the highest rank is taken.
 *
 * | Rank        | At the top, after only imports and settings         | Further down                                      |
 * | CERTAIN     | `Usage:` with entries, or tags or launcher sections |                                                   |
 * | TOP_LIST    | a list of entries                                   |                                                   |
 * | WHOLE       |                                                     | `Usage:` with entries                             |
 * | BARE_USAGE  | `Usage:` alone                                      |                                                   |
 * | POSSIBLE    | a single entry                                      | help at a function, or a list that has a heading, |
 * |             |                                                     | stands apart or is above the code that reads it   |
 * | FAINT       | entries that might be sentences                     | `Usage:` alone                                    |
 * | LAST_RESORT | a `Usage:` that names the function under it         |                                                   |
 *
 * Help at the top is not CERTAIN where it seems to be a helper's: it names the function under it, or stands directly
 * above one, after imports. `findDocComment` has further rules for printed lines and for `/*!`.
 */
// biome-ignore format: a scale
export const NONE = 0, LAST_RESORT = 1, FAINT = 2, POSSIBLE = 3, BARE_USAGE = 4, WHOLE = 5, TOP_LIST = 6, CERTAIN = 7;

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
export const INTO_A_FILE = /(?:^|[^=-])> ?(?!&|\/dev\/)["$\w./~]|\btee\b/;
/** How many lines above a string its function is looked for, and below a comment the code that it is about. */
export const NEAR = 4;

export const functionOn = (line = ''): string | undefined => FUNCTION.exec(line)?.slice(1).find(Boolean);

/** The function that a comment stands at, or the variable or function that holds a string. */
function holderOf({ form, start, end }: Comment, code: readonly string[]): string | undefined {
  const around = indentLength(code[start]) && form.kind !== 'pod' ? functionOn(code[start - 1]) : undefined;
  if (form.kind !== 'string') return (form.kind === 'comment' && functionOn(code[end])) || around;
  const variable = /\b(\w+) ?= ?(?:\S{0,20} ?)?(?:["'`[]|<<)/.exec(code[start])?.[1];
  const above = code.slice(Math.max(start - NEAR, 0), start + 1);
  return variable && FOR_THE_SCRIPT.test(variable) ? variable : above.map(functionOn).findLast(Boolean);
}

/** The first line of code under a comment. */
export const codeBelow = ({ end }: Comment, code: readonly string[]): string =>
  code.slice(end, end + NEAR).find((line) => line.trim()) ?? '';

const hasPlaceholders = ({ lines }: Evidence): boolean => lines.some(({ head }) => head?.hasArg);

/** Whether a list is about the command below it, as `-a  archive` over `rsync -az`. */
export function explains(list: Evidence, command: string): boolean {
  if (READS_OPTIONS.test(command) || (command.startsWith('set ') && hasPlaceholders(list))) return false;
  const words = command.match(/(?<![\w-])--?\w[\w-]*/g) ?? [];
  const uses = (flag: string): boolean =>
    words.some((word) => word === flag || (flag.length === 2 && word[1] !== '-' && word.includes(flag[1])));
  return list.flags.filter(uses).length * 2 > list.flags.length;
}

const first = (...rows: [holds: unknown, rank: number][]): number => rows.find(([holds]) => holds)?.[1] ?? NONE;

/** For a comment with entries and no `Usage:`. */
function rankOfList(list: Evidence, comment: Comment, place: Place, code: readonly string[]): number {
  const { solid, hasOptionsHeading } = list;
  const below = code.slice(comment.end, comment.end + NEAR);
  const isPlainlyOptions = place !== 'body' && comment.lines.some((line) => /^\s*options:/i.test(line));
  const standsApart = solid > 1 && hasPlaceholders(list) && !below[0]?.trim();
  const isMeant =
    hasOptionsHeading || standsApart || below.some((line) => READS_OPTIONS.test(line) || READS_WORDS.test(line));
  return first(
    [!isPlainlyOptions && explains(list, codeBelow(comment, code)), NONE],
    [place === 'body', isMeant && solid && !indentLength(code[comment.start]) ? POSSIBLE : NONE],
    [solid > 1 || (solid && hasOptionsHeading), TOP_LIST],
    [solid || hasOptionsHeading, POSSIBLE],
    [isLooseList(list.lines) && (place === 'header' || list.flags.length > 1), FAINT],
  );
}

function rankOfString(
  { hasUsage, flags, solid }: Evidence,
  { start, end, lines }: Comment,
  code: string,
  holder?: string,
): number {
  const isForScript = FOR_THE_SCRIPT.test(holder ?? '');
  return first(
    [lines[0]?.startsWith('#!') || INTO_A_FILE.test(code.split(/["'`](?!\$)/, 1)[0]), NONE],
    [!hasUsage, solid && isForScript ? POSSIBLE : NONE],
    [flags.length, isForScript || !holder ? WHOLE : POSSIBLE],
    [end - start > 1 || /^\s*(?:\S+ )?\S+ ?=/.test(code), FAINT],
  );
}

/** `name` is the script's own, where that is known. */
export function rankOf(text: Evidence, comment: Comment, place: Place, code: readonly string[], name?: string): number {
  const { hasUsage, flags, solid } = text;
  const { kind } = comment.form;
  const isLauncher = text.hasTags || (text.hasSections && (hasUsage || solid > 0));
  if (!hasUsage && !flags.length)
    return first([place === 'header' && text.lines.some((line) => line.kind === 'usage'), FAINT]);
  if (isLauncher && place === 'header' && kind !== 'string') return CERTAIN;
  if (text.isCode) return NONE;

  const holder = holderOf(comment, code);
  const isHelper = (each?: string): boolean =>
    Boolean(each && !FOR_THE_SCRIPT.test(each) && each !== name?.replace(/\.\w+$/, ''));
  const neighbour = holder ?? (kind === 'comment' ? functionOn(codeBelow(comment, code)) : undefined);
  // A function's own `Usage:` names it. In the header it may be the script's too, unless that is a library of sh functions.
  if (isHelper(neighbour) && text.program === neighbour && !(place === 'header' && flags.length && !name)) {
    if (place !== 'header') return NONE;
    const mentions = code.slice(comment.end).filter((line) => line.includes(neighbour as string));
    return mentions.length === 1 && mentions[0].startsWith(neighbour as string) ? NONE : LAST_RESORT;
  }
  if (kind === 'string') return rankOfString(text, comment, code[comment.start], holder);
  const isWhole = isLauncher || (hasUsage && flags.length > 0);
  return first(
    // POD with no verbatim entry keeps its options as items, which would be missing from the table.
    [kind === 'pod', solid ? WHOLE : NONE],
    [isHelper(holder) && place !== 'header', isWhole || (place === 'top' && solid) ? POSSIBLE : NONE],
    [isWhole, place === 'body' ? WHOLE : CERTAIN],
    [hasUsage && place !== 'body', BARE_USAGE],
    [hasUsage, holder || !indentLength(code[comment.start]) ? FAINT : NONE],
    [true, rankOfList(text, comment, place, code)],
  );
}

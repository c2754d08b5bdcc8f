// What a text says by itself for its being help.
import { classify, type Line } from '../classify.js';
import type { Head } from '../head.js';
import type { Doc } from './comments.js';

export interface Evidence {
  text: string;
  lines: Line[];
  /** The flags of all its entries. */
  flags: string[];
  /** It has `Usage:`, or that word alone on a line. */
  hasUsage: boolean;
  /** The number of that line. */
  usageLine?: number;
  /** The first line of its usage, and the first word of that without any folder. */
  pattern: string;
  program?: string;
  /** How many entries are laid out as no sentence is. */
  solid: number;
  hasOptionsHeading: boolean;
  hasSections: boolean;
  hasTags: boolean;
  /** It is part of code that was commented out, or shows how to use a library. */
  isCode: boolean;
}

const PLAIN_USAGE = /^\s*(?:usage ?:|(?:usage|synopsis)$)/i;
const OPTIONS_HEADING = /^\s*(?:\w+ ){0,2}(?:options?|flags|switches)(?::|$)/i;
/** `-f implies -q`, `-n is needed here` */
const ABOUT_A_FLAG =
  /^\S+ (?:(?:is|are|was|has|means|implies|needs|requires|will|can|must|should|may|does|would|and|or|here|because|so)\b|.* -\w)/;
/** `-n skips the prompt`, `-v for more`. A list may be written so, but one such line is a remark. */
const MAY_BE_SENTENCE = /^\S+ (?:[a-z]+[^s ]s|for|to|only) /;
/** `curl \`, `usage() {`, `cat <<EOF` */
const OPENS_CODE = /(?:[\\{([]|<<\S{1,40}|""")$/;
const OPENS_TEMPLATE = /(?:^|[\s=(,:]|dent|chalk|\.raw)`$/;
const FENCE = /^\s*```+\w*$/;

const leavesQuoteOpen = (lines: readonly Line[]): boolean =>
  lines.flatMap(({ text }) => text.match(/`/g) ?? []).length % 2 === 1;

/** A back quote at the line's end opens code too, unless it closes a span of its paragraph, or is a fence. */
function opensCode(lines: readonly Line[], at: number): boolean {
  const text = lines[at]?.text ?? '';
  if (!text.endsWith('`')) return OPENS_CODE.test(text);
  const start = lines.slice(0, at + 1).findLastIndex((line) => line.kind === 'blank' || FENCE.test(line.text)) + 1;
  // A stray one further up does not make a span of `help = `.
  return (
    leavesQuoteOpen(lines.slice(start, at + 1)) ||
    (start <= at && OPENS_TEMPLATE.test(text) && leavesQuoteOpen([lines[at]]))
  );
}

const isOrdinary = ({ flags }: Head): boolean => flags.some((flag) => /^-(?:\D|-.+)$/.test(flag));

function isSolid({ text, head }: Line): boolean {
  if (!head || text.endsWith('\\') || head.flags.every((flag) => /^-\d+$/.test(flag))) return false;
  const isDescribed = !head.loose && head.end < text.length;
  if (isDescribed && /(?: {2}|\t)$/.test(text.slice(head.end - 2, head.end))) return true;
  if (!isOrdinary(head) || (head.loose && ABOUT_A_FLAG.test(`- ${text.slice(head.end)}`))) return false;
  const { placeholder, flags } = head;
  return isDescribed || /^[<[{]/.test(placeholder) || (placeholder ? /^[A-Z]+\b/.test(placeholder) : flags.length > 1);
}

/** Whether there are entries that stand apart, though they might also be sentences. */
export function isLooseList(lines: readonly Line[]): boolean {
  const entries = lines.filter(({ head }) => head);
  const isProse = (text: string): boolean => ABOUT_A_FLAG.test(text) || (!entries[1] && MAY_BE_SENTENCE.test(text));
  const isApart = entries.length > 1 || /^$|[.:]$/.test(lines[lines.indexOf(entries[0]) - 1]?.text ?? '');
  return isApart && entries.every(({ head, text }) => isOrdinary(head as Head) && !isProse(text.trimStart()));
}

export function evidenceOf({ text, numbers }: Doc): Evidence {
  const lines = classify(text, numbers);
  const filled = lines.filter(({ kind }) => kind !== 'blank');
  const flags = filled.flatMap(({ head }) => head?.flags ?? []);
  const hasSections = /^[^\S\n]*(?:exports|run) ?:/im.test(text);
  // A heading such as `Memory usage:` counts only over a pattern, or in what is help anyway.
  const usageAt = filled.findIndex(({ kind, text }, at) =>
    kind === 'usage'
      ? flags.length || hasSections || PLAIN_USAGE.test(text) || /[<[]/.test(text + (filled[at + 1]?.text ?? ''))
      : kind === 'text' && flags.length && PLAIN_USAGE.test(text),
  );
  const usage: Line | undefined = filled[usageAt];
  const pattern =
    (usage?.kind === 'usage' && usage.text.slice(usage.start)) || (usage && filled[usageAt + 1]?.text) || '';
  const above: Line | undefined = filled[filled.findIndex((line) => line.head || line === usage) - 1];
  return {
    text,
    lines,
    flags,
    hasSections,
    hasUsage: usageAt >= 0,
    usageLine: usage?.number,
    pattern,
    program: /^\s*(?:\$ )?(?:\S*\/)?([^\s(]+)/.exec(pattern)?.[1],
    solid: filled.filter(isSolid).length,
    hasOptionsHeading: filled.some(({ text, kind }) => kind !== 'description' && OPTIONS_HEADING.test(text)),
    hasTags: flags.length > 0 && /\[(?:default|env|choices):/i.test(text),
    isCode: opensCode(lines, lines.indexOf(above)) || /^\s*use \S.*;$/.test(pattern),
  };
}

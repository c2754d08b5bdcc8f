// What a comment's own text says for its being help.
import { classify, type Line } from '../classify.js';
import type { Head } from '../head.js';

export interface Evidence {
  /** It has `Usage:`, or that word alone on a line. */
  hasUsage: boolean;
  /** It has that, or a heading such as `Example usage:`. */
  mentionsUsage: boolean;
  /** The first word after that heading, without any folder. */
  program?: string;
  /** The flags of all its entries. */
  flags: string[];
  /** How many entries are laid out as no sentence is. */
  solid: number;
  /** It has entries, which might also be sentences. */
  isLooseList: boolean;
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
const OPENS_CODE = /(?:[\\{([]|<<\S{1,40}|"""|`)$/;

const isOrdinary = ({ flags }: Head): boolean => flags.some((flag) => /^-(?:\D|-.+)$/.test(flag));

function isSolid({ text, head }: Line): boolean {
  if (!head || text.endsWith('\\') || head.flags.every((flag) => /^-\d+$/.test(flag))) return false;
  const isDescribed = !head.loose && head.end < text.length;
  if (isDescribed && /(?: {2}|\t)$/.test(text.slice(head.end - 2, head.end))) return true;
  if (!isOrdinary(head) || (head.loose && ABOUT_A_FLAG.test(`- ${text.slice(head.end)}`))) return false;
  const { placeholder, flags } = head;
  return isDescribed || /^[<[{]/.test(placeholder) || (placeholder ? /^[A-Z]+\b/.test(placeholder) : flags.length > 1);
}

function isLooseList(filled: readonly Line[], entries: readonly Line[]): boolean {
  const contents = entries.map(({ text }) => text.trimStart());
  const isProse = (text: string): boolean =>
    ABOUT_A_FLAG.test(text) || (entries.length === 1 && MAY_BE_SENTENCE.test(text));
  const above: Line | undefined = filled[filled.indexOf(entries[0]) - 1];
  const isAlone = entries.length > 1 || !above || above.number < entries[0].number - 1 || /[.:]$/.test(above.text);
  return (
    entries.length > 0 && isAlone && entries.every(({ head }) => isOrdinary(head as Head)) && !contents.some(isProse)
  );
}

export function evidenceOf(text: string): Evidence {
  const filled = classify(text).filter(({ kind }) => kind !== 'blank');
  const entries = filled.filter(({ head }) => head);
  const hasSections = /^[^\S\n]*(?:exports|run) ?:/im.test(text);
  // A heading such as `Memory usage:` counts only over a pattern, or in what is help anyway.
  const isUsage = ({ kind, text }: Line, at: number): boolean =>
    kind === 'usage'
      ? PLAIN_USAGE.test(text) || entries.length > 0 || hasSections || /[<[]/.test(text + (filled[at + 1]?.text ?? ''))
      : kind === 'text' && entries.length > 0 && PLAIN_USAGE.test(text);
  const usageAt = filled.findIndex(isUsage);
  const usage: Line | undefined = filled[usageAt];
  const pattern =
    (usage?.kind === 'usage' && usage.text.slice(usage.start)) || (usage && filled[usageAt + 1]?.text) || '';
  const firstAt = filled.findIndex((line) => line.head || line === usage);

  return {
    hasUsage: usage !== undefined,
    program: /^\s*(?:\$ )?(?:\S*\/)?([^\s(]+)/.exec(pattern)?.[1],
    flags: entries.flatMap(({ head }) => head?.flags ?? []),
    get solid() {
      return entries.filter(isSolid).length;
    },
    get isLooseList() {
      return isLooseList(filled, entries);
    },
    hasOptionsHeading: filled.some(({ text, kind }) => kind !== 'description' && OPTIONS_HEADING.test(text)),
    hasSections,
    mentionsUsage: filled.some(({ kind }) => kind === 'usage'),
    hasTags: entries.length > 0 && /\[(?:default|env|choices):/i.test(text),
    isCode: (firstAt > 0 && OPENS_CODE.test(filled[firstAt - 1].text)) || /^\s*use \S.*;$/.test(pattern),
  };
}

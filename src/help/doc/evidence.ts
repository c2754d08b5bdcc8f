// What a comment's own text says for its being help.
import { classify, type Line } from '../classify.js';
import type { Head } from '../head.js';
import type { Doc } from './comments.js';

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

/** Each fact is worked out when it is asked for, since the usual help is known by the first few. */
export class Evidence {
  readonly lines: Line[];
  /** The flags of all its entries. */
  readonly flags: string[];
  readonly #text: string;
  readonly #filled: Line[];
  readonly #entries: Line[];

  constructor({ text, numbers }: Doc) {
    this.lines = classify(text, numbers);
    this.#text = text;
    this.#filled = this.lines.filter(({ kind }) => kind !== 'blank');
    this.#entries = this.#filled.filter(({ head }) => head);
    this.flags = this.#entries.flatMap(({ head }) => head?.flags ?? []);
  }

  /** A heading such as `Memory usage:` counts only over a pattern, or in what is help anyway. */
  get #usageAt(): number {
    const hasEntries = this.flags.length > 0;
    const isHelp = hasEntries || this.hasSections;
    return this.#filled.findIndex(({ kind, text }, at, filled) =>
      kind === 'usage'
        ? isHelp || PLAIN_USAGE.test(text) || /[<[]/.test(text + (filled[at + 1]?.text ?? ''))
        : kind === 'text' && hasEntries && PLAIN_USAGE.test(text),
    );
  }

  get #firstPattern(): string {
    const at = this.#usageAt;
    if (at < 0) return '';
    const { kind, text, start } = this.#filled[at];
    return (kind === 'usage' && text.slice(start)) || (this.#filled[at + 1]?.text ?? '');
  }

  /** It has `Usage:`, or that word alone on a line. */
  get hasUsage(): boolean {
    return this.#usageAt >= 0;
  }

  /** It has any heading that ends in `usage:`. */
  get mentionsUsage(): boolean {
    return this.#filled.some(({ kind }) => kind === 'usage');
  }

  /** The first word of its usage, without any folder. */
  get program(): string | undefined {
    return /^\s*(?:\$ )?(?:\S*\/)?([^\s(]+)/.exec(this.#firstPattern)?.[1];
  }

  /** How many entries are laid out as no sentence is. */
  get solid(): number {
    return this.#entries.filter(isSolid).length;
  }

  /** It has entries, which might also be sentences. */
  get isLooseList(): boolean {
    const entries = this.#entries;
    const isProse = (text: string): boolean =>
      ABOUT_A_FLAG.test(text) || (entries.length === 1 && MAY_BE_SENTENCE.test(text));
    const above: Line | undefined = this.lines[this.lines.indexOf(entries[0]) - 1];
    const isApart = entries.length > 1 || !above?.text || /[.:]$/.test(above.text);
    return (
      entries.length > 0 &&
      isApart &&
      entries.every(({ head, text }) => isOrdinary(head as Head) && !isProse(text.trimStart()))
    );
  }

  get hasOptionsHeading(): boolean {
    return this.#filled.some(({ text, kind }) => kind !== 'description' && OPTIONS_HEADING.test(text));
  }

  get hasPlaceholders(): boolean {
    return this.#entries.some(({ head }) => head?.hasArg);
  }

  get hasSections(): boolean {
    return /^[^\S\n]*(?:exports|run) ?:/im.test(this.#text);
  }

  get hasTags(): boolean {
    const text = this.#text.toLowerCase();
    return this.flags.length > 0 && ['[default:', '[env:', '[choices:'].some((tag) => text.includes(tag));
  }

  /** It is part of code that was commented out, or shows how to use a library. */
  get isCode(): boolean {
    const usageAt = this.#usageAt;
    const firstAt = this.#filled.findIndex(({ head }, at) => head || at === usageAt);
    return (
      (firstAt > 0 && OPENS_CODE.test(this.#filled[firstAt - 1].text)) || /^\s*use \S.*;$/.test(this.#firstPattern)
    );
  }
}

// The grammar of an entry's first line:
//
//   entry = flag placeholder* (separator flag placeholder*)* description?
//
// Two spaces or a tab start the description. After a single space, so does the first word that is neither a flag
// nor a placeholder; such a head is "loose", and may as well be a line of prose.
// Mirrors help/head.types.ts.
import { isShort } from '../argv/option.js';
import { columnOf, indentLength, matchAt } from './text.js';

/** A bare word between two gaps, taken for the placeholder. guesses.ts tells where it is not. */
export interface Guess {
  at: number;
  word: string;
}

export interface Head {
  /** With their dashes, in the order written. */
  flags: string[];
  negatable: boolean;
  repeatable: boolean;
  /** As written, less the dots that repeat it, or empty. */
  placeholder: string;
  hasArg: boolean | 'optional';
  /** The placeholder touches its flag, as in `--color[=WHEN]`. */
  attached: boolean;
  /** Where the description starts in the line: its length, if there is none. */
  end: number;
  loose: boolean;
  guess?: Guess;
}

/** `-e`, `--env`, `--log.level`, `-classpath`, `--[no-]verify`, `-?`, `-#` */
const FLAG = /(?:--?|--\[[a-z]+-\])[\w\u00c0-\u1fff](?:[-.]?[\w+\u00c0-\u1fff])*|-[?#@:$%&!~^]/y;
/** The `[no-]` of `--[no-]verify`, or the `[section-]` of `--[section-]headers`. */
const OPTIONAL_PREFIX = /\[(.*)\]/;
/** What touches a flag in `--out=FILE`, `-i[SUFFIX]`, `-I<dir>`, `-T#`, `-Wl,<options>` and `--define:K=V`. */
const ATTACHED = /[=[<{#]|[:,][^-/ \t]/y;
/** `-a, --all`, `-a | --all`, `-a/--all`, `-a or --all`, `-a --all` */
const SEPARATOR = /[ \t]*[,|/][ \t]*| or | - |[ \t]+/y;
/** `<name>`, `[<id>]`, `{fast,safe}`, `FILE`, `KEY=VALUE`, `on|off` */
const OBVIOUS_PLACEHOLDER = /^(?:[<[{]|\.\.\.$|[A-Z][^a-z]*$|[^=|<]*[=|<].)/;
/** How Go's pflag shows an optional argument: `string[="auto"]`, `int[=1]`. */
const TYPE_WITH_PRESET = /^[a-z]\w*\[=["\d]/;
/** `(default: 4)`, `[default: 4]`, `(int)` */
const REMARK = /^(?:\([^|]*$|\[(?:default:|env:|choices:|required\]))/i;
/** `-c cmd : run it`, `-p <n> - the port`, `-v = be loud` */
const DESCRIPTION_MARK = /[ \t]*(?::|-{1,2}|=|\u2013|\u2014)[ \t]+/y;
/** A spelling that is not ours, as in `-h,/?` and `-s, +s`, or a mark that ends the line. */
const LEFTOVER = /, ?[/+]\S+|[,:]$/y;
const ELLIPSIS = / ?(?:\.\.\.|\u2026)/y;
/** Dots after a placeholder. In `--eval=...` they are the placeholder, and in `KEY[,KEY]...` a part of it. */
const LAST_DOTS = /(?<=[^=:,])(?<!\[,[^[]{0,40})(?:\.\.\.|\u2026)$/;
/** `--ext ....... what to watch` */
const DOT_LEADER = / ?\.{4,} ?| \.\. /;
/** `<path>` or `FILE` after a gap, and before another. */
const IN_OWN_COLUMN =
  /[ \t]+(\[?<[^>]+>\]?(?:\.\.\.)?|\{[^ }]+\}|(?:[A-Z][A-Z_\d]*|string|int|num|number|float|path|file|dir|name|value|url)(?=\t| {2}))(?=\t| {2}|$)/y;
/** `[<key>]` or `[KEY]` after `=`. With a `|` in them, the brackets only group. */
const ONE_OPTIONAL_NAME = /^=\[<?[\w -]+>?\]$/;

const withoutDots = (text: string): string => text.replace(LAST_DOTS, '');

const isBlank = (char: string | undefined): boolean => char === ' ' || char === '\t';

/** Two spaces, a tab or the end of the line. */
const isGap = (line: string, at: number): boolean =>
  at >= line.length || line[at] === '\t' || (line[at] === ' ' && isBlank(line[at + 1]));

/** Where the flag starts that follows a separator at `at`, or 0. */
function nextFlag(line: string, at: number): number {
  const start = at + matchAt(SEPARATOR, line, at).length;
  return start > at && matchAt(FLAG, line, start) ? start : 0;
}

/** A word ends at a blank, at `: ` or before the next flag. Brackets keep single spaces inside it: `<stage name>`. */
function wordEnd(line: string, start: number): number {
  let depth = 0;
  let at = start;
  for (; !isGap(line, at); at++) {
    const char = line[at];
    if ('<[{('.includes(char)) depth++;
    else if ('>]})'.includes(char)) depth = Math.max(depth - 1, 0);
    else if (depth === 0 && char === ':' && at > start && isBlank(line[at + 1])) break;
    else if (depth === 0 && (char === ' ' || (',|'.includes(char) && (at === line.length - 1 || nextFlag(line, at)))))
      break;
  }
  return at;
}

/** `[=WHEN]` or `[<a> <b>]`, but not `[host:]port`. */
function isOneBracket(text: string): boolean {
  let depth = 0;
  for (let at = 0; at < text.length; at++) {
    if (text[at] === '[') depth++;
    else if (text[at] === ']') depth--;
    if (depth === 0) return at > 0 && (at === text.length - 1 || text.startsWith(' [', at + 1));
  }
  return text !== '';
}

const endsHead = (line: string, at: number): boolean => isGap(line, at) || matchAt(DESCRIPTION_MARK, line, at) !== '';

/** Capitals open a sentence in `-a A long story` and in `--cacert <file> CA certificate`. */
const opensSentence = (word: string, before: string): boolean =>
  word === 'A' || (before === '>' && /^[A-Z]/.test(word));

/**
 * Where the placeholders end that stand at `start`, each after one space. A plain word is told from prose by what
 * closes it: anything for a lone one (`-b file`), a description for up to two (`--arg name value  set it`).
 */
function placeholdersEnd(line: string, start: number, hasAttached: boolean): number {
  let end = start;
  let plainWords = 0;
  for (let at = start; line[at] === ' ' && !endsHead(line, at) && !nextFlag(line, at); ) {
    const wordStart = at + 1;
    at = wordEnd(line, wordStart);
    const word = line.slice(wordStart, at);
    const isClosed = endsHead(line, at) || nextFlag(line, at) > 0;
    if (!word || REMARK.test(word)) break;

    const isObvious = OBVIOUS_PLACEHOLDER.test(word) && (isClosed || !opensSentence(word, line[wordStart - 2]));
    if (!isObvious && (++plainWords > 2 || /[^.][.,;!?]$/.test(word))) break;
    // `-f Warning: it is final`, `-v be loud: really`
    if (!isObvious && line[at] === ':' && (plainWords > 1 || /^[A-Z]/.test(word))) break;
    const isLone = !hasAttached && wordStart === start + 1;
    if (!plainWords || (isLone ? isClosed : at < line.length && endsHead(line, at))) end = at;
  }
  return end;
}

function addFlag(head: Head, flag: string): void {
  const prefix = OPTIONAL_PREFIX.exec(flag)?.[1];
  head.flags.push(prefix ? flag.replace(OPTIONAL_PREFIX, '') : flag);
  if (prefix === 'no-') head.negatable = true;
  else if (prefix && prefix !== 'disable-') head.flags.push(flag.replace(OPTIONAL_PREFIX, prefix));
}

/** Reads one flag and its placeholder into `head`. Returns where they end, or 0 if this is no flag after all. */
function readFlag(line: string, start: number, head: Head): number {
  const flag = matchAt(FLAG, line, start);
  if (!flag) return 0;
  const dots = matchAt(ELLIPSIS, line, start + flag.length);
  const from = start + flag.length + dots.length;

  const attached = matchAt(ATTACHED, line, from) !== '';
  if (!attached && from < line.length && !' \t,|/:'.includes(line[from])) return 0;
  const touching = attached ? line.slice(from, wordEnd(line, from)) : '';
  // `--color=never.  With` is the end of a sentence.
  if (/^=[\w-]+[.,;]$/.test(touching)) return 0;
  const end = placeholdersEnd(line, from + touching.length, attached);

  const written = line.slice(from, end).trimStart();
  // `--check, --check=quiet` shows both forms of an optional argument.
  const wasBare = !head.hasArg && head.flags.at(-1) === flag;
  addFlag(head, flag);
  const placeholder = withoutDots(written).trimEnd();
  head.repeatable ||= dots !== '' || placeholder !== written;
  if (written) {
    const isOptional =
      isOneBracket(placeholder) ||
      (placeholder.endsWith(']') && (TYPE_WITH_PRESET.test(placeholder) || ONE_OPTIONAL_NAME.test(placeholder)));
    head.hasArg = wasBare || isOptional ? 'optional' : true;
    head.placeholder = placeholder.replace(/^=/, '');
    head.attached = attached;
  }
  return end;
}

/** Reads flags up to the next gap or prose. */
function readFlags(line: string, start: number, head: Head): number {
  let end = readFlag(line, start, head);
  while (end && !isGap(line, end)) {
    const next = nextFlag(line, end);
    const further = next && readFlag(line, next, head);
    if (!further) break;
    end = further;
  }
  return end;
}

/** Reads a placeholder that stands in a column of its own. */
function readColumn(line: string, start: number, head: Head): number {
  const column = matchAt(IN_OWN_COLUMN, line, start);
  if (column) {
    const word = column.trim();
    if (!'<[{'.includes(word[0])) head.guess = { at: start + indentLength(column), word };
    head.placeholder = withoutDots(word);
    head.repeatable ||= column.endsWith('...');
    head.hasArg = isOneBracket(head.placeholder) ? 'optional' : true;
  }
  return start + column.length;
}

/**
 * Reads the entry whose first flag stands at `start`. The line has no trailing blanks. `below` is the indent of the next
 * line, if that may be the entry's description.
 */
export function readHead(written: string, start: number, below?: number): Head | undefined {
  const line = written.replace(DOT_LEADER, (dots) => ' '.repeat(dots.length));
  let head: Head = {
    flags: [],
    negatable: false,
    repeatable: false,
    placeholder: '',
    hasArg: false,
    attached: false,
    end: 0,
    loose: false,
  };
  let end = readFlags(line, start, head);
  if (!end) return undefined;

  // A gap joins flags, as in `-h  -?  --help  show help`, if a gap or the same placeholder follows.
  for (let next = nextFlag(line, end), isFirst = true; next; next = nextFlag(line, end), isFirst = false) {
    const more: Head = { ...head, flags: [] };
    const further = readFlags(line, next, more);
    const repeatsPlaceholder =
      head.placeholder && line.slice(next, further).endsWith(head.placeholder) && line[next + 1] === '-';
    if (!further || !(isGap(line, further) || repeatsPlaceholder)) break;
    // Without a description of its own, a second flag of the same kind is the description: `-a  -b arg`, `-1 .. -9`.
    const isDescribed = further < line.length || (below !== undefined && below !== columnOf(line, next));
    const isOtherKind = head.flags.some((flag) => isShort(flag) !== isShort(more.flags[0]));
    const hasMark = line.slice(end, next).trim() !== '';
    const hasLeader = line.slice(end, next) !== written.slice(end, next);
    if (!isOtherKind && !hasMark && (hasLeader || (isFirst && !isDescribed))) break;
    for (const flag of more.flags) head.flags.push(flag);
    head = { ...more, flags: head.flags };
    end = further;
  }

  if (!head.hasArg) end = readColumn(line, end, head);
  end += matchAt(LEFTOVER, line, end).length;
  head.loose = !endsHead(line, end);
  if (head.loose && line[end] !== ' ') return undefined;
  head.end = end + (matchAt(DESCRIPTION_MARK, line, end).length || indentLength(line.slice(end)));
  return head;
}

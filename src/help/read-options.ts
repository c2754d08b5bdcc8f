// Mirrors help/read-options.types.ts.
import { isChoice, isLong, negate, type Option } from '../argv/option.js';
import { classify, type Line } from './classify.js';
import { inOneColumn } from './columns.js';
import { descriptionAt, hasValueType, openChoicesIn, readDescription } from './description.js';
import { faultAt } from './fault.js';
import { withoutWrongGuesses } from './guesses.js';
import type { ReadOptions } from './read-options.types.js';

/** An option as its list declares it. */
export interface Entry {
  option: Option;
  /** Counted from 1. */
  line: number;
  /** Its placeholder touches its flag, as in `--color[=WHEN]`. */
  attached: boolean;
}

/** A spelling that an earlier entry had taken. */
export interface Repeat {
  flag: string;
  line: number;
  firstLine: number;
}

/** yargs sets a type off from the description, or has `[boolean]`. `print the [number]` is a sentence. */
const TYPE_OF_YARGS = /(?:^| {2}|\t|\] )\[(?:string|number|array)\]|\[boolean\]/;

/** An option with these spellings: the first of each kind is `short` and `long`, and the others are aliases. */
export function optionFor(flags: readonly string[]): Option {
  const option: Option = {};
  const aliases: string[] = [];
  for (const flag of flags) {
    if (flag.length === 2 && !option.short) option.short = flag[1];
    else if (isLong(flag) && !option.long) option.long = flag.slice(2);
    else aliases.push(flag);
  }
  if (aliases.length) option.aliases = aliases;
  return option;
}

/** Python's argparse lists a negatable flag as `--color, --no-color`. */
function foldNegations(flags: string[], negatable: boolean): { flags: string[]; negatable: boolean } {
  const written = new Set(flags);
  const size = written.size;
  for (const flag of flags) if (isLong(flag)) written.delete(negate(flag));
  return { flags: [...written], negatable: negatable || written.size < size };
}

/** Only a usage pattern can tell whether a default is a list or a number, so one passes here if it would as either. */
function checkDefault(option: Option, line: number): void {
  const passes = (text?: string): boolean =>
    isChoice(option, text) ||
    (text !== '' && option.choices?.some((choice) => choice !== '' && Number(choice) === Number(text)) === true);
  if (passes(option.default) || option.default?.split(/ +/).every(passes)) return;
  throw faultAt(line, `the default "${option.default}" is not one of the choices: ${option.choices?.join(', ')}`);
}

/** The one option-list reader. A spelling listed twice stays with its first entry. */
export function readEntries(classified: readonly Line[], onRepeat?: (repeat: Repeat) => void): Entry[] {
  const entries: Entry[] = [];
  const firstLines = new Map<string, number>();
  let carried: string[] = [];

  const lines = withoutWrongGuesses(inOneColumn(classified));
  const isFromYargs = lines.some(({ text }) => TYPE_OF_YARGS.test(text));
  lines.forEach(({ head, text, number: line }, index) => {
    if (!head) return;
    for (const flag of head.flags) carried.push(flag);
    // A comma at the end of a line says that more spellings follow on the next.
    if (head.end === text.length && text.endsWith(',') && lines[index + 1]?.head) return;
    const written = foldNegations(carried, head.negatable);
    carried = [];

    const claim = (flag: string): boolean => {
      const firstLine = firstLines.get(flag);
      if (firstLine) onRepeat?.({ flag, line, firstLine });
      else firstLines.set(flag, line);
      return !firstLine;
    };
    const flags = written.flags.filter(claim);
    if (!flags.length) return;

    const option = optionFor(flags);
    if (head.hasArg) option.hasArg = head.hasArg;
    const negations = written.negatable ? flags.filter(isLong).map(negate) : [];
    if (negations.length && negations.every(claim)) option.negatable = true;
    if (head.repeatable) option.repeatable = true;
    if (head.placeholder) option.placeholder = head.placeholder;
    Object.assign(option, readDescription(descriptionAt(lines, index)));
    const isTyped = hasValueType(option.description) && isFromYargs;
    if (option.choices || openChoicesIn(option.description) || isTyped) option.hasArg ??= true;
    checkDefault(option, line);
    entries.push({ option, line, attached: head.attached });
  });
  return entries;
}

/** Reads the option table from a help text. Given a string literal, the result is typed like a literal table. */
export function readOptions<const Doc extends string>(doc: Doc): ReadOptions<Doc> {
  return readEntries(classify(doc)).map((entry) => entry.option) as ReadOptions<Doc>;
}

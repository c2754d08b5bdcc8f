// Sorts a command line into options and positional words, with the one tokenizer.

import { UsageError } from '../../argv/errors.js';
import { isDashed, isLong } from '../../argv/option.js';
import { Scanner, type Settings } from '../../argv/scanner.js';
import { unknownOption } from '../../argv/suggest.js';
import { indexSpellings, type Spelling } from '../../argv/table.js';
import type { ReadUsageSettings, Usage } from '../usage.js';
import { isDecimal } from '../values/convert.js';

/** One use of an option. */
export interface Use {
  slot: number;
  /** As typed, in full: `-h`, `--no-color`. */
  flag: string;
  negated: boolean;
  /** The words that it takes for certain. */
  words: string[];
  /** Where it stands in `args`. */
  index: number;
}

/** Positional words straight after an option, which it may take as further words. */
export interface Claim {
  use: Use;
  length: number;
  yields: boolean;
}

export interface CommandLine {
  uses: Use[];
  /** Where each positional word stands in `args`. */
  words: number[];
  /** By the position in `words` at which each starts. */
  claims: Map<number, Claim>;
  /** Where the first `--` stands in `args`, or -1. It is not among `words`. */
  dashes: number;
  /** That `--` came after options had ended anyway, so it is an ordinary word unless a pattern asks for it. */
  isLateDashes: boolean;
  /** The first word that could not be read. */
  mistake?: { error: UsageError; index: number };
}

/** Returns a function that reads a command line by these options. */
export function commandLineReader(
  { options, slots }: Pick<Usage, 'options' | 'slots'>,
  { abbreviate = true, attached = true, stacking = true, optionsFirst = false }: ReadUsageSettings,
): (args: readonly string[]) => CommandLine {
  const spellings = indexSpellings(options);
  const slotOf = new Map(options.map((option, slot) => [option, slot]));
  const hasDigitOption = [...'0123456789'].some((digit) => spellings.has(`-${digit}`));
  const isOption = (word: string): boolean => isDashed(word) && (hasDigitOption || !isDecimal(word));
  const settings: Settings = { abbreviate };

  function toUse(scanner: Scanner, { option, key, negated }: Spelling, args: readonly string[]): Use {
    const { word, index, arg } = scanner;
    const slot = slotOf.get(option) as number;
    const isAfterEquals = !isLong(word) && key.length === 1 && scanner.next === index + 1 && arg?.[0] === '=';
    const words = arg === undefined ? [] : [isAfterEquals ? arg.slice(1) : arg];
    const min = negated ? 0 : (slots[slot]?.words?.min ?? 0);
    while (words.length < min) {
      if (scanner.next >= args.length)
        throw new UsageError('missing-argument', `option ${word} needs ${min} arguments`);
      words.push(args[scanner.next++]);
    }
    return { slot, flag: (isLong(word) ? '--' : '-') + key, negated, words, index };
  }

  /** Reads the options of the next word into `line`. Returns whether they could be read. */
  function readWord(scanner: Scanner, args: readonly string[], line: CommandLine): boolean {
    const index = scanner.next;
    const word = args[index];
    const isNoStack = !stacking && !isLong(word) && !spellings.has(word.split('=', 1)[0]);
    settings.attached = attached || word[2] === '=';
    try {
      do {
        const found = isNoStack ? null : scanner.read();
        if (found) line.uses.push(toUse(scanner, found, args));
        else line.mistake ??= { error: unknownOption(word, options), index };
        if (!found) scanner.next = index + 1;
      } while (scanner.letter);
    } catch (error) {
      if (!(error instanceof UsageError)) throw error;
      line.mistake ??= { error, index };
      scanner.letter = 0;
    }
    return line.uses.at(-1)?.index === index;
  }

  /** The claim of an option on the words from `args[start]` on. */
  function claimOf(use: Use, args: readonly string[], start: number): Claim | undefined {
    const count = slots[use.slot]?.words;
    if (!count || use.negated) return undefined;
    const room = (count.max ?? Infinity) - use.words.length;
    let length = 0;
    while (length < room && start + length < args.length && !isOption(args[start + length])) length++;
    return length ? { use, length, yields: count.yields === true } : undefined;
  }

  return (args) => {
    const line: CommandLine = {
      uses: [],
      words: [],
      claims: new Map(),
      dashes: args.indexOf('--'),
      isLateDashes: false,
    };
    // The tokenizer never sees the `--`, which is no option's value.
    const before = line.dashes < 0 ? args : args.slice(0, line.dashes);
    const scanner = new Scanner(before, spellings, settings);
    let claimedUntil = 0;

    while (scanner.next < before.length) {
      if (!isOption(before[scanner.next])) {
        if (optionsFirst && scanner.next >= claimedUntil) break;
        line.words.push(scanner.next++);
      } else if (readWord(scanner, before, line)) {
        const claim = claimOf(line.uses[line.uses.length - 1], before, scanner.next);
        if (claim) line.claims.set(line.words.length, claim);
        if (claim && !claim.yields) claimedUntil = scanner.next + claim.length;
      }
    }
    line.isLateDashes = line.dashes > scanner.next;
    for (let index = scanner.next; index < args.length; index++) if (index !== line.dashes) line.words.push(index);
    return line;
  };
}

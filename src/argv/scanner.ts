// Mirrors launcher/build/parser.ts and launcher/build/sh/is-stack.sh.
import { type UsageCode, UsageError } from './errors.js';
import { type Environment, flagsOf, isDashed, isLong } from './option.js';
import { refuse, type Spelling, type Spellings } from './table.js';

export interface Settings {
  /** An unknown option is handed on at the front of `rest` (`'keep'`, the default), ends parsing, or throws. */
  unknown?: 'keep' | 'stop' | 'error' | undefined;
  /** A unique prefix selects a long option. Off by default, so that the wrapped program's `--en` stays its own. */
  abbreviate?: boolean | undefined;
  /** getopt's reading: the rest of a stack is the argument, as in `-eprod`. Off by default. */
  attached?: boolean | undefined;
  /**
   * An option takes any next word for its argument, as in getopt. That is on by default. When off, a word that looks like
   * an option is a `missing-argument` error, so that `--tag $EMPTY --dry-run` does not lose its `--dry-run`.
   */
  greedy?: boolean | undefined;
  /** Where `env` fallbacks come from. */
  env?: Environment | undefined;
}

/** `--dry-run`, `-n` or `--`, but not `-` or `-5`. */
const looksLikeOption = (word: string): boolean => /^-\D/.test(word);

/**
 * The tokenizer: a pull parser that every layer drives. It is either between words (`letter` is 0) or in the middle
 * of a stack. What it last read is in its fields.
 */
export class Scanner {
  /** The word last read, as typed. */
  word = '';
  /** Where that word stands in `args`. */
  index = 0;
  /** The first word not consumed. A caller may move it on between words. */
  next = 0;
  /** The argument of the option last read. */
  arg: string | undefined;
  /** Where the next letter of a stack stands in `word`. */
  letter = 0;

  readonly #args: readonly string[];
  readonly #spellings: Spellings;
  readonly #settings: Settings;

  constructor(args: readonly string[], spellings: Spellings, settings: Settings) {
    // A string would be read letter by letter, and give a result that looks sound.
    if (!Array.isArray(args)) refuse('args must be an array');
    this.#args = args;
    this.#spellings = spellings;
    this.#settings = settings;
  }

  /** The next option; `null` for an unknown one that is kept; `undefined` where options end, with the rest at `next`. */
  read(): Spelling | null | undefined {
    this.arg = undefined;
    if (!this.letter) {
      this.index = this.next;
      const word = this.#args[this.next] ?? '';
      if (!isDashed(word)) return undefined;
      this.word = word;
      this.next++;

      if (word === '--') return undefined;
      const named = this.#readNamed(word);
      if (named) return named;
      if (!this.#isStack(word)) {
        if (this.#settings.unknown === 'error') throw new UsageError('unknown-option', `unknown option ${word}`);
        if (this.#settings.unknown !== 'stop') return null;
        this.next--;
        return undefined;
      }
      this.letter = 1;
    }
    return this.#readLetter(this.word);
  }

  /** `--env`, `--env=prod` or `-classpath`. `-e` and `-e=prod` are stacks. */
  #readNamed(word: string): Spelling | undefined {
    const equals = word.indexOf('=');
    const flag = equals < 0 ? word : word.slice(0, equals);
    const spelling = flag.length > 2 ? (this.#spellings.get(flag) ?? this.#expand(flag)) : undefined;
    if (!spelling || equals < 0) return spelling && this.#takeNext(spelling);
    if (!spelling.hasArg) this.#fail('unexpected-argument', 'takes no argument');
    this.arg = word.slice(equals + 1);
    return spelling;
  }

  /** The one long option that `prefix` abbreviates, if that is allowed. */
  #expand(prefix: string): Spelling | undefined {
    if (!this.#settings.abbreviate || !isLong(prefix)) return undefined;
    const flags: string[] = [];
    let found: Spelling | undefined;
    for (const [flag, spelling] of this.#spellings) {
      if (flag.startsWith(prefix) && (found?.option !== spelling.option || found.negated !== spelling.negated)) {
        found = spelling;
        flags.push(flag);
      }
    }
    if (flags.length > 1) this.#fail('ambiguous-option', `is ambiguous: ${flags.join(', ')}`);
    return found;
  }

  /** Whether every letter is known. Asked first, so that no part of an unknown stack is acted on. */
  #isStack(word: string): boolean {
    let argumentAt = 0;
    for (let at = 1; at < word.length; at++) {
      const spelling = this.#spellings.get(`-${word[at]}`);
      if (!spelling) {
        if (!argumentAt) return false;
        const argument = word.slice(word[argumentAt] === '=' ? argumentAt + 1 : argumentAt);
        this.#fail('attached-argument', `should be written ${word.slice(0, argumentAt)} ${argument}`);
      }
      if (this.#takesRestOfStack(spelling)) break;
      if (spelling.hasArg) argumentAt ||= at + 1;
    }
    return true;
  }

  #takesRestOfStack(spelling: Spelling): boolean | undefined {
    return spelling.hasArg === 'optional' || (spelling.hasArg && this.#settings.attached);
  }

  #readLetter(word: string): Spelling {
    const spelling = this.#spellings.get(`-${word[this.letter++]}`) as Spelling;
    if (this.letter === word.length) this.letter = 0;
    else if (this.#takesRestOfStack(spelling)) {
      this.arg = word.slice(this.letter);
      this.letter = 0;
      return spelling;
    }
    return this.#takeNext(spelling);
  }

  /** An option with nothing attached takes the next word, if it needs an argument. */
  #takeNext(spelling: Spelling): Spelling {
    if (spelling.hasArg && spelling.hasArg !== 'optional') {
      if (this.next >= this.#args.length) this.#fail('missing-argument', 'needs an argument');
      const word = this.#args[this.next];
      if (this.#settings.greedy === false && looksLikeOption(word)) {
        const long = flagsOf(spelling.option).find((flag) => flag.length > 2);
        const hint = long ? `; if you mean that, write ${long}=${word}` : '';
        this.#fail('missing-argument', `needs an argument, not ${word}${hint}`);
      }
      this.arg = word;
      this.next++;
    }
    return spelling;
  }

  #fail(code: UsageCode, problem: string): never {
    throw new UsageError(code, `option ${this.word} ${problem}`);
  }
}

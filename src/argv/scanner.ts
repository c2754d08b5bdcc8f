import { type UsageCode, UsageError } from './errors.js';
import { type Environment, isDashed, isLong } from './option.js';
import type { Spelling, Spellings } from './table.js';

export interface Settings {
  /** An unknown option is handed on at the front of `rest` (`'keep'`, the default), ends parsing, or throws. */
  unknown?: 'keep' | 'stop' | 'error';
  /** A unique prefix selects a long option. Off by default, so that the wrapped program's `--en` stays its own. */
  abbreviate?: boolean;
  /** getopt's reading: the rest of a stack is the argument, as in `-eprod`. Off by default. */
  attached?: boolean;
  /** Where `env` fallbacks come from. */
  env?: Environment;
}

/**
 * The tokenizer: a pull parser that every layer drives. It is either between words (`letter` is 0) or in the middle
 * of a stack. What it read stays in its fields, so that a step allocates nothing.
 */
export class Scanner {
  /** The word last read, as typed. */
  word = '';
  /** Where that word stands in `args`. */
  index = 0;
  /** The first word not consumed. A caller may move it on between words. */
  next = 0;
  /** Where the next letter of a stack stands in `word`. */
  letter = 0;
  /** The argument of the option last read. */
  arg: string | undefined;

  declare readonly args: readonly string[];
  declare readonly spellings: Spellings;
  declare readonly settings: Settings;

  constructor(args: readonly string[], spellings: Spellings, settings: Settings) {
    this.args = args;
    this.spellings = spellings;
    this.settings = settings;
  }

  /** The next option; `null` for an unknown one that is kept; `undefined` where options end, with the rest at `next`. */
  read(): Spelling | null | undefined {
    if (this.letter) return this.readLetter();

    this.index = this.next;
    const word = this.args[this.next] ?? '';
    if (!isDashed(word)) return undefined;
    this.word = word;
    this.next++;
    if (word === '--') return undefined;

    const exact = this.spellings.get(word);
    if (exact) return this.take(exact);

    const equals = word.indexOf('=');
    const flag = equals < 0 ? word : word.slice(0, equals);
    // `-e=x` is a stack. Only a longer flag, such as `--env` or `-classpath`, is split from its argument.
    const named = flag.length > 2 && ((equals > 0 && this.spellings.get(flag)) || this.expand(flag));
    if (named) return this.take(named, equals < 0 ? undefined : word.slice(equals + 1));
    if (!isLong(word) && this.isStack()) {
      this.letter = 1;
      return this.readLetter();
    }

    if (this.settings.unknown === 'error') throw new UsageError('unknown-option', `unknown option ${word}`);
    if (this.settings.unknown !== 'stop') return null;
    this.next--;
    return undefined;
  }

  /** The one long option that `prefix` abbreviates, if that is allowed. */
  private expand(prefix: string): Spelling | undefined {
    if (!this.settings.abbreviate || !isLong(prefix)) return undefined;
    const flags: string[] = [];
    let found: Spelling | undefined;
    for (const [flag, spelling] of this.spellings) {
      if (flag.startsWith(prefix) && (found?.option !== spelling.option || found.negated !== spelling.negated)) {
        found = spelling;
        flags.push(flag);
      }
    }
    if (flags.length > 1) this.fail('ambiguous-option', `is ambiguous: ${flags.join(', ')}`);
    return found;
  }

  /** Whether every letter is known. Asked first, so that no part of an unknown stack is acted on. */
  private isStack(): boolean {
    const { word } = this;
    let argumentAt = 0;
    for (let at = 1; at < word.length; at++) {
      const option = this.spellings.get(word[at])?.option;
      if (!option) {
        if (!argumentAt) return false;
        const argument = word.slice(word[argumentAt] === '=' ? argumentAt + 1 : argumentAt);
        this.fail('attached-argument', `has its argument attached; write ${word.slice(0, argumentAt)} ${argument}`);
      }
      if (this.takesRestOfStack(option.hasArg)) break;
      if (option.hasArg) argumentAt ||= at + 1;
    }
    return true;
  }

  private takesRestOfStack(hasArg: boolean | 'optional' | undefined): boolean | undefined {
    return hasArg === 'optional' || (hasArg && this.settings.attached);
  }

  private readLetter(): Spelling {
    const { word } = this;
    const spelling = this.spellings.get(word[this.letter++]) as Spelling;
    const more = this.letter < word.length;
    const attached = more && this.takesRestOfStack(spelling.option.hasArg) ? word.slice(this.letter) : undefined;
    if (!more || attached) this.letter = 0;
    return this.take(spelling, attached);
  }

  /** Settles the argument: the attached one, else the next word if one is needed. */
  private take(spelling: Spelling, attached?: string): Spelling {
    const hasArg = !spelling.negated && spelling.option.hasArg;
    this.arg = attached;
    if (attached !== undefined) {
      if (!hasArg) this.fail('unexpected-argument', 'takes no argument');
    } else if (hasArg === true) {
      if (this.next >= this.args.length) {
        const inStack = !isLong(this.word) && this.word !== `-${spelling.key}`;
        this.fail('missing-argument', `needs an argument${inStack ? ` for -${spelling.key}` : ''}`);
      }
      this.arg = this.args[this.next++];
    }
    return spelling;
  }

  private fail(code: UsageCode, problem: string): never {
    throw new UsageError(code, `option ${this.word} ${problem}`);
  }
}

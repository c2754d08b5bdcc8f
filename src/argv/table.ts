import { SpecError } from './errors.js';
import { flagsOf, isLong, nameOf, negate, type Option, withoutDashes } from './option.js';

/** `hasArg` as a number, which compares faster than a value that may be a string or a boolean. */
// biome-ignore lint/suspicious/noConstEnum: the build inlines it
export const enum Arity {
  None,
  Needed,
  Optional,
}

/** One way to type an option. */
export interface Spelling {
  option: Option;
  /** The option's key in `values`. */
  name: string;
  /** This spelling without dashes. */
  key: string;
  negated: boolean;
  arity: Arity;
}

/** Every spelling of a table, ready for looking up. */
export interface Spellings {
  /** `-e` by the character code of `e`, so that reading a stack builds no strings. */
  byLetter: (Spelling | undefined)[];
  /** `-e`, `--env`, `-classpath`. */
  byFlag: Map<string, Spelling>;
  /** Some spelling is like `-classpath`, so a word with one dash need not be a stack. */
  hasDashWords: boolean;
}

/** A checked option table. */
export interface Table {
  /** The array as it was when it was checked. */
  snapshot: Option[];
  spellings: Spellings;
  /** The options that have a variable or a default. */
  fallbacks: Option[];
  /** Some name, such as `__proto__`, would collide with what a plain object inherits. */
  shadows: boolean;
}

function arityOf({ hasArg }: Option): Arity {
  if (hasArg === 'optional') return Arity.Optional;
  return hasArg ? Arity.Needed : Arity.None;
}

/** Checks every spelling, and indexes them. */
export function indexSpellings(options: readonly Option[]): Spellings {
  const spellings: Spellings = { byLetter: [], byFlag: new Map(), hasDashWords: false };
  for (const option of options) {
    const flags = flagsOf(option);
    if (!flags.length) throw new SpecError('an option has no spelling');
    if (option.short?.[1]) throw new SpecError(`${flags[0]} is not a letter`);

    const name = nameOf(option);
    const add = (flag: string, negated: boolean): void => {
      const key = withoutDashes(flag);
      if (flag[0] !== '-' || !key || key[0] === '-' || key.includes('=')) {
        throw new SpecError(`${flag} is not a spelling`);
      }
      if (spellings.byFlag.has(flag)) throw new SpecError(`${flag} is used twice`);
      const spelling: Spelling = { option, name, key, negated, arity: negated ? Arity.None : arityOf(option) };
      spellings.byFlag.set(flag, spelling);
      if (flag.length === 2) spellings.byLetter[key.charCodeAt(0)] = spelling;
      else spellings.hasDashWords ||= !isLong(flag);
    };
    for (const flag of flags) {
      add(flag, false);
      if (option.negatable && isLong(flag)) add(negate(flag), true);
    }
  }
  return spellings;
}

let last: Table | undefined;

/** Checks a table whose values go by name. The work is reused while the array holds the same option objects. */
export function tableOf(options: readonly Option[]): Table {
  const known = last?.snapshot;
  if (known?.length !== options.length || options.some((option, n) => option !== known[n])) {
    const spellings = indexSpellings(options);
    const names = new Set<string>();
    for (const name of options.map(nameOf)) {
      if (names.has(name)) throw new SpecError(`name ${name} is used twice`);
      names.add(name);
    }
    last = {
      snapshot: [...options],
      spellings,
      fallbacks: options.filter((option) => option.env || option.default !== undefined),
      shadows: options.some((option) => nameOf(option) in {}),
    };
  }
  return last as Table;
}

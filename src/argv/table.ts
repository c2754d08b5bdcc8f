import { SpecError } from './errors.js';
import { flagsOf, isDashed, isLong, nameOf, negate, type Option, withoutDashes } from './option.js';

/** One way to type an option. */
export interface Spelling {
  option: Option;
  /** The option's key in `values`. */
  name: string;
  /** This spelling without dashes. */
  key: string;
  negated: boolean;
}

/** Keyed by flag (`-e`, `--env`), and by bare letter (`e`) so that reading a stack builds no strings. */
export type Spellings = Map<string, Spelling>;

/** A checked option table. */
export interface Table {
  options: Option[];
  spellings: Spellings;
  /** Some name, such as `__proto__`, would collide with what a plain object inherits. */
  shadows: boolean;
}

/** Checks every spelling, and indexes them. */
export function indexSpellings(options: readonly Option[]): Spellings {
  const spellings: Spellings = new Map();
  for (const option of options) {
    const flags = flagsOf(option);
    if (!flags.length) throw new SpecError(`option ${JSON.stringify(option)} has no spelling`);
    if (option.short?.[1]) throw new SpecError(`short option -${option.short} is not one character`);

    const add = (flag: string, negated: boolean): void => {
      const key = withoutDashes(flag);
      if (!isDashed(flag) || !key || key[0] === '-' || key.includes('=')) {
        throw new SpecError(`${flag} is not a valid spelling`);
      }
      if (spellings.has(flag)) throw new SpecError(`${flag} is used twice`);
      const spelling = { option, name, key, negated };
      spellings.set(flag, spelling);
      if (flag.length === 2) spellings.set(key, spelling);
    };
    const name = nameOf(option);
    for (const flag of flags) {
      add(flag, false);
      if (option.negatable && isLong(flag)) add(negate(flag), true);
    }
  }
  return spellings;
}

let lastTable: Table | undefined;

/** Checks a table whose values go by name. The work is reused while the array holds the same option objects. */
export function tableOf(options: readonly Option[]): Table {
  const known = lastTable?.options;
  if (known?.length === options.length && options.every((option, n) => option === known[n])) return lastTable as Table;

  const table = { options: [...options], spellings: indexSpellings(options), shadows: false };
  const names = new Set<string>();
  for (const name of options.map(nameOf)) {
    if (names.has(name)) throw new SpecError(`the name ${name} is used twice`);
    names.add(name);
    table.shadows ||= name in {};
  }
  lastTable = table;
  return table;
}

import { checkDefault } from './demands.js';
import { SpecError } from './errors.js';
import { isLong, nameOf, type Option, withoutDashes } from './option.js';

/** One way to type an option. */
export interface Spelling {
  option: Option;
  /** This spelling without dashes. */
  key: string;
  negated: boolean;
}

/** Every spelling of a table, by its key, so that neither indexing nor looking up has to add dashes to a string. */
export interface Spellings {
  /** `e` for `-e`, and `classpath` for `-classpath`. */
  oneDash: Map<string, Spelling>;
  /** `env` for `--env`. */
  twoDashes: Map<string, Spelling>;
}

function refuse(problem: string): never {
  throw new SpecError(problem);
}

/** Checks every spelling, and indexes them. */
export function indexSpellings(options: readonly Option[]): Spellings {
  const oneDash = new Map<string, Spelling>();
  const twoDashes = new Map<string, Spelling>();

  function add(option: Option, dashes: string, key: string, negated: boolean): void {
    const index = dashes === '--' ? twoDashes : oneDash;
    const { size } = index;
    if (!key || key[0] === '-' || key.includes('=')) refuse(`${dashes}${key} is not a spelling`);
    if (index.set(key, { option, key, negated }).size === size) refuse(`${dashes}${key} is used twice`);
    if (option.negatable && dashes === '--' && !negated) add(option, dashes, `no-${key}`, true);
  }

  if (!Array.isArray(options)) refuse('options must be an array; for help text, use readOptions(text)');
  for (const option of options as readonly Option[]) {
    const { short, long, aliases } = option;
    if (short?.[1]) refuse(short[0] === '-' ? `write short: '${short.slice(1)}'` : `-${short} is not a letter`);
    if (short) add(option, '-', short, false);
    if (long) add(option, '--', long, false);
    if (!short && !long && !aliases?.length) refuse('an option has no spelling');
    for (const flag of aliases ?? []) {
      if (flag[0] !== '-') refuse(`${flag} is not a spelling`);
      add(option, isLong(flag) ? '--' : '-', withoutDashes(flag), false);
    }
  }
  return { oneDash, twoDashes };
}

/** `indexSpellings` for a table whose values go by name, and are single words. */
export function checkTable(options: readonly Option[]): Spellings {
  const spellings = indexSpellings(options);
  for (const option of options) {
    const name = nameOf(option);
    // A name is one of its option's keys, so it can be shared only where that key has both one dash and two.
    const rival = option.long ? undefined : [spellings.oneDash.get(name), spellings.twoDashes.get(name)];
    if (rival?.some((each) => each && each.option !== option && nameOf(each.option) === name))
      refuse(`name ${name} is used twice`);
    checkDefault(option);
  }
  return spellings;
}

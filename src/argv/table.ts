import { SpecError } from './errors.js';
import { flagsOf, isChoice, nameOf, negationsOf, type Option, withoutDashes } from './option.js';

/** One way to type an option. */
export interface Spelling {
  option: Option;
  /** This spelling without dashes. */
  key: string;
  negated: boolean;
  hasArg: Option['hasArg'];
}

/** Every spelling of a table, as it is typed: `-e`, `--env`, `--no-color`, `-classpath`. */
export type Spellings = ReadonlyMap<string, Spelling>;

export function refuse(problem: string): never {
  throw new SpecError(problem);
}

export function checkIsTable(options: readonly Option[]): void {
  if (!Array.isArray(options)) refuse('options must be an array; use readOptions');
}

function checkFields({ short, hasArg, choices }: Option): void {
  if (short?.[1]) refuse(short[0] === '-' ? `use short: '${short[1]}'` : `-${short} is not a letter`);
  const isList = Array.isArray(choices) && choices.every((each) => typeof each === 'string');
  if (hasArg && choices && !isList) refuse('choices must be an array of strings; use [...choices].map(String)');
}

/** Checks every spelling, and indexes them. */
export function indexSpellings(options: readonly Option[]): Spellings {
  const spellings = new Map<string, Spelling>();
  function add(option: Option, flag: string, negated: boolean): void {
    if (!/^--?[^-=][^=]*$/.test(flag)) refuse(`${flag} is not a spelling`);
    if (spellings.has(flag)) refuse(`${flag} is used twice`);
    spellings.set(flag, { option, key: withoutDashes(flag), negated, hasArg: !negated && option.hasArg });
  }

  checkIsTable(options);
  for (const option of options) {
    checkFields(option);
    const flags = flagsOf(option);
    if (!flags.length) refuse('an option has no spelling');
    for (const flag of flags) add(option, flag, false);
    for (const flag of negationsOf(option)) add(option, flag, true);
  }
  return spellings;
}

export function checkDefault(option: Option): void {
  if (!isChoice(option, option.default)) refuse(`default ${option.default} is not a choice`);
}

/** `indexSpellings` for a table whose values go by name, and are single words. */
export function checkTable(options: readonly Option[]): Spellings {
  const spellings = indexSpellings(options);
  const names = new Set<string>();
  for (const option of options) {
    const name = nameOf(option);
    if (names.has(name)) refuse(`name ${name} is used twice`);
    names.add(name);
    checkDefault(option);
  }
  return spellings;
}

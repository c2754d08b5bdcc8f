// Mirrors launcher/build/sh/is-on.sh.
/** One row of an option table. Its name is `long`, else `short`, else its first alias without dashes. */
export interface Option {
  /** One character, without its dash: `'e'`. */
  short?: string;
  /** Without its dashes: `'env'`. */
  long?: string;
  /** An `'optional'` argument is only ever attached, as in `--color=never` or `-cnever`. */
  hasArg?: boolean | 'optional';
  /** Further spellings, with their dashes: `'-?'`, `'--colour'`, `'-classpath'`. */
  aliases?: readonly string[];
  /** `--no-color` works too. */
  negatable?: boolean;
  /** Written `-v...` in the help. Only `preargs/usage`, `parse --shell` and inline blocks act on it. */
  repeatable?: boolean;
  /** As written: `'<name>'`, `'<a> [<b>]'`. */
  placeholder?: string;
  description?: string;
  default?: string;
  /** The variable that stands in when the option is not given. */
  env?: string;
  /** The only arguments that it accepts. */
  choices?: readonly string[];
  /** It has to be given, or its variable set. A default does not count. */
  required?: boolean;
}

export type Environment = Readonly<Record<string, string | undefined>>;

/** `-e`, but not `--e` or `-classpath`. */
export const isShort = (flag: string): boolean => flag.length === 2;

/** `--env`, but not `-e` or `-classpath`. */
export const isLong = (word: string): boolean => word[0] === '-' && word[1] === '-';

/** `-e`, `--env` or `--`, but not `-`, `migrate` or the empty word. */
export const isDashed = (word: string): boolean => word[0] === '-' && word.length > 1;

export const withoutDashes = (flag: string): string => flag.slice(isLong(flag) ? 2 : 1);

/** `--color` becomes `--no-color`. */
export const negate = (flag: string): string => `--no-${flag.slice(2)}`;

/** Every spelling with its dashes, negations aside: short, long, then the aliases. */
export const flagsOf = (option: Option): string[] =>
  [option.short && `-${option.short}`, option.long && `--${option.long}`, ...(option.aliases ?? [])].filter(
    Boolean,
  ) as string[];

export const nameOf = (option: Option): string => option.long || option.short || withoutDashes(flagsOf(option)[0]);

/** Whether `choices` lets this argument pass. Having none always does. */
export const isChoice = (option: Option, value: string | undefined): boolean =>
  !option.choices || !option.hasArg || value === undefined || option.choices.includes(value);

/** How a flag reads its variable or its default. */
export const isOn = (text: string): boolean => !/^(?:0|false|no|off)?$/i.test(text);

/** The option's variable, if it is set and not empty. */
export function variableOf(option: Option, env: Environment | undefined): string | undefined {
  const text = option.env && env?.[option.env];
  return (typeof text === 'string' && text) || undefined;
}

/** The `--no-` spellings, if the option is negatable. */
export const negationsOf = (option: Option): string[] =>
  option.negatable ? flagsOf(option).filter(isLong).map(negate) : [];

/** Whether the `key` that a callback got is one of the `--no-` spellings. */
export const isNegation = (option: Option, key: string): boolean => negationsOf(option).includes(`--${key}`);

/** Every spelling of a table, negations too. */
export const allFlags = (options: readonly Option[]): string[] =>
  options.flatMap((option) => flagsOf(option).concat(negationsOf(option)));

/** Every spelling as help shows it: `-v`, `--[no-]verify`. */
export function writtenFlags(option: Option): string[] {
  return flagsOf(option).map((flag) => (option.negatable && isLong(flag) ? `--[no-]${withoutDashes(flag)}` : flag));
}

/** What messages call an option: its long spelling, else its first. */
export const titleOf = (option: Option): string => (option.long ? `--${option.long}` : flagsOf(option)[0]);

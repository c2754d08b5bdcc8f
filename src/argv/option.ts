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
  /** Written `-v...` in the help. Only `preargs/usage` acts on it. */
  repeatable?: boolean;
  /** As written: `'<name>'`, `'<a> [<b>]'`. */
  placeholder?: string;
  description?: string;
  default?: string;
  /** The variable that stands in when the option is not given. */
  env?: string;
}

export type Environment = Readonly<Record<string, string | undefined>>;

const DASH = 45;

/** `--env`, but not `-e` or `-classpath`. */
export function isLong(word: string): boolean {
  return word.charCodeAt(0) === DASH && word.charCodeAt(1) === DASH;
}

/** `-e`, `--env` or `--`, but not `-`, `migrate` or the empty word. */
export function isDashed(word: string): boolean {
  return word.length > 1 && word.charCodeAt(0) === DASH;
}

export const withoutDashes = (flag: string): string => flag.slice(isLong(flag) ? 2 : 1);

/** `--color` becomes `--no-color`. */
export const negate = (flag: string): string => `--no-${flag.slice(2)}`;

/** Every spelling with its dashes, negations aside: short, long, then the aliases. */
export function flagsOf({ short, long, aliases = [] }: Option): string[] {
  return [short && `-${short}`, long && `--${long}`, ...aliases].filter(Boolean) as string[];
}

export const nameOf = (option: Option): string => option.long || withoutDashes(flagsOf(option)[0]);

/** How a flag reads its variable or its default. */
export const isOn = (text: string): boolean => !['', '0', 'false', 'no', 'off'].includes(text.toLowerCase());

/** The option's variable, if it is set and not empty. */
export function variableOf(option: Option, env: Environment | undefined): string | undefined {
  const text = option.env && env?.[option.env];
  return (typeof text === 'string' && text) || undefined;
}

/** The `--no-` spellings, if the option is negatable. */
export const negationsOf = (option: Option): string[] =>
  option.negatable ? flagsOf(option).filter(isLong).map(negate) : [];

/** Every spelling as help shows it: `-v`, `--[no-]verify`. */
export function writtenFlags(option: Option): string[] {
  return flagsOf(option).map((flag) => (option.negatable && isLong(flag) ? `--[no-]${withoutDashes(flag)}` : flag));
}

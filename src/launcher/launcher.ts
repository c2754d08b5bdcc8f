// A launcher file as plain data. `run`, `check`, `build` and `completion` all work from this, never from the text.
import { nameOf, type Option } from '../argv/option.js';
import type { Settings } from '../argv/scanner.js';
import type { Line } from '../help/classify.js';
import type { Entry, Repeat } from '../help/read-options.js';

/** As in sh: `-` gives the word for want of the variable, `+` gives it if there is one, and `?` fails with it. */
export type Operator = `${':' | ''}${'-' | '+' | '?'}`;

/** `${NAME}`, or with an operator and its word `${NAME:-word}`. */
export interface Variable {
  kind: 'variable';
  variable: string;
  operator?: Operator;
  word: Part[];
}

/** A piece of a template. A string is the author's own text, and `name` is that of an option or an operand. */
export type Part =
  | string
  /** `{name}` */
  | { kind: 'value'; name: string }
  /** `{name...}` */
  | { kind: 'list'; name: string }
  /** `{name?on:off}` */
  | { kind: 'choice'; name: string; on: Part[]; off: Part[] }
  | Variable
  /** `{.}` */
  | { kind: 'folder' }
  /** Text that is not the author's, such as a shebang's word, in which `./` means nothing special. */
  | { kind: 'literal'; text: string };

export type Action =
  /**
   * `stageFiles` has the lines above it that load a file for an option on which it depends. It `isFallback` if it is a `?=`
   * and each of its options has such a file. `setsOption` is for the `[env:]` variable of an option.
   */
  | {
      kind: 'set';
      variable: string;
      operator: '=' | '?=' | '~=';
      value: Part[];
      stageFiles?: number[];
      isFallback?: boolean;
      setsOption?: boolean;
    }
  | { kind: 'load'; value: Part[]; isOptional: boolean; overrides: boolean; fillsBare?: boolean }
  | { kind: 'path' | 'cd'; value: Part[] }
  | { kind: 'unset' | 'require'; variables: string[] };

/**
 * A line of `Exports:`, with its `text` as written. One that comes from no file has line 0. `behind` has the options that
 * it names only through a variable. They count for its warnings, but not for what wins.
 */
export type Step = Action & { line: number; text: string; behind?: string[] };

export type Assignment = Extract<Step, { kind: 'set' }>;
export type Load = Extract<Step, { kind: 'load' }>;
export type WithFolder = Extract<Step, { kind: 'path' | 'cd' }>;

export interface Command {
  /** In a word, the empty string is what a pair of quotes left, so that `""` is a word. */
  words: Part[][];
  /** How many of `words` stand before the remainder. */
  restAt: number;
  /** The remainder's place was written, as `{...}`. */
  hasRest: boolean;
  /** Which of `words` start with a single quote. */
  singleQuoted: number[];
  line: number;
  /** The line as written, or empty if there is none. */
  text: string;
}

/** What a doc says of the command line. */
export interface Help {
  /** The doc without the launcher's sections. */
  help: string;
  /** The doc's lines, with those of the sections blanked. */
  lines: Line[];
  entries: Entry[];
  options: Option[];
  repeats: Repeat[];
  /** What `Unknown:`, `Greedy:`, `Attached:` and `Warnings:` say. */
  settings: Pick<Settings, 'unknown' | 'greedy' | 'attached'> & { warnings?: 'error' };
}

/** All that it takes to run a launcher. */
export interface Recipe extends Pick<Help, 'help' | 'options' | 'settings'> {
  steps: Step[];
  /** It is a script with an inline block, whose own code may use any option. */
  isInline?: boolean;
  /** It was made from the command line of `preargs env`. */
  isEnv?: boolean;
  /** `Run:`. Without it, the file itself is run. */
  command?: Command;
}

export type Launcher = Help & Recipe;

export const literal = (text: string): Part[] => [{ kind: 'literal', text }];

/** A command that no `Run:` line names. The remainder follows its words. */
export const commandOf = (words: Part[][]): Command => ({
  words,
  restAt: words.length,
  hasRest: false,
  singleQuoted: [],
  line: 1,
  text: '',
});

/** The name of the whole remainder, as in `{...}`. The other operands are `{1}`, `{2}` and so on. */
export const REST = '...';

/** In a template, an operand acts as an option with an argument. This is that option. */
export const operand = (name: string): Option => ({ aliases: [`{${name}}`], hasArg: true });

export function branchesOf(part: Part): Part[][] {
  if (typeof part === 'string') return [];
  if (part.kind === 'choice') return [part.on, part.off];
  return part.kind === 'variable' ? [part.word] : [];
}

/** These parts, and all that they hold. */
export const allParts = (parts: readonly Part[]): Part[] =>
  parts.flatMap((part) => [part, ...allParts(branchesOf(part).flat())]);

/** The names of the options and operands that a template mentions, in any branch. */
export const namesIn = (parts: readonly Part[]): string[] => [
  ...new Set(allParts(parts).flatMap((part) => (typeof part !== 'string' && 'name' in part ? part.name : []))),
];

/** The options and variables whose value may be all that a template gives. */
export function wholePartsIn([part, ...others]: readonly Part[]): Extract<
  Part,
  { kind: 'value' | 'list' | 'variable' }
>[] {
  if (typeof part !== 'object' || others.length) return [];
  const own = part.kind === 'value' || part.kind === 'list' || part.kind === 'variable' ? [part] : [];
  return own.concat(branchesOf(part).flatMap(wholePartsIn));
}

/** The names that choose among the author's files, as in `./.env.{env}` or `./.env.${STAGE}`, but not `{file}`. */
export function stagesOf({ value, behind = [] }: Load): string[] {
  const whole = wholePartsIn(value).flatMap((part) => ('name' in part ? part.name : []));
  return [...namesIn(value).filter((name) => !whole.includes(name)), ...behind];
}

/** The template of each step, and each word of the command. */
export const templatesOf = ({ steps, command }: Recipe): Part[][] =>
  steps.flatMap((step) => ('value' in step ? [step.value] : [])).concat(command?.words ?? []);

/** Whether the author wrote `./` or `../` first. A value that starts so is the user's, and stays as typed. */
export function isRelative(parts: readonly (string | object)[]): boolean {
  const start = parts.map((part) => (typeof part === 'string' ? part : '{}')).join('');
  return start.startsWith('./') || start.startsWith('../');
}

/** The options that may be typed in vain, since the step keeps a variable that is already set. */
export function ignoredBy(step: Step): string[] {
  if (step.kind !== 'set' || step.operator === '=') return [];
  const { operator, value, behind = [], setsOption } = step;
  if (operator === '~=') return behind;
  // On an option's variable, it works out that option's default.
  return setsOption ? [] : [...namesIn(value), ...behind];
}

/** Adds a part to a template, in which neighbouring text is one string. */
export function append(parts: Part[], part: Part): void {
  const last = parts.at(-1);
  if (typeof part === 'string' && typeof last === 'string') parts[parts.length - 1] = last + part;
  else parts.push(part);
}

/** The variable that `parse --shell` and an inline block set: `opt_dry_run`. */
export const shellName = (prefix: string, name: string): string => `${prefix}_${name.replace(/\W/g, '_')}`;

/** The variables that a block leaves for the script. */
export const resultNames = (options: readonly Option[]): string[] => [
  ...options.map((option) => shellName('opt', nameOf(option))),
  ...options.flatMap((option) => (option.repeatable ? shellName('opts', nameOf(option)) : [])),
];

// A launcher file as plain data. `run`, `check`, `build` and `completion` all work from this, never from the text.
import type { Option } from '../argv/option.js';
import type { Line } from '../help/classify.js';
import type { Entry, Repeat } from '../help/read-options.js';

/** A piece of a template. A string is the author's own text, and `name` is that of an option. */
export type Part =
  | string
  /** `{name}` */
  | { kind: 'value'; name: string }
  /** `{name...}` */
  | { kind: 'list'; name: string }
  /** `{name?on:off}` */
  | { kind: 'choice'; name: string; on: Part[]; off: Part[] }
  /** `${VARIABLE}` or `${VARIABLE:-fallback}` */
  | { kind: 'variable'; variable: string; fallback?: Part[] }
  /** `{.}` */
  | { kind: 'folder' }
  /** Text that is not the author's, such as a shebang's word, in which `./` means nothing special. */
  | { kind: 'literal'; text: string };

/** A part that stands for other parts. */
export type Branching = Extract<Part, { kind: 'choice' | 'variable' }>;

/** A line of `Exports:`. */
export type Step = { line: number } & (
  | { kind: 'set'; variable: string; operator: '=' | '?=' | '~='; value: Part[] }
  | { kind: 'load'; value: Part[]; isOptional: boolean }
  | { kind: 'path'; value: Part[] }
  | { kind: 'unset' | 'require'; variables: string[] }
);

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
}

export interface Launcher {
  /** The doc without `Exports:` and `Run:`. */
  help: string;
  /** The doc's lines, with those of the two sections blanked. */
  lines: Line[];
  entries: Entry[];
  options: Option[];
  repeats: Repeat[];
  steps: Step[];
  /** `Run:`. Without it, the file itself is run. */
  command?: Command;
}

export function branchesOf(part: Part): Part[][] {
  if (typeof part === 'string') return [];
  if (part.kind === 'choice') return [part.on, part.off];
  return part.kind === 'variable' && part.fallback ? [part.fallback] : [];
}

/** These parts, and all that they hold. */
export const allParts = (parts: readonly Part[]): Part[] =>
  parts.flatMap((part) => [part, ...allParts(branchesOf(part).flat())]);

/** The names of the options that a template mentions, in any branch. */
export const namesIn = (parts: readonly Part[]): string[] =>
  allParts(parts).flatMap((part) => (typeof part !== 'string' && 'name' in part ? part.name : []));

/** The template of each step, and each word of the command. */
export const templatesOf = ({ steps, command }: Launcher): Part[][] =>
  steps.flatMap((step) => ('value' in step ? [step.value] : [])).concat(command?.words ?? []);

/** Whether the author wrote `./` or `../` first. A value that starts so is the user's, and stays as typed. */
export function isRelative(parts: readonly (string | object)[]): boolean {
  const start = parts.map((part) => (typeof part === 'string' ? part : '{}')).join('');
  return start.startsWith('./') || start.startsWith('../');
}

export type Assignment = Extract<Step, { kind: 'set' }>;

/** A `?=` whose value names an option, so that a variable which is already set beats what was typed. */
export const mayIgnoreTyped = (step: Step): step is Assignment =>
  step.kind === 'set' && step.operator === '?=' && namesIn(step.value).length > 0;

export const isVariableName = (word: string): boolean => /^[A-Za-z_]\w*$/.test(word);

// A launcher's templates, as the rules look at them.
import { shellCodeIn } from '../../script/shell-code.js';
import { allParts, branchesOf, type Command, type Launcher, type Part } from '../launcher.js';

export interface Value {
  parts: Part[];
  line: number;
  /** In `Run:`, single quotes say that a word is meant for the command. */
  isForCommand?: boolean;
}

/** The author's text, with a NUL for each template. */
export const outline = (parts: readonly Part[]): string =>
  parts.map((part) => (typeof part === 'string' ? part : '\0')).join('');

/** A template, and each of its branches. */
export const sequencesOf = (parts: Part[]): Part[][] => [parts, ...allParts(parts).flatMap(branchesOf)];

/** The word that a shell in `Run:` takes for its code. */
export const shellCode = ({ words }: Command): Part[] | undefined => words[shellCodeIn(words.map(outline))[0]];

export const stepValues = ({ steps }: Launcher): Value[] =>
  steps.flatMap((step) => ('value' in step ? { parts: step.value, line: step.line } : []));

/** Those of the steps, and the words of `Run:` that no shell reads. */
export function allValues(launcher: Launcher): Value[] {
  const { command } = launcher;
  if (!command) return stepValues(launcher);
  const code = shellCode(command);
  const quoted = new Set(command.singleQuoted);
  const words = command.words.map((parts, at) => ({ parts, line: command.line, isForCommand: quoted.has(at) }));
  return stepValues(launcher).concat(words.filter(({ parts }) => parts !== code));
}

/** Those, less the words that are meant for the command. */
export const ownValues = (launcher: Launcher): Value[] =>
  allValues(launcher).filter(({ isForCommand }) => !isForCommand);

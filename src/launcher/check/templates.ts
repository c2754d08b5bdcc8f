// A launcher's templates, as the rules look at them.
import { shellCodeIn } from '../../script/shell-code.js';
import { allParts, branchesOf, type Command, type Launcher, type Part } from '../launcher.js';

export interface Value {
  parts: Part[];
  line: number;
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
  const code = command && shellCode(command);
  const words = command?.words.filter((word) => word !== code).map((parts) => ({ parts, line: command.line }));
  return stepValues(launcher).concat(words ?? []);
}

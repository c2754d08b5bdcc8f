// What kind of file is being checked. That decides which rules apply to it: see the table in check.ts.
import type { Option } from '../../argv/option.js';
import type { Launcher } from '../launcher.js';
import { unusedOptions } from '../messages.js';
import { COMMAND, patternsOf } from './patterns.js';
import { readsOptions, readsPatterns, takenBy } from './taken.js';

export type Kind =
  /** It has steps or `Run:`, and may be a script. */
  | 'launcher'
  /** A script with an inline block. */
  | 'block'
  /** Plain help with no pattern, or with one that hands on to a command. */
  | 'help'
  /** Any other plain help, which may be for `preargs parse --usage`. */
  | 'patterns'
  /** A script that has preargs read its options. */
  | 'optionScript'
  /** A script that has preargs read its patterns. */
  | 'usageScript'
  /** A script that loads preargs, and does not show what for. */
  | 'unclearScript'
  /** A script that takes and checks its options itself, or has them in a table. */
  | 'otherScript';

/**
 * `source` is the file as it was written. For a script, `code` is that less any inline block, and `program` its name.
 * `misplaced` has the lines of the steps that have a finding about their order.
 */
export type File = Launcher & { source?: string; code?: string; program?: string; misplaced?: ReadonlySet<number> };

export interface Checked extends File {
  kind: Kind;
  /** The options whose values are used as preargs gives them. */
  inUse: ReadonlySet<Option>;
}

export const LAUNCHERS: readonly Kind[] = ['launcher', 'block'];
export const SCRIPTS: readonly Kind[] = ['optionScript', 'usageScript', 'unclearScript', 'otherScript'];

function kindOfHelp({ lines }: File): Kind {
  const patterns = patternsOf(lines);
  return patterns.length > 1 || patterns.some(({ text }) => !COMMAND.test(text)) ? 'patterns' : 'help';
}

function kindOfCode(code: string): Kind {
  const names = takenBy(code);
  if (names?.some(readsPatterns)) return 'usageScript';
  if (names?.some(readsOptions)) return 'optionScript';
  return names?.length === 0 ? 'unclearScript' : 'otherScript';
}

export function withKind(file: File): Checked {
  const { code, steps, command, isInline, options } = file;
  const ofCode = code === undefined ? undefined : kindOfCode(code);
  const unused = new Set(ofCode && ofCode !== 'otherScript' ? [] : unusedOptions(file));
  const inUse = new Set(options.filter((option) => !unused.has(option)));
  if (isInline && !command) return { ...file, inUse, kind: 'block' };
  return { ...file, inUse, kind: steps.length || command ? 'launcher' : (ofCode ?? kindOfHelp(file)) };
}

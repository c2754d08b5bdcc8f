import { flagsOf, nameOf, type Option } from '../../argv/option.js';
import type { Line } from '../../help/classify.js';
import { faultAt } from '../../help/fault.js';
import { type Repeat, readEntries } from '../../help/read-options.js';
import type { Launcher } from '../launcher.js';
import { readRunLine } from './run-line.js';
import { cutSections } from './sections.js';
import { readStep } from './steps.js';

/** Reads a doc, once. */
export function readLauncher(doc: readonly Line[]): Launcher {
  const { lines, help, exports, run } = cutSections(doc);
  const repeats: Repeat[] = [];
  const entries = readEntries(lines, (repeat) => repeats.push(repeat));
  const options = entries.map(({ option }) => option);
  const names = new Set(options.map(nameOf));
  const steps = exports.map((line) => readStep(line, names));
  return { help, lines, entries, options, repeats, steps, command: run && readRunLine(run, names) };
}

/** Refuses two options that would share a name in the result, such as `-a` and `--a`. */
export function checkNames({ entries }: Launcher, rename: (name: string) => string = (name) => name): void {
  const taken = new Map<string, Option>();
  for (const { option, line } of entries) {
    const name = rename(nameOf(option));
    const other = taken.get(name);
    if (other) throw faultAt(line, `${flagsOf(other)[0]} and ${flagsOf(option)[0]} are both named ${name}`);
    taken.set(name, option);
  }
}

// Entries as they were written, for a rule that asks what the reader has dropped.
import { flagsOf } from '../../argv/option.js';
import { inOneColumn } from '../../help/columns.js';
import { descriptionAt } from '../../help/description.js';
import type { Entry } from '../../help/read-options.js';
import type { Help } from '../launcher.js';

export interface Written extends Entry {
  /** Its line, up to the description. In a list of several columns, that has the earlier ones too. */
  head: string;
  /** A single space sets the description off. */
  isLoose: boolean;
  /** With its tags. */
  description: string;
}

export function writtenEntries(launcher: Help): Written[] {
  const lines = inOneColumn(launcher.lines);
  const places = new Map(
    lines.flatMap(({ head, number }, at) => head?.flags.map((flag) => [`${number}${flag}`, at] as const) ?? []),
  );
  return launcher.entries.flatMap((entry) => {
    const [at] = flagsOf(entry.option).flatMap((flag) => places.get(`${entry.line}${flag}`) ?? []);
    if (at === undefined) return [];
    const { text, start, head } = lines[at];
    return {
      ...entry,
      head: text.slice(0, start),
      isLoose: head?.loose === true,
      description: descriptionAt(lines, at),
    };
  });
}

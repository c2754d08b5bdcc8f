// The parts of a doc that are printed by themselves.

import { asPrinted } from '../../argv/as-printed.js';
import { classify, type Line } from '../../help/classify.js';
import { readEntries } from '../../help/read-options.js';
import { dedent } from '../../help/text.js';
import { argumentLines, readArguments } from '../read/arguments.js';
import { usageLines } from '../read/lexer.js';
import { limitsOf, optionLimit } from '../read/limits.js';
import { linesOf, tokensOf } from '../read/read-usage.js';
import type { Usage, UsageTextSettings } from '../usage.js';

function excerpt(lines: readonly Line[], keep: ReadonlySet<number>): string {
  const kept = lines.filter((line, index) => keep.has(index) || line.kind === 'blank').map(({ text }) => text);
  return asPrinted(
    dedent(kept)
      .join('\n')
      .replace(/\n{3,}/g, '\n\n'),
  ).trimEnd();
}

/** The `Usage:` section of a doc, to print after an error. It is empty if there is none. */
export function usageText(doc: string | Usage, settings: UsageTextSettings = {}): string {
  if (typeof doc !== 'string') return usageText(doc.doc, doc.settings);
  const lines = classify(doc);
  return excerpt(lines, new Set(settings.bare ? lines.keys() : usageLines(lines)));
}

/** The lines of the entries that `isWanted` by their first line, with their descriptions and the headings over them. */
function entryLines(lines: readonly Line[], isWanted: (index: number) => boolean): number[] {
  const ofArguments = new Set(argumentLines(lines));
  const starts = new Set(readArguments(lines).map(({ line }) => line - 1));
  const kept: number[] = [];
  let heading: number[] = [];
  let isInside = false;
  lines.forEach(({ kind, text }, index) => {
    if (kind === 'entry' || starts.has(index)) isInside = isWanted(index);
    else if (kind !== 'blank' && kind !== 'description' && (!ofArguments.has(index) || text.endsWith(':'))) {
      heading = kind === 'text' && text.endsWith(':') ? [index] : [];
      isInside = false;
    }
    if (isInside) kept.push(...heading.splice(0), index);
  });
  return kept;
}

/** The usage lines, arguments and options with their headings, for `-h`. */
export function briefHelp(usage: Usage): string {
  if (usage.settings.bare) return usageText(usage);
  const lines = classify(usage.doc);
  return excerpt(lines, new Set([...usageLines(lines), ...argumentLines(lines), ...entryLines(lines, () => true)]));
}

/** The patterns with these numbers, and the entries of their options and arguments. */
export function helpForPatterns(usage: Usage, numbers: readonly number[]): string {
  const { doc, settings, patterns, slots } = usage;
  const lines = linesOf(doc, settings);
  const tokens = tokensOf(lines, settings).patterns;
  const written = numbers.flatMap((n) => lines.slice(tokens[n][0].line - 1, tokens[n].at(-1)?.line));
  // A pattern beside the heading keeps its column.
  const texts = dedent(
    written.map(({ kind, text, start }) => (kind === 'usage' ? text.slice(start).padStart(text.length) : text)),
  );

  const limits = numbers.map((n) => limitsOf(patterns[n]));
  const keys = new Set(limits.flatMap((each) => [...each.keys()].map((slot) => slots[slot]?.key)));
  const wanted = [
    ...readEntries(lines).filter((_entry, slot) => limits.some((each) => optionLimit(usage, each, slot))),
    ...readArguments(lines).filter(({ key }) => keys.has(key)),
  ];
  const rows = new Set(wanted.map(({ line }) => line - 1));
  // A comma at the end of a line says that the entry goes on in the next.
  const isWanted = (index: number): boolean =>
    rows.has(index) ||
    (lines[index].start === lines[index].text.length && lines[index].text.endsWith(',') && rows.has(index + 1));
  const entries = excerpt(lines, new Set(entryLines(lines, isWanted)));
  return `${settings.bare ? texts.join('\n') : ['Usage:', ...texts].join('\n  ')}\n\n${entries}`;
}

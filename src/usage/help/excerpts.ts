// The parts of a doc that are printed by themselves.

import { asPrinted } from '../../argv/as-printed.js';
import { classify, type Line } from '../../help/classify.js';
import { dedent } from '../../help/text.js';
import { argumentLines } from '../read/arguments.js';
import { usageLines } from '../read/lexer.js';
import type { Usage } from '../usage.js';

function excerpt(lines: readonly Line[], keep: ReadonlySet<number>): string {
  const kept = lines.filter((line, index) => keep.has(index) || line.kind === 'blank').map(({ text }) => text);
  const text = dedent(kept).join('\n');
  return text.trim() && asPrinted(text.replace(/\n{3,}/g, '\n\n'));
}

/** The usage lines, which follow an error. */
export function usageText({ doc, settings }: Usage): string {
  const lines = classify(doc);
  return excerpt(lines, new Set(settings.bare ? lines.keys() : usageLines(lines)));
}

/** The usage lines, arguments and options with their headings, for `-h`. */
export function briefHelp(usage: Usage): string {
  if (usage.settings.bare) return usageText(usage);
  const lines = classify(usage.doc);
  const keep = new Set([...usageLines(lines), ...argumentLines(lines)]);
  let previous = -1;
  lines.forEach(({ kind }, index) => {
    if (kind === 'entry' && lines[previous]?.text.endsWith(':')) keep.add(previous);
    if (kind === 'entry' || kind === 'description') keep.add(index);
    if (kind !== 'blank') previous = index;
  });
  return excerpt(lines, keep);
}

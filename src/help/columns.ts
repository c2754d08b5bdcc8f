// A list that is laid out in columns, as in `-a  all files     -b  brief`.
import type { Line } from './classify.js';
import { readHead } from './head.js';
import { columnOf } from './text.js';

/** A flag after a gap that does not follow the end of a sentence. */
const AFTER_GAP = /(?<=[^\s.:])(?: {2}|\t)\s*(?=-)/;
const MOST_COLUMNS = 4;

/** The entry that stands further along an entry's line, if it has a description of its own. */
function nextEntry(line: Line, neighbours: readonly (Line | undefined)[]): Line | undefined {
  const { text, start } = line;
  const gap = AFTER_GAP.exec(text.slice(start));
  const at = gap ? start + gap.index + gap[0].length : 0;
  const head = gap && readHead(text, at);
  if (!head || head.loose || head.end === text.length) return undefined;
  const isAligned = gap[0] !== '  ' || neighbours.some((each) => each?.head && each.text.startsWith(' -', at - 1));
  return isAligned ? { ...line, start: head.end, indent: columnOf(text, at), head } : undefined;
}

/** The same lines, with each further entry of a line on one of its own. A description goes on under its own column. */
export function inOneColumn(lines: readonly Line[]): Line[] {
  const single: Line[] = [];
  /** The entries of the last line that had any, each with the further lines of its description. */
  let cells: Line[][] = [];
  const flush = (): void => {
    for (const cell of cells) for (const line of cell) single.push(line);
    cells = [];
  };

  lines.forEach((line, index) => {
    if (line.kind === 'description' && cells.length) {
      (cells.findLast(([entry]) => entry.indent <= line.indent) ?? cells[0]).push(line);
      return;
    }
    flush();
    cells = [[line]];
    for (let entry = line; entry.head && cells.length < MOST_COLUMNS; ) {
      const next = nextEntry(entry, [lines[index - 1], lines[index + 1]]);
      if (!next) break;
      const end = entry.start + (AFTER_GAP.exec(entry.text.slice(entry.start))?.index ?? 0);
      cells[cells.length - 1] = [{ ...entry, text: entry.text.slice(0, end) }];
      cells.push([next]);
      entry = next;
    }
  });
  flush();
  return single;
}

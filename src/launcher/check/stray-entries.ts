// What was read as an entry, and is really a part of an example or a sentence.
import { titleOf } from '../../argv/option.js';
import type { Line } from '../../help/classify.js';
import { contentOf, type Rule } from './problem.js';

const HEADING_OF_PROSE = /^(?:notes?|examples?|caveats?|warning|tips?)(?::|$)/i;

/** `ship up \`, but not an entry whose description ends so. */
const isContinued = (line: Line, isStray: boolean): boolean =>
  line.text.endsWith(' \\') && (isStray || (line.kind !== 'entry' && line.kind !== 'description'));

/** An entry sets its description off, or has it on the next line. */
const isDescribed = ({ head, text, start }: Line, next?: Line): boolean =>
  head?.loose === false && (start < text.length || next?.kind === 'description');

/** A heading without a colon is shorter, or has its list indented. */
const isMidSentence = (above: Line, line: Line): boolean =>
  above.kind === 'text' && above.indent === line.indent && /^(?:\S+ ){3}.*[\w,]$/.test(contentOf(above));

export const strayEntry: Rule = ({ lines, entries }) => {
  const strays = new Set<number>();
  let heading: Line | undefined;
  lines.forEach((line, at) => {
    const above = lines[at - 1];
    if (line.kind !== 'blank' && line.indent <= (heading?.indent ?? 0)) heading = undefined;
    if (!line.head && line.kind !== 'description' && contentOf(line).endsWith(':')) heading = undefined;
    if (line.kind === 'text' && HEADING_OF_PROSE.test(contentOf(line))) heading = line;
    if (!line.head || !above) return;
    const isInProse = !isDescribed(line, lines[at + 1]) && (heading !== undefined || isMidSentence(above, line));
    if (isInProse || isContinued(above, strays.has(above.number))) strays.add(line.number);
  });
  return entries
    .filter(({ line }) => strays.has(line))
    .map(({ option, line }) => ({
      line,
      message: `${titleOf(option)} is read as an option, but seems part of an example or a sentence; join it to the line above, or put it in back quotes`,
    }));
};

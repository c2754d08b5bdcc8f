// Cuts `Exports:`, `Run:` and `Unknown:` out of a doc. What is left is the help.
import { distance } from '../../argv/suggest.js';
import type { Line } from '../../help/classify.js';
import { faultAt } from '../../help/fault.js';
import { SECTION_HEADING } from '../../help/text.js';
import type { Help } from '../launcher.js';

export interface SourceLine {
  text: string;
  /** Counted from 1. */
  line: number;
}

export interface Sections extends Pick<Help, 'lines' | 'help' | 'unknown'> {
  exports: SourceLine[];
  run?: SourceLine;
}

const ASSIGNMENT = /^\s*\w+ *[?~]?=/;
/** A step that cannot be taken for a sentence, as `load the data first` could. */
const PLAIN_STEP =
  /^\s*(?:(?:load\??|override\??|path) +(?:[.${/]|\S*[./]\S+$)|cd +[.${/]\S*$|(?:unset|require)(?: +[A-Z_][A-Z\d_]*)+$)/;

const MODES = ['keep', 'stop', 'error'] as const;

/** The word of a line such as `Unknown: error`. */
export const unknownWord = ({ kind, text }: Line): string | undefined =>
  kind === 'description' ? undefined : /^\s*unknown ?: *([a-z]+)$/i.exec(text)?.[1].toLowerCase();

/** Whether a line is indented under a heading such as `Exit states:`, with no usage, entry or section in between. */
export function isUnderProse(lines: readonly Line[], at: number): boolean {
  for (let above = at - 1; above >= 0; above--) {
    const { kind, text, indent } = lines[above];
    if (kind === 'blank') continue;
    if (kind !== 'text' || SECTION_HEADING.test(text)) return false;
    if (indent < lines[at].indent) return !/(?:settings?|options):?$/i.test(text);
  }
  return false;
}

/** A help may well say `Unknown: ignored`, so only a mode or a misspelt one is not prose. */
function modeOn(lines: readonly Line[], at: number): Help['unknown'] {
  const word = unknownWord(lines[at]);
  const mode = word ? MODES.find((each) => distance(word.slice(0, 9), each) <= 1) : undefined;
  if (!mode || isUnderProse(lines, at)) return undefined;
  if (mode !== word) throw faultAt(lines[at].number, `Unknown: takes ${MODES.join(', ')}, not: ${word}`);
  return mode;
}

/** A section takes the lines indented under its heading. Exports may also stand flush, and apart. */
function sectionEnd(lines: readonly Line[], heading: number, isExports: boolean): number {
  let end = heading + 1;
  for (let at = end; at < lines.length && !SECTION_HEADING.test(lines[at].text) && !modeOn(lines, at); at++) {
    const { text, indent, head } = lines[at];
    if (!text) continue;
    const isIndented = indent > lines[heading].indent;
    const belongs = at === end ? isIndented || (isExports && !text.endsWith(':')) : isExports && isIndented && !head;
    if (!belongs && !(isExports && (ASSIGNMENT.test(text) || PLAIN_STEP.test(text)))) break;
    end = at + 1;
  }
  return end;
}

/** Reads the section that starts at `doc[at]` into `sections`, and returns where it ends: at `at`, if none starts there. */
function readSection(doc: readonly Line[], at: number, sections: Sections): number {
  const { kind, text, number } = doc[at];
  const mode = modeOn(doc, at);
  if (mode) {
    if (sections.unknown) throw faultAt(number, 'there is more than one Unknown:');
    sections.unknown = mode;
    return at + 1;
  }
  const heading = kind === 'description' ? null : SECTION_HEADING.exec(text);
  if (!heading) return at;
  const isExports = heading[1].toLowerCase() === 'exports';
  const end = sectionEnd(doc, at, isExports);
  const body = doc
    .slice(at, end)
    .map(({ text, number }, n) => ({ text: text.slice(n ? 0 : heading[0].length).trim(), line: number }))
    .filter(({ text }) => text && !(isExports && text[0] === '#'));

  if (isExports) for (const line of body) sections.exports.push(line);
  else if (sections.run) throw faultAt(number, 'there is more than one Run:');
  else sections.run = { text: body.map(({ text }) => text).join(' '), line: number };
  return end;
}

export function cutSections(doc: readonly Line[]): Sections {
  const sections: Sections = { lines: [...doc], help: '', exports: [] };
  const help: string[] = [];
  for (let at = 0; at < doc.length; ) {
    const end = readSection(doc, at, sections);
    if (end === at) help.push(doc[at++].text);
    else if (help.at(-1) === '') help.pop();
    for (; at < end; at++)
      sections.lines[at] = { kind: 'blank', text: '', start: 0, indent: 0, number: doc[at].number };
  }
  sections.help = help.join('\n');
  return sections;
}

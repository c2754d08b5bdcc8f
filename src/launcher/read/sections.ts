// Cuts `Exports:` and `Run:` out of a doc. What is left is the help.

import type { Line } from '../../help/classify.js';
import { faultAt } from '../../help/fault.js';
import { SECTION_HEADING } from '../../help/text.js';

export interface SourceLine {
  text: string;
  /** Counted from 1. */
  line: number;
}

export interface Sections {
  /** The doc's lines, with those of the two sections blanked, so that each keeps its number. */
  lines: Line[];
  /** The doc without the two sections. */
  help: string;
  exports: SourceLine[];
  run?: SourceLine;
}

const ASSIGNMENT = /^\s*\w+ *[?~]?=/;
/** A step that cannot be taken for a sentence, as `load the data first` could. */
const PLAIN_STEP = /^\s*(?:(?:load\??|path) +(?:[.${/]|\S*[./]\S+$)|(?:unset|require)(?: +[A-Z_][A-Z\d_]*)+$)/;

/** A section takes the lines indented under its heading. Exports may also stand flush, and apart. */
function sectionEnd(lines: readonly Line[], heading: number, isExports: boolean): number {
  let end = heading + 1;
  for (let at = end; at < lines.length && !SECTION_HEADING.test(lines[at].text); at++) {
    const { text, indent, head } = lines[at];
    if (!text) continue;
    const isIndented = indent > lines[heading].indent;
    const belongs = at === end ? isIndented || (isExports && !text.endsWith(':')) : isExports && isIndented && !head;
    if (!belongs && !(isExports && (ASSIGNMENT.test(text) || PLAIN_STEP.test(text)))) break;
    end = at + 1;
  }
  return end;
}

export function cutSections(doc: readonly Line[]): Sections {
  const sections: Sections = { lines: [...doc], help: '', exports: [] };
  const help: string[] = [];

  for (let at = 0; at < doc.length; ) {
    const heading = doc[at].kind === 'description' ? null : SECTION_HEADING.exec(doc[at].text);
    if (!heading) {
      help.push(doc[at++].text);
      continue;
    }
    const isExports = heading[1].toLowerCase() === 'exports';
    const end = sectionEnd(doc, at, isExports);
    const body = doc
      .slice(at, end)
      .map(({ text, number }, n) => ({ text: text.slice(n ? 0 : heading[0].length).trim(), line: number }))
      .filter(({ text }) => text && !(isExports && text[0] === '#'));

    if (isExports) for (const line of body) sections.exports.push(line);
    else if (sections.run) throw faultAt(doc[at].number, 'there is more than one Run:');
    else sections.run = { text: body.map(({ text }) => text).join(' '), line: doc[at].number };

    for (; at < end; at++)
      sections.lines[at] = { kind: 'blank', text: '', start: 0, indent: 0, number: doc[at].number };
    if (help.at(-1) === '') help.pop();
  }
  sections.help = help.join('\n');
  return sections;
}

// Cuts `Exports:`, `Run:` and the settings out of a doc. What is left is the help.
import type { Line } from '../../help/classify.js';
import { faultAt } from '../../help/fault.js';
import { SECTION_HEADING, stepOn, VERBS } from '../../help/launcher-lines.js';
import type { Help } from '../launcher.js';
import { headingOf, sectionHeadingOn, settingAt } from './settings.js';

export interface SourceLine {
  text: string;
  /** Counted from 1. */
  line: number;
}

export interface Sections extends Pick<Help, 'lines' | 'help' | 'settings'> {
  exports: SourceLine[];
  run?: SourceLine;
}

/** A step that cannot be taken for a sentence, as `load the data first` could, or for advice, as `cd ./app && make` could. */
function isPlainStep(text: string): boolean {
  const step = stepOn(text);
  if (!step || !('verb' in step)) return step !== undefined;
  if (VERBS[step.verb] === 'NAME') return /^[A-Z_][A-Z\d_]*(?: +[A-Z_][A-Z\d_]*)*$/.test(step.rest);
  return (step.verb === 'cd' ? /^[.${/]\S*$/ : /^(?:[.${/]|\S*[./]\S+$)/).test(step.rest);
}

/** A section takes the lines indented under its heading. Exports may also stand flush, and apart. */
function sectionEnd(lines: readonly Line[], heading: number, isExports: boolean): number {
  let end = heading + 1;
  for (let at = end; at < lines.length && !SECTION_HEADING.test(lines[at].text) && !settingAt(lines, at); at++) {
    const { text, indent, head } = lines[at];
    if (!text) continue;
    const isIndented = indent > lines[heading].indent;
    const belongs = at === end ? isIndented || (isExports && !text.endsWith(':')) : isExports && isIndented && !head;
    if (!belongs && !(isExports && isPlainStep(text))) break;
    end = at + 1;
  }
  return end;
}

/** Reads the section that starts at `doc[at]` into `sections`, and returns where it ends: at `at`, if none starts there. */
function readSection(doc: readonly Line[], at: number, sections: Sections): number {
  const { number } = doc[at];
  const setting = settingAt(doc, at);
  if (setting) {
    if (setting.name in sections.settings) throw faultAt(number, `there is more than one ${headingOf(setting)}`);
    Object.assign(sections.settings, { [setting.name]: setting.value });
    return at + 1;
  }
  const heading = sectionHeadingOn(doc[at]);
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
  const sections: Sections = { lines: [...doc], help: '', settings: {}, exports: [] };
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

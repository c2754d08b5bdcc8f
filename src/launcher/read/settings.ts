// The lines that state a setting, such as `Unknown: error` and `Greedy: no`.
import { distance } from '../../argv/suggest.js';
import type { Line } from '../../help/classify.js';
import { faultAt } from '../../help/fault.js';
import { SECTION_HEADING, SETTINGS, type Setting, settingOn } from '../../help/launcher-lines.js';

/** `Greedy:` */
export const headingOf = ({ name }: Setting): string => `${name[0].toUpperCase()}${name.slice(1)}:`;

export const wordsOf = ({ name }: Setting): string[] => Object.keys(SETTINGS[name]);

/** What a line says, if it has the form of a setting. It may be prose all the same. */
export const likeSetting = ({ kind, text }: Line): Setting | undefined =>
  kind === 'description' ? undefined : settingOn(text);

/** The `Exports:` or `Run:` that a line starts with, unless that is part of a description. */
export const sectionHeadingOn = ({ kind, text }: Line): RegExpExecArray | null =>
  kind === 'description' ? null : SECTION_HEADING.exec(text);

/**
 * Whether a line is indented under a heading such as `Exit states:`, with no usage, entry or section in between, and deeper
 * than the launcher's own sections.
 */
export function isUnderProse(lines: readonly Line[], at: number): boolean {
  if (lines.some((line) => line.indent >= lines[at].indent && sectionHeadingOn(line))) return false;
  for (let above = at - 1; above >= 0; above--) {
    const { kind, text, indent } = lines[above];
    if (kind === 'blank') continue;
    if (kind !== 'text' || SECTION_HEADING.test(text)) return false;
    if (indent < lines[at].indent) return !/(?:settings?|options):?$/i.test(text);
  }
  return false;
}

/** One of its words, a misspelt one, or a boolean in place of `yes` or `no`. A help may well say `Unknown: ignored`. */
function isMeant(setting: Setting): boolean {
  const words = wordsOf(setting);
  const isBoolean = words.includes('no') && /^(?:true|false|on|off)$/.test(setting.word);
  return isBoolean || words.some((each) => distance(setting.word.slice(0, 9), each) <= 1);
}

export function settingAt(lines: readonly Line[], at: number): Setting | undefined {
  const setting = likeSetting(lines[at]);
  if (!setting || !isMeant(setting) || isUnderProse(lines, at)) return undefined;
  if (setting.value !== undefined) return setting;
  throw faultAt(lines[at].number, `${headingOf(setting)} takes ${wordsOf(setting).join(', ')}, not: ${setting.word}`);
}

// The `Arguments:` section, which describes positionals.
// Mirrors usage/read/arguments.types.ts.
import type { Line } from '../../help/classify.js';
import { type Described, readDescription } from '../../help/description.js';
import { isPlaceholder } from './lexer.js';
import { withoutInnerDots } from './placeholder.js';

export interface Argument extends Described {
  key: string;
  isOptional: boolean;
  repeats: boolean;
  /** Counted from 1. */
  line: number;
}

const HEADING = /^\s*(?:\w+ )?arguments:$/i;
/** `name`, `<a name>`, `[NAME]` or `<name>...`, then a gap or the end of the line. */
const ENTRY = /^(\[)?(<[^>]+>|\w+(?:[-.]\w+)*)(\.\.\.)?\]?(\.\.\.)?(?:[ \t]{2}|\t|$)/;

/** The indexes of the headings, and of the lines under them that are no options. */
export function argumentLines(lines: readonly Line[]): number[] {
  const found: number[] = [];
  let heading: Line | undefined;
  lines.forEach((line, index) => {
    if (line.kind !== 'text') return;
    if (line.indent <= (heading?.indent ?? Infinity)) heading = HEADING.test(line.text) ? line : undefined;
    if (heading) found.push(index);
  });
  return found;
}

export function readArguments(lines: readonly Line[]): Argument[] {
  const found: { match: RegExpExecArray; text: string; line: number }[] = [];
  let indent = Infinity;
  for (const index of argumentLines(lines)) {
    const line = lines[index];
    const content = line.text.slice(line.start);
    const match = ENTRY.exec(content);
    if (line.indent > indent) found[found.length - 1].text += ` ${content}`;
    else if (match) {
      found.push({ match, text: content.slice(match[0].length), line: index + 1 });
      indent = line.indent;
    } else indent = Infinity;
  }

  return found.map(({ match: [, bracket, name, dots, laterDots], text, line }) => {
    const described = readDescription(text);
    const key = withoutInnerDots(name);
    return {
      ...described,
      key: isPlaceholder(key) ? key : `<${key}>`,
      isOptional: bracket !== undefined || described.default !== undefined,
      repeats: Boolean(dots ?? laterDots) || key !== name,
      line,
    };
  });
}

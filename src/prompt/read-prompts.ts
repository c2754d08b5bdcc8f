import { SpecError } from '../argv/errors.js';
import { classify } from '../help/classify.js';
import { comments, docOf, inPlace } from '../help/doc/comments.js';
import { Source } from '../help/doc/source.js';
import { TEXT_LIMIT, textTooLong } from '../help/limits.js';
import { dedent, indentLength, plainLines } from '../help/text.js';
import { type Field, type Question, readBlock } from './block.js';

export interface Section {
  /** Empty before the first title. */
  title: string;
  /** Paragraphs and questions, in order. */
  parts: (string | Question)[];
}

/** `section` is the title above it, or empty. */
export type Prompt = { name: string; prompt: string; choices?: string[]; default?: string; section: string };

const FIELD = /^\s*:(\w[\w -]*):(?=\s|$)/;
const HAS_PROMPT = /^[ \t\u00a0]*:(?:prompt|name):/im;

/** A title's underline or overline: one mark, repeated. */
const isRule = (line = ''): boolean => /^[!-/:-@[-`{-~]{2}/.test(line) && line.replaceAll(line[0], '') === '';

/** The lines of the first comment with a prompt in it, else of the text itself, numbered as in the text. */
function linesOf(text: string): string[] {
  if (text.length > TEXT_LIMIT) throw textTooLong();
  if (text.includes('\0')) throw new SpecError('the text holds NUL characters; was UTF-16 read as UTF-8?');
  for (const comment of comments(new Source(text), { asWritten: true })) {
    const doc = docOf(comment);
    if (comment.form.kind !== 'string' && HAS_PROMPT.test(doc.text)) return plainLines(inPlace(doc));
  }
  return dedent(plainLines(text));
}

/** The fields from `lines[start]` on, and the index of the line after them. An indented line continues a field. */
function fieldsAt(lines: readonly string[], start: number): [Field[], number] {
  const fields: Field[] = [];
  let at = start;
  for (; lines[at]; at++) {
    const match = FIELD.exec(lines[at]);
    if (match) fields.push({ name: match[1].toLowerCase(), text: lines[at].slice(match[0].length), line: at + 1 });
    else if (indentLength(lines[at]) > indentLength(lines[start]))
      fields[fields.length - 1].text += ` ${lines[at].trim()}`;
    else break;
  }
  return [fields.map((field) => ({ ...field, text: field.text.trim() })), at];
}

/** A doc comment's own usage and options are not shown among its questions, and nor are reStructuredText's comments. */
const isShown = (paragraph: string, title: string): boolean =>
  !paragraph.startsWith('.. ') && (title !== '' || classify(paragraph).every(({ kind }) => kind === 'text'));

export function readSections(text: string): Section[] {
  const lines = linesOf(text);
  const sections: Section[] = [{ title: '', parts: [] }];
  const names = new Map<string, number>();
  const isTitle = (at: number): boolean =>
    !isRule(lines[at]) && isRule(lines[at + 1]) && lines[at + 1].length >= Math.min(lines[at].trim().length, 3);

  for (let at = 0; at < lines.length; ) {
    const { title, parts } = sections[sections.length - 1];
    if (!lines[at] || isRule(lines[at])) at++;
    else if (FIELD.test(lines[at])) {
      const [fields, end] = fieldsAt(lines, at);
      const question = readBlock(fields, names);
      if (question) parts.push(question);
      at = end;
    } else if (isTitle(at)) {
      sections.push({ title: lines[at].trim(), parts: [] });
      at += 2;
    } else {
      const start = at;
      do at++;
      while (lines[at] && !FIELD.test(lines[at]) && !isTitle(at));
      const paragraph = lines.slice(start, at).join('\n');
      if (isShown(paragraph, title)) parts.push(paragraph);
    }
  }
  return sections;
}

export const questionsOf = ({ parts }: Section): Question[] => parts.filter((part) => typeof part !== 'string');

/** The prompts of a reStructuredText or a doc comment, in order, each with the title of its section. */
export function readPrompts(text: string): Prompt[] {
  return readSections(text).flatMap((section) =>
    questionsOf(section).map((question) => ({ ...question, section: section.title })),
  );
}

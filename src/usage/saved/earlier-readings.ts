// A saved file holds words and a doc, and version 1 has files from four releases that each read a doc in its own way.
// Each is imitated here by rewriting the doc, so that today's reader makes of it what that release did.
import { isShort } from '../../argv/option.js';
import { splitChoices, unquoted } from '../../help/choices.js';
import { classify, type Line } from '../../help/classify.js';
import { isLabel } from '../../help/guesses.js';
import type { Head } from '../../help/head.js';
import { columnOf } from '../../help/text.js';

type Entry = Line & { head: Head };
type Rewrite = (doc: string) => string;

const eachEntry = (doc: string, rewrite: (entry: Entry) => string): string =>
  classify(doc)
    .map((line) => (line.head ? rewrite(line as Entry) : line.text))
    .join('\n');

/** Makes description of all that stands from `at` on. */
const describedFrom = (text: string, at: number): string => `${text.slice(0, at)}_ ${text.slice(at)}`;

/** Makes a placeholder of the word at `at`, by moving it up to its flag. */
const placeholderAt = (text: string, at: number): string =>
  text.slice(0, at).trimEnd() + text.slice(at).replace(/\S+/, (word) => ` ${word}`.padEnd(word.length + 2));

const USUAL_PLACEHOLDER = /^(?:[a-z]+|N|NUM|NUMBER|INT|FLOAT|STRING|FILE|DIR|PATH|NAME|VALUE|URL)$/;

/** A word between two gaps was description if one started in its column, or if it was unusual and nothing lined up after it. */
const guessesByColumn: Rewrite = (doc) => {
  const columnAt = ({ text, start }: Line): number => columnOf(text, start);
  const described = classify(doc).filter(({ head, kind, text, start }) =>
    head ? start < text.length : kind === 'description',
  );
  const plain = new Set(described.filter(({ text, start }) => !/^[A-Z]{2,} /.test(text.slice(start))).map(columnAt));
  const counts = new Map<number, number>();
  for (const column of described.map(columnAt)) counts.set(column, (counts.get(column) ?? 0) + 1);

  return eachEntry(doc, (entry) => {
    const { text, head } = entry;
    if (!head.guess) return text;
    const { at, word } = head.guess;
    const isAligned = (counts.get(columnAt(entry)) ?? 0) > 1;
    const isPlaceholder = !plain.has(columnOf(text, at)) && (isAligned || USUAL_PLACEHOLDER.test(word));
    return (isPlaceholder ? placeholderAt : describedFrom)(text, at);
  });
};

/** Nothing proved a word that looks like a label to be a placeholder. */
const labelsAreDescription: Rewrite = (doc) =>
  eachEntry(doc, (entry) => {
    const { guess } = entry.head;
    return guess && isLabel(entry, guess) ? describedFrom(entry.text, guess.at) : entry.text;
  });

const guessesAsPlaceholders: Rewrite = (doc) =>
  eachEntry(doc, ({ text, head: { guess } }) => (guess ? placeholderAt(text, guess.at) : text));

/** A gap joined a flag only to one of the other kind, short or long. */
const gapsJoinShortToLong: Rewrite = (doc) =>
  eachEntry(doc, ({ text, start }) => {
    const flags = [...text.slice(0, start).matchAll(/(?<=^|[\s,|/])-[^\s,|/=[<:.]+/g)];
    const apart = flags.find(
      ({ 0: flag, index }, n) =>
        n > 0 &&
        /[^\s,|/](?: {2,}|\s*\t\s*)$/.test(text.slice(flags[n - 1].index, index)) &&
        flags.slice(0, n).every(([other]) => isShort(other) === isShort(flag)),
    );
    return apart ? describedFrom(text, apart.index) : text;
  });

const gapsJoinAnyFlags: Rewrite = (doc) =>
  doc.replace(/(?<=^[ \t]*-\S+(?: \S+){0,3})(?: {2,}|\t+| \.\. )(?=-\S+(?: \S+)?(?: {2}|\t|$))/gm, ', ');

/** yargs's `[number]` gave an argument with no further sign of yargs. */
const typesNeedNoGap: Rewrite = (doc) => doc.replace(/(?<=\S) (?=\[(?:string|number|array)\])/g, '  ');

/** No placeholder stood after a gap or before a colon, and `--sort=[<key>]` needed its argument. */
const placeholdersTouchTheirFlags: Rewrite = (doc) =>
  eachEntry(doc, ({ text, start, head: { placeholder } }) => {
    const at = placeholder ? text.lastIndexOf(placeholder, start - placeholder.length) : -1;
    const [before, after] = [text.slice(0, at), text.slice(at + placeholder.length)];
    if (at < 0) return text;
    if (/(?: {2}|\t ?)$/.test(before)) return describedFrom(text, at);
    if (/^[a-z][\w-]*$/.test(placeholder) && /^: \S/.test(after) && before.endsWith(' '))
      return `${before} _ ${text.slice(at)}`;
    return before.endsWith('=') && /^\[[^\]]*\]$/.test(placeholder) ? before + placeholder.slice(1, -1) + after : text;
  });

const tagsAreProse: Rewrite = (doc) => doc.replace(/\[(?=choices:|(?:required|string|number|array)\])/gi, '[_');

/** A list with a pair of numbers, a `<`, a `(`, dots or `etc` in it was not enforced. */
const moreChoicesAreOpen: Rewrite = (doc) =>
  doc.replace(/\[choices:(?=[^\]"']{0,999}(?:\d-\d|[<(]|\.\.|\betc\b))/gi, '$& ...,');

/** Every list was plain, also between back quotes. */
const allChoicesArePlain: Rewrite = (doc) =>
  doc.replace(/`?(\[choices:)([^[\]"]*)\]/gi, (_tag, start, list: string) => {
    const members = splitChoices(list.replace(/\s+/g, ' ').trim());
    return `${start} ${members.map((member) => `"${unquoted(member)}"`).join(', ')}]`;
  });

/** The latest first. */
const RELEASES: Record<string, Rewrite[]> = {
  '5c5b295': [labelsAreDescription],
  fe03a60: [guessesByColumn, gapsJoinShortToLong, moreChoicesAreOpen],
  e4ea9ab: [guessesAsPlaceholders, gapsJoinAnyFlags, typesNeedNoGap, allChoicesArePlain],
  b11dea3: [gapsJoinAnyFlags, placeholdersTouchTheirFlags, tagsAreProse],
};

/** The doc as it is read today, and then as each release read it. */
export function* readingsOf(doc: string): Generator<string> {
  yield doc;
  for (const rewrites of Object.values(RELEASES)) yield rewrites.reduce((text, rewrite) => rewrite(text), doc);
}

// Problems in the list of options: what looks like a part of an entry, and was not read as one.

import { allFlags, flagsOf, isDashed, isLong, negate, titleOf, withoutDashes } from '../../argv/option.js';
import type { Line } from '../../help/classify.js';
import { readHead } from '../../help/head.js';
import { splitLines } from '../../help/text.js';
import { AN_ENTRY, asFlag, contentOf, type Rule } from './problem.js';

const AS_AN_ENTRY = `write it as "${AN_ENTRY}"`;

/** Under another heading, it is another subcommand's. */
export const listedTwice: Rule = ({ repeats, lines }) => {
  const headings = lines.filter(
    ({ kind, text }) =>
      kind === 'usage' || (kind === 'text' && (text.endsWith(':') || /^\s*[\w -]{1,30}$|\w {2,}\w/.test(text))),
  );
  return repeats
    .filter(({ line, firstLine }) => !headings.some(({ number }) => number > firstLine && number < line))
    .map(({ flag, line, firstLine }) => ({
      line,
      message: `${flag} is listed twice, and stays with line ${firstLine}; remove one`,
    }));
};

/** Each has a value of its own, and neither undoes the other. */
export const negationApart: Rule = ({ entries }) => {
  const flags = entries.filter(({ option }) => !option.hasArg);
  const lines = new Map(flags.flatMap(({ option, line }) => flagsOf(option).map((flag) => [flag, line])));
  return [...lines].flatMap(([flag, own]) => {
    const line = isLong(flag) ? lines.get(negate(flag)) : undefined;
    const fix = `write one entry, --[no-]${withoutDashes(flag)}`;
    return line && line !== own ? { line, message: `${negate(flag)} does not turn ${flag} off; ${fix}` } : [];
  });
};

/** `-a  -b <x>`, where two spaces start the description. */
export const flagInDescription: Rule = ({ lines, options }) => {
  const known = new Set(allFlags(options));
  return lines.flatMap(({ head, text, start, number: line }) => {
    const next = head && text[start] === '-' ? readHead(text, start) : undefined;
    if (!head || !next || next.loose || known.has(next.flags[0])) return [];
    return {
      line,
      message: `${next.flags[0]} is read as the description of ${head.flags[0]}; put a comma between spellings`,
    };
  });
};

/** `-b, bake  heat it` or `bake | -b  heat it` */
const WITH_A_WORD = /^((?:-{0,2}[A-Za-z?][\w-]*(?:, ?| ?\| ?)){1,5}-{0,2}[A-Za-z][\w-]*)(?:$|(?: \S+)?(?: {2}|\t))/;

/** The spellings that a line starts with, if some are flags and some are words. */
function mixedSpellings(line: Line): string[] {
  const spellings = (line.kind !== 'description' && WITH_A_WORD.exec(contentOf(line))?.[1].split(/[ ,|]+/)) || [];
  return spellings.some(isDashed) && !spellings.every(isDashed) ? spellings : [];
}

export const wordAmongSpellings: Rule = ({ lines, options }) => {
  const known = new Set(allFlags(options));
  return lines.flatMap((line) => {
    const spellings = mixedSpellings(line);
    const lost = spellings.find((each) => isDashed(each) && !known.has(each));
    const placeholder = spellings.find((each) => /^[A-Z][A-Z_\d-]+$/.test(each));
    const flags = new Set(spellings.filter((each) => each !== placeholder).map(asFlag));
    const fix = [...flags].join(', ') + (placeholder ? ` ${placeholder}` : '');
    const word = spellings.find((each) => !isDashed(each));
    return lost
      ? { line: line.number, message: `${lost} was not read as an option, since ${word} is no flag; write "${fix}"` }
      : [];
  });
};

/** A flag, perhaps after a bullet, in brackets or with a typeset dash. */
const LIKE_ENTRY = /^(?:[*+•] +|- +|\[)?(?:--?|[\u2013\u2014]-?)[A-Za-z][\w-]*/;
/** Whatever starts with a dash and is set off as a head is: by a gap, or by listing a second spelling. */
const LIKE_HEAD = /^--?[\w?#@[](?:\S{0,60}(?: \S{1,40}){0,3}(?<![.;:])(?= {2}|\t)|[^\s,.;]{0,40}(?:, ?-[^\s,]{1,40})+)/;

/** A head that cannot be read, as `-?,--?,-h,--help` cannot for its `--?`. */
function brokenHead(line: Line): string | undefined {
  const head = line.head || mixedSpellings(line).length ? undefined : LIKE_HEAD.exec(contentOf(line))?.[0];
  return head && !/^-[\d.]{2}/.test(head) && !readHead(contentOf(line), 0) ? head : undefined;
}

export const droppedEntry: Rule = ({ lines, options }) => {
  const known = new Set(allFlags(options));
  return lines.flatMap((line) => {
    const written = brokenHead(line) ?? '';
    const flags = [...new Set(written.match(/(?<![\w-])(?:-[?#@]|--?\w+(?:-\w+)*)/g))];
    if (!written || (flags.length && flags.every((flag) => known.has(flag)))) return [];
    const placeholder = / <[^<>]+>/.exec(written)?.[0] ?? '';
    const fix = flags.length ? `start the line with "${flags.join(', ')}${placeholder}"` : AS_AN_ENTRY;
    return { line: line.number, message: `"${written}" was not read as an option; ${fix}` };
  });
};

export const unreadEntry: Rule = ({ lines, options }) => {
  const known = new Set(allFlags(options));
  return lines.flatMap((line) => {
    const content = contentOf(line);
    const isTold = line.head || mixedSpellings(line).length || brokenHead(line);
    const start = isTold ? undefined : LIKE_ENTRY.exec(content)?.[0];
    if (!start || known.has(start.slice(start.search(/--?[A-Za-z]/)))) return [];
    // Prose may wrap before a flag, but then has no gap after it, and no second spelling or placeholder.
    const rest = content.slice(start.length);
    const hasGap = /^(?:[ ,=]{1,2}\S{1,40}){0,3}(?: {2}|\t)/.test(rest) && !/^\S*[.;]/.test(rest);
    const isList = line.kind === 'text' && (/^(?:, -| <)/.test(rest) || /^[^-]/.test(start));
    if (!hasGap && !isList) return [];
    const fix = line.kind === 'text' ? AS_AN_ENTRY : 'line it up with the other options';
    return { line: line.number, message: `"${start}" was not read as an option; ${fix}` };
  });
};

/** It looks like a gap, but is read as one space. A placeholder has brackets, or a gap after it too. */
export const wideSpace: Rule = ({ source = '', entries }) => {
  const written = source.includes('\u3000') ? splitLines(source) : [];
  return entries.flatMap(({ option, line }) => {
    const { placeholder = '' } = option;
    const after = /^[^<[{]/.test(placeholder) ? written[line - 1]?.split(`\u3000${placeholder}`)[1] : undefined;
    if (after === undefined || /^(?:\u3000|\s{2}|\t|,).*\S/.test(after) || /^[A-Z_]+$/.test(placeholder + after))
      return [];
    const message = `${titleOf(option)} takes ${placeholder} for its value, since a full-width space counts as one; write two spaces`;
    return { line, message };
  });
};

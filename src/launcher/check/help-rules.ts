// Slips in the help: its headings and its options.
import { allFlags, isDashed } from '../../argv/option.js';
import { distance } from '../../argv/suggest.js';
import type { Line } from '../../help/classify.js';
import { openChoicesIn } from '../../help/description.js';
import { FORMAT_FIELD, INTERPOLATION } from '../../help/doc/strings.js';
import { readHead } from '../../help/head.js';
import { unusedOptions } from '../messages.js';
import { setIn } from '../placeholder.js';
import { isUnderProse, unknownWord } from '../read/sections.js';
import { type Checked, isLauncher, type Rule } from './slip.js';

const contentOf = ({ text }: Line): string => text.trim();

const LOOKS_LIKE_STEP = /^(?:\w+ *[?~]?=|(?:load\??|override\??|path|cd|unset|require) )/;

/** `Export:`, `Exports`, `Env:` over an assignment, `Runs: node`, or a heading that was taken for a description. */
function meantHeading(line: Line, next: string): string | undefined {
  const [, word = '', colon, rest] = /^(\w+) ?([:;]?) *(.*)/.exec(contentOf(line)) ?? [];
  const name = word.toLowerCase();
  const isOverSteps = LOOKS_LIKE_STEP.test(rest || next);
  if (name.length < 12 && distance(name, 'exports') <= (isOverSteps ? 2 : 1) && (isOverSteps || (colon && !rest)))
    return 'Exports:';
  if (colon && isOverSteps && /^(?:env|set|vars?)$/.test(name)) return 'Exports:';
  const isNearRun = /^(?:runs?|rn|ru[nm]n?|rnu|urn|exec)$/.test(name);
  return isNearRun && (colon || (word === 'Run' && /\{\.\.\.\}|^\S+ \.\//.test(rest))) ? 'Run:' : undefined;
}

export const nearHeading: Rule = ({ lines }) =>
  lines.flatMap((line, at) => {
    const meant = meantHeading(line, lines[at + 1]?.text.trim() ?? '');
    if (!meant) return [];
    const mend = line.kind === 'description' ? `write ${meant} further left` : `write ${meant}`;
    return { line: line.number, message: `"${contentOf(line).split(/(?<=:)| /, 1)[0]}" is read as prose; ${mend}` };
  });

export const unknownMode: Rule = (launcher) =>
  launcher.lines.flatMap((line, at) => {
    if (!isLauncher(launcher) || !unknownWord(line)) return [];
    if (!isUnderProse(launcher.lines, at))
      return { line: line.number, message: '"Unknown:" is read as prose here; it takes keep, stop or error' };
    // Only what is spelt just like the setting may have been meant as one.
    return /^Unknown: (?:keep|stop|error)$/.test(contentOf(line))
      ? { line: line.number, message: '"Unknown:" is read as prose under this heading; write it further left' }
      : [];
  });

export const defaultInParentheses: Rule = (launcher) => {
  const unused = new Set(unusedOptions(launcher));
  return launcher.entries.flatMap(({ option, line }) => {
    const value = /\(default(?::|s to| is|=) *([^()]{1,200})\)/i.exec(option.description ?? '')?.[1];
    if (!value || unused.has(option) || option.default !== undefined) return [];
    if (INTERPOLATION.test(value) || FORMAT_FIELD.test(value)) return [];
    return { line, message: `(default: ${value}) is only prose; write [default: ${value}]` };
  });
};

/** A script that is no launcher checks its values itself. */
const enforces = (launcher: Checked): boolean => launcher.code === undefined || isLauncher(launcher);

export const setWithoutChoices: Rule = (launcher) =>
  launcher.entries.flatMap(({ option, line }) => {
    const set = option.choices || !enforces(launcher) ? undefined : setIn(option.placeholder);
    return set ? { line, message: `${option.placeholder} is not enforced; add [choices: ${set.join(', ')}]` } : [];
  });

export const openChoices: Rule = ({ entries }) =>
  entries.flatMap(({ option, line }) => {
    const list = openChoicesIn(option.description);
    return list
      ? {
          line,
          message: `[choices: ${list}] is no plain list, so it is not enforced; name each value, or write it in parentheses`,
        }
      : [];
  });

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
    const mend = spellings.map((each) => (isDashed(each) ? each : `--${each}`)).join(', ');
    const word = spellings.find((each) => !isDashed(each));
    return lost
      ? { line: line.number, message: `${lost} was not read as an option, since ${word} is no flag; write "${mend}"` }
      : [];
  });
};

/** A flag, perhaps after a bullet, in brackets or with a typeset dash. */
const LIKE_ENTRY = /^(?:[*+•] +|- +|\[)?(?:--?|[\u2013\u2014]-?)[A-Za-z][\w-]*/;

export const unreadEntry: Rule = ({ lines, options }) => {
  const known = new Set(allFlags(options));
  return lines.flatMap((line) => {
    const content = contentOf(line);
    const start = line.kind === 'entry' || mixedSpellings(line).length ? undefined : LIKE_ENTRY.exec(content)?.[0];
    if (!start || known.has(start.slice(start.search(/--?[A-Za-z]/)))) return [];
    // Prose may wrap before a flag, but then has no gap after it, and no second spelling or placeholder.
    const rest = content.slice(start.length);
    const hasGap = /^(?:[ ,=]{1,2}\S{1,40}){0,3}(?: {2}|\t)/.test(rest) && !/^\S*[.;]/.test(rest);
    const isList = line.kind === 'text' && (/^(?:, -| <)/.test(rest) || /^[^-]/.test(start));
    if (!hasGap && !isList) return [];
    const mend =
      line.kind === 'text' ? 'write it as "-x, --name <value>  description"' : 'line it up with the other options';
    return { line: line.number, message: `"${start}" was not read as an option; ${mend}` };
  });
};

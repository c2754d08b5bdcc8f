// Problems in a .env file, or in those that a launcher would load.
import { SpecError } from '../../argv/errors.js';
import { splitLines } from '../../help/text.js';
import type { Recipe } from '../launcher.js';
import { bareWarning } from '../messages.js';
import { readDotenv, type Setting } from '../read/dotenv.js';
import { bareVariables } from '../variable.js';
import { type Problem, problemOf } from './problem.js';
import { outline, sequencesOf } from './templates.js';

/** Set wherever a file is loaded. */
const ALWAYS_SET = ['PATH', 'HOME', 'USER', 'PWD'];

/** A value in double quotes that starts as a Windows path does, or has a backslash that can be no escape. */
const LIKE_PATH = /^(?:[A-Za-z]:|\.{1,2}|%\w+%)\\|\\[^nrt"$\W]/;

/** Whether the line has such a value, in which `\n`, `\r` or `\t` was hardly meant as an escape. */
function isGarbledPath(line: string): boolean {
  const value = /^[^=]*=[ \t]*"([^"]*)/.exec(line)?.[1].replaceAll('\\\\', '/') ?? '';
  return LIKE_PATH.test(value) && /\\[nrt]/.test(value);
}

const GARBLED = 'has a \\n, \\r or \\t in double quotes, which is a control character; put a path in single quotes';

/** It looks like a blank, and the dotenv package trims it. */
const hasWideEnd = ({ value, isQuoted }: Setting): boolean => !isQuoted && /^\u3000|\u3000$/.test(outline(value));

const WIDE_END = 'starts or ends with a full-width space, which is kept; remove it, or put the value in double quotes';

/** What a shell would act on: how a finding shows it, with no part of the value, and what does that job here. */
const SHELL_CODE: [RegExp, string, string][] = [
  [/(?<!\\)\$\{[A-Za-z_]\w*:?=/, `\${NAME:=…}`, `write \${NAME:-…}`],
  [/(?<!\\)\$\{(?:[#!][A-Za-z_]|[A-Za-z_]\w*[:#%/^,[])/, `a \${…} that only a shell knows`, 'work it out in a script'],
  [/(?<!\\)\$\([^()]*[()]/, '$(…)', 'work it out in a script'],
  // Not the Host(`a`) of a Traefik rule.
  [/^[^`]*(?<![\\(])`[^`]+`/, '`…`', 'work it out in a script'],
];

function shellCodeFinding({ name, value }: Setting): string | undefined {
  const texts = sequencesOf(value).map(outline);
  const [, shown, fix] = SHELL_CODE.find(([pattern]) => texts.some((text) => pattern.test(text))) ?? [];
  if (!shown) return undefined;
  // Single quotes would change its variables and escapes too, and cannot hold their own kind. A back quote has no escape.
  const needsEscape = /['\0\n\r\t]/.test(texts[0]);
  if (needsEscape && !shown.includes('$')) return undefined;
  const asText = needsEscape ? 'write \\$ in double quotes' : 'put it in single quotes';
  return `${name} has ${shown}, which is plain text; ${fix}, or if text is meant, ${asText}`;
}

const variablesSetBy = ({ options, steps }: Recipe): string[] => [
  ...options.flatMap(({ env }) => env ?? []),
  ...steps.flatMap((step) => (step.kind === 'set' ? step.variable : [])),
];

/** `texts` has each file's text by its name. `recipe` is the launcher that loads them, if that is known. */
export function problemsInEnvTexts(texts: ReadonlyMap<string, string>, recipe?: Recipe): Problem[] {
  const problems: Problem[] = [];
  const settings: (Setting & { file: string })[] = [];
  for (const [file, text] of texts) {
    try {
      const lines = splitLines(text);
      for (const setting of readDotenv(text)) {
        const { name, line } = setting;
        settings.push({ ...setting, file });
        if (isGarbledPath(lines[line - 1])) problems.push({ file, line, message: `${name} ${GARBLED}` });
        if (hasWideEnd(setting)) problems.push({ file, line, message: `${name} ${WIDE_END}` });
        const message = shellCodeFinding(setting);
        if (message) problems.push({ file, line, message });
      }
    } catch (error) {
      if (!(error instanceof SpecError)) throw error;
      problems.push({ file, ...problemOf(error) });
    }
  }
  const known = new Set([
    ...settings.map(({ name }) => name),
    ...(recipe ? variablesSetBy(recipe) : []),
    ...ALWAYS_SET,
  ]);
  for (const { file, line, value } of settings) {
    const names = new Set(bareVariables(value).filter((each) => known.has(each)));
    if (names.size) problems.push({ file, line, message: bareWarning(names, !recipe) });
  }
  return problems;
}

// What a script takes from preargs, as far as its code shows. `JSON.parse` and commander's `parse` are none of that.
import { comments } from '../../help/doc/comments.js';
import { Source } from '../../help/doc/source.js';

/** `from 'preargs'`, `require('preargs/usage')`, `await import('preargs')` */
const LOADED = /(?:\bawait )?\b(?:from|import|require) ?\(?\s*['"](?:npm:)?preargs(?:\/(?!run)\w+)?['"]\s*\)*/g;
// In these, a NUL stands for the module.
/** `* as lib from …`, `lib = …` */
const WHOLE = /(?<![\w$])([\w$]+)[\s=]{1,9}\0(?!\s*\.)/g;
/** `{ parse } from …`, `{ parse } = …`, `….then(({ parse }) =>`, `….parse` */
const MEMBERS = /\{([^{}]*)\}[\s=]*\0|\0\s*\.(?:then\(\s*(?:async ?)?\(\{([^{}]*)\}|(\w+))/g;
const PARSE_COMMAND = /\bpreargs parse\b((?:.*\\\n)*.*)/;
/** A comment that shares its line with code. */
const REMARK = /(?<=[\s;])(?:\/\/|#).*|\/\*.*?(?:\*\/|$)/g;

function withoutComments(script: string): string {
  const source = new Source(script);
  const lines = source.lines.map((line) => line.replace(REMARK, ''));
  for (const { form, start, end } of comments(source, { asWritten: true }))
    if (form.kind !== 'string') lines.fill('', start, end);
  return lines.join('\n');
}

/** The names of the functions, or nothing if it does not load preargs. `preargs parse` counts as the function that it is like. */
export function takenBy(script: string): string[] | undefined {
  if (!script.includes('preargs')) return undefined;
  const code = withoutComments(script);
  const words = PARSE_COMMAND.exec(code)?.[1];
  if (words !== undefined) return [words.includes('--usage') ? 'matchUsage' : 'parse'];
  const loaded = code.replace(LOADED, '\0');
  if (loaded === code) return undefined;
  const aliases = new Set([...loaded.matchAll(WHOLE)].map(([, name]) => name));
  const marked = loaded.replace(/[\w$]+/g, (word) => (aliases.has(word) ? '\0' : word));
  return [...marked.matchAll(MEMBERS)].flatMap(([, ...names]) => names.join(' ').match(/\w+/g) ?? []);
}

export const readsPatterns = (name: string): boolean => /^(?:match|read|system|with)Usage$/.test(name);

export const readsOptions = (name: string): boolean => name === 'parse' || name === 'readOptions';

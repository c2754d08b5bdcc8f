// What a script takes from preargs, as far as its code shows. `JSON.parse` and commander's `parse` are none of that.

/** `from 'preargs'`, `require('preargs/usage')`, `await import('preargs')` */
const LOADED = /(?:\bawait )?\b(?:from|import|require) ?\(?\s*['"](?:npm:)?preargs(?:\/(?!run)\w+)?['"]\s*\)*/g;
// In these, a NUL stands for the module.
/** `* as lib from …`, `lib = …` */
const WHOLE = /(?<![\w$])([\w$]+)[\s=]{1,9}\0(?!\s*\.)/g;
/** `{ parse } from …`, `{ parse } = …`, `….then(({ parse }) =>`, `….parse` */
const MEMBERS = /\{([^{}]*)\}[\s=]*\0|\0\s*\.(?:then\(\s*(?:async ?)?\(\{([^{}]*)\}|(\w+))/g;
const PARSE_COMMAND = /\bpreargs parse\b((?:.*\\\n)*.*)/;

const DOCSTRING = /"""[\s\S]*?(?:"""|$)|'''[\s\S]*?(?:'''|$)/;
/** Up to the end of its line at most. */
const STRING = /(["'])(?:\\.|(?!\1).)*\1?/;
/** `//`, `#`, and Lua's `--` at the margin, but not in `https://a` or `${#a}` */
const LINE_COMMENT = /(?<![^\s;,{])\/\/.*|(?<![^\s;])#.*|(?<!.)-- .*/;
/** Not the `/*)` of a `case`, in a shell script that has no shebang. */
const BLOCK_COMMENT = /(?<![^\s;,({])\/\*(?! ?[)|])[\s\S]*?(?:\*\/|$)/;
/** Where `#` starts a comment or a shell's shebang, `/*` is a pattern. */
const LIKE_SHELL = /^#(?: |!.*sh\b)/m;

export function withoutComments(script: string): string {
  const forms = [DOCSTRING, STRING, LINE_COMMENT, ...(LIKE_SHELL.test(script) ? [] : [BLOCK_COMMENT])];
  // A string is matched only so that no comment is found in it.
  const anyForm = new RegExp(forms.map(({ source }) => source).join('|'), 'g');
  return script.replace(anyForm, (text, quote) => (quote ? text : ''));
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

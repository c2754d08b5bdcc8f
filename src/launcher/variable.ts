// The one grammar of `${…}`, for templates and .env values.
//
//   variable = "${" name "}" | "${" name operator word "}"
//
// Mirrors launcher/build/sh/expand.sh.
import { allParts, type Operator, type Part, type Variable } from './launcher.js';

const OPENING = /\$\{([A-Za-z_]\w*)(?:\}|(:?[-+?]))/y;

/** The variable that opens at `at`, with its word still to be read from `end` on. */
export function variableAt(text: string, at: number): { part: Variable; end: number } | undefined {
  OPENING.lastIndex = at;
  const [, variable, operator] = OPENING.exec(text) ?? [];
  if (!variable) return undefined;
  return { part: { kind: 'variable', variable, operator: operator as Operator, word: [] }, end: OPENING.lastIndex };
}

const BARE = /\$([A-Za-z_]\w*)/y;

/** The same for `$NAME`, which only `preargs env -X` and `-x` fill in. */
export function bareVariableAt(text: string, at: number): ReturnType<typeof variableAt> {
  BARE.lastIndex = at;
  const variable = BARE.exec(text)?.[1];
  return variable ? { part: { kind: 'variable', variable, word: [] }, end: BARE.lastIndex } : undefined;
}

export const isVariable = (part: Part): part is Variable => typeof part !== 'string' && part.kind === 'variable';

/** The variables that a template mentions, in any branch. */
export const variablesOf = (parts: readonly Part[]): string[] =>
  allParts(parts).flatMap((part) => (isVariable(part) ? part.variable : []));

/** The names after a bare `$` in the author's text. */
export const bareVariables = (parts: readonly Part[]): string[] =>
  allParts(parts).flatMap((part) => (typeof part === 'string' && part.match(/(?<=\$)[A-Za-z_]\w*/g)) || []);

/** After a colon, an empty variable counts as none. */
export const needsText = ({ operator }: Variable): boolean => operator?.[0] === ':';

export const signOf = ({ operator }: Variable): string | undefined => operator?.at(-1);

/**
 * A step's value extends its variable if it holds that whenever there is one, as `${P}:${BIN}` and `${P:+${P}:}${BIN}` do.
 * For such a value, these are the variables that the rest of it mentions.
 */
export function readByExtension(parts: readonly Part[], isOwn: (variable: string) => boolean): string[] | undefined {
  const isOwnPart = (part: Part): part is Variable => isVariable(part) && isOwn(part.variable);
  const taken = parts.flatMap((part) => (isOwnPart(part) && signOf(part) === '+' ? part.word : [part]));
  const rest = taken.filter((part) => !(isOwnPart(part) && signOf(part) !== '+'));
  return rest.length < taken.length ? variablesOf(rest) : undefined;
}

export const isVariableName = (word: string): boolean => /^[A-Za-z_]\w*$/.test(word);

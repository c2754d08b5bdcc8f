// From templates to text. A value goes in as it is, and is never expanded again.
// Mirrors launcher/build/templates.ts and launcher/build/sh/expand.sh.

import { SpecError } from '../../argv/errors.js';
import { isRelative, type Part, type Variable } from '../launcher.js';
import { lackOf, VALUE_LIMIT, VALUE_TOO_LONG } from '../messages.js';
import { isVariable, needsText, signOf } from '../variable.js';
import { asText, type Value } from './values.js';
import { shown, type Text } from './variables.js';

export interface Scope {
  value(name: string): Value;
  variable(name: string): Text | undefined;
  /** The file's folder, or a path from there. */
  beside(relative?: string): string;
  /** A variable that is needed is not there. If this returns, it counts as empty. */
  lacks(problem: string): void;
  /** Is told what each reference gave: its variable's text, or a fallback that holds no other reference. */
  sees?(variable: string, gave: string): void;
}

/** The author's text, text from elsewhere, or an option that stands for all its values. */
type Piece = string | Text | Value;

const isList = (piece: Piece): piece is Value => typeof piece !== 'string' && 'option' in piece;

function itemsOf(value: Value): Text[] {
  if (value.typed) return value.typed.map((text) => ({ text }));
  return value.value === undefined ? [] : [asText(value)];
}

/** The empty string keeps the word of `Run:` that it stands in, which a `+` with no variable does not. */
function resolveVariable(part: Variable, scope: Scope): Piece[] {
  const found = scope.variable(part.variable);
  const isThere = found !== undefined && (found.text !== '' || !needsText(part));
  const word = (): Piece[] => ['', ...resolve(part.word, scope)];
  if (signOf(part) === '+') return isThere ? word() : [];
  if (isThere || signOf(part) === '-') {
    const pieces = isThere ? [found] : word();
    if (isThere || !part.word.some(isVariable)) scope.sees?.(part.variable, textOf(pieces).text);
    return pieces;
  }
  const why = shown(textOf(word()));
  scope.lacks(lackOf(part) + (why && `: ${why}`));
  return [''];
}

function resolve(parts: readonly Part[], scope: Scope): Piece[] {
  return parts.flatMap((part): Piece | Piece[] => {
    if (typeof part === 'string') return part;
    if (part.kind === 'literal') return { text: part.text };
    if (part.kind === 'folder') return { text: scope.beside() };
    if (part.kind === 'variable') return resolveVariable(part, scope);
    const value = scope.value(part.name);
    if (part.kind === 'choice') return resolve((value.value ?? false) === false ? part.off : part.on, scope);
    if (part.kind === 'value') return asText(value);
    return value.option.hasArg ? value : { text: String(value.typed?.length ?? 0) };
  });
}

/** It is measured before it is made, and in bytes only if it may be too long: a character has at most three. */
export function joined(texts: readonly Text[], separator = ''): Text {
  const length = texts.reduce((sum, { text }) => sum + text.length, 0);
  if (length > VALUE_LIMIT) throw new SpecError(VALUE_TOO_LONG);
  const text = texts.map(({ text }) => text).join(separator);
  if (text.length * 3 > VALUE_LIMIT && new TextEncoder().encode(text).length > VALUE_LIMIT)
    throw new SpecError(VALUE_TOO_LONG);
  return { text, isSecret: texts.some(({ isSecret }) => isSecret) };
}

function textOf(pieces: readonly Piece[]): Text {
  const fill = (piece: Text | Value): Text => (isList(piece) ? joined(itemsOf(piece), ',') : piece);
  return joined(pieces.map((piece) => (typeof piece === 'string' ? { text: piece } : fill(piece))));
}

function pathOf(pieces: readonly Piece[], scope: Scope): Text {
  const value = textOf(pieces);
  return isRelative(pieces) ? { ...value, text: scope.beside(value.text) } : value;
}

export const expandValue = (parts: readonly Part[], scope: Scope): Text => textOf(resolve(parts, scope));

export const expandPath = (parts: readonly Part[], scope: Scope): Text => pathOf(resolve(parts, scope), scope);

/** A word of `Run:`, or a file to load. It is left out if it is nothing but an empty branch, and repeated for a list. */
export function expandWord(parts: readonly Part[], scope: Scope): Text[] {
  const pieces = resolve(parts, scope);
  const list = pieces.find(isList);
  if (!list) return pieces.length ? [pathOf(pieces, scope)] : [];
  return itemsOf(list).map((item) =>
    pathOf(
      pieces.map((piece) => (piece === list ? item : piece)),
      scope,
    ),
  );
}

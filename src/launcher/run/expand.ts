// From templates to text. A value goes in as it is, and is never expanded again.
import { faultAt } from '../../help/fault.js';
import { isRelative, type Part } from '../launcher.js';
import { unsetVariable } from '../messages.js';
import { asText, type Value, type Values } from './values.js';
import type { Text, Variables } from './variables.js';

export interface Scope {
  values: Values;
  variables: Variables;
  /** The file's folder, or a path from there. */
  beside(relative?: string): string;
}

/** The author's text, text from elsewhere, or an option that stands for all its values. */
type Piece = string | Text | Value;

const isList = (piece: Piece): piece is Value => typeof piece !== 'string' && 'option' in piece;

function itemsOf(value: Value): Text[] {
  if (value.typed) return value.typed.map((text) => ({ text }));
  return value.value === undefined ? [] : [asText(value)];
}

function resolve(parts: readonly Part[], scope: Scope, line: number): Piece[] {
  return parts.flatMap((part): Piece | Piece[] => {
    if (typeof part === 'string') return part;
    if (part.kind === 'literal') return { text: part.text };
    if (part.kind === 'folder') return { text: scope.beside() };
    if (part.kind === 'variable') {
      const found = scope.variables.get(part.variable);
      if (part.fallback && !found?.text) return ['', ...resolve(part.fallback, scope, line)];
      if (!found) throw faultAt(line, unsetVariable(part.variable));
      return found;
    }
    const value = scope.values.get(part.name);
    if (part.kind === 'choice') return resolve((value.value ?? false) === false ? part.off : part.on, scope, line);
    if (part.kind === 'value') return asText(value);
    return value.option.hasArg ? value : { text: String(value.typed?.length ?? 0) };
  });
}

function joined(texts: readonly Text[], separator = ''): Text {
  return { text: texts.map(({ text }) => text).join(separator), isSecret: texts.some(({ isSecret }) => isSecret) };
}

/** `item` is what a list stands for, instead of all its values with commas between them. */
function textOf(pieces: readonly Piece[], item?: Text): Text {
  const fill = (piece: Text | Value): Text => (isList(piece) ? (item ?? joined(itemsOf(piece), ',')) : piece);
  return joined(pieces.map((piece) => (typeof piece === 'string' ? { text: piece } : fill(piece))));
}

function pathOf(pieces: readonly Piece[], scope: Scope, item?: Text): Text {
  const value = textOf(pieces, item);
  return isRelative(pieces) ? { ...value, text: scope.beside(value.text) } : value;
}

export const expandValue = (parts: readonly Part[], scope: Scope, line: number): Text =>
  textOf(resolve(parts, scope, line));

export const expandPath = (parts: readonly Part[], scope: Scope, line: number): Text =>
  pathOf(resolve(parts, scope, line), scope);

/** A word of `Run:`. It is left out if it is nothing but a choice's empty branch, and repeated for a list. */
export function expandWord(parts: readonly Part[], scope: Scope, line: number): Text[] {
  const pieces = resolve(parts, scope, line);
  const list = pieces.find(isList);
  if (list) return itemsOf(list).map((item) => pathOf(pieces, scope, item));
  return pieces.length ? [pathOf(pieces, scope)] : [];
}

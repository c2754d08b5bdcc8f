// The tags of a description, read by the compiler. It is Lost where it cannot be sure.
// Mirrors help/description.ts.
import type { Chars, Contains, Letter, Lost, TrimEnd, TrimStart } from './text.types.js';

export type HasDefault<Description extends string> =
  Lowercase<Description> extends `${string}[default:${infer Value}]${string}`
    ? Contains<Value, '['> extends true
      ? Lost
      : true
    : false;

export type IsRequired<Description extends string> = Contains<Lowercase<Description>, '[required]'>;

type Unquoted<Text> = Text extends `"${infer Inside}"` | `'${infer Inside}'` ? Inside : Text;

/** Not the end of a range or an open list, and not what may be a list itself. */
type Choice<Text, Inside = Unquoted<TrimEnd<TrimStart<Text>>>> = Inside extends ''
  ? []
  : Contains<Inside, '"' | "'" | '|' | ' ' | '\t' | '..' | Chars<'[{(<\u2026\u2013'>> extends true
    ? []
    : Lowercase<Inside & string> extends 'etc.' | `${number}-${number}` | `${Letter}-${Letter}`
      ? []
      : [Inside];

type Listed<Text, Found extends unknown[] = []> = Text extends `${infer First},${infer Rest}`
  ? Choice<First> extends [infer One]
    ? Listed<Rest, [...Found, One]>
    : Lost
  : [Found, Contains<Text, '/'>] extends [[], true]
    ? Lost
    : Lowercase<TrimEnd<TrimStart<Text>> & string> extends 'etc'
      ? Lost
      : Choice<Text> extends [infer One]
        ? [...Found, One]
        : Lost;

/** A tuple, or `undefined` if there is no such tag. */
export type ChoicesIn<Description extends string> =
  Contains<Description, '`['> extends true
    ? Lost
    : Contains<Lowercase<Description>, '[choices:'> extends false
      ? undefined
      : Description extends `${infer Start}[choices:${infer List}]${string}`
        ? Contains<Lowercase<Start>, '[choices:'> extends true
          ? Lost
          : Listed<List>
        : Lost;

// The names that `named` gives, for the compiler.
// Mirrors usage/values/named.ts.
import type { Chars } from '../../help/text.types.js';

type Separator = Chars<'-_ .<>|:/'>;

type Joined<Text, Name extends string = '', StartsWord = false> = Text extends `${infer Char}${infer Rest}`
  ? Char extends Separator
    ? Joined<Rest, Name, Name extends '' ? false : true>
    : Joined<Rest, `${Name}${StartsWord extends true ? Uppercase<Char> : Char}`>
  : Name;

type Lowered<Key extends string> = Key extends `-${string}` ? Key : Key extends Uppercase<Key> ? Lowercase<Key> : Key;

type CamelCase<Key extends string> = string extends Key
  ? string
  : Key extends '%'
    ? 'rest'
    : Joined<Lowered<Key>> extends ''
      ? Key
      : Joined<Lowered<Key>>;

type Frozen<Value> = Value extends (infer Item)[] ? readonly Item[] : Value;

/** What `named` returns. As a conditional type, a declaration has it by name while `Values` is generic, and else written out. */
export type Named<Values> = Values extends unknown
  ? { readonly [Key in keyof Values as CamelCase<Key & string>]: Frozen<Values[Key]> } & {}
  : never;

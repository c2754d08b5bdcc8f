// The `Arguments:` section of a literal, for the compiler.
// Mirrors usage/read/arguments.ts.
import type { Before, Blank, Chars, Contains, IsPast, Lost, TrimStart } from '../../help/text.types.js';
import type { IsPlaceholder } from './lexer.types.js';

export type Argument<Key = string, Description = string> = [key: Key, description: Description];

type Unwrapped<Name> = Name extends `${infer Inner}...` | `[${infer Inner}]` ? Unwrapped<Inner> : Name;

type KeyOf<Name> = Name extends `<${infer Inside}>`
  ? Contains<Inside, '>' | '.' | '\u2026'> extends true
    ? Lost
    : Name
  : Name extends string
    ? Contains<Name, Chars<' \t<>[]{}(),.:|'>> extends true
      ? Lost
      : IsPlaceholder<Name> extends true
        ? Name
        : `<${Name}>`
    : Lost;

type Entry<Content extends string> = `${Content}  ` extends `${infer Name}  ${infer Description}`
  ? Name extends `${infer Start}\t${infer Rest}`
    ? Argument<KeyOf<Unwrapped<Start>>, TrimStart<`${Rest}  ${Description}`>>
    : Argument<KeyOf<Unwrapped<Name>>, TrimStart<Description>>
  : never;

type Heading = `${'' | 'positional ' | 'optional ' | 'required '}arguments:`;

/** `Section` is the heading's indent while one is open, and `Indent` that of its last entry. */
type Scan<Lines, Found extends Argument[], Section, Indent> = Lines extends [infer Line extends string, ...infer Rest]
  ? [TrimStart<Line>, Before<Line, TrimStart<Line>>] extends [infer Content extends string, infer At extends string]
    ? Lowercase<Content> extends `${string}arguments:`
      ? [Lowercase<Content>, At extends `${Section & string}${Blank}${string}` ? true : false] extends [Heading, false]
        ? Scan<Rest, Found, At, undefined>
        : Lost
      : [
            Section extends string ? IsPast<At, Section> : false,
            Indent extends string ? IsPast<At, Indent> : false,
          ] extends [infer IsInside extends boolean, infer Continues extends boolean]
        ? IsInside extends false
          ? Scan<Rest, Found, undefined, undefined>
          : [Continues, Found] extends [true, [...infer Others extends Argument[], infer Last extends Argument]]
            ? Scan<Rest, [...Others, Argument<Last[0], `${Last[1]} ${Content}`>], Section, Indent>
            : Scan<Rest, [...Found, Entry<Content>], Section, At>
        : Lost
    : never
  : Lost extends Found[number][0]
    ? Lost
    : Found;

export type ReadArguments<Lines> = Scan<Lines, [], undefined, undefined>;

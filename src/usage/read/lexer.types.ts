// The tokens of each pattern in a literal, for the compiler. It is Lost on its rarer forms.
// Mirrors usage/read/lexer.ts.
import type { Chars, Contains, FirstWord, Lost, TrimStart } from '../../help/text.types.js';

export type Mark = Chars<'[]()|'>;

export type IsPlaceholder<Word extends string> = Word extends `<${string}`
  ? true
  : Word extends `-${string}` | Lowercase<Word>
    ? false
    : Word extends Uppercase<Word>
      ? true
      : false;

/** `[word, rest]` */
type Word<Text, Taken extends string = ''> = Text extends `<${infer Inside}>${infer Rest}`
  ? Word<Rest, `${Taken}<${Inside}>`>
  : Text extends `${' ' | '...' | Mark}${string}` | ''
    ? [Taken, Text]
    : Text extends `${infer Char}${infer Rest}`
      ? Char extends '<'
        ? Lost
        : Word<Rest, `${Taken}${Char}`>
      : never;

/** The compiler allows 1,000 steps in a loop, and the grammar takes up to three for a token. */
type MaxTokens = 250;

type Lex<Text, Tokens extends string[] = []> = Tokens['length'] extends MaxTokens
  ? Lost
  : Text extends ''
    ? Tokens
    : Text extends `...${infer Rest}`
      ? Lex<TrimStart<Rest>, [...Tokens, '...']>
      : Text extends `${infer Char extends Mark}${infer Rest}`
        ? Lex<TrimStart<Rest>, [...Tokens, Char]>
        : Word<Text> extends [infer Taken extends string, infer Rest]
          ? Lex<TrimStart<Rest>, [...Tokens, Taken]>
          : Lost;

type Group<Lines, Program extends string, Patterns extends string[] = []> = Lines extends [
  infer Line extends string,
  ...infer Rest,
]
  ? `${Line} ` extends `${Program} ${infer Pattern}`
    ? Group<Rest, Program, [...Patterns, Pattern]>
    : [Line, Patterns] extends [
          `${Chars<'[(<-|'>}${string}`,
          [...infer Others extends string[], infer Last extends string],
        ]
      ? Group<Rest, Program, [...Others, `${Last} ${Line}`]>
      : Lost
  : Patterns;

type LexAll<Patterns, Done extends unknown[] = []> = Patterns extends [infer Pattern, ...infer Rest]
  ? Contains<Pattern, '\u2026' | '[=' | '=[' | '=(' | '=...' | '[,' | ',...' | ', ...' | '--['> extends true
    ? Lost
    : LexAll<Rest, [...Done, Lex<TrimStart<Pattern>>]>
  : Patterns extends []
    ? Done
    : Lost;

/** A list of token lists, unless Lost. */
export type PatternTokens<Lines> = Lines extends [infer First extends string, ...unknown[]]
  ? true extends Contains<FirstWord<First>, Mark | '$'> | (First extends `-${string}` ? true : false)
    ? Lost
    : LexAll<Group<Lines, FirstWord<First>>>
  : [['[', 'options', ']']];

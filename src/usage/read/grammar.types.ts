// Which keys a pattern has, and which of them repeat or are required.
// Mirrors usage/read/grammar.ts and usage/read/option-words.ts.
import type { Head } from '../../help/head.types.js';
import type { IsShort, OptionOf, SpellingsOf } from '../../help/read-options.types.js';
import type { Contains, Lost } from '../../help/text.types.js';
import type { IsPlaceholder, Mark } from './lexer.types.js';

/** Unions of keys, and of `[key, placeholder]` for the placeholders that the pattern gives its options. */
export type Facts<All = unknown, Many = unknown, Required = unknown, Placeholders = unknown> = [
  all: All,
  many: Many,
  required: Required,
  placeholders: Placeholders,
];

/** The key that `[options]` has until its pattern is read. No word has a space outside angle brackets. */
type Shortcut = ' options';

type None = Facts<never, never, never, never>;
type One<Key, Many = never, Placeholder = never> = Facts<Key, Many, Key, Placeholder>;
type Both<A extends Facts, B extends Facts> = Facts<A[0] | B[0], A[1] | B[1] | (A[0] & B[0]), A[2] | B[2], A[3] | B[3]>;
type Either<A, B extends Facts> = A extends Facts ? Facts<A[0] | B[0], A[1] | B[1], A[2] & B[2], A[3] | B[3]> : B;

/** docopt's key: the long spelling, else the short one. */
export type KeyOf<H> = H extends Head
  ? OptionOf<H> extends { long: infer Long extends string }
    ? `--${Long}`
    : OptionOf<H> extends { short: infer Short extends string }
      ? `-${Short}`
      : H['flags'][0]
  : never;

type OrElse<A, B> = [A] extends [never] ? B : A;
type Find<Options, Flag> = Options extends Head ? (Flag extends SpellingsOf<Options> ? Options : never) : never;
type Undeclared<Flag, HasArg> = Head<[Flag], false, false, HasArg, '', ''>;
type IsFlag<Word> = Word extends '-' | '--' ? false : Word extends `-${string}` ? true : false;
type IsSingle<Flag> = Flag extends `--${string}` ? true : IsShort<Flag>;

/** The options that only patterns name and that take an argument: `--speed=<kn>` and `[-c <v>]`. */
export type Declare<Tokens, Listed, Previous = '', Found = never> = Tokens extends [
  infer Word extends string,
  ...infer Rest,
]
  ? Declare<Rest, Listed, Word, Found | (IsFlag<Word> extends true ? DeclareOne<Word, Previous, Rest, Listed> : never)>
  : Found;

type DeclareOne<Word, Previous, Rest, Listed> = Word extends `${infer Flag}=${string}`
  ? [Find<Listed, Flag>] extends [never]
    ? IsSingle<Flag> extends true
      ? Undeclared<Flag, true>
      : Lost
    : never
  : [Find<Listed, Word>, Previous, Rest] extends [never, '[' | '|', [infer Next extends string, ...infer After]]
    ? [IsPlaceholder<Next>, Previous, After] extends [true, '[', [']', ...unknown[]] | ['...', ']', ...unknown[]]]
      ? IsSingle<Word> extends true
        ? Undeclared<Word, true>
        : Lost
      : true extends IsPlaceholder<Next> | (Next extends '[' ? true : false)
        ? Lost
        : never
    : never;

interface Context {
  options: unknown;
  /** The keys of the `Arguments:` section. */
  described: unknown;
  /** The keys of the `[required]` options. */
  required: unknown;
}

type WithValue<H extends Head, Placeholder> = One<
  KeyOf<H>,
  Contains<Placeholder, '...>'> extends true ? KeyOf<H> : never,
  [KeyOf<H>, Placeholder]
>;

type TakeValue<H extends Head, Rest> = [H['hasArg'], Rest] extends ['optional', ['[', ...unknown[]]]
  ? Lost
  : [H['hasArg'], Rest] extends [true, [infer Next, ...infer After]]
    ? Next extends Mark | '...' | '%' | 'options' | `-${string}`
      ? [One<KeyOf<H>>, Rest]
      : [WithValue<H, Next>, After]
    : [One<KeyOf<H>>, Rest];

/** A stack of flags. One that holds an option with an argument is Lost. */
type Stack<Letters, Options, Found extends Facts = None> = Letters extends `${infer Letter}${infer Rest}`
  ? OrElse<Find<Options, `-${Letter}`>, Undeclared<`-${Letter}`, false>> extends infer H extends Head & {
      hasArg: false;
    }
    ? Stack<Rest, Options, Both<Found, One<KeyOf<H>>>>
    : Lost
  : Found;

type OptionAtom<Word, Rest, Options> = Word extends `${infer Flag}=${infer Placeholder}`
  ? [Find<Options, Flag>, Contains<Flag, '<'>] extends [infer H extends Head & { hasArg: true }, false]
    ? [WithValue<H, Placeholder>, Rest]
    : Lost
  : Contains<Word, '<'> extends true
    ? Lost
    : [Find<Options, Word>] extends [never]
      ? Word extends `--${string}`
        ? [One<Word>, Rest]
        : [Stack<Word extends `-${infer Letters}` ? Letters : never, Options>, Rest]
      : TakeValue<Find<Options, Word>, Rest>;

type WordAtom<Word extends string, C extends Context> = Word extends '%'
  ? One<Word, Word>
  : Word extends `<${infer Name}...>`
    ? One<`<${Name}>`, `<${Name}>`>
    : [IsPlaceholder<Word>, `<${Word}>`] extends [false, C['described']]
      ? One<`<${Word}>`>
      : One<Word>;

type MaxDepth = 6;

/** `[facts, remaining tokens]` */
type Atom<Tokens, C extends Context, Depth extends unknown[]> = Tokens extends [
  '[',
  infer Word extends string,
  ...infer Rest,
]
  ? [Lowercase<Word>, Rest extends ['...', ...infer Later] ? Later : Rest] extends ['options', [']', ...infer After]]
    ? [Facts<Shortcut, never, Shortcut, never>, After]
    : Group<[Word, ...Rest], ']', C, Depth>
  : Tokens extends ['(', ...infer Rest]
    ? Group<Rest, ')', C, Depth>
    : Tokens extends [infer Word extends string, ...infer Rest]
      ? Lowercase<Word> extends 'options' | '...'
        ? Lost
        : IsFlag<Word> extends true
          ? OptionAtom<Word, Rest, C['options']>
          : [WordAtom<Word, C>, Rest]
      : Lost;

type Group<Tokens, Closer, C extends Context, Depth extends unknown[]> = Depth['length'] extends MaxDepth
  ? Lost
  : Choice<Tokens, C, [...Depth, 0]> extends [infer F extends Facts, [Closer, ...infer Rest]]
    ? [Closer extends ']' ? Facts<F[0], F[1], Extract<F[2], C['required'] | Shortcut>, F[3]> : F, Rest]
    : Lost;

type Choice<
  Tokens,
  C extends Context,
  Depth extends unknown[],
  Sequence extends Facts = None,
  Others = undefined,
> = Tokens extends [] | [')' | ']', ...unknown[]]
  ? [Either<Others, Sequence>, Tokens]
  : Tokens extends ['|', ...infer Rest]
    ? Choice<Rest, C, Depth, None, Either<Others, Sequence>>
    : Atom<Tokens, C, Depth> extends [infer F extends Facts, infer Rest]
      ? Rest extends ['...', ...infer After]
        ? Choice<After, C, Depth, Both<Sequence, Facts<F[0], F[0], F[2], F[3]>>, Others>
        : Choice<Rest, C, Depth, Both<Sequence, F>, Others>
      : Lost;

type Expand<Keys, Behind> = Keys extends Shortcut ? Behind : Keys;

/** The facts of all patterns together. `Listed` is the keys that `[options]` may stand for. */
export type ReadPatterns<Patterns, C extends Context, Listed, Others = undefined> = Patterns extends [
  infer Tokens,
  ...infer Rest,
]
  ? Choice<Tokens, C, []> extends [infer F extends Facts, []]
    ? ReadPatterns<
        Rest,
        C,
        Listed,
        Either<
          Others,
          Facts<
            Expand<F[0], Listed>,
            Expand<F[1], Exclude<Listed, F[0]>>,
            Expand<F[2], Extract<Exclude<Listed, F[0]>, C['required']>>,
            F[3]
          >
        >
      >
    : Lost
  : Others;

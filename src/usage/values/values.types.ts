// The type of `values`, from a literal doc and from its checks.
// Mirrors usage/match/values.ts and usage/values/check.ts.

import type { ChoicesIn, HasDefault, IsRequired } from '../../help/description.types.js';
import type { Head } from '../../help/head.types.js';
import type { ReadDoc } from '../../help/read-options.types.js';
import type { Contains, Lost } from '../../help/text.types.js';
import type { Argument, ReadArguments } from '../read/arguments.types.js';
import type { Declare, Facts, KeyOf, ReadPatterns } from '../read/grammar.types.js';
import type { IsPlaceholder, PatternTokens } from '../read/lexer.types.js';
import type { Value } from '../usage.js';
import type { StandardSchema } from './check.js';

/** Not imported, so that a user's declarations spell it out: they cannot name what no entry exports. */
type Scalar = string | number | boolean;

interface Types {
  int: number;
  integer: number;
  flt: number;
  float: number;
  bool: boolean;
  boolean: boolean;
  str: string;
  string: string;
  path: string;
}

/** `never` where no type is declared. */
type TypeNamed<Word extends string> = Lowercase<Word> extends infer Name extends keyof Types ? Types[Name] : never;

type AfterUnderscore<Name> = Name extends `${string}_${infer Rest}` ? AfterUnderscore<Rest> : Name;

type Unwrapped<Name> = Name extends `${' ' | '=' | '['}${infer Rest}`
  ? Unwrapped<Rest>
  : Name extends `${infer Start}...`
    ? Unwrapped<Start>
    : Name extends `${infer Start}]`
      ? Unwrapped<Start>
      : Name extends `<${infer Inside}>`
        ? Unwrapped<Inside>
        : Name;

/** For a key, or for a placeholder as written. */
type ByName<Name> = Name extends string ? TypeNamed<AfterUnderscore<Unwrapped<Name>> & string> : never;

type ByDescription<Text> = Text extends ` ${infer Rest}`
  ? ByDescription<Rest>
  : Text extends `(${infer Word})${string}`
    ? TypeNamed<Word>
    : never;

type FirstOf<Candidates, Otherwise = string> = Candidates extends [infer First, ...infer Rest]
  ? [First] extends [never]
    ? FirstOf<Rest, Otherwise>
    : First
  : Otherwise;

type Holding<Item, IsList, IsPresent> = true extends IsList ? Item[] : true extends IsPresent ? Item : Item | null;

type Has<Keys, Key> = Key extends Keys ? true : false;

type Chosen<Item, Choices> = [Item, Choices] extends [string, (infer Choice)[]] ? Choice : Item;

/** Here and below, `Plain` is the type of a value for which none is declared. */
type OptionItem<H extends Head, Key, F extends Facts, Plain> =
  | Chosen<
      FirstOf<
        [ByDescription<H['description']>, ByName<H['placeholder']>, ByName<Extract<F[3], [Key, unknown]>[1] | Key>],
        Plain
      >,
      ChoicesIn<H['description']>
    >
  | (H['hasArg'] extends 'optional' ? true : never);

type OptionValue<
  H extends Head,
  Key,
  F extends Facts,
  Plain,
  IsMany = Has<F[1], Key> | H['repeatable'],
> = H['hasArg'] extends false
  ? true extends IsMany
    ? number
    : boolean
  : true extends IsMany | Contains<H['placeholder'], '...'>
    ? OptionItem<H, Key, F, Plain>[]
    : Holding<
        OptionItem<H, Key, F, Plain> | (H['negatable'] extends true ? false : never),
        false,
        Has<F[2], Key> | HasDefault<H['description']>
      >;

type WithKey<Options, Key> = Options extends Head ? (Key extends KeyOf<Options> ? Options : never) : never;

type ValueAt<Key extends string, F extends Facts, Options, Description extends string, Plain> = [
  WithKey<Options, Key>,
] extends [never]
  ? true extends IsPlaceholder<Key> | Has<'%', Key>
    ? Holding<
        FirstOf<[ByDescription<Description>, ByName<Key>], Key extends '%' ? string : Plain>,
        Has<F[1], Key>,
        Has<F[2], Key> | HasDefault<Description>
      >
    : Key extends F[1]
      ? number
      : boolean
  : OptionValue<WithKey<Options, Key>, Key, F, Plain>;

type DescriptionOf<Described, Key> = FirstOf<[Described extends [Key, infer Text] ? Text : never, '']> & string;

type RequiredKeys<H> = H extends Head ? (IsRequired<H['description']> extends true ? KeyOf<H> : never) : never;

type Wide = Record<string, Value>;

type ValuesFrom<
  Patterns extends string[][],
  Listed,
  Described extends Argument,
  Plain,
  Options = Listed | Declare<Patterns[number], Listed>,
> = Lost extends Options
  ? Wide
  : ReadPatterns<
        Patterns,
        { options: Options; described: Described[0]; required: RequiredKeys<Listed> },
        KeyOf<Listed>
      > extends infer F extends Facts
    ? { [Key in F[0] & string]: ValueAt<Key, F, Options, DescriptionOf<Described, Key>, Plain> }
    : Wide;

type UsageValues<Doc extends string, Plain = string> =
  ReadDoc<Doc> extends { entries: infer Entries extends Head[]; patterns: infer Lines; text: infer Text }
    ? [PatternTokens<Lines>, ReadArguments<Text>] extends [
        infer Patterns extends string[][],
        infer Described extends Argument[],
      ]
      ? [Lines, Described] extends [[], [unknown, ...unknown[]]]
        ? Wide
        : ValuesFrom<Patterns, Entries[number], Described[number], Plain>
      : Wide
    : Wide;

/** The doc as the types may read it: these settings change its keys. */
type DocUnder<Doc extends string, Settings> = [keyof Settings & ('name' | 'bare' | 'stacking' | 'aliases')] extends [
  never,
]
  ? Doc
  : string;

/** The same, for a usage that keeps its settings where the types no longer see them. */
export type DocKept<Doc extends string, Settings> = 'guessTypes' extends keyof Settings
  ? string
  : DocUnder<Doc, Settings>;

// biome-ignore lint/suspicious/noExplicitAny: with a doc that is no literal, a check may say what it expects
type Input<Values, Key extends keyof Values> = string extends keyof Values ? any : Exclude<Values[Key], null>;

type ChecksOn<Values> = {
  [Key in keyof Values]?: StandardSchema | ((value: Input<Values, Key>) => unknown) | undefined;
};

export interface Checking<Doc extends string, Plain = string> {
  /** A function or a Standard Schema for each key, or one schema for all of `values`. */
  check?: StandardSchema | (ChecksOn<UsageValues<Doc, Plain>> & Record<string, unknown>) | undefined;
}

/** Under `guessTypes`, a check may be given a number or a boolean. That takes an overload of its own. */
export type Guessing<Doc extends string> = Checking<Doc, Scalar> & { guessTypes: true };

type Output<Check> = Check extends { '~standard': { types?: infer Declared } }
  ? NonNullable<Declared> extends { output: infer Result }
    ? Result
    : unknown
  : Check extends (value: never) => infer Result
    ? Result
    : unknown;

/** A key's value after its check, which is not run on `null`, and may be `undefined`. */
type After<Check, Unchecked> = Check extends object ? Output<Check> | (Unchecked & null) : Unchecked;

type Checked<Values, Check> = Check extends StandardSchema
  ? Output<Check>
  : string extends keyof Values
    ? { [Key in keyof Check]: After<Check[Key], Value> } & Values
    : { [Key in keyof Values]: Key extends keyof Check ? After<Check[Key], Values[Key]> : Values[Key] };

type ValuesUnder<Doc extends string, Settings> = UsageValues<
  DocUnder<Doc, Settings>,
  [Settings] extends [{ guessTypes: infer Guesses }] ? (true extends Guesses ? Scalar : string) : string
>;

type MaybeChecked<Values, Check> = Check extends object ? Checked<Values, Check> : Values;

export type CheckedValues<Doc extends string, Settings> = [Settings] extends [{ check: infer Check extends object }]
  ? Checked<ValuesUnder<Doc, Settings>, Check>
  : [Settings] extends [{ check: infer Check }]
    ? MaybeChecked<ValuesUnder<Doc, Settings>, Check>
    : ValuesUnder<Doc, Settings>;

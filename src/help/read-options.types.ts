// The type of the table that a literal declares.
// Mirrors help/read-options.ts.
import type { Option } from '../argv/option.js';
import type { Flatten } from '../argv/values.types.js';
import type { Classified, Classify } from './classify.types.js';
import type { ChoicesIn, HasDefault, IsRequired } from './description.types.js';
import type { Head } from './head.types.js';
import type { Contains, Lost } from './text.types.js';

type Negation<Flag> = Flag extends `--${infer Key}` ? `--no-${Key}` : never;

export type SpellingsOf<H extends Head> =
  H['flags'][number] | (H['negatable'] extends true ? Negation<H['flags'][number]> : never);

export type IsShort<Flag> = Flag extends `-${infer _Letter}${infer Rest}` ? (Rest extends '' ? true : false) : false;

type Spelled<Flags, Short = undefined, Long = undefined, Aliases extends unknown[] = []> = Flags extends [
  infer Flag,
  ...infer Rest,
]
  ? [Flag, Long] extends [`--${infer Key}`, undefined]
    ? Spelled<Rest, Short, Key, Aliases>
    : [Flag, IsShort<Flag>, Short] extends [`-${infer Key}`, true, undefined]
      ? Spelled<Rest, Key, Long, Aliases>
      : Spelled<Rest, Short, Long, [...Aliases, Flag]>
  : Field<'short', Short> & Field<'long', Long> & Field<'aliases', Aliases extends [] ? undefined : Aliases>;

type Field<Key extends string, Value> = [Value] extends [undefined | false]
  ? { [K in Key]?: never }
  : { [K in Key]: Value };

export type OptionOf<H extends Head> = Flatten<
  Spelled<H['flags']> &
    Field<'hasArg', H['hasArg']> &
    Field<'negatable', H['negatable']> &
    Field<'default', HasDefault<H['description']> extends true ? string : undefined> &
    Field<'choices', ChoicesIn<H['description']>> &
    Field<'required', IsRequired<H['description']>> &
    Pick<Option, 'repeatable' | 'placeholder' | 'description' | 'env'>
>;

type HasTwice<Flags> = Flags extends [infer Flag, ...infer Rest]
  ? Flag extends Rest[number]
    ? true
    : HasTwice<Rest>
  : false;

/** A tag may give an argument to an option that has no placeholder. */
type MayTakeArgument<H extends Head> = H['hasArg'] extends false
  ? Contains<Lowercase<H['description']>, '[choices:' | '[string]' | '[number]' | '[array]'>
  : false;

/** Lost if a spelling is listed twice, a flag stands beside its negation, or a tag cannot be told. */
type Check<Entries, Seen = never> = Entries extends [infer H extends Head, ...infer Rest]
  ? [(SpellingsOf<H> & Seen) | (Negation<H['flags'][number]> & H['flags'][number])] extends [never]
    ? [HasTwice<H['flags']>, HasDefault<H['description']>, ChoicesIn<H['description']>, MayTakeArgument<H>] extends [
        false,
        boolean,
        unknown[] | undefined,
        false,
      ]
      ? Check<Rest, Seen | SpellingsOf<H>>
      : Lost
    : Lost
  : true;

/** What a literal holds, or Lost. */
export type ReadDoc<Doc extends string> =
  Classify<Doc> extends infer Read extends Classified ? (Check<Read['entries']> extends true ? Read : Lost) : Lost;

type Table<Entries extends Head[]> = { [N in keyof Entries]: OptionOf<Entries[N]> };

export type ReadOptions<Doc extends string> =
  ReadDoc<Doc> extends { entries: infer Entries extends Head[] } ? Table<Entries> : Option[];

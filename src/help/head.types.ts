// The common forms of an entry's head, read by the compiler. It is Lost on any other form.
// Mirrors help/head.ts.
import type { Blank, Chars, Contains, Letter, Lost, TrimStart } from './text.types.js';

export type Head<
  Flags = string[],
  Negatable = boolean,
  Repeatable = boolean,
  HasArg = boolean | 'optional',
  Placeholder = string,
  Description = string,
> = {
  flags: Flags;
  negatable: Negatable;
  repeatable: Repeatable;
  hasArg: HasArg;
  /** As written, with the space or `=` before it. */
  placeholder: Placeholder;
  description: Description;
};

type Flagged<H extends Head, Flag, Negatable> = Head<
  [...H['flags'], Flag],
  Negatable extends true ? true : H['negatable'],
  H['repeatable'],
  H['hasArg'],
  H['placeholder'],
  ''
>;

type Repeated<H extends Head> = Head<H['flags'], H['negatable'], true, H['hasArg'], H['placeholder'], ''>;

type Taking<H extends Head, HasArg, Placeholder> = Head<
  H['flags'],
  H['negatable'],
  H['repeatable'],
  HasArg,
  Placeholder,
  ''
>;

export type Described<H extends Head, Description> = Head<
  H['flags'],
  H['negatable'],
  H['repeatable'],
  H['hasArg'],
  H['placeholder'],
  Description
>;

type WordChar = Letter | Chars<'0123456789_'>;
type Bracket = Chars<'<>[]{}()'>;
type Separator = ', ' | ',' | ' | ' | '|' | ' ';

/** `[name, rest]`. A dash or a dot counts only inside a name. */
type Name<Text, Taken extends string = ''> = Text extends `${infer Char}${infer Rest}`
  ? Char extends WordChar
    ? Name<Rest, `${Taken}${Char}`>
    : [Taken, Char, Rest] extends [`${string}${WordChar}`, '-' | '.', `${WordChar}${string}`]
      ? Name<Rest, `${Taken}${Char}`>
      : [Taken, Text]
  : [Taken, Text];

type Enclosed<Open extends string, Inside extends string, Close extends string, Rest> =
  Contains<Inside, Bracket | '  ' | '\t' | ',...' | '....' | ' .. '> extends true
    ? Lost
    : [`${Open}${Inside}${Close}`, Rest];

/** `[word, rest]` for `<name>`, `{a,b}` or `NAME`. */
type Word<Text> = Text extends `<${infer Inside}>${infer Rest}`
  ? Enclosed<'<', Inside, '>', Rest>
  : Text extends `{${infer Inside}}${infer Rest}`
    ? Enclosed<'{', Inside, '}', Rest>
    : Name<Text> extends ['' | 'or', string]
      ? Lost
      : Name<Text>;

type Dashes<Text> = Text extends `--[no-]${infer Rest}`
  ? ['--', Rest, true]
  : Text extends `--${infer Rest}`
    ? ['--', Rest, false]
    : Text extends `-${infer Rest}`
      ? ['-', Rest, false]
      : Lost;

type Flag<Text, H extends Head> = Text extends `-?${infer Rest}`
  ? AfterFlag<Rest, Flagged<H, '-?', false>>
  : Dashes<Text> extends [infer Prefix extends string, infer Named, infer Negatable]
    ? Name<Named> extends [infer Key extends `${WordChar}${string}`, infer Rest]
      ? AfterFlag<Rest, Flagged<H, `${Prefix}${Key}`, Negatable>>
      : Lost
    : Lost;

type AfterFlag<Text, H extends Head> = Text extends `...${infer Rest}`
  ? Next<Rest, Repeated<H>>
  : Lowercase<Text & string> extends ` [required]${string}`
    ? Lost
    : Text extends `[=${infer Inside}`
      ? Optional<'[=', Word<Inside>, H>
      : Text extends ` [${infer Inside}`
        ? Optional<' [', Word<Inside>, H>
        : Text extends `=${infer Rest}`
          ? Needed<'=', Word<Rest>, H>
          : Text extends ` ${WordChar | '<' | '{'}${string}`
            ? Needed<' ', Word<TrimStart<Text>>, H>
            : Next<Text, H>;

type Optional<Open extends string, Read, H extends Head> = Read extends [infer Inside extends string, `]${infer Rest}`]
  ? Next<Rest, Taking<H, 'optional', `${Open}${Inside}]`>>
  : Lost;

type Needed<Open extends string, Read, H extends Head> = Read extends [infer Taken extends string, infer Rest]
  ? Rest extends `...${infer After}`
    ? Next<After, Taking<Repeated<H>, true, `${Open}${Taken}...`>>
    : Next<Rest, Taking<H, true, `${Open}${Taken}`>>
  : Lost;

/** Not a further spelling, a mark, dot leaders, a second column of entries, or a placeholder in a column of its own. */
type IsPlainDescription<Text, HasArg> = Text extends
  | `${Chars<'-,|/:=.\u2013\u2014'>}${string}`
  | `${string}${'  ' | '\t'}-${string}`
  ? false
  : [HasArg, Text] extends [false, `${'<' | '[<' | '{'}${string}`]
    ? false
    : [HasArg, `${Text & string} `] extends [false, `${infer First} ${infer Rest}`]
      ? true extends Contains<First, '\t'> | (Rest extends `${Blank}${string}` ? true : false)
        ? false
        : true
      : true;

/** The end of the line, the description, or a further flag. */
type Next<Text, H extends Head> = Text extends ''
  ? H
  : Text extends `\t${string}` | ` ${Blank}${string}`
    ? IsPlainDescription<TrimStart<Text>, H['hasArg']> extends true
      ? Described<H, TrimStart<Text>>
      : Lost
    : Text extends `${Separator}-${string}`
      ? Text extends `${string}-${infer Rest}`
        ? Flag<`-${Rest}`, H>
        : never
      : Lost;

type Empty = Head<[], false, false, false, '', ''>;

/** For a line without blanks around it: its Head, `undefined` if it plainly has none, or Lost. */
export type ReadHead<Text> = Text extends '-' | '--' | `${'- ' | '-- ' | '---'}${string}`
  ? undefined
  : Text extends `-${string}`
    ? Flag<Text, Empty>
    : Text extends `+${string}`
      ? Lost
      : undefined;

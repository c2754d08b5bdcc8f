// String helpers for the readers that work on types.
// Mirrors help/text.ts.

/** A text that the types cannot follow. */
export type Lost = 'lost';

export type Blank = ' ' | '\t';

export type Chars<Text, Found = never> = Text extends `${infer Char}${infer Rest}` ? Chars<Rest, Found | Char> : Found;

export type Letter = Chars<'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ'>;

export type Contains<Text, Part extends string> = Text extends `${string}${Part}${string}` ? true : false;

export type TrimStart<Text> = Text extends `    ${infer Rest}`
  ? TrimStart<Rest>
  : Text extends `${Blank}${infer Rest}`
    ? TrimStart<Rest>
    : Text;

export type TrimEnd<Text> = Text extends `${infer Rest} `
  ? TrimEnd<Rest>
  : Text extends `${infer Rest}\t`
    ? TrimEnd<Rest>
    : Text;

/** What stands before `Rest`, which is the end of the line `Text`. */
export type Before<Text extends string, Rest extends string> = `${Text}\n` extends `${infer Start}${Rest}\n`
  ? Start
  : never;

export type FirstWord<Text> = Text extends `${infer Word} ${string}` ? Word : Text;

/** A column is written as the blanks that lead to it. */
export type AsBlanks<Text, Blanks extends string = ''> = Text extends `${infer Char}${infer Rest}`
  ? AsBlanks<Rest, `${Blanks}${Char extends '\t' ? '\t' : ' '}`>
  : Blanks;

/** Whether column `A` is right of column `B`. Tabs against spaces are not compared. */
export type IsPast<A extends string, B extends string> = B extends `${A}${string}`
  ? false
  : A extends `${B}${string}`
    ? true
    : Lost;

type Unusual =
  Chars<'\r\b\v\f\x1b\u00a0\u1680\u2000\u2001\u2002\u2003\u2004\u2005\u2006\u2007\u2008\u2009\u200a\u200b\u2010\u2011\u2028\u2029\u202f\u205f\u2212\u3000\ufeff'>;

type Times4<Text extends string> = `${Text}${Text}${Text}${Text}`;

type IsUnion<T, All = T> = T extends unknown ? ([All] extends [T] ? false : true) : never;

/** One literal, with nothing in it that text.ts would clean up, and no run of blanks too long to step through. */
export type IsPlainLiteral<Doc extends string> =
  Record<never, never> extends Record<Doc, true>
    ? false
    : true extends IsUnion<Doc> | Contains<Doc, Unusual | Times4<Times4<Times4<'    '>>>>
      ? false
      : true;

/** The compiler allows 1,000 steps in a loop. */
type MaxLines = 500;

export type Lines<Doc, Found extends string[] = []> = Found['length'] extends MaxLines
  ? Lost
  : Doc extends `${infer Line}\n${infer Rest}`
    ? Lines<Rest, [...Found, Line]>
    : [...Found, Doc];

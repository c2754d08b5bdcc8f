// Says what each line of a literal is, for the compiler. It is Lost where it cannot be sure.
// Mirrors help/classify.ts.
import type { Described, Head, ReadHead } from './head.types.js';
import type {
  AsBlanks,
  Before,
  Blank,
  Contains,
  FirstWord,
  IsPast,
  IsPlainLiteral,
  Lines,
  Lost,
  TrimEnd,
  TrimStart,
} from './text.types.js';

export interface Classified {
  /** Each with its whole description. */
  entries: Head[];
  /** The content of the lines under `Usage:`. */
  patterns: string[];
  /** The other lines, indent included. */
  text: string[];
}

// The compiler evaluates an object type lazily, and keeps all that its fields refer to. So the state is only ever built
// through these aliases, whose arguments are evaluated at once; else each line would drag along all lines before it.
type OpenEntry<Indent = string, Column = string | undefined> = { indent: Indent; column: Column };
type OpenUsage<Indent = string, Program = string, Column = string> = {
  indent: Indent;
  program: Program;
  column: Column;
};
type State<
  Entries = Head[],
  Patterns = string[],
  Text = string[],
  Previous = 'blank' | 'entry' | 'other',
  Entry = OpenEntry | undefined,
  Usage = OpenUsage | undefined,
> = { entries: Entries; patterns: Patterns; text: Text; previous: Previous; entry: Entry; usage: Usage };

interface Line {
  indent: string;
  content: string;
  head: unknown;
}

type InColumn<L extends Line, E extends OpenEntry> = E['column'] extends string
  ? { true: false; false: true; lost: Lost }[`${IsPast<E['column'], L['indent']>}`]
  : false;

type LinesUp<S extends State, L extends Line, E extends OpenEntry> = [S['entries'], L['indent'], L['content']] extends [
  [...unknown[], { flags: [infer First, ...unknown[]] }],
  `${E['indent']}${' ' | '  ' | '   ' | '    '}`,
  `--${string}`,
]
  ? First extends `--${string}`
    ? false
    : true
  : false;

type ContinuesEntry<S extends State, L extends Line, E extends OpenEntry> = {
  lost: Lost;
  false: Lowercase<L['content']> extends `[${'default:' | 'env:' | 'choices:' | 'required]'}${string}` ? Lost : false;
  true: L['head'] extends undefined
    ? S['previous'] extends 'blank'
      ? E['column'] extends undefined
        ? true
        : InColumn<L, E>
      : true
    : Contains<L['indent'], '\t'> extends true
      ? Lost
      : LinesUp<S, L, E> extends false
        ? InColumn<L, E>
        : [L['head'], S['previous']] extends [{ description: '' }, 'blank' | 'other']
          ? InColumn<L, E>
          : false;
}[`${IsPast<L['indent'], E['indent']>}`];

type ContinuesUsage<L extends Line, U extends OpenUsage> = L['head'] extends Head
  ? L['head']['description'] extends ''
    ? U['program'] extends ''
      ? false
      : IsPast<L['indent'], U['column']>
    : false
  : L['content'] extends `${string}:`
    ? false
    : U['program'] extends '' | FirstWord<L['content']>
      ? true
      : IsPast<L['indent'], U['indent']>;

type AddDescription<S extends State, L extends Line, E extends OpenEntry> = S['entries'] extends [
  ...infer Others,
  infer Last extends Head,
]
  ? InColumn<L, E> extends Lost
    ? Lost
    : State<
        [...Others, Described<Last, `${Last['description']} ${L['content']}`>],
        S['patterns'],
        S['text'],
        'other',
        OpenEntry<E['indent'], InColumn<L, E> extends true ? E['column'] : L['indent']>,
        undefined
      >
  : never;

type AddPattern<S extends State, U extends OpenUsage, Column extends string, Text extends string> =
  Contains<Text, '\t'> extends true
    ? Lost
    : State<
        S['entries'],
        Text extends '' ? S['patterns'] : [...S['patterns'], Text],
        S['text'],
        'other',
        undefined,
        U['program'] extends '' ? OpenUsage<U['indent'], FirstWord<Text>, Column> : U
      >;

type AddUsage<S extends State, L extends Line> = L['content'] extends `${string}:${infer Rest}`
  ? AddPattern<
      S,
      OpenUsage<L['indent'], '', ''>,
      `${L['indent']}${AsBlanks<Before<L['content'], TrimStart<Rest>>>}`,
      TrimStart<Rest>
    >
  : never;

type AddEntry<S extends State, L extends Line, H extends Head> = State<
  [...S['entries'], H],
  S['patterns'],
  S['text'],
  'entry',
  OpenEntry<
    L['indent'],
    H['description'] extends '' ? undefined : `${L['indent']}${AsBlanks<Before<L['content'], H['description']>>}`
  >,
  undefined
>;

type AddOther<S extends State, L extends Line> = L['head'] extends Head
  ? AddEntry<S, L, L['head']>
  : State<S['entries'], S['patterns'], [...S['text'], `${L['indent']}${L['content']}`], 'other', undefined, undefined>;

/** `Options: -a`, or `Example usage:` */
type HasOddHeading<Text> = Text extends `${infer Heading}:${infer Rest}`
  ? Heading extends `${string}usage${'' | Blank}`
    ? true
    : [Heading, TrimStart<Rest>] extends [
          `${string}${'option' | 'options' | 'flags' | 'switches' | 'arguments'}`,
          `-${string}`,
        ]
      ? true
      : false
  : false;

type OutsideEntry<S extends State, L extends Line> = L['head'] extends Lost
  ? Lost
  : Lowercase<L['content']> extends `usage:${string}`
    ? AddUsage<S, L>
    : [L['head'], HasOddHeading<Lowercase<L['content']>>] extends [undefined, true]
      ? Lost
      : S['usage'] extends infer U extends OpenUsage
        ? ContinuesUsage<L, U> extends infer Continues extends boolean
          ? Continues extends true
            ? AddPattern<S, U, L['indent'], L['content']>
            : AddOther<S, L>
          : Lost
        : AddOther<S, L>;

type Step<S extends State, L extends Line> = L['content'] extends ''
  ? State<
      S['entries'],
      S['patterns'],
      S['text'],
      'blank',
      S['entry'],
      S['usage'] extends { program: '' } ? S['usage'] : undefined
    >
  : S['entry'] extends infer E extends OpenEntry
    ? ContinuesEntry<S, L, E> extends infer Continues extends boolean
      ? Continues extends true
        ? AddDescription<S, L, E>
        : OutsideEntry<S, L>
      : Lost
    : OutsideEntry<S, L>;

type ToLine<Text extends string, Content extends string = TrimStart<Text>> = {
  indent: Before<Text, Content>;
  content: Content;
  head: ReadHead<Content>;
};

type Fold<S, Remaining> = S extends State
  ? Remaining extends [infer Text extends string, ...infer Rest]
    ? Fold<Step<S, ToLine<TrimEnd<Text>>>, Rest>
    : Remaining extends []
      ? S
      : Lost
  : Lost;

type Start = State<[], [], [], 'blank', undefined, undefined>;

export type Classify<Doc extends string> = IsPlainLiteral<Doc> extends true ? Fold<Start, Lines<Doc>> : Lost;

// What a usage text is read into, and what matching gives back. All of it is plain data.
import type { Environment, Option } from '../argv/option.js';

export type Scalar = string | number | boolean;

// It does not name `Scalar`, which no entry exports, so that a user's declarations can write out its parts.
/** Absent values are `false`, `0`, `null` and `[]`. */
export type Value = string | number | boolean | null | (string | number | boolean)[];

export type ValueType = 'int' | 'float' | 'bool' | 'string';

export interface UsageTextSettings {
  /** The program's name, where a pattern has words before it: `$ sudo python tool.py ...`. */
  name?: string | undefined;
  /** The text is patterns alone, with no heading and no program name. */
  bare?: boolean | undefined;
  /** When off, `-name` is one long option. On by default. */
  stacking?: boolean | undefined;
}

/** The settings that decide what a command line means. They are saved with it. */
export interface ReadUsageSettings extends UsageTextSettings {
  /** Options end at the first positional. */
  optionsFirst?: boolean | undefined;
  /** A unique prefix selects a long option. On by default. */
  abbreviate?: boolean | undefined;
  /** The rest of a stack is the argument, as in `-eprod`. On by default. */
  attached?: boolean | undefined;
  /** `values` has a key for every spelling. */
  aliases?: boolean | undefined;
  /** A value with no declared type becomes a number or a boolean if it plainly is one. */
  guessTypes?: boolean | undefined;
}

/** As they are given back: one that was `undefined` is left out. */
type KeptSettings = { [Name in keyof ReadUsageSettings]?: Exclude<ReadUsageSettings[Name], undefined> };

export interface MatchSettings extends ReadUsageSettings {
  /** Where `[env: NAME]` looks. */
  env?: Environment | undefined;
}

/** How many words one use of an option takes. */
export interface WordCount {
  min: number;
  /** `null` for no limit. An optional argument that has to be attached does not count. */
  max: number | null;
  /** It takes further words only where the positionals cannot. */
  yields?: boolean;
}

/** One key of `values`. */
export interface Slot {
  key: string;
  kind: 'option' | 'command' | 'positional';
  /** Some pattern lets it be given. */
  used: boolean;
  /** It is counted or collected. */
  many: boolean;
  /** Only for an option with an argument. */
  words?: WordCount;
  /** For each word in turn, or `null` where none is declared; the last one goes on. */
  types?: (ValueType | null)[];
  default?: string;
  choices?: readonly string[];
}

/** `slot` is an index into `Usage.slots`. */
export type Element =
  | { type: 'option'; slot: number }
  | { type: 'command'; slot: number }
  /** `(<a> | <b>)` has two slots. */
  | { type: 'positional'; slots: number[] }
  /** `--`. It is `loose` when alone in its brackets. */
  | { type: 'dashes'; slot: number; loose: boolean }
  /** `%` */
  | { type: 'rest'; slot: number }
  /** `[options]`, `[options]...` or `[options ...]` */
  | { type: 'options'; repeats: 'no' | 'collect' | 'last' }
  | { type: 'sequence' | 'choice'; items: Element[] }
  | { type: 'optional' | 'repeat'; item: Element };

export interface Usage<Doc extends string = string> {
  doc: Doc;
  settings: KeptSettings;
  program: string;
  /** Those of the option list, then those that only a pattern names. */
  options: Option[];
  /** How many of `options` the option list declares. */
  listed: number;
  /** One for each of `options`, in the same order, then the commands and positionals. */
  slots: Slot[];
  patterns: Element[];
}

export interface Parsed<Values = Record<string, Value>> {
  /** By docopt's keys: `ship`, `<name>`, `FILE`, `--speed`. */
  values: Values;
  /** The keys that were typed on the command line. */
  given: string[];
  /** What `saveArgs` needs. Its `values` are those before any check. */
  source: { argv: string[]; docstr: string; settings: KeptSettings; values: Record<string, Value> };
}

const GRAMMAR_SETTINGS = [
  'name',
  'bare',
  'stacking',
  'optionsFirst',
  'abbreviate',
  'attached',
  'aliases',
  'guessTypes',
] as const;

export function grammarSettings(settings: ReadUsageSettings): KeptSettings {
  const names = GRAMMAR_SETTINGS.filter((name) => settings[name] !== undefined);
  return Object.fromEntries(names.map((name) => [name, settings[name]]));
}

export function childrenOf(element: Element): Element[] {
  if ('items' in element) return element.items;
  return 'item' in element ? [element.item] : [];
}

export function slotsOf(element: Element): number[] {
  if ('slots' in element) return element.slots;
  return 'slot' in element ? [element.slot] : [];
}

/** The elements that hold no others, in the order written. */
export function leavesOf(element: Element, leaves: Element[] = []): Element[] {
  if (!('items' in element || 'item' in element)) leaves.push(element);
  for (const child of childrenOf(element)) leavesOf(child, leaves);
  return leaves;
}

/** How many of these slots an element names. The alternative with the most is the one that was taken. */
export const presenceIn = (element: Element, present: ReadonlySet<number>): number =>
  leavesOf(element)
    .flatMap(slotsOf)
    .filter((slot) => present.has(slot)).length;

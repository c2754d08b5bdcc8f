// From a match to `values` and `given`.
// Mirrors usage/values/values.types.ts.
import { invalidValue } from '../../argv/demands.js';
import { flagsOf, isOn, variableOf } from '../../argv/option.js';
import type { MatchSettings, Scalar, Slot, Usage, Value } from '../usage.js';
import { convert, expectation, isList, wordsOfDefault } from '../values/convert.js';
import type { Use } from './command-line.js';
import type { Match } from './matcher.js';

/** A slot, and whether a word of no declared type is guessed at. */
type Target = Slot & { guesses?: boolean };

function converted(slot: Target, words: readonly string[], origin: string = slot.key): Scalar[] {
  return words.map((word, n) => {
    const value = convert(slot, word, n, slot.guesses);
    if (value !== undefined) return value;
    throw invalidValue(word, origin, `expected ${expectation(slot, word, n)}`);
  });
}

const takesWords = (slot: Slot): boolean => slot.kind === 'positional' || slot.words !== undefined;

function fromWords(slot: Target, words: readonly string[], origin?: string): Value {
  if (!takesWords(slot)) return slot.many ? words.length : words.length > 0;
  const values = converted(slot, words, origin);
  return isList(slot) ? values : (values[0] ?? null);
}

/** A negation undoes the uses before it. Where repeats are not collected, the last one wins. */
function fromUses(slot: Target, uses: readonly Use[]): Value {
  const counted = uses.slice(uses.findLastIndex(({ negated }) => negated) + 1);
  if (!slot.words) return slot.many ? counted.length : counted.length > 0;
  // An optional argument that was left out is `true`, unless it is a list of words, which is then just empty.
  const bare = (slot.words.max ?? Infinity) > 1 && !slot.words.yields ? [] : [true];
  const values = counted
    .slice(slot.many ? 0 : -1)
    .flatMap(({ words }) => (words.length ? converted(slot, words) : bare));
  return isList(slot) ? values : (values[0] ?? false);
}

/** The value of what was not given: from its variable, else its default. */
function fromText(slot: Target, text: string | undefined, origin?: string): Value {
  if (text === undefined) return fromWords(slot, []);
  if (takesWords(slot)) return fromWords(slot, wordsOfDefault(slot, text), origin);
  if (!slot.many) return isOn(text);
  return /^\d{1,9}$/.test(text) ? Number(text) : Number(isOn(text));
}

/** The keys of a slot: one, or with `aliases` every spelling. */
export function keysOf({ options, slots }: Usage, slot: number, aliases = false): string[] {
  return aliases && options[slot] ? flagsOf(options[slot]) : [slots[slot].key];
}

export function valuesOf(
  usage: Usage,
  match: Match,
  settings: MatchSettings,
): { values: Record<string, Value>; given: string[] } {
  const usesBySlot: Use[][] = [];
  for (const use of match.uses) {
    usesBySlot[use.slot] ??= [];
    usesBySlot[use.slot].push(use);
  }

  function valueAt(index: number, slot: Target): Value {
    const words = match.words.get(index);
    if (words) return fromWords(slot, words);
    if (usesBySlot[index]) return fromUses(slot, usesBySlot[index]);
    const option = usage.options[index];
    const variable = option && variableOf(option, settings.env);
    return variable ? fromText(slot, variable, `${slot.key} (from ${option.env})`) : fromText(slot, slot.default);
  }

  const entries: [string, Value][] = [];
  const given: string[] = [];
  usage.slots.forEach((slot, index) => {
    if (!slot.used) return;
    const value = valueAt(index, settings.guessTypes ? { ...slot, guesses: true } : slot);
    for (const key of keysOf(usage, index, settings.aliases)) {
      entries.push([key, value]);
      if (usesBySlot[index] || match.words.has(index)) given.push(key);
    }
  });
  return { values: Object.fromEntries(entries), given };
}

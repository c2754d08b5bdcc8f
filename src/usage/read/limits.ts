// How often a pattern lets each thing be given.
import { childrenOf, type Element, slotsOf, type Usage } from '../usage.js';

/** Stand-ins for a slot: all positionals and commands together, and the options behind `[options]`. */
export const ANY_WORD = -1;
export const SHORTCUT = -2;
/** `[options ...]`, under which an option may be repeated without being collected. */
const LAST_WINS = -3;

export type Limits = Map<number, number>;

function addLimits(element: Element, factor: number, limits: Limits): Limits {
  const add = (slot: number, count: number): unknown => limits.set(slot, (limits.get(slot) ?? 0) + count);
  if (element.type === 'choice') {
    const widest: Limits = new Map();
    for (const item of element.items) {
      for (const [slot, count] of addLimits(item, factor, new Map()))
        widest.set(slot, Math.max(count, widest.get(slot) ?? 0));
    }
    for (const [slot, count] of widest) add(slot, count);
  } else if (element.type === 'options') {
    add(SHORTCUT, element.repeats === 'collect' ? Infinity : factor);
    if (element.repeats === 'last') add(LAST_WINS, 1);
  } else {
    for (const slot of slotsOf(element)) add(slot, element.type === 'rest' ? Infinity : factor);
    if (element.type === 'command' || element.type === 'positional') add(ANY_WORD, factor);
    for (const child of childrenOf(element)) addLimits(child, element.type === 'repeat' ? Infinity : factor, limits);
  }
  return limits;
}

/** The most times that any way through the pattern names each slot. */
export const limitsOf = (pattern: Element): Limits => addLimits(pattern, 1, new Map());

/** Wherever such an option may be given, it may be given again: `-v...` in the option list, or `--[no-]color`. */
export const isUnlimited = ({ options }: Usage, slot: number): boolean =>
  Boolean(options[slot].repeatable || options[slot].negatable);

/** Whether `[options]` stands for this option: it is listed, and the pattern does not name it. */
export const isBehindShortcut = (usage: Usage, limits: Limits, slot: number): boolean =>
  slot < usage.listed && limits.has(SHORTCUT) && !limits.has(slot);

/** How often the pattern lets an option be given. */
export function optionLimit(usage: Usage, limits: Limits, slot: number): number {
  const isBehind = isBehindShortcut(usage, limits, slot);
  const limit = limits.get(isBehind ? SHORTCUT : slot) ?? 0;
  return limit && (isUnlimited(usage, slot) || (isBehind && limits.has(LAST_WINS))) ? Infinity : limit;
}

// Narrows a pattern to one command line, before any search.
//
// Options are counted, not placed. Whatever needs an option that was not given is cut away, and an optional option is
// no branch but an allowance: `[-a]` says "one more -a fits". So 40 groups like `[--a|--b]` leave no choice to try.
import { isBehindShortcut, isUnlimited, type Limits } from '../read/limits.js';
import type { Element, Usage } from '../usage.js';

export type WordElement = Extract<Element, { type: 'command' | 'positional' | 'dashes' | 'rest' }>;

export type Step =
  | WordElement
  /** Uses an option `min` times, and allows for `max`. */
  | { type: 'count'; slot: number; min: number; max: number }
  | { type: 'sequence' | 'choice'; items: Step[] }
  /** Once or more. */
  | { type: 'loop'; item: Step };

export interface Situation {
  usage: Usage;
  limits: Limits;
  /** How often each option was given. */
  counts: ReadonlyMap<number, number>;
  /** The options that need not be given, because a variable stands in. */
  supplied: ReadonlySet<number>;
  /** The command line's `--`: there is none, it is to be matched like a word, or it was taken out. */
  dashes: 'absent' | 'anchored' | 'dropped';
  /** No option is required. For finding out what went wrong. */
  isLenient: boolean;
}

/** `barred` is a `--` that should anchor and cannot. Unlike `impossible`, brackets around it do not help. */
type Narrowed = Step | 'impossible' | 'barred';

const NOTHING: Step = { type: 'sequence', items: [] };

const isStep = (narrowed: Narrowed): narrowed is Step => typeof narrowed !== 'string';

function join(type: 'sequence' | 'choice', steps: readonly Step[]): Step {
  const items: Step[] = [];
  for (const step of steps) {
    if (step.type !== type) items.push(step);
    else for (const item of step.items) items.push(item);
  }
  return items.length === 1 ? items[0] : { type, items };
}

function canBeEmpty(step: Step): boolean {
  if (step.type === 'sequence') return step.items.every(canBeEmpty);
  if (step.type === 'choice') return step.items.some(canBeEmpty);
  if (step.type === 'loop') return canBeEmpty(step.item);
  return step.type === 'count' && step.min === 0;
}

function takesWords(step: Step): boolean {
  if ('items' in step) return step.items.some(takesWords);
  return step.type === 'loop' ? takesWords(step.item) : step.type !== 'count';
}

function optional(step: Step): Step {
  if (step.type === 'count') return { ...step, min: 0 };
  return canBeEmpty(step) ? step : join('choice', [step, NOTHING]);
}

const isNothing = (step: Step): boolean => step.type === 'sequence' && step.items.length === 0;

/**
 * Options have no order, so the parts of a loop that hold only options get loops of their own, one after another:
 * `(-a | -b | <x>)...` becomes `(-a | -b | <x>...) [-a...] [-b...]`. The search then never tries their orders.
 */
function loop(step: Step): Step {
  if (step.type === 'count') return { ...step, max: Infinity };
  if (step.type === 'loop' || isNothing(step)) return step;
  const isSeparable = step.type === 'choice' || (step.type === 'sequence' && canBeEmpty(step));
  const options = isSeparable ? step.items.filter((item) => !takesWords(item)) : [];
  if (!isSeparable || options.every(isNothing)) return { type: 'loop', item: step };

  const words = step.items.filter(takesWords);
  const wordLoops: Step[] = words.length ? [{ type: 'loop', item: join(step.type, words) }] : [];
  const first = step.type === 'choice' ? [join('choice', [...wordLoops, ...options])] : wordLoops;
  return join('sequence', [...first, ...options.map((item) => optional(loop(item)))]);
}

function narrowOption(slot: number, min: number, repeats: boolean, { usage }: Situation): Step {
  return { type: 'count', slot, min, max: repeats || isUnlimited(usage, slot) ? Infinity : 1 };
}

export function narrow(element: Element, situation: Situation): Narrowed {
  const { usage, limits, counts, dashes, isLenient } = situation;
  switch (element.type) {
    case 'option':
      if (counts.has(element.slot)) return narrowOption(element.slot, isLenient ? 0 : 1, false, situation);
      return isLenient || situation.supplied.has(element.slot) ? NOTHING : 'impossible';
    case 'options': {
      const slots = [...counts.keys()].filter((slot) => isBehindShortcut(usage, limits, slot));
      return join(
        'sequence',
        slots.map((slot) => narrowOption(slot, 0, element.repeats !== 'no', situation)),
      );
    }
    case 'dashes':
      if (dashes !== 'dropped') return element;
      return element.loose ? NOTHING : 'barred';
    case 'sequence': {
      const items = element.items.map((item) => narrow(item, situation));
      if (items.every(isStep)) return join('sequence', items);
      return items.includes('impossible') ? 'impossible' : 'barred';
    }
    case 'choice': {
      const items = element.items.map((item) => narrow(item, situation));
      if (items.some(isStep)) return join('choice', items.filter(isStep));
      return items.includes('impossible') ? 'impossible' : 'barred';
    }
    case 'optional': {
      const item = narrow(element.item, situation);
      if (item === 'impossible') return NOTHING;
      return isStep(item) ? optional(item) : item;
    }
    case 'repeat': {
      const item = narrow(element.item, situation);
      return isStep(item) ? loop(item) : item;
    }
    default:
      return element;
  }
}

// Usage patterns as stages. Each stage is the set of places in the patterns that the next word may fill.
import { SpecError } from '../../argv/errors.js';
import { limitsOf, optionLimit } from '../../usage/read/limits.js';
import { type Element, type Slot, slotsOf, type Usage } from '../../usage/usage.js';
import { diskHint, setIn } from '../placeholder.js';
import { flagsFor, type Offer, type Stage } from './offer.js';

const MOST_STAGES = 5000;

/** A point in a pattern. One with a `slot` takes a word before it leads on; the others only branch, or are the end. */
interface Place {
  id: number;
  pattern: number;
  slot?: Slot;
  next: Place[];
}

/** The start of each pattern. Options have no order, so they take no place. */
function startsOf({ patterns, slots }: Usage): Place[] {
  let count = 0;
  return patterns.map((whole, pattern) => {
    const place = (next: Place[], slot?: Slot): Place => ({ id: count++, pattern, slot, next });
    function lead(element: Element, after: Place): Place {
      if (element.type === 'sequence') return element.items.reduceRight((next, item) => lead(item, next), after);
      if (element.type === 'choice') return place(element.items.map((item) => lead(item, after)));
      if (element.type === 'optional') return place([lead(element.item, after), after]);
      if (element.type === 'command' || element.type === 'positional')
        return place([after], slots[slotsOf(element)[0]]);
      if (element.type !== 'repeat') return after;
      const again = place([after]);
      again.next.push(lead(element.item, again));
      return again.next[1];
    }
    return lead(whole, place([]));
  });
}

/** The words and the ends that these places lead to. */
function reached(places: readonly Place[]): Place[] {
  const seen = new Set(places);
  for (const place of seen) if (!place.slot) for (const next of place.next) seen.add(next);
  return [...seen].filter(({ slot, next }) => slot || !next.length).sort((a, b) => a.id - b.id);
}

const wordsOf = ({ kind, key, choices }: Slot): readonly string[] =>
  kind === 'command' ? [key] : (choices ?? setIn(key) ?? []);

export function usageOffer(name: string, usage: Usage): Offer {
  const limits = usage.patterns.map(limitsOf);
  const numbers = new Map<string, number>();
  const queue: Place[][] = [];
  function stageFor(from: readonly Place[]): number {
    const places = reached(from);
    const key = places.map(({ id }) => id).join();
    if (!numbers.has(key)) numbers.set(key, queue.push(places) - 1);
    if (queue.length > MOST_STAGES) throw new SpecError('the patterns have too many ways to go on for completion');
    return numbers.get(key) as number;
  }

  const stages: Stage[] = [];
  stageFor(startsOf(usage));
  for (const places of queue) {
    const takers = places.flatMap(({ slot, next }) => (slot ? { slot, next, words: wordsOf(slot) } : []));
    const after = (some: typeof takers): number => stageFor(some.flatMap(({ next }) => next));
    const words = [...new Set(takers.flatMap((each) => each.words))];
    const free = takers.filter((each) => !each.words.length);
    const patterns = [...new Set(places.map(({ pattern }) => pattern))];
    stages.push({
      options: usage.options.filter((_option, slot) => patterns.some((n) => optionLimit(usage, limits[n], slot))),
      words,
      targets: words.map((word) => after(takers.filter((each) => each.words.includes(word)))),
      // A word too many may be a further word of an option's, so the patterns stay.
      other: free.length ? after(free) : stages.length,
      disk: free.map(({ slot }) => diskHint(slot.key)).find(Boolean) ?? (free.length && !words.length ? 'files' : ''),
    });
  }
  return { name, flags: flagsFor(usage.options), stages, sequel: { kind: 'stages' }, settings: { attached: true } };
}

import fc from 'fast-check';

/** A count at the length of this run. RUNS is a factor: a fifth unless it is set, and 1 in .ci/run. */
const scaled = (count) => Math.ceil(count * Number(process.env.RUNS ?? 0.2));

/** How many of a series have to be of some kind. A short one varies more, and is held only to having one. */
export const floorOf = (count) => (scaled(count) < count ? 0 : count);

/** For a test that takes seconds for each item: all of them at full length, and else the first few. */
export const someOf = (items) => items.slice(0, scaled(items.length));

/** SEED tries other inputs. */
const seeded = (runs) => ({ seed: Number(process.env.SEED ?? 20_261), numRuns: scaled(runs) });

export const holds = (runs, ...arbitrariesAndPredicate) =>
  fc.assert(fc.property(...arbitrariesAndPredicate), seeded(runs));

export const samples = (count, arbitrary) => fc.sample(arbitrary, seeded(count));

/** Text put together from these pieces, with any character now and then. */
export function textOf(pieces, maxLength) {
  const anyCharacter = fc.string({ unit: 'binary', maxLength: 1 });
  const piece = fc.oneof({ weight: 20, arbitrary: fc.constantFrom(...pieces) }, anyCharacter);
  return fc.array(piece, { maxLength, size: 'max' }).map((parts) => parts.join(''));
}

import fc from 'fast-check';

/** SEED and RUNS, a factor, try other inputs. */
const seeded = (runs) => ({ seed: Number(process.env.SEED ?? 20_261), numRuns: runs * Number(process.env.RUNS ?? 1) });

export const holds = (runs, ...arbitrariesAndPredicate) =>
  fc.assert(fc.property(...arbitrariesAndPredicate), seeded(runs));

export const samples = (count, arbitrary) => fc.sample(arbitrary, seeded(count));

/** Text put together from these pieces, with any character now and then. */
export function textOf(pieces, maxLength) {
  const anyCharacter = fc.string({ unit: 'binary', maxLength: 1 });
  const piece = fc.oneof({ weight: 20, arbitrary: fc.constantFrom(...pieces) }, anyCharacter);
  return fc.array(piece, { maxLength, size: 'max' }).map((parts) => parts.join(''));
}

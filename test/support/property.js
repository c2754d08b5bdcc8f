import fc from 'fast-check';

/** Checks a property on seeded inputs. SEED and RUNS (a factor) try others. */
export function holds(runs, ...arbitrariesAndPredicate) {
  const { SEED = 20_261, RUNS = 1 } = process.env;
  fc.assert(fc.property(...arbitrariesAndPredicate), { seed: Number(SEED), numRuns: runs * Number(RUNS) });
}

/** Text put together from these pieces, with any character now and then. */
export function textOf(pieces, maxLength) {
  const anyCharacter = fc.string({ unit: 'binary', maxLength: 1 });
  const piece = fc.oneof({ weight: 20, arbitrary: fc.constantFrom(...pieces) }, anyCharacter);
  return fc.array(piece, { maxLength, size: 'max' }).map((parts) => parts.join(''));
}

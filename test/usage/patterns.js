// Random patterns, and a matcher for them that tries every way.
import fc from 'fast-check';

/** `-o` takes an argument. */
const LEAVES = ['go', 'stop', '<x>', '<y>', '--all', '--bare', '--cut', '-o'];

export const { patterns } = fc.letrec((tie) => ({
  patterns: fc.oneof(
    { maxDepth: 3, depthSize: 'large' },
    fc.constantFrom(...LEAVES),
    fc.record({ all: fc.array(tie('patterns'), { minLength: 2, maxLength: 3 }) }),
    fc.record({ one: fc.array(tie('patterns'), { minLength: 2, maxLength: 3 }) }),
    fc.record({ maybe: tie('patterns') }),
    fc.record({ many: tie('patterns') }),
  ),
}));

export function render(tree) {
  if (typeof tree === 'string') return tree === '-o' ? '-o <n>' : tree;
  if (tree.all) return `(${tree.all.map(render).join(' ')})`;
  if (tree.one) return `(${tree.one.map(render).join(' | ')})`;
  return tree.maybe ? `[${render(tree.maybe)}]` : `(${render(tree.many)})...`;
}

/** The leaves along one way through a pattern. `pick(n)` chooses a number below `n`. */
export function walk(tree, pick) {
  if (typeof tree === 'string') return [tree];
  if (tree.all) return tree.all.flatMap((item) => walk(item, pick));
  if (tree.one) return walk(tree.one[pick(tree.one.length)], pick);
  const times = tree.maybe ? pick(2) : 1 + pick(3);
  return Array.from({ length: times }).flatMap(() => walk(tree.maybe ?? tree.many, pick));
}

/** Every state after `tree`, greediest first. A state is the words and options left, and the leaves that took words. */
function* ways(tree, state) {
  const { words, options, took } = state;
  if (typeof tree === 'string') {
    if (options.includes(tree)) yield { ...state, options: options.toSpliced(options.indexOf(tree), 1) };
    else if (words.length && (tree[0] === '<' || tree === words[0]))
      yield { options, words: words.slice(1), took: [...took, tree] };
  } else if (tree.one) {
    for (const item of tree.one) yield* ways(item, state);
  } else if (tree.maybe) {
    yield* ways(tree.maybe, state);
    yield state;
  } else if (tree.many) {
    for (const next of ways(tree.many, state)) {
      if (next.words.length + next.options.length < words.length + options.length) yield* ways(tree, next);
      yield next;
    }
  } else if (tree.all.length) {
    for (const next of ways(tree.all[0], state)) yield* ways({ all: tree.all.slice(1) }, next);
  } else yield state;
}

/** The leaves that take the words in the first full match, if there is one. */
export function bruteForce(tree, words, options) {
  for (const state of ways(tree, { words, options, took: [] }))
    if (!state.words.length && !state.options.length) return state.took;
  return undefined;
}

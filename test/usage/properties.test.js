import assert from 'node:assert/strict';
import fc from 'fast-check';
import { SpecError, UsageError } from 'preargs';
import { matchUsage, readUsage } from 'preargs/usage';
import { test } from 'uvu';
import { holds, textOf } from '../support/property.js';
import { bruteForce, patterns, render, walk } from './patterns.js';

const docFor = (tree) => `Usage: p ${render(tree)}\n\nOptions:\n  --all\n  --bare\n  --cut\n  -o <n>`;
const typed = (leaf) => ({ '-o': '-o1', '<x>': 'a', '<y>': 'b' })[leaf] ?? leaf;

function tryMatch(args, doc) {
  try {
    return matchUsage(args, doc).values;
  } catch (error) {
    assert.ok(error instanceof UsageError, error);
    assert.match(error.message, /^(missing|unexpected|-)(?!.*undefined)/);
    return undefined;
  }
}

test('a command line made from a pattern matches it, wherever its options stand', () => {
  holds(3000, patterns, fc.infiniteStream(fc.nat()), (tree, numbers) => {
    const pick = (n) => numbers.next().value % n;
    const leaves = walk(tree, pick).map(typed);
    const args = leaves.filter((word) => word[0] !== '-');
    for (const option of leaves.filter((word) => word[0] === '-')) args.splice(pick(args.length + 1), 0, option);
    assert.ok(tryMatch(args, docFor(tree)));
  });
});

test('it accepts just what trying every way accepts', () => {
  const words = fc.array(fc.constantFrom('go', 'stop', 'a'), { maxLength: 3 });
  const options = fc.array(fc.constantFrom('--all', '--bare', '--cut', '-o'), { maxLength: 3 });
  holds(10_000, patterns, words, options, (tree, positional, given) => {
    const values = tryMatch([...given.map(typed), ...positional], docFor(tree));
    assert.equal(values !== undefined, bruteForce(tree, positional, given) !== undefined);
  });
});

test('earlier elements take as much as still lets the rest match', () => {
  const leaf = fc.constantFrom('go', '<x>', '<y>', '<z>');
  const part = fc.oneof(
    leaf,
    fc.record({ all: fc.array(leaf, { minLength: 2, maxLength: 2 }) }),
    leaf.map((each) => ({ one: ['stop', each] })),
  );
  const item = fc.oneof(
    part,
    fc.record({ maybe: part }),
    fc.record({ many: part }),
    fc.record({ maybe: fc.record({ many: part }) }),
  );
  const words = fc.array(fc.constantFrom('go', 'stop', 'a', 'b'), { maxLength: 6 });
  holds(3000, fc.array(item, { minLength: 2, maxLength: 4 }), words, (all, args) => {
    const took = bruteForce({ all }, args, []);
    const values = tryMatch(args, docFor({ all }));
    for (const key of ['<x>', '<y>', '<z>']) {
      assert.deepEqual(values && [values[key] ?? []].flat(), took && args.filter((_word, n) => took[n] === key));
    }
  });
});

test('any text and any words give a result or one of the two errors, and a usage survives JSON', () => {
  const pieces = [
    ...'     []()|%',
    '...',
    '-a',
    '-ab',
    '--all',
    '--',
    '-',
    '=',
    '<x>',
    '<x...>',
    'N',
    'go',
    'options',
    '[=',
    '--[no-]',
    '\n  p ',
    '\n\n-a <x> [<y>]  a',
    '\nArguments:\n go  (int)',
  ];
  const args = fc.array(fc.constantFrom('-a', '-ab', '--all', '--no-all', '--all=1', '--', 'go', '1', '-1', '', '-x'), {
    maxLength: 5,
  });
  const settings = fc.record({
    bare: fc.boolean(),
    stacking: fc.boolean(),
    optionsFirst: fc.boolean(),
    aliases: fc.boolean(),
  });
  holds(20_000, textOf(pieces, 12), args, settings, (text, words, chosen) => {
    try {
      const usage = readUsage(chosen.bare ? text : `Usage: p ${text}`, chosen);
      assert.deepEqual(JSON.parse(JSON.stringify(usage)), usage);
      matchUsage(words, usage);
    } catch (error) {
      if (!(error instanceof SpecError || error instanceof UsageError) || error.message.includes('undefined'))
        throw error;
    }
  });
});

test.run();

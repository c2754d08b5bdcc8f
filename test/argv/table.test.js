import assert from 'node:assert/strict';
import { cmdlineArgs, SpecError, tokenize } from 'preargs';
import { test } from 'uvu';

for (const [table, message] of [
  [[{ short: 'a' }, { long: 'all', aliases: ['-a'] }], '-a is used twice'],
  [[{ long: 'x', negatable: true }, { long: 'no-x' }], '--no-x is used twice'],
  [[{ short: 'a' }, { long: 'a' }], 'name a is used twice'],
  [[{ short: 'ab' }], '-ab is not a letter'],
  [[{ hasArg: true }], 'an option has no spelling'],
  [[{ long: '--env' }], '----env is not a spelling'],
  [[{ long: 'a=b' }], '--a=b is not a spelling'],
  [[{ short: '-' }], '-- is not a spelling'],
  [[{ aliases: ['env'] }], 'env is not a spelling'],
]) {
  test(`refuses a table: ${message}`, () => {
    for (const call of [cmdlineArgs, cmdlineArgs, tokenize]) {
      assert.throws(
        () => call([], table),
        (error) => error instanceof SpecError && error.message === message,
      );
    }
  });
}

test('the name is long, else short, else the first alias', () => {
  const table = [{ short: 'a', long: 'all' }, { short: 'b', aliases: ['--bare'] }, { aliases: ['-cp', '--path'] }];
  assert.deepEqual(cmdlineArgs(['-a', '--bare', '--path'], table).values, { all: true, b: true, cp: true });
});

test('adding, replacing or removing an option between calls takes effect', () => {
  const table = [{ short: 'a' }];
  const rest = () => cmdlineArgs(['-a', '-b', '-c'], table).rest;
  assert.deepEqual(rest(), ['-b', '-c']);
  table.push({ short: 'b' });
  assert.deepEqual(rest(), ['-c']);
  table[0] = { short: 'c' };
  assert.deepEqual(rest(), ['-a']);
  table.pop();
  assert.deepEqual(rest(), ['-a', '-b']);
});

test('a callback may parse with another table', () => {
  const inner = () => cmdlineArgs(['-z'], [{ short: 'z' }]);
  assert.deepEqual(cmdlineArgs(['-ab'], [{ short: 'a' }, { short: 'b' }], inner).values, { a: true, b: true });
});

test("changing an option's fields between calls takes effect", () => {
  const table = [{ short: 'a' }];
  assert.deepEqual(cmdlineArgs(['-a', 'x'], table).values, { a: true });
  Object.assign(table[0], { long: 'all', hasArg: true });
  assert.deepEqual(cmdlineArgs(['-a', 'x'], table).values, { all: 'x' });
});

test('a spelling with one dash is not reached with two, or three', () => {
  const args = ['--cp', '---cp', '-c', '--=x'];
  assert.deepEqual(cmdlineArgs(args, [{ aliases: ['-cp'] }, { long: 'x' }], null, { abbreviate: true }).rest, args);
});

test.run();

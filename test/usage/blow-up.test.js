// Each of these takes longer than a lifetime if groups are multiplied out or options are tried in every order.
import assert from 'node:assert/strict';
import { matchUsage } from 'preargs/usage';
import { test } from 'uvu';

const times = (count, make) => Array.from({ length: count }, (_, n) => make(n));
const each = (make, separator = ' ') => times(40, make).join(separator);
const A = times(40, (n) => `--a${n}`);
const B = times(40, (n) => `--b${n}`);

for (const [name, pattern, options] of [
  ['exclusive groups', each((n) => `[--a${n}|--b${n}]`), A],
  ['optional flags', each((n) => `[--a${n}]`), A],
  ['flags before and after a word', `${each((n) => `[--a${n}|--b${n}]`)} [go] ${each((n) => `[--a${n}]`)}`, A],
  ['a repeated choice', `(${each((n) => `--a${n}`, '|')})...`, [...A, ...A]],
  ['a repeated choice of pairs', `(${each((n) => `--a${n} --b${n}`, '|')} | go)...`, [...A, ...B]],
  ['a repeated bracket of groups', `[${each((n) => `(--a${n}|--b${n})`)}]...`, [...A, ...B]],
  ['options in a loop of words', `[(go ${each((n) => `[--a${n}]`)})...] [go]`, []],
]) {
  test(`40 of them: ${name}`, () => {
    assert.equal(matchUsage([...options, 'x'], `Usage: p ${pattern} <x> `).values['<x>'], 'x');
    assert.throws(() => matchUsage(options, `Usage: p ${pattern} <x>`), { code: 'no-match' });
    assert.throws(() => matchUsage([...options, 'x'], `Usage: p ${pattern} <x> --last`), { message: 'missing --last' });
  });
}

test('a conflict in the last of 40 groups', () => {
  const doc = `Usage: p ${each((n) => `[--a${n}|--b${n}]`)}`;
  assert.throws(() => matchUsage([...A, '--b39'], doc), { message: '--a39 cannot be used with --b39' });
});

test('nested loops that cannot match', () => {
  assert.throws(() => matchUsage(times(60, String), 'Usage: p ((<a>...)...)... end'), { message: 'missing end' });
  const deep = `${'('.repeat(63)}<a> [-v]${')...'.repeat(63)}`;
  assert.throws(() => matchUsage([...times(60, String), '-v'], `Usage: p ${deep} end`), { message: 'missing end' });
});

test('a million words', () => {
  const words = times(1e6, String);
  const { values } = matchUsage(words, 'Usage: p <src>... <dst>');
  assert.deepEqual([values['<src>'].length, values['<dst>']], [999_999, '999999']);
});

test('100,000 options, further words of one, or words for %', () => {
  const words = times(1e5, String);
  assert.equal(
    matchUsage(
      words.map(() => '-v'),
      'Usage: p -v...',
    ).values['-v'],
    1e5,
  );
  assert.equal(matchUsage(['--at', ...words], 'Usage: p --at=<n>... <x>').values['--at'].length, 99_999);
  assert.equal(matchUsage(['x', ...words.map(() => '-v')], 'Usage: p [-v]... %').values['%'].length, 100_001);
});

test('a pattern that is hard for any matcher is refused', () => {
  const groups = each((n) => `[--a${n}|--b${n}]`);
  assert.throws(() => matchUsage([...A, ...B], `Usage: p ${groups} ${groups} <x>`), {
    name: 'SpecError',
    message: /too many ways/,
  });
});

test.run();

import assert from 'node:assert/strict';
import { UsageError } from 'preargs';
import { matchUsage, named, readUsage } from 'preargs/usage';
import { test } from 'uvu';
import { cases } from '../support/files.js';

function assertValues(args, doc, settings, expected) {
  const { values } = matchUsage(Object.freeze(args), doc, settings);
  assert.deepEqual(Object.fromEntries(Object.keys(expected).map((key) => [key, values[key]])), expected);
}

for (const { name, doc, args, settings, values, error } of cases('usage.json')) {
  test(name, () => {
    if (error)
      assert.throws(
        () => matchUsage(args, doc, settings),
        (thrown) => thrown instanceof UsageError && thrown.code === error,
      );
    else assertValues(args, doc, settings, values);
  });
}

const BARE = { bare: true };
const FIRST = { optionsFirst: true };

// biome-ignore format: a table of pattern, command line, values and settings
for (const [pattern, line, expected, settings] of [
  ['[-v | -vv] [go go] FILE', '-vv go x', { '-v': 2, go: 1, FILE: 'x' }],
  ['[-ab] -oNAME\n\n-o NAME  out', '-bofile', { '-a': false, '-b': true, '-o': 'file' }],
  ['[<a> <b>] [(<c> <d>)]', 'x', { '<a>': 'x', '<b>': null, '<c>': null }],
  ['[-a] -a', '-a', { '-a': 1 }],
  ['(add <x> --at=<n>)...', 'add a --at=1 add b --at=2', { add: 2, '<x>': ['a', 'b'], '--at': ['1', '2'] }],
  ['[-t <t>]...\n\n-t <t>  tags [default: a b]', '', { '-t': ['a', 'b'] }],
  ['[options]...\n\n-v  louder\n-t <t>  tag', '-vvt a -t b', { '-v': 2, '-t': ['a', 'b'] }],
  ['[OPTIONS]\n\n--[no-]cache  keep [default: on]', '--cache --no-cache', { '--cache': false }],
  ['[--[no-]cache] [--color[=WHEN]] [<x>]', '--color x --cache', { '--cache': true, '--color': true, '<x>': 'x' }],
  ['[-1] <x>', '-1 a', { '-1': true }],
  ['__proto__ [constructor]', '__proto__', { constructor: false }],
  ['go\n   or:  p stop', 'stop', { go: false, stop: true }],
  ['--nodes=<n...> <f>', '--nodes a b c', { '--nodes': ['a', 'b'], '<f>': 'c' }],
  ['--nodes=<n...> [<f>] [-v]', '--nodes=a -1 -v c', { '--nodes': ['a', '-1'], '<f>': 'c' }],
  ['--path=<p>... [<f>]', '--path a b --path c d', { '--path': ['a', 'c', 'd'], '<f>': 'b' }],
  ['[-d [<x>]] [<f>]', '-d a', { '-d': 'a', '<f>': null }],
  ['[-d [<x>]] <f>', '-d a', { '-d': true, '<f>': 'a' }],
  ['-c <a> [<b>] <f>\n\n-c <a> [<b>]  pair', '-c x y', { '-c': ['x'], '<f>': 'y' }],
  ['[--at <x_int> <y_flt>]', '--at 1 -.5', { '--at': [1, -0.5] }],
  ['[options]\n\n-I <dir>...  look', '-I a b -I c', { '-I': ['a', 'b', 'c'] }],
  ['[options] <x>\n\n--keep, --keep=all  keep', '--keep a', { '--keep': true, '<x>': 'a' }],
  ['remote add <n>', 'add x', { add: true, '<n>': 'x' }, { name: 'p remote' }],
  ['[-s=<v>]', '-s=5', { '-s': '5' }, { attached: false }],
  ['[--] <x>...', 'a -- -b --', { '--': true, '<x>': ['a', '-b', '--'] }],
  ['<a>... -- <b>...', 'w x -- y z', { '<a>': ['w', 'x'], '<b>': ['y', 'z'] }],
  ['(run -- <x> | show <y>)', 'show -- -y', { '<y>': '-y' }],
  ['[-v] <cmd> [<args>...]', '-v log -- -x', { '<args>': ['--', '-x'] }, FIRST],
  ['[-v] <cmd> [<args>...]', '-- -v x', { '<cmd>': '-v', '<args>': ['x'] }, FIRST],
  ['<cmd> [-- <args>...]', 'a -- b', { '--': true, '<args>': ['b'] }, FIRST],
  ['[-v] exec <cmd> %', '-v exec ls -v --nope', { '-v': true, '<cmd>': 'ls', '%': ['-v', '--nope'] }],
  ['[-v] exec %', 'exec ls -v', { '-v': false, '%': ['ls', '-v'] }],
  ['exec [%]', 'exec -- -l', { '%': ['-l'] }],
  ['exec %', 'exec', { '%': [] }],
  ['a\n  [--x]\nb --y', 'a --x', { a: true, '--x': true, b: false }, BARE],
  ['get\n  --id <id> --all', 'get --all --id 1', { '--id': '1', '--all': true }, BARE],
  ['x (--a) | (--b) | (--c) y', 'x y --c', { '--c': true, y: true }, BARE],
  ['x [options]\n\nOptions:\n  -n <n>  count', 'x -n 1', { '-n': '1' }, BARE],
]) {
  test(`${JSON.stringify(pattern)} on ${line}`, () => {
    assertValues(line.split(' ').filter(Boolean), settings?.bare ? pattern : `Usage: p ${pattern}`, settings, expected);
  });
}

test('values has every key, and given has those that were typed', () => {
  const doc =
    'Usage: p [options] (go | stop) [<x>] [<y>...]\n\n-n <n>  n [default: 1]\n-m <m>  m [env: M]\n-v...  v\n-q  q';
  const { values, given } = matchUsage(['-n1', 'go'], doc, { env: { M: '2' } });
  assert.deepEqual(values, {
    '-n': '1',
    '-m': '2',
    '-v': 0,
    '-q': false,
    go: true,
    stop: false,
    '<x>': null,
    '<y>': [],
  });
  assert.deepEqual(given, ['-n', 'go']);
});

test('with no Usage:, the pattern is [options] and the listed arguments', () => {
  const doc =
    'Arguments:\n  source  where from\n  count   (int) how many\n          [default: 2]\n\nOptions:\n  -v  louder';
  assert.deepEqual(matchUsage(['a', '-v'], doc).values, { '-v': true, '<source>': 'a', '<count>': 2 });
});

test('a prose heading that ends in usage: is no pattern', () => {
  assert.deepEqual(matchUsage(['a'], 'Memory usage: low (mostly\n\nUsage: p <x>').values, { '<x>': 'a' });
});

test('abbreviate, attached and stacking can be turned off', () => {
  const doc = 'Usage: p [--verbose] [-a] [-o <f>]';
  assert.throws(() => matchUsage(['--verb'], doc, { abbreviate: false }), { code: 'unknown-option' });
  assert.throws(() => matchUsage(['-ofile'], doc, { attached: false }), { code: 'attached-argument' });
  assert.throws(() => matchUsage(['-ao', 'f'], doc, { stacking: false }), { code: 'unknown-option' });
});

test('a usage keeps its settings through JSON', () => {
  const usage = JSON.parse(JSON.stringify(readUsage('find [-name <n>]', { bare: true, stacking: false })));
  assertValues(['find', '-name=x'], usage, undefined, { '-name': 'x' });
});

test('named gives a frozen view with camelCase names', () => {
  const doc = 'Usage: p <config_path> [OUT_DIR] [--dry-run] [-V] [--id=<i> | <id>] [<in file>...]';
  const view = named(matchUsage(['a', 'b', 'c'], doc));
  assert.deepEqual(view, { dryRun: false, V: false, id: 'c', configPath: 'a', outDir: 'b', inFile: [] });
  assert.ok(Object.isFrozen(view) && Object.isFrozen(view.inFile));
});

test('dots after a comma are inside one word, in a list or in a pattern', () => {
  for (const placeholder of ['<m>[,...]', '<m>,...', '<m,...>', 'M[,M]...', '<m>[,<m>...]']) {
    for (const doc of [
      `Usage: p [options] [<x>]\n\n--mode ${placeholder}  modes`,
      `Usage: p [--mode=${placeholder}] [<x>]`,
    ]) {
      assert.deepEqual(matchUsage(['--mode', 'a,b', 'x'], doc).values, { '--mode': 'a,b', '<x>': 'x' }, doc);
    }
  }
});

test("with no program's name, each line is a pattern", () => {
  const doc = 'Usage: [-q] <a>\n         [-x]\n       (--list)';
  assert.equal(matchUsage(['a', '-x'], doc).values['-x'], true);
  assert.equal(matchUsage(['--list'], doc).values['--list'], true);
});

test('a variable stands in only where no pattern fits without it, and a flag only if it is on', () => {
  const doc = 'Usage:\n  p -y <a>\n  p <b>\n  p -y go now\n\n-y  yes [env: Y]';
  assert.equal(matchUsage(['x'], doc, { env: { Y: '1' } }).values['<b>'], 'x');
  assert.equal(matchUsage(['go', 'now'], doc, { env: { Y: '1' } }).values.go, true);
  assert.throws(() => matchUsage(['go', 'now'], doc, { env: { Y: '0' } }), { message: 'missing -y' });
});

test.run();

// `choices` and `required`, wherever a table is used.
import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { cmdlineArgs, parse, readOptions } from 'preargs';
import { formatHelp, loadArgs, matchUsage, saveArgs } from 'preargs/usage';
import { test } from 'uvu';
import { folder } from '../support/files.js';
import { testTypes } from '../support/types.js';

const DOC = `Usage: p [options]
  -e, --env <name>  stage [choices: local, "prod"] [env: STAGE]
  -t, --token <t>   key [required] [env: TOKEN]
  -h, --help        help`;
const READERS = {
  cmdlineArgs: (args, env, doc = DOC) => cmdlineArgs(args, readOptions(doc), null, { env }),
  parse: (args, _env, doc = DOC) => parse(args, doc),
  matchUsage: (args, env, doc = DOC) => matchUsage(args, doc, { env }),
};

for (const [name, read] of Object.entries(READERS)) {
  test(`${name} holds to both`, () => {
    assert.ok(read(['-t', '', '-e', 'prod']));
    assert.ok(read(['-h']));
    const message = 'invalid value "prdo" for --env: expected one of local, prod';
    assert.throws(() => read(['-t', 'x', '-e', 'prdo']), { code: 'invalid-value', message });
    assert.throws(() => read([]), { code: 'missing-option', message: /^missing --token/ });
    assert.throws(() => read([], {}, '-t <t>  [required] [default: x]'), { code: 'missing-option' });
    assert.throws(() => read(['--version', '2'], {}, '--version <n>\n-t  [required]'), { code: 'missing-option' });
    for (const text of ['c', 'a b'])
      assert.throws(() => read([], {}, `-e <x>  [choices: a, b] [default: ${text}]`), { name: 'SpecError' });
  });

  if (name === 'parse') continue;
  test(`${name} takes a variable for either`, () => {
    assert.ok(read([], { TOKEN: 't', STAGE: 'prod' }));
    assert.throws(() => read([], { TOKEN: '' }), { message: 'missing --token or TOKEN' });
    assert.throws(() => read([], { TOKEN: 't', STAGE: 'x' }), { message: /"x" for --env \(from STAGE\)/ });
  });
}

test('the callback never sees a value outside the choices', () => {
  assert.throws(() => cmdlineArgs(['-e', 'x'], readOptions(DOC), assert.fail), { code: 'invalid-value' });
});

test('choices are written in several ways', () => {
  const read = (tags) => readOptions(`-e  ${tags}`)[0];
  for (const list of ['a,b', "'a' , 'b'", 'a|b', 'a b', '"a" "b"'])
    assert.deepEqual(read(`[Choices: ${list}]`), { short: 'e', hasArg: true, choices: ['a', 'b'] });
  assert.deepEqual(read('[choices: "a, b", c d, ""]').choices, ['a, b', 'c d', '']);
  assert.equal(read('[choices: "a", "b"] [default: "a"]').default, 'a');
  assert.deepEqual(read('[required for x]'), { short: 'e', description: '[required for x]' });
});

test('formatHelp writes both', () => {
  const options = [{ long: 'e', hasArg: true, placeholder: '<e>', choices: ['a b', '-c', ',', "'"], required: true }];
  for (const width of [20, 80]) assert.deepEqual(readOptions(formatHelp({ program: 'p', options }, width)), options);
});

test('a required option is asked only of the patterns that offer it', () => {
  const doc = 'Usage:\n  p push [-t <t>]\n  p list\n\n-t <t>  key [required]';
  assert.equal(matchUsage(['list'], doc).values.list, true);
  assert.throws(() => matchUsage(['push'], doc), { code: 'missing-option' });
});

test('what a variable supplied is saved and loaded without it', () => {
  for (const doc of [DOC, 'Usage: p --token=<t>\n\n--token=<t>  key [env: TOKEN]']) {
    const file = join(folder(), 'a.json');
    saveArgs(file, matchUsage([], doc, { env: { TOKEN: 't' } }));
    assert.equal(loadArgs(file).values['--token'], 't');
  }
});

test('a file saved while the tags were prose still opens, and one written by hand is held to them', () => {
  const file = join(folder(), 'a.json');
  writeFileSync(file, JSON.stringify({ version: 1, argv: ['-e', 'qa'], docstr: DOC }));
  saveArgs(file, loadArgs(file));
  assert.deepEqual([loadArgs(file).values['--env'], loadArgs(file).source.docstr], ['qa', DOC]);
  writeFileSync(file, JSON.stringify({ argv: ['-e', 'qa', '-t', 'x'], docstr: DOC }));
  assert.throws(() => loadArgs(file), { code: 'invalid-value' });
});

testTypes('both type the result', (assertCompiles) => {
  assertCompiles(`import { cmdlineArgs, readOptions } from 'preargs';
    import { matchUsage } from 'preargs/usage';
    const DOC = ${JSON.stringify(DOC)};
    typeOf(cmdlineArgs([], readOptions(DOC)).values).is<{ token: string; env?: 'local' | 'prod'; help?: boolean }>();
    typeOf(matchUsage([], DOC).values).is<{ '--env': 'local' | 'prod' | null; '--token': string; '--help': boolean }>();
    const { values } = cmdlineArgs([], [{ long: 'e', hasArg: true, choices: ['a', 'b'], required: true }]);
    typeOf(values).is<{ e: 'a' | 'b' }>();`);
});

test('a plain list of choices is read, and a range or an open list stays prose', () => {
  const read = (list) => readOptions(`-e  x [choices: ${list}]`)[0];
  for (const list of [
    'a/b/c',
    'a, b or c',
    'a, b, or c',
    'a or b or c',
    '{a,b,c}',
    "['a', 'b', 'c']",
    '(a|b|c)',
    'a / b / c',
  ])
    assert.deepEqual(read(list).choices, ['a', 'b', 'c'], list);
  for (const list of [
    ...['a/b, c/d', 'and, or', '"1-9", "..."', '2024-01, x86-64', 'bin, etc, var', '../a, ../b'],
    ...['2023-24, 2024-25', '2023-2024, 2024-2025', '4-3, 16-9', '9-16, 16-9', '18-24, 25-34'],
    ...['<, >, =', '<, =, >', '<=, <>, >=', '<5, >5', '[a], [b]', '{a}, {b}', '(a), (b)', '(, )'],
  ])
    assert.deepEqual(read(list).choices, list.replaceAll('"', '').split(', '));
  for (const list of ['linux/amd64', 'bin, etc', '0, 1-9', 'pop, rhythm and blues', '{a}'])
    assert.deepEqual(read(`${list}] [default: ${list.split(', ').at(-1)}`).choices, list.split(', '));
  assert.deepEqual(read('a/b] [default: a').choices, ['a', 'b']);
  assert.equal(read('en, de, ...] [default: en').choices, undefined);
  for (const list of [
    '1-9',
    '1..9',
    '1 to 9',
    'a-z',
    '0, 2-5',
    '1-5, 10-20',
    '1 - 9',
    '<10',
    '0 <= n < 10',
    'en, de, etc',
    'a (default) b',
    'en, de, ...',
    'en de …',
    'en, de, etc.',
    'auto, <n>',
    'a (default), b',
  ])
    assert.deepEqual(read(list), { short: 'e', hasArg: true, description: `x [choices: ${list}]` });
});

testTypes('a plain list of choices is read, and a range or an open list stays prose: the types', (assertCompiles) => {
  assertCompiles(`import { cmdlineArgs, readOptions } from 'preargs';
    ${['a/b', '1-9', 'a, ...', '{a,b}'].map((list, n) => `const v${n} = cmdlineArgs([], readOptions('-e <x>  x [choices: ${list}]')).values; v${n}.e = 'other';`).join('\n')}`);
});

test('formatHelp writes a description that speaks of a tag, and choices that look like a range', () => {
  const options = [
    { long: 'a', description: 'is [required] by some, with [choices: a, b] or a [string]' },
    { long: 'b', hasArg: true, choices: ['1-9'] },
    { long: 'c', hasArg: true, choices: ['x/y'], description: '[choices: a, b]' },
  ];
  const help = formatHelp({ program: 'p', options }, 200);
  assert.match(help, /is `\[required\]` by some, with `\[choices: a, b\]` or a `\[string\]`/);
  assert.deepEqual(
    readOptions(help).map(({ hasArg, choices, required }) => [hasArg, choices, required]),
    options.map(({ hasArg, choices }) => [hasArg, choices, undefined]),
  );
});

test('a required option is not asked for in an alternative that was not taken', () => {
  const doc =
    'Usage: p (push [-t <t>] | list) [--a | --b]\n\n-t <t>  key [required]\n--a  x [required]\n--b  x [required]';
  assert.equal(matchUsage(['list', '--b'], doc).values['-t'], null);
  for (const args of [['push', '--a'], ['list']])
    assert.throws(() => matchUsage(args, doc), { code: 'missing-option' });
});

testTypes('a required option is not asked for in an alternative that was not taken: the types', (assertCompiles) => {
  assertCompiles(`import { matchUsage } from 'preargs/usage';
    const { values } = matchUsage([], 'Usage: p (--a=<x> | --b=<x>) [options]\\n\\n--a=<x>  x [required]\\n--b=<x>  x [required]\\n--c=<x>  x [required]');
    typeOf([values['--a'], values['--c']] as const).is<readonly [string | null, string]>();`);
});

test('what an earlier release saved opens, as text too', () => {
  const home = folder({
    'old.txt': '-e qa\n',
    'old.json': JSON.stringify({ version: 1, argv: ['-e', 'qa'], docstr: DOC }),
    'joined.txt': '-b x\n',
  });
  saveArgs(join(home, 'new.txt'), loadArgs(join(home, 'old.json')));
  for (const name of ['old.txt', 'new.txt'])
    assert.equal(loadArgs(join(home, name), { doc: DOC }).values['--env'], 'qa');
  assert.deepEqual(loadArgs(join(home, 'joined.txt'), { doc: 'Usage: p [options]\n\n-a  -b <x>  both' }).values, {
    '-a': 'x',
  });
});

test('a required option that stands in the remainder is said to be too late', () => {
  const options = readOptions('-r, --repo <r>  where [required]');
  for (const word of ['-r', '--repo', '--repo=x'])
    assert.throws(() => cmdlineArgs(['init', word], options), {
      message: 'missing --repo; options go before the command',
    });
  assert.throws(() => cmdlineArgs(['init', '--report'], options), { message: 'missing --repo' });
});

test('a --help or --version that its variable turns on waives the required options below it', () => {
  const options = readOptions('--version  print it [env: SHOW]\n-t <t>  key [required]');
  assert.deepEqual(cmdlineArgs([], options, { env: { SHOW: '1' } }).values, { version: true });
  assert.throws(() => cmdlineArgs([], options, { env: { SHOW: '0' } }), { code: 'missing-option' });
});

test.run();

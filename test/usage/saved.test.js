import assert from 'node:assert/strict';
import { chmodSync, lstatSync, readdirSync, readFileSync, statSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { loadArgs, matchUsage, merge, saveArgs } from 'preargs/usage';
import { parse as parseToml } from 'smol-toml';
import { test } from 'uvu';
import { folder, project, ROOT } from '../support/files.js';
import { printed, run } from '../support/processes.js';
import { holds, textOf } from '../support/property.js';

const DOC = `Usage: fit [options] [<file>...]

Options:
  --rounds INT  passes [default: 20]
  --tag <t>     a "label" [env: TAG]
  --fast        skip checks
`;
const NAMES = ['a.json', 'a.toml', 'a.txt'];
const scratch = folder();
const match = (line, settings) => matchUsage(line.split(' '), DOC, settings);
const load = (name, text, settings) => loadArgs(join(folder({ [name]: text }), name), settings);

function throughFile(name, parsed, settings) {
  saveArgs(join(scratch, name), parsed);
  return loadArgs(join(scratch, name), { doc: parsed.source.docstr, ...settings });
}

test('merge takes each key from the first that was given it, else from the first', () => {
  const base = matchUsage(['--rounds=5', '--tag=b', 'x'], `${DOC.replace('20', '9')}  --more  more`);
  const { values, given } = merge(match('--rounds=20 --fast'), base);
  assert.deepEqual(values, { '--rounds': 20, '--tag': 'b', '--fast': true, '<file>': ['x'], '--more': false });
  assert.deepEqual(given, ['--rounds', '--fast', '--tag', '<file>']);
  assert.equal(merge(match('x'), matchUsage([], DOC.replace('20', '9'))).values['--rounds'], 20);
});

for (const name of NAMES) {
  test(`${name}: settings, variables, merges and checks all come back`, () => {
    const other = matchUsage(['--own=1'], 'Usage: p [--own=<n>] [--unset=<u>]');
    for (const parsed of [
      match('--fast a --tag', { optionsFirst: true, aliases: true }),
      match('a', { env: { TAG: 'from env' } }),
      merge(merge(match('--fast'), match('--rounds=3 b')), other),
      match('--tag=a,b', { check: { '--tag': (tag) => tag.split(',') } }),
    ]) {
      assert.deepEqual(throughFile(name, parsed), parsed);
    }
  });

  test(`${name}: a check is run once, and one whose result is no JSON keeps the word`, () => {
    const check = { '--tag': (word) => new URL(word), '--rounds': (n) => n * 2 };
    const parsed = match('--tag=file:///a --rounds=2', { check });
    assert.deepEqual(throughFile(name, parsed, { check }), parsed);
    assert.equal(throughFile(name, parsed).values['--tag'], 'file:///a');
  });
}

const anyText = textOf(
  [...'\'"\\\n\r\t #$`a=\0\x7f\ufeff\ufffd\u00a0\u2028é', '"""', "'''", '\r\n', '# preargs: {', "$'"],
  6,
);

test('any words and any doc survive each format, and a real TOML parser agrees', () => {
  holds(300, fc.array(anyText), anyText, (words, prose) => {
    const parsed = matchUsage(['--', ...words], `${DOC}\nx${prose}`, { env: { TAG: prose } });
    for (const name of NAMES) assert.deepEqual(throughFile(name, parsed), parsed);
    const { version, argv, docstr } = parseToml(readFileSync(join(scratch, 'a.toml'), 'utf8'));
    assert.deepEqual([version, argv, docstr], [1, ['--', ...words], parsed.source.docstr]);
  });
});

test('half a surrogate pair survives, or is refused by TOML', () => {
  const parsed = match('\ud800');
  for (const name of ['a.json', 'a.txt']) assert.deepEqual(throughFile(name, parsed), parsed);
  assert.throws(() => throughFile('a.toml', parsed), { name: 'SpecError', message: /a\.toml: TOML cannot hold/ });
});

test('a real shell reads the text file as the same words', () => {
  const words = ['a b', "it's", '', '$(false)', '*', '~', '#', 'x\ny'];
  throughFile('a.txt', matchUsage(words, DOC, { env: { TAG: "'\n`false`" } }));
  const result = run('sh', ['-c', 'eval "set -- $(cat a.txt)"; printf "[%s]" "$@"'], { cwd: scratch });
  assert.deepEqual(result, printed(words.map((word) => `[${word}]`).join('')));
});

test('the files that version 1 wrote still open', () => {
  for (const name of ['saved.json', 'saved.toml', 'saved.txt']) {
    const { values, given } = loadArgs(join(ROOT, 'test/fixtures/version-1', name), { doc: DOC });
    assert.deepEqual(values, { '--rounds': 3, '--tag': ['x', 'y'], '--fast': true, '<file>': ["it's é.txt", '-b'] });
    assert.deepEqual(given, ['--tag', '--fast', '<file>', '--rounds']);
  }
});

test('files written by hand load', () => {
  const toml = `\ufeff# my run
"argv" = [ # the words
  "a\\tb\\u00e9", 'C:\\dir',
  """x "y" \\
     z""""  , '''
it's''',
]
seed = 7
docstr = '''
Usage: p <w>...
''' # done`.replaceAll('\n', '\r\n');
  const words = ['a\tbé', 'C:\\dir', 'x "y" z"', "it's"];
  assert.deepEqual(parseToml(toml.slice(1)).argv, words);
  assert.deepEqual(load('a.TOML', toml).values, { '<w>': words });
  assert.deepEqual(load('a.json', '{"argv": ["x"], "docstr": "Usage: p <w>"}').values, { '<w>': 'x' });
  const text = '# mine\r\n--tag "a \\"b\\" $X" \\\r\n  c\\ d e#f # note\r\n';
  assert.deepEqual(load('args', text, { doc: DOC }).source.argv, ['--tag', 'a "b" $X', 'c d', 'e#f']);
});

for (const [name, text, message] of [
  ['a.json', '{"argv": [', /a\.json: damaged JSON/],
  ['a.json', '[]', /expected a JSON object/],
  ['a.json', '{"version": 2}', /has version 2, and needs a later preargs/],
  ['a.json', '{"argv": [1], "docstr": ""}', /argv must be a list of strings/],
  ['a.json', '{"argv": [], "docstr": "", "values": {"a": {}}}', /values are damaged/],
  ['a.json', '{"argv": [], "docstr": "Usage: p ["}', /a\.json: its doc: line 1, column 10/],
  ['a.json', '{"argv": ["x"], "docstr": "Usage: p"}', /a\.json: unexpected x/],
  ['a.toml', 'version = 2\n[new]', /has version 2/],
  ['a.toml', '', /argv must be a list of strings/],
  ['a.toml', '\n[table]', /line 2: tables are not supported/],
  ['a.toml', '\na.b = 1', /line 2: expected key = value/],
  ['a.toml', 'a = 1\na = 2', /line 2: a is set twice/],
  ['a.toml', '\na = 1.5', /line 2: expected a quoted string/],
  ['a.toml', '\na = """x\n\n', /line 2: a string is never closed/],
  ['a.toml', 'a = [\n"x"\n"y"]', /line 3: expected , or \]/],
  ['a.toml', 'a = "C:\\dir"', /line 1: an unknown escape/],
  ['a.toml', 'a = "x" b', /line 1: expected the end of the line/],
  ['a.txt', 'a\n"b', /line 2: an unclosed "/],
  ['a.txt', 'a', /needs settings\.doc/],
]) {
  test(`${name}: ${message.source}`, () => assert.throws(() => load(name, text), { message }));
}

test('saving keeps a link and the permissions, and refuses what is no file', () => {
  const home = folder({ 'real.json': '' });
  chmodSync(join(home, 'real.json'), 0o600);
  symlinkSync('real.json', join(home, 'link.json'));
  saveArgs(join(home, 'link.json'), match('a'));
  assert.ok(lstatSync(join(home, 'link.json')).isSymbolicLink());
  assert.equal(statSync(join(home, 'real.json')).mode & 0o777, 0o600);
  assert.deepEqual(loadArgs(join(home, 'real.json')), match('a'));
  assert.throws(() => saveArgs(home, match('a')), { name: 'SpecError', message: /cannot be saved: it is a folder/ });
  assert.throws(() => saveArgs(join(home, 'no/a.json'), match('a')), { message: /cannot be saved: no such file/ });
});

test('a save that fails half way leaves the old file whole', () => {
  const cwd = project({
    'out/a.json': 'old',
    'save.js': `import { matchUsage, saveArgs } from 'preargs/usage';
      try { saveArgs('out/a.json', matchUsage(['x'.repeat(1e5)], 'Usage: p <x>')); } catch (error) { console.log(error.message); }`,
  });
  assert.match(
    run('sh', ['-c', 'ulimit -f 8; node save.js'], { cwd }).stdout,
    /^out\/a\.json: cannot be saved: .*too large/,
  );
  assert.deepEqual([readdirSync(join(cwd, 'out')), readFileSync(join(cwd, 'out/a.json'), 'utf8')], [['a.json'], 'old']);
});

test("TOML's other ways to write an integer", () => {
  const file = join(
    folder({ 'a.toml': 'version = 0x1\nargv = []\ndocstr = "Usage: p"\nsteps = [1_000, 0o7, 0b1]' }),
    'a.toml',
  );
  assert.deepEqual(loadArgs(file).values, {});
});

test.run();

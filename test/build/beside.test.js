// preargs build --inline -o
import assert from 'node:assert/strict';
import { cpSync, existsSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'uvu';
import { buildAndRun } from '../support/build.js';
import { BIN, cases, folder, ROOT } from '../support/files.js';
import { checkCase } from '../support/launchers.js';
import { preargs, printed, refused, run } from '../support/processes.js';
import { testInShells, withPlainBash } from '../support/shells.js';
import { testWith } from '../support/tools.js';

const script = (before = '') => `#!/bin/sh
# Usage: dev [options] <command>
#   -e, --env <name>   stage [default: local]
#   -h, --help         show this help
# Exports:
#   load ./.env
set -eu
${before}
# >>> preargs >>>
# <<< preargs <<<
echo "$opt_env $A $*"
set | grep _pa_ || :
`;
const MISMATCH = refused(
  125,
  'dev: dev.args.sh is missing, or was not built with this script; run preargs build --inline',
);
const read = (cwd, name) => readFileSync(join(cwd, name), 'utf8');
const contents = (cwd) => readdirSync(cwd).map((name) => [name, read(cwd, name)]);

function built(out = 'dev.args.sh', files = {}) {
  const cwd = folder({ dev: script(), '.env': 'A=mine', ...files });
  assert.deepEqual(preargs(['build', '--inline', '-o', out, 'dev'], { cwd }), printed(''));
  return cwd;
}

for (const each of cases('inline.json')) {
  test(each.name, () =>
    checkCase(each, (file, args, settings) =>
      buildAndRun(['--inline', '-o', `${file}.args.sh`, file], file, args, settings),
    ),
  );
}

testWith(['shellcheck'], 'at most 9 lines stand between the markers, and both files pass shellcheck', (shellcheck) => {
  const cwd = built();
  assert.ok(/>>>\n([\s\S]*)\n# <<</.exec(read(cwd, 'dev'))[1].split('\n').length <= 9);
  for (const name of ['dev', 'dev.args.sh']) assert.deepEqual(run(shellcheck, [name], { cwd }), printed(''));
  assert.deepEqual(preargs(['check', 'dev', 'dev.args.sh'], { cwd }), printed(''));
});

testInShells([], 'it is found from any folder, through links and after a cd, and ./ is beside the script', (shells) => {
  const out = "lib/it's $(touch ran) é.sh";
  const home = built(out, { dev: script('cd /'), 'lib/.env': 'A=wrong' });
  const cwd = folder({ '.env': 'A=wrong', 'bin/x': '' });
  symlinkSync(home, join(cwd, 'project'));
  symlinkSync('../project/dev', join(cwd, 'bin/near'));
  symlinkSync(join(cwd, 'bin/near'), join(cwd, 'far'));
  for (const [shell, ...flags] of withPlainBash(shells)) {
    for (const name of [join(home, 'dev'), 'project/dev', 'bin/near', 'far'])
      assert.deepEqual(run(shell, [...flags, name, '-e', 'x', 'up', '-e'], { cwd }), printed('x mine up -e\n'), shell);
  }
  assert.ok(!existsSync(join(cwd, 'ran')));
  assert.deepEqual(preargs(['check', 'far'], { cwd }), printed(''));
});

testInShells([], 'a file that is missing, empty or cut off ends the script', (shells) => {
  const cwd = built('dev.args.sh', { dev: script('set +e') });
  const whole = read(cwd, 'dev.args.sh');
  for (const text of [undefined, '', whole.slice(0, whole.length / 2)]) {
    if (text === undefined) rmSync(join(cwd, 'dev.args.sh'));
    else writeFileSync(join(cwd, 'dev.args.sh'), text);
    for (const [shell, ...flags] of withPlainBash(shells)) {
      const result = run(shell, [...flags, 'dev'], { cwd });
      if (text) assert.ok(result.status > 0 && !result.stdout, shell);
      else assert.deepEqual(result, MISMATCH);
    }
  }
});

/** The files that 0.2.0 wrote, which have no fingerprint. */
const RELEASED = join(ROOT, 'test/fixtures/block-0.2.0');

testInShells([], 'a block runs only with the file that was built with it', (shells) => {
  const homes = [
    built(),
    built('dev.args.sh', { dev: script().replace('#   -h', '#   -n  pretend\n#   -h') }),
    RELEASED,
  ];
  const other = folder({ other: script() });
  preargs(['build', '--inline', '-o', 'dev.args.sh', 'other'], { cwd: other });
  for (const [from, fileFrom] of homes.flatMap((home) => [...homes, other].map((each) => [home, each]))) {
    const cwd = folder({ dev: read(from, 'dev'), 'dev.args.sh': read(fileFrom, 'dev.args.sh') });
    for (const [shell, ...flags] of withPlainBash(shells)) {
      // The help would be the first sign of the file's own code.
      const result = run(shell, [...flags, 'dev', '-h'], { cwd });
      if (from === fileFrom) assert.match(result.stdout, /^Usage: dev/);
      else assert.deepEqual({ ...result, stderr: result.stderr.replace(/^other/, 'dev') }, MISMATCH, shell);
    }
  }
});

testInShells([], "the script's own lines may change, also to any IFS", (shells) => {
  const cwd = built();
  const before = read(cwd, 'dev');
  for (const line of ['IFS=0123456789abcdef', 'IFS=; set -af', 'echo() { command echo "$@"; }\n\n']) {
    writeFileSync(join(cwd, 'dev'), before.replace('set -eu\n', `set -eu\n${line}\n`));
    for (const [shell, ...flags] of withPlainBash(shells))
      assert.deepEqual(run(shell, [...flags, 'dev', 'up'], { cwd }), printed('local mine up\n'), shell + line);
  }
});

testInShells([], 'the block gives no value to a variable that the file did not set', (shells) => {
  const cwd = built();
  writeFileSync(join(cwd, 'dev.args.sh'), `${read(cwd, 'dev.args.sh')}unset opt_env\n`);
  for (const [shell, ...flags] of withPlainBash(shells)) {
    const { status, stdout, stderr } = run(shell, [...flags, 'dev', 'up'], { cwd });
    assert.deepEqual([status > 0, stdout, stderr.includes('opt_env')], [true, '', true], shell);
  }
});

test('the block and the file of 0.2.0 are found and rewritten', () => {
  const cwd = folder({ dev: read(RELEASED, 'dev'), 'dev.args.sh': read(RELEASED, 'dev.args.sh') });
  assert.equal(preargs(['check', 'dev'], { cwd }).status, 1);
  assert.deepEqual(preargs(['build', '--inline', 'dev'], { cwd }), printed(''));
  assert.deepEqual(
    [preargs(['check', 'dev'], { cwd }), run('./dev', ['up'], { cwd })],
    [printed(''), printed('local up\n')],
  );
});

test('a later build, --check and check find the file from the block', () => {
  const home = built('lib/args.sh', { 'lib/x': '' });
  const dev = join(home, 'dev');
  const statuses = () => [preargs(['build', '--inline', '--check', dev]).status, preargs(['check', dev]).status];
  for (const spoil of [
    () => writeFileSync(dev, read(home, 'dev').replace('local', 'test')),
    () => rmSync(join(home, 'lib/args.sh')),
  ]) {
    spoil();
    assert.deepEqual(statuses(), [1, 1]);
    assert.deepEqual(preargs(['build', '--inline', dev]), printed(''));
    assert.deepEqual([statuses(), run(dev, [])], [[0, 0], printed('test mine \n')]);
  }
});

test('a generated file that an editor gave a byte-order mark is built again', () => {
  const cwd = built('dev.args.sh', { m: 'Run: true' });
  for (const [name, words] of [
    ['dev.args.sh', ['--inline', 'dev']],
    ['whole', ['-o', 'whole', 'm']],
  ]) {
    preargs(['build', ...words], { cwd });
    const text = read(cwd, name);
    for (const encoding of ['utf8', 'utf16le']) {
      writeFileSync(join(cwd, name), `\ufeff${text}`, encoding);
      assert.equal(preargs(['build', '--check', ...words], { cwd }).status, 1);
      assert.deepEqual([preargs(['build', ...words], { cwd }), read(cwd, name)], [printed(''), text]);
    }
  }
});

test('a block keeps its own code until -o moves it out', () => {
  const cwd = folder({ dev: script(), '.env': 'A=mine' });
  for (const _again of [1, 2]) preargs(['build', '--inline', 'dev'], { cwd });
  assert.deepEqual([readdirSync(cwd).sort(), read(cwd, 'dev').includes('pa_main')], [['.env', 'dev'], true]);
  preargs(['build', '--inline', '-o', 'dev.args.sh', 'dev'], { cwd });
  assert.deepEqual(contents(cwd), contents(built()));
});

test("it overwrites no file of someone else's, nor another script's, and then changes nothing", () => {
  const cwd = built('dev.args.sh', { 'mine.sh': 'echo mine' });
  cpSync(join(cwd, 'dev'), join(cwd, 'copy'));
  const before = contents(cwd);
  for (const [words, problem] of [
    [['-o', 'mine.sh', 'dev'], /mine\.sh: was not written by preargs/],
    [['-o', './dev', 'dev'], /is the source/],
    [['-o', 'none/x', 'dev'], /cannot be saved: no such file/],
    [['-o', '.', 'dev'], /cannot be saved: it is a folder/],
    [['-o', 'a\nb', 'dev'], /control character/],
    [['copy'], /dev\.args\.sh: holds the code of dev; name another file with -o/],
  ]) {
    const { status, stderr } = preargs(['build', '--inline', ...words], { cwd });
    assert.deepEqual([status, stderr.split('\n').length, contents(cwd)], [125, 2, before]);
    assert.match(stderr, problem);
  }
});

test('if one of the two files cannot be written, neither is', () => {
  const cwd = folder({ dev: script(`: ${'x'.repeat(200_000)}`) });
  const before = contents(cwd);
  const line = 'ulimit -f 100; node "$0" build --inline -o dev.args.sh dev';
  assert.match(run('sh', ['-c', line, BIN], { cwd }).stderr, /dev: cannot be saved: .*too large/);
  assert.deepEqual(contents(cwd), before);
});

test.run();

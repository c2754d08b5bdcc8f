// On a launcher that `run` accepts, `check` exits 0 or 1.
// biome-ignore-all lint/suspicious/noTemplateCurlyInString: they are a launcher's templates
import assert from 'node:assert/strict';
import fc from 'fast-check';
import { test } from 'uvu';
import { situation } from '../build/random.js';
import { BIN, folder } from '../support/files.js';
import { preargs, printed, run } from '../support/processes.js';
import { floorOf, samples } from '../support/property.js';

const DASHED = '--opt <x>  level [choices: -O1, -O2] [env: OPT]\nGreedy: no';
const launcher = (help, step) => `Usage: m\n${help}\nExports:\n  ${step}\nRun: true`;

for (const [help, step, args = []] of [
  [DASHED, 'A = ${OPT:-}'],
  [DASHED, 'A = {opt}'],
  ['-O <x>  level [choices: -1, -x]\nGreedy: no', 'A = {O}'],
  ['--home <x>  where [choices: a, b] [env: HOME]', 'A = {home}', ['--home', 'a']],
  ['-c[=<x>]  kind [choices: lasspath]\n-classpath <p>  classes [env: P]', 'A = {c}'],
  ['-h[<x>]  kind [choices: elp]\n-help, --help  help', 'A = {h}'],
]) {
  test(`${help} is sound, and the next file is checked`, () => {
    const cwd = folder({ m: launcher(help, step), next: '-m {a,b}' });
    assert.deepEqual(preargs(['run', 'm', ...args], { cwd }), printed(''));
    const { stdout, ...result } = preargs(['check', 'm', 'next'], { cwd });
    assert.deepEqual([result, stdout.split(':')[0]], [{ status: 1, stderr: '' }, 'next']);
  });
}

test('the file of a choice that starts with a dash is read', () => {
  const cwd = folder({ m: launcher(DASHED, 'load? .env{opt}'), '.env-O2': 'what is this' });
  assert.equal(preargs(['check', 'm'], { cwd }).stdout, '.env-O2:1: expected NAME=value\n');
});

test('a block that runs but cannot be built again is a finding', () => {
  const cwd = folder({ m: '#!/bin/sh\n# Usage: m\n# Run: true\n# >>> preargs >>>\n:\n# <<< preargs <<<\n' });
  assert.deepEqual(preargs(['run', 'm'], { cwd }), printed(''));
  const stdout = 'm:3: with an inline block, the script runs its command itself; remove Run:\n';
  assert.deepEqual(preargs(['check', 'm'], { cwd }), { status: 1, stdout, stderr: '' });
});

test('a launcher in a pipe may have a ./ that its run does not need', () => {
  for (const command of ['run', 'check']) {
    const words = [BIN, launcher('-d  docker', 'load? {d?./x:}'), command];
    assert.deepEqual(
      run('sh', ['-c', 'echo "$1" | node "$0" "$2" /dev/stdin', ...words], { cwd: folder() }),
      printed(''),
    );
  }
});

test('it holds for random launchers, with any choices', () => {
  const choices = fc.subarray(['-O1', '--', '-e', '--help', '""', '=', '-5']);
  const statuses = samples(120, fc.tuple(situation, choices)).flatMap(([{ files }, more]) => {
    const m = files.m.replace(/\[choices: /g, `$&${more.map((each) => `${each}, `).join('')}`);
    const cwd = folder({ ...files, m });
    // Only a file that is refused as a whole is reported in the name of preargs.
    if (/^preargs: /.test(preargs(['run', '--dry-run', 'm'], { cwd }).stderr)) return [];
    const { status, stderr } = preargs(['check', 'm'], { cwd });
    assert.deepEqual([status <= 1, stderr], [true, ''], m);
    return status;
  });
  assert.ok(statuses.length > floorOf(60));
});

test.run();

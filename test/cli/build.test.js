import assert from 'node:assert/strict';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'uvu';
import { folder } from '../support/files.js';
import { preargs, printed, refused, run } from '../support/processes.js';
import { built } from '../support/shells.js';

const m = '-e <x>  stage\nRun: echo {e}';

test('it prints what it would write beside the file: the same bytes anywhere, and only the parts in use', () => {
  const text = readFileSync(built({ m }).script, 'utf8');
  assert.deepEqual(preargs(['build', join(folder({ m }), 'm')]), printed(text));
  assert.match(text, /^#!\/bin\/sh\n# Built by preargs from m\./);
  assert.doesNotMatch(text, /pa_load|pa_locate|awk/);
});

test('--check says whether the output is stale, and writes nothing', () => {
  const { cwd, script } = built({ m });
  const check = (out) => preargs(['build', 'm', '--check', '-o', out], { cwd });
  assert.deepEqual(check('built'), printed(''));
  writeFileSync(join(cwd, 'm'), `${m}!`);
  for (const out of ['built', 'none'])
    assert.deepEqual(check(out), refused(1, `preargs: ${out}: is stale; build it again from m`));
  assert.deepEqual(run(script, ['-e', 'a']), printed('a\n'));
  assert.deepEqual(preargs(['build', '-o', 'built', 'm'], { cwd }), printed(''));
  assert.deepEqual(run(script, ['-e', 'a']), printed('a!\n'));
  assert.equal(preargs(['build', '--check', 'm'], { cwd }).status, 2);
});

test("it overwrites neither its source nor another's file", () => {
  const cwd = folder({ m, other: '#!/bin/sh\n', 'sub/x': '' });
  for (const [out, message] of [
    ['./m', 'is the source, which is never overwritten'],
    ['other', 'was not written by preargs build, so it is left as it is; remove it first'],
    ['sub', 'cannot be saved: it is a folder'],
    ['none/x', 'cannot be saved: no such file or directory'],
  ]) {
    assert.deepEqual(preargs(['build', '-o', out, 'm'], { cwd }), refused(125, `preargs: ${out}: ${message}`));
  }
  assert.deepEqual(
    ['m', 'other'].map((name) => readFileSync(join(cwd, name), 'utf8')),
    [m, '#!/bin/sh\n'],
  );
});

test("a faulty source fails with run's message, and leaves the old output whole", () => {
  const { cwd, script } = built({ m });
  const old = readFileSync(script, 'utf8');
  for (const text of ['Run: {none}', '-a', 'Run: preargs run ./m', '-a\n--a\nRun: x']) {
    writeFileSync(join(cwd, 'm'), text);
    const result = preargs(['build', '-o', 'built', 'm'], { cwd });
    assert.deepEqual([result.status, result], [125, preargs(['run', 'm'], { cwd })]);
  }
  assert.deepEqual([readFileSync(script, 'utf8'), readdirSync(cwd).sort()], [old, ['built', 'm']]);
});

test('a variable that sh cannot have is refused', () => {
  const cwd = folder({ m: '-a  x [env: a.b]\nRun: true' });
  assert.deepEqual(preargs(['build', 'm'], { cwd }), refused(125, 'preargs: m: sh cannot have a variable named a.b'));
});

test.run();

import assert from 'node:assert/strict';
import { join } from 'node:path';
import { test } from 'uvu';
import { folder, ROOT } from './support/files.js';
import { node } from './support/processes.js';

function runSuite(body) {
  const source = `import { test } from '${import.meta.resolve('uvu')}'; test('fine', () => {}); ${body}; test.run();`;
  const { status, stdout } = node([join(ROOT, 'test/run.js'), join(folder({ 'a.mjs': source }), 'a.mjs')]);
  return [status, stdout.trimEnd().split('\n').at(-1)];
}

test('a passing file passes', () => assert.deepEqual(runSuite(''), [0, '1 passed, 0 failed, 0 skipped']));

test('a failing test fails the run', () => {
  assert.deepEqual(runSuite("test('x', () => { throw new Error('no'); })"), [1, '1 passed, 1 failed, 0 skipped']);
});

test('a promise that never settles fails the run', () => {
  assert.deepEqual(runSuite("test('x', () => new Promise(() => {}))"), [1, '0 passed, 1 failed, 0 skipped']);
});

test('process.exit(0) fails the run', () => {
  assert.deepEqual(runSuite("test('x', () => process.exit(0))"), [1, '0 passed, 1 failed, 0 skipped']);
});

/** Runs two files on a machine whose only shells are `shells`, which may be any program. */
function runWithOnly(shells, env) {
  const file = (body) => `import { test } from '${import.meta.resolve('uvu')}';
    import { testInShells } from '${import.meta.resolve('./support/shells.js')}'; ${body}; test.run();`;
  const cwd = folder({
    'a.mjs': file(
      `testInShells([], 'a', ({ length }) => { if (length !== ${shells.length}) throw new Error(length); })`,
    ),
    'b.mjs': file("testInShells(['zsh'], 'b', () => { throw new Error('no'); })"),
    ...Object.fromEntries(shells.map((name) => [name, '#!/bin/sh'])),
  });
  const { status, stdout } = node([join(ROOT, 'test/run.js'), 'a.mjs', 'b.mjs'], { cwd, env: { PATH: cwd, ...env } });
  return [status, stdout.match(/^\w+ +\w\.mjs/gm).sort(), ...stdout.trimEnd().split('\n').slice(-2)];
}

test('a test runs in the shells that are there, and the run names what is missing', () =>
  assert.deepEqual(runWithOnly(['bash', 'dash']), [
    0,
    ['ok   a.mjs', 'skip b.mjs'],
    'Missing tools: busybox, mksh, zsh. On Debian x64, .ci/run installs them.',
    '1 passed, 0 failed, 1 skipped',
  ]));

test('with no shell, it is skipped', () =>
  assert.deepEqual(runWithOnly([]).slice(0, 2), [1, ['skip a.mjs', 'skip b.mjs']]));

test('under REQUIRE_TOOLS, a missing shell fails it', () =>
  assert.deepEqual(runWithOnly(['bash', 'dash', 'zsh'], { REQUIRE_TOOLS: '1' }).slice(0, 2), [
    1,
    ['FAIL a.mjs', 'FAIL b.mjs'],
  ]));

test.run();

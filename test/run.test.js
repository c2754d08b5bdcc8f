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

test.run();

// A file that is replaced keeps its owner and group. Only root can set that up, and anyone else tests the plain case.
import assert from 'node:assert/strict';
import { chmodSync, chownSync, linkSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { matchUsage, saveArgs } from 'preargs/usage';
import { test } from 'uvu';
import { folder } from '../support/files.js';
import { node, preargs, printed, run } from '../support/processes.js';
import { testWith } from '../support/tools.js';

const isRoot = process.getuid() === 0;
const [USER, GROUP] = isRoot ? [1234, 5678] : [process.getuid(), process.getgroups().at(-1)];

function fileOf(name, text, mode) {
  const file = join(folder({ [name]: text }), name);
  chownSync(file, USER, GROUP);
  chmodSync(file, mode);
  return file;
}

function stateOf(file) {
  const { uid, gid, mode } = statSync(file);
  return [uid, gid, mode & 0o777];
}

test('build --inline keeps the owner, the group and the mode', () => {
  const file = fileOf('m', '#!/bin/sh\n# Usage: m\n#   -a  all\n', 0o700);
  assert.deepEqual(preargs(['build', '--inline', file]), printed(''));
  assert.deepEqual([...stateOf(file), readFileSync(file, 'utf8').includes('>>>')], [USER, GROUP, 0o700, true]);
});

test('so does saveArgs, and a hard link keeps the old text', () => {
  const file = fileOf('args.txt', 'old', 0o600);
  linkSync(file, `${file}.link`);
  saveArgs(file, matchUsage(['new'], 'Usage: p <x>'));
  assert.deepEqual(stateOf(file), [USER, GROUP, 0o600]);
  assert.deepEqual([readFileSync(file, 'utf8'), readFileSync(`${file}.link`, 'utf8')], ['new\n', 'old']);
});

testWith(['Node 22.15'], "a file is replaced under Node's permission model", (older) => {
  const file = fileOf('args.txt', 'old', 0o666);
  const code = `const { matchUsage, saveArgs } = await import('${import.meta.resolve('preargs/usage')}');
    saveArgs(process.argv[1], matchUsage(['new'], 'Usage: p <x>'));`;
  const flags = ['--permission', '--allow-fs-read=*', '--allow-fs-write=*', '--input-type=module'];
  assert.deepEqual(run(older, [...flags, '-e', code, file]), printed(''));
  assert.deepEqual([readFileSync(file, 'utf8'), stateOf(file)[2]], ['new\n', 0o666]);
});

if (isRoot) {
  test('another user of the group keeps the group, and still saves', () => {
    const file = fileOf('args.txt', 'old', 0o660);
    chmodSync(join(file, '..'), 0o777);
    chmodSync(join(file, '../..'), 0o711);
    const code = `const { matchUsage, saveArgs } = await import('${import.meta.resolve('preargs/usage')}');
      process.setgroups([${GROUP}]); process.setgid(99); process.setuid(99);
      saveArgs(process.argv[1], matchUsage(['new'], 'Usage: p <x>'));`;
    assert.deepEqual(node(['--input-type=module', '-e', code, file]), printed(''));
    assert.deepEqual(stateOf(file), [99, GROUP, 0o660]);
  });
}

test.run();

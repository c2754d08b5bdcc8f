// A wrapper that has its command's name.
import assert from 'node:assert/strict';
import { symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { test } from 'uvu';
import { folder, project } from '../support/files.js';
import { preargs, printed, refused, run } from '../support/processes.js';

const wrapper = (mark) => `#!/usr/bin/env -S preargs run --\nRun: tool ${mark}\n`;
const FILES = {
  'a/tool': wrapper('a'),
  'b/tool': wrapper('b'),
  'real/tool': '#!/bin/sh\necho real "$@"',
  'link/x': '',
};

for (const engine of ['run', 'built']) {
  test(`${engine}: it runs the next one in PATH`, () => {
    const cwd = project({ ...FILES, 'a/source': wrapper('a'), 'b/source': wrapper('b') });
    for (const name of engine === 'built' ? ['a', 'b'] : []) {
      run('rm', [`${name}/tool`], { cwd });
      assert.deepEqual(preargs(['build', '-o', `${name}/tool`, `${name}/source`], { cwd }), printed(''));
    }
    symlinkSync('../a/tool', join(cwd, 'link/tool'));
    const start = (command, ...folders) => {
      const PATH = [
        ...[...folders, 'node_modules/.bin'].map((each) => join(cwd, each)),
        dirname(process.execPath),
        '/usr/bin',
      ];
      return run(command, ['up'], { cwd, env: { PATH: PATH.join(':') } });
    };
    assert.deepEqual(start('tool', 'a', 'real'), printed('real a up\n'));
    assert.deepEqual(start('tool', 'link', 'a', 'a', 'real'), printed('real a up\n'));
    assert.deepEqual(start('tool', 'a', 'b', 'real'), printed('real b a up\n'));
    assert.deepEqual(start('a/tool', 'real', 'a'), printed('real a up\n'));
    const name = engine === 'built' ? 'source' : 'tool';
    assert.deepEqual(
      start('tool', 'a'),
      refused(127, `${name}: tool: command not found, but for this launcher itself`),
    );
  });
}

test('a command that the user typed may be the launcher again', () => {
  const cwd = folder({ m: '-e <x>  x [env: E]\nRun: {...}' });
  preargs(['build', '-o', 'with', 'm'], { cwd });
  assert.deepEqual(
    run('with', ['with', '-e', 'x', 'printenv', 'E'], { env: { PATH: `${cwd}:/usr/bin` } }),
    printed('x\n'),
  );
});

test('bins that use preargs/run do not start each other for ever, nor does one with a built script', () => {
  const bin = (mark) =>
    `#!/usr/bin/env node\n// Usage: tool\n// Run: tool ${mark}\n${'\n'.repeat(5000)}import { run } from 'preargs/run';\nrun(import.meta.url);`;
  const cwd = project({
    'a/tool': bin('a'),
    'b/tool': bin('b'),
    'c/source': wrapper('c'),
    'real/tool': FILES['real/tool'],
  });
  assert.deepEqual(preargs(['build', '-o', 'c/tool', 'c/source'], { cwd }), printed(''));
  for (const order of ['abc', 'cab', 'acb']) {
    const folders = [...order, 'real'].map((each) => join(cwd, each));
    const env = { PATH: [...folders, dirname(process.execPath), '/usr/bin'].join(':') };
    assert.deepEqual(run('tool', ['up'], { cwd, env }), printed(`real ${[...order].reverse().join(' ')} up\n`));
  }
});

test.run();

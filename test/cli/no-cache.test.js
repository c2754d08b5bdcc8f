// A launcher may handle secrets as root, so it leaves no code behind for a later start to run.
import assert from 'node:assert/strict';
import { cpSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'uvu';
import { folder, ROOT } from '../support/files.js';
import { printed, run } from '../support/processes.js';
import { testWith } from '../support/tools.js';

for (const runtime of ['this Node', 'the newest Node']) {
  testWith([runtime], `${runtime}: the command writes nothing, in the package or in the temporary folder`, (node) => {
    const cwd = folder({ m: '-e <x>  stage\nRun: echo {e}', 'tmp/x': '' });
    for (const name of ['bin', 'dist']) cpSync(join(ROOT, name), join(cwd, name), { recursive: true });
    const before = readdirSync(cwd, { recursive: true });
    const preargs = (...args) => run(node, ['bin/preargs.cjs', ...args], { cwd, env: { TMPDIR: join(cwd, 'tmp') } });
    assert.deepEqual(preargs('run', 'm', '-e', 'a'), printed('a\n'));
    assert.deepEqual(preargs('check', 'm'), printed(''));
    assert.deepEqual(readdirSync(cwd, { recursive: true }), before);
  });
}

test.run();

import assert from 'node:assert/strict';
import { cpSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'uvu';
import { folder, ROOT } from '../support/files.js';
import { node, printed } from '../support/processes.js';

function installed() {
  const cwd = folder({ m: '-e <x>  stage\nRun: echo {e}' });
  for (const name of ['bin', 'dist'])
    cpSync(join(ROOT, name), join(cwd, name), { recursive: true, filter: (path) => !path.includes('.cache') });
  return {
    launch: (env) => assert.deepEqual(node(['bin/preargs.cjs', 'run', 'm', '-e', 'a'], { cwd, env }), printed('a\n')),
    caches: () =>
      readdirSync(join(cwd, 'dist'))
        .filter((name) => name.includes('.cache'))
        .map((name) => join(cwd, 'dist', name)),
  };
}

test('the first launch writes one cache, unless that is turned off', () => {
  const { launch, caches } = installed();
  launch({ NODE_DISABLE_COMPILE_CACHE: '1' });
  assert.deepEqual(caches(), []);
  launch();
  launch();
  assert.equal(caches().length, 1);
});

test('a cache that is cut short, or is none, changes nothing', () => {
  const { launch, caches } = installed();
  launch();
  const [file] = caches();
  for (const content of [readFileSync(file).subarray(0, 5000), 'x'.repeat(100), '']) {
    writeFileSync(file, content);
    launch();
  }
});

test.run();

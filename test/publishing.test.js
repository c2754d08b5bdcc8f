// examples/bundle as a real package: compiled, bundled, packed, installed and run.
import assert from 'node:assert/strict';
import { cpSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { test } from 'uvu';
import { ROOT } from './support/files.js';
import { installed, succeed, tarball } from './support/install.js';
import { printed, run } from './support/processes.js';
import { testWith } from './support/tools.js';
import { TSC } from './support/types.js';

const MANIFEST = { name: 'stage', version: '1.0.0', type: 'module', bin: { stage: 'dist/stage.cjs' }, files: ['dist'] };

let packed;
function pack() {
  const cwd = installed(tarball(), {});
  cpSync(join(ROOT, 'examples/bundle'), cwd, { recursive: true });
  writeFileSync(join(cwd, 'package.json'), JSON.stringify(MANIFEST));
  for (const name of ['esbuild', '@types'])
    symlinkSync(join(ROOT, 'node_modules', name), join(cwd, 'node_modules', name));
  const flags = '--strict --module nodenext --types node --declaration --emitDeclarationOnly --outDir dist';
  succeed(process.execPath, [TSC, ...flags.split(' '), 'stage.mts'], cwd);
  succeed(process.execPath, ['build.js'], cwd);
  succeed('npm', ['pack'], cwd);
  return join(cwd, 'stage-1.0.0.tgz');
}

function install() {
  packed ??= pack();
  return installed(packed, {});
}

const BIN = 'node_modules/.bin/stage';
const ECHO = ['sh', '-c', 'echo "$STAGE" "$@"', 'sh', '--env-file', 'nope'];

for (const runtime of ['this Node', 'Node 20.19', 'the newest Node']) {
  testWith([runtime], `${runtime}: the installed bin has its help, and passes on --env-file`, (node) => {
    const settings = { cwd: install(), env: { PATH: `${dirname(node)}:/usr/bin:/bin` } };
    assert.deepEqual(run(BIN, ['-e', 'prod', ...ECHO], settings), printed('prod --env-file nope\n'));
    assert.match(run(BIN, ['--help'], settings).stdout, /^Usage: stage .*\n.*--env/);
    assert.equal(run(BIN, ['-e', 'prdo', 'true'], settings).status, 2);
    // As a plain `#!/usr/bin/env node` would start it.
    assert.match(run(node, [BIN, ...ECHO], settings).stderr, /nope: not found/);
  });
}

testWith(['busybox'], "busybox's env refuses that shebang, as the manual says", (busybox) => {
  const cwd = install();
  const [, words] = /^#!\/usr\/bin\/env (.*)/.exec(readFileSync(join(cwd, BIN), 'utf8'));
  const { status, stderr } = run(busybox, ['env', words, BIN, 'true'], { cwd });
  assert.deepEqual([status, /option.*S/.test(stderr)], [1, true]);
});

test.run();

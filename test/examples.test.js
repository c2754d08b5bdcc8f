import assert from 'node:assert/strict';
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'uvu';
import { BIN, ROOT } from './support/files.js';
import { preargs, printed, run } from './support/processes.js';
import { testWith } from './support/tools.js';

const NODES = ['this Node', 'Node 20.19', 'the newest Node'];
const MANAGED = 'stage=prod settings=config.settings.prod docker=yes\nargs=["migrate","--fake","-e"]\n';
const cwd = join(ROOT, 'examples');

/** The command line, what it prints, and its input. */
const EXAMPLES = [
  ['manage/manage.js -ed prod migrate --fake -e', MANAGED],
  ['shim/bin.js -e prod -C / up -e x', 'stage=prod cwd=/ args=["up","-e","x"]\n'],
  ['bin/greet.js -g Hi Ann -g', 'Hi Ann -g\n'],
  ['doc-comment.js -lg Hi Ann Bo', 'HI, ANN AND BO!\n'],
  ['head.js doc-comment.js -n1 --verb', '==> doc-comment.js <==\n#!/usr/bin/env node\n'],
  ['git-style.js -C repo commit -am fix -- -odd', 'in repo: commit "fix" of all files and -odd\n'],
  ['git-style.js remote add origin url', 'in .: add remote origin at url\n'],
  ['greeter.js -n2 Ann -g Hi Bo', 'Hi, Hi, Ann!\nHi, Hi, Bo!\n'],
  ['setup.js --engine postgres', 'Project\n=======\nName: \nshop uses postgres\n', 'shop\n'],
  ['head.js --vers', 'head.js 1.0\n'],
];

for (const runtime of [...NODES, 'Bun', 'Deno']) {
  testWith([runtime], `${runtime} runs the examples`, (path) => {
    const prefix = runtime === 'Deno' ? ['run', '--allow-all', '--no-lock'] : [];
    const env = { DENO_NO_UPDATE_CHECK: '1', DO_NOT_TRACK: '1' };
    for (const [line, output, input] of EXAMPLES) {
      assert.deepEqual(run(path, [...prefix, ...line.split(' ')], { cwd, env, input }), printed(output), line);
    }
  });
}

for (const runtime of NODES) {
  testWith([runtime], `${runtime} runs the command`, (node) => {
    const args = [BIN, 'run', 'manage/manage', '-ed', 'prod', 'migrate', '--fake', '-e'];
    assert.deepEqual(run(node, args, { cwd }), printed(MANAGED));
  });
}

test('preargs check finds nothing in the examples that have help', () => {
  const files = readdirSync(cwd, { recursive: true }).filter(
    (name) => statSync(join(cwd, name)).isFile() && readFileSync(join(cwd, name), 'utf8').includes('Usage:'),
  );
  assert.ok(files.length > 5);
  assert.deepEqual(preargs(['check', ...files], { cwd }), printed(''));
});

test.run();

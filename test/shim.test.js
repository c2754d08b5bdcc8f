// The README's shim and the example's, in front of programs that run only as the main module.
import assert from 'node:assert/strict';
import { readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'uvu';
import { project, ROOT } from './support/files.js';
import { printed, refused, run } from './support/processes.js';
import { testWith } from './support/tools.js';

const read = (name) => readFileSync(join(ROOT, name), 'utf8');
const SHIMS = [/^```js shim\.mjs\n([\s\S]*?)^```/m.exec(read('README.md'))[1], read('examples/shim/bin.js')];
const GUARDS = [
  ['commonjs', 'require.main === module'],
  ['commonjs', 'process.argv[1] === __filename'],
  ['module', 'process.argv[1] === import.meta.filename'],
  ['module', 'import.meta.main', 'the newest Node'],
];

for (const runtime of ['this Node', 'Node 20.19', 'the newest Node']) {
  for (const [type, guard] of GUARDS.filter(([, , only = runtime]) => only === runtime)) {
    testWith([runtime], `${runtime}: a shim runs a program that asks ${guard}`, (node) => {
      for (const shim of SHIMS) {
        const cwd = project({
          'package.json': JSON.stringify({ type }),
          'shim.mjs': shim,
          'program.js': `if (${guard}) console.log(process.cwd(), process.argv.slice(2).join(' '));`,
        });
        // As npm links a bin.
        symlinkSync('../../shim.mjs', join(cwd, 'node_modules/.bin/tool'));
        const result = run(node, ['node_modules/.bin/tool', '-C', '/', 'up', '-C', 'x'], { cwd });
        assert.deepEqual(result, printed('/ up -C x\n'));
      }
    });
  }

  testWith(
    [runtime],
    `${runtime}: a shim keeps Node's flags and the program's --env-file, and refuses a wrong -C`,
    (node) => {
      for (const shim of SHIMS) {
        const cwd = project({
          'shim.mjs': shim,
          'program.js': 'console.log(...process.execArgv, ...process.argv.slice(2));',
        });
        assert.deepEqual(
          run(node, ['--max-old-space-size=99', '--', 'shim.mjs', 'up', '--env-file', 'x'], { cwd }),
          printed('--max-old-space-size=99 up --env-file x\n'),
        );
        assert.deepEqual(
          run(node, ['shim.mjs', '-C', '/', '-C', 'nope', 'up'], { cwd }),
          refused(125, 'shim.mjs: cannot change to /nope: no such file or directory'),
        );
        assert.match(run(node, ['shim.mjs', '-C', '', 'up'], { cwd }).stderr, /^shim.mjs: .* needs a .*\n$/);
      }
    },
  );
}

test.run();

// Each way in which the caller's code can go on after `launch`, in each place and from both kinds of module.
import assert from 'node:assert/strict';
import { constants } from 'node:os';
import { test } from 'uvu';
import { project } from '../../support/files.js';
import { start } from '../../support/processes.js';
import { testWith } from '../../support/tools.js';

const BODY = `
  const fs = process.getBuiltinModule('fs');
  const [way, code] = process.argv.slice(2);
  const mark = fs.mkdtempSync('mark-') + '/pid';
  const go = () => launch('sh', ['-c', 'echo ran; echo $$ >' + mark + '; ' + code]);
  const pid = () => (fs.existsSync(mark) ? fs.readFileSync(mark, 'utf8').trim() : '');
  const when = (holds, act) => setImmediate(() => (holds() ? act() : when(holds, act)));
  const during = (act) => when(pid, act);
  const after = (act) => when(() => pid() && !fs.existsSync('/proc/' + pid()), act);
  const exit = () => process.exit(0);
  const crash = () => { throw new Error('mine'); };
  eval(way);`;

const cwd = project({
  'go.mjs': `import { launch } from 'preargs';${BODY}`,
  'go.cjs': `const { launch } = require('preargs');${BODY}`,
  'worker.cjs': `const [file, ...argv] = process.argv.slice(2);
    const worker = new (require('worker_threads').Worker)('./' + file, { argv });
    worker.on('error', (error) => console.log(error.message)).on('exit', (status) => (process.exitCode = status));`,
  'fork.cjs': `const [file, ...args] = process.argv.slice(2);
    require('child_process').fork(file, args).on('exit', (status, signal) => signal ? process.kill(process.pid, signal) : (process.exitCode = status));`,
});

const PLACES = { 'on the main thread': [], 'in a worker': ['worker.cjs'], 'under fork': ['fork.cjs'] };
/** What it leaves behind holds an IPC channel open, so that the launcher is still there when it has ended. */
const FAILS = 'sleep 1 >/dev/null 2>&1 & sleep 0.05; exit 7';
const LASTS = 'exec sleep 20';

/** The code, the command, and the status. A worker's `error` event is the caller's own where that threw. */
const WAYS = [
  ['go()', 'exit 7', 7],
  ['go(); exit()', FAILS, 7],
  ['go(); exit()', 'exit 0', 0],
  ['(async () => go())().then(exit)', FAILS, 7],
  ['(async () => go())().then(exit).catch(exit)', FAILS, 7],
  ['setInterval(() => {}, 100); go(); try { exit() } catch { go() }', FAILS, 7],
  ['go(); during(exit)', LASTS, 125],
  ['go(); after(exit)', FAILS, 7],
  ['go(); crash()', FAILS, 7],
  ['go(); during(crash)', LASTS, 1],
];

for (const runtime of ['this Node', 'Node 22.15', 'the newest Node']) {
  for (const [place, host] of Object.entries(PLACES)) {
    testWith([runtime], `${runtime}, ${place}: the command starts once, and a failure stays one`, async (node) => {
      for (const [way, code, expected] of WAYS) {
        const isWorker = host[0] === 'worker.cjs';
        const error = way.includes('crash') ? 'mine' : `the launched command failed with status ${expected}`;
        const output = isWorker && expected ? `ran\n${error}\n` : 'ran\n';
        // A replaced process would never get to what follows.
        const words = (file) => [...host, file, `delete process.execve; ${way}`, code];
        await Promise.all(
          ['go.mjs', 'go.cjs'].map(async (file) => {
            const { status, stdout } = await start(node, words(file), { cwd }).ended;
            assert.deepEqual([way, file, status, stdout], [way, file, expected, output]);
          }),
        );
      }
    });
  }

  testWith([runtime], `${runtime}: an exit just after the command's death by a signal is that death`, async (node) => {
    const words = ['fork.cjs', 'go.cjs', 'go(); after(exit)', 'sleep 1 >/dev/null 2>&1 & kill $$'];
    assert.equal((await start(node, words, { cwd }).ended).status, 'SIGTERM');
  });

  testWith(
    [runtime],
    `${runtime}: the command's death by a signal ends a worker, and not its process`,
    async (node) => {
      for (const signal of ['TERM', 'USR1', 'KILL']) {
        const status = 128 + constants.signals[`SIG${signal}`];
        const stdout = `ran\nthe launched command failed with status ${status}\n`;
        for (const way of ['go()', 'go(); exit()']) {
          const words = ['worker.cjs', 'go.mjs', way, `kill -${signal} $$`];
          assert.deepEqual(await start(node, words, { cwd }).ended, { status, stdout, stderr: '' });
        }
      }
      const realTime = await start(node, ['worker.cjs', 'go.mjs', 'go(); exit()', 'kill -34 $$'], { cwd }).ended;
      assert.equal(realTime.status, 128);
    },
  );

  testWith([runtime], `${runtime}: an exit listener that exits with its code hides no failure`, async (node) => {
    const first = "delete process.execve; process.on('exit', (code) => console.log(code))";
    for (const [last, code, expected] of [
      ['process.exit(code)', 'exit 3', 3],
      ['process.exit(code)', 'exit 0', 0],
      ['code', 'exit 3', 3],
      ['(process.exitCode = code + 1)', 'exit 3', 4],
    ]) {
      const way = `${first}.on('exit', (code) => ${last}); (async () => go())().then(() => process.exit())`;
      const { status, stdout } = await start(node, ['go.cjs', way, code], { cwd }).ended;
      assert.deepEqual([status, stdout], [expected, `ran\n${code.at(-1)}\n`], way);
    }
  });

  testWith([runtime], `${runtime}: a worker's exit listeners run once, and what it printed comes out`, async (node) => {
    const first = "console.log('a'); console.log('b'); process.on('exit', () => console.log('tidied'))";
    for (const [way, code, expected, error] of [
      ['go(); exit()', 'exit 0', 0, []],
      ['go(); exit()', 'exit 7', 7, ['the launched command failed with status 7']],
      ['go(); during(exit)', LASTS, 125, ['the launched command failed with status 125']],
      ['go(); during(() => process.exit(3))', LASTS, 3, []],
    ]) {
      for (const file of ['go.mjs', 'go.cjs']) {
        const words = ['worker.cjs', file, `${first}; ${way}`, code];
        const { status, stdout, stderr } = await start(node, words, { cwd }).ended;
        const lines = stdout.trim().split('\n').sort();
        assert.deepEqual([way, status, lines], [way, expected, ['a', 'b', 'ran', ...error, 'tidied']]);
        assert.doesNotMatch(stderr, /own output/);
      }
    }
  });

  testWith([runtime], `${runtime}: a worker that handles every error still ends at its exit`, async (node) => {
    const way = "process.on('uncaughtException', () => {}); setInterval(() => {}, 100); go(); exit()";
    for (const file of ['go.mjs', 'go.cjs']) {
      const { status, stdout } = await start(node, ['worker.cjs', file, way, 'exit 7'], { cwd }).ended;
      assert.deepEqual([status, stdout], [7, 'ran\n']);
    }
  });
}

test.run();

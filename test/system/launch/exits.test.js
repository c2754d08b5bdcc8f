// A launcher whose own code goes on after `launch`, and exits.
import assert from 'node:assert/strict';
import { setTimeout as sleep } from 'node:timers/promises';
import { test } from 'uvu';
import { project } from '../../support/files.js';
import { atTerminal, printed, refused, run, start } from '../../support/processes.js';
import { testWith } from '../../support/tools.js';

const cwd = project({
  'go.js': `import { launch } from 'preargs';
    const [command, ...args] = process.argv.slice(2);
    const go = (settings) => launch(command, args, settings);
    await eval(process.env.CODE);`,
  'thread.js': `import { Worker } from 'node:worker_threads';
    new Worker('./go.js', { argv: process.argv.slice(2) });`,
  // Takes a while to shut down, and reports each signal.
  'server.cjs': `for (const signal of ['SIGINT', 'SIGTERM']) {
      process.on(signal, () => {
        console.log('<' + signal + '>');
        setTimeout(() => { console.log('<saved>'); process.exit(7); }, 300);
      });
    }
    setTimeout(() => {}, 20_000);
    console.log('ready');`,
});
const SERVER = ['go.js', 'node', 'server.cjs'];
/** Enough for the launcher's idle shell to have started. */
const SETTLED_MS = 200;

const reports = (stdout) => stdout.match(/(?<=<)\w+(?=>)/g);

async function serving(begin, node, CODE, words = SERVER) {
  const session = begin(node, words, { cwd, env: { CODE }, detached: true });
  await session.sees(/ready/);
  await sleep(SETTLED_MS);
  return session;
}

for (const runtime of ['this Node', 'the newest Node']) {
  const on = (name, body) =>
    testWith([runtime], `${runtime}: ${name}`, (node) =>
      body((CODE, ...words) => run(node, ['go.js', ...words], { cwd, env: { CODE } }), node),
    );
  const AT_ONCE = 'go(); process.exit(0)';

  on('an exit straight after launch ends as the command does', (go) => {
    for (const code of [AT_ONCE, 'go(); process.exit(3)', '(async () => go())().then(() => process.exit(0))']) {
      assert.deepEqual(go(code, 'sh', '-c', 'sleep 0.1; echo ran; exit 42'), { ...printed('ran\n'), status: 42 });
      assert.deepEqual(go(code, 'true'), printed(''));
    }
    assert.equal(go(AT_ONCE, 'sh', '-c', 'kill -INT $$').status, 'SIGINT');
    assert.deepEqual(go(AT_ONCE, 'none'), refused(127, 'go.js: none: command not found'));
  });

  on("the launcher's exit listeners run after the command", (go) => {
    const code = `delete process.execve; process.on('exit', () => console.log('tidied')); ${AT_ONCE}`;
    assert.deepEqual(go(code, 'echo', 'ran'), printed('ran\ntidied\n'));
  });

  on('what follows launch changes neither the words nor the folder, and a second launch does nothing', (go) => {
    const code = `go({ cwd: '/' }); args[1] = 'echo changed'; process.chdir('/tmp'); launch('echo', ['again'], { cwd: 'none' })`;
    for (const end of ['', '; process.exit(0)']) assert.deepEqual(go(code + end, 'sh', '-c', 'pwd -P'), printed('/\n'));
  });

  on('after a signal, a command that has not started yet never does', (go) => {
    for (const before of ['', "process.on('SIGTERM', () => process.exit(0));"]) {
      const code = `delete process.execve; ${before} setTimeout(() => { go(); process.kill(process.pid) })`;
      assert.deepEqual(go(code, 'echo', 'ran'), { ...printed(''), status: 'SIGTERM' });
    }
  });

  on('in a worker thread, a failure is no exit 0 either', (_go, node) => {
    const status = (command) => run(node, ['thread.js', command], { cwd, env: { CODE: AT_ONCE } }).status;
    assert.deepEqual([status('true'), status('false')], [0, 1]);
  });

  on('while such an exit waits, a signal reaches the command once', async (_go, node) => {
    for (const target of [1, -1]) {
      const session = await serving(start, node, `process.on('SIGTERM', () => {}); ${AT_ONCE}`);
      process.kill(target * session.pid, 'SIGTERM');
      assert.deepEqual(reports((await session.ended).stdout), ['SIGTERM', 'saved']);
    }
  });

  testWith([runtime, 'python3'], `${runtime}: while such an exit waits, Ctrl-C is the command's`, async (node) => {
    const session = await serving(atTerminal, node, AT_ONCE);
    session.type('\x03');
    const { stdout, stderr } = await session.ended;
    assert.deepEqual([reports(stdout), JSON.parse(stderr).status], [['SIGINT', 'saved'], 7]);
  });
}

test.run();

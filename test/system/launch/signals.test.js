import assert from 'node:assert/strict';
import { setTimeout as sleep } from 'node:timers/promises';
import { test } from 'uvu';
import { project } from '../../support/files.js';
import { atTerminal, start } from '../../support/processes.js';
import { testWith } from '../../support/tools.js';

const cwd = project({
  'go.js': `import { launch } from 'preargs';
    launch(process.argv[2], process.argv.slice(3), { env: { LAUNCHER: process.pid } });`,
  // Reports each signal, and exits 7 on a line of input.
  'listen.js': `for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGQUIT', 'SIGUSR1', 'SIGUSR2', 'SIGWINCH']) {
      process.on(signal, () => console.log('<' + signal + '>'));
    }
    process.stdin.on('data', () => process.exit(7));
    console.log('ready ' + process.env.LAUNCHER + '.');`,
});
const LISTENER = ['go.js', 'node', 'listen.js'];
/** How long a second copy of a signal is given to show up. */
const ECHO_MS = 200;

const launcherOf = async (session) => Number((await session.sees(/ready (\d+)\./))[1]);

/** Waits for `count` signals, ends the listener, and returns every signal that it got. */
async function signalsSeen(session, count) {
  await session.sees(new RegExp(`(<SIG[^]*){${count}}`));
  await sleep(ECHO_MS);
  session.type('\n');
  const { stdout } = await session.ended;
  return [...stdout.matchAll(/<(\w+)>/g)].map((match) => match[1]);
}

for (const runtime of ['this Node', 'Node 22.15', 'the newest Node']) {
  testWith([runtime], `${runtime}: each signal reaches the child, and the launcher waits`, async (node) => {
    const signals = ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGQUIT', 'SIGUSR1', 'SIGUSR2', 'SIGWINCH'];
    const session = start(node, LISTENER, { cwd, detached: true });
    await launcherOf(session);
    for (const signal of signals) {
      process.kill(session.pid, signal);
      await session.sees(new RegExp(signal));
    }
    assert.deepEqual(await signalsSeen(session, signals.length), signals);
    assert.equal((await session.ended).status, 7);
  });

  testWith([runtime], `${runtime}: a signal to the process group arrives once`, async (node) => {
    const session = start(node, LISTENER, { cwd, detached: true });
    await launcherOf(session);
    await sleep(ECHO_MS);
    process.kill(-session.pid, 'SIGTERM');
    assert.deepEqual(await signalsSeen(session, 1), ['SIGTERM']);
  });

  testWith([runtime], `${runtime}: killing the launcher outright ends the child`, async (node) => {
    const session = start(node, ['go.js', 'sh', '-c', 'echo ready; sleep 2 >/dev/null 2>&1; echo survived'], { cwd });
    await session.sees(/ready/);
    await sleep(ECHO_MS);
    process.kill(session.pid, 'SIGKILL');
    assert.deepEqual(await session.ended, { status: 'SIGKILL', stdout: 'ready\n', stderr: '' });
  });

  testWith([runtime, 'python3'], `${runtime}: each Ctrl-C at a terminal arrives once`, async (node) => {
    const session = atTerminal(node, LISTENER, { cwd });
    await launcherOf(session);
    session.type('\x03');
    await session.sees(/SIGINT/);
    await sleep(ECHO_MS);
    session.type('\x03');
    assert.deepEqual(await signalsSeen(session, 2), ['SIGINT', 'SIGINT']);
    assert.equal(JSON.parse((await session.ended).stderr).status, 7);
  });

  testWith([runtime, 'python3'], `${runtime}: kill -INT reaches a child in a terminal's foreground`, async (node) => {
    const session = atTerminal(node, LISTENER, { cwd });
    const launcher = await launcherOf(session);
    await sleep(ECHO_MS);
    process.kill(launcher, 'SIGINT');
    assert.deepEqual(await signalsSeen(session, 1), ['SIGINT']);
  });

  testWith([runtime, 'python3'], `${runtime}: an interrupted child is an interrupted launcher`, async (node) => {
    // timeout(1) moves to a process group of its own, out of the terminal's reach.
    for (const prefix of [[], ['timeout', '20']]) {
      const session = atTerminal(node, ['go.js', ...prefix, 'sh', '-c', 'echo ready; exec sleep 20'], { cwd });
      await session.sees(/ready/);
      if (prefix.length) await sleep(ECHO_MS);
      session.type('\x03');
      assert.deepEqual(JSON.parse((await session.ended).stderr), { status: 'SIGINT', cooked: true });
    }
  });
}

test.run();

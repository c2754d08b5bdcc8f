// A launcher whose own code goes on after `launch`, and exits.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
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
  'typed.ts': `import { launch } from 'preargs';
    const words: string[] = process.argv.slice(2);
    launch(process.execPath, words);`,
  'thread.js': `import { Worker } from 'node:worker_threads';
    new Worker('./go.js', { argv: process.argv.slice(2) });`,
  // A worker has a child, as esbuild's under tsx, and there is a pause before a blocking spawn.
  'crowded.js': `import childProcess from 'node:child_process';
    import { Worker } from 'node:worker_threads';
    import { launch } from 'preargs';
    const { spawnSync } = childProcess;
    childProcess.spawnSync = (...args) => {
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 50);
      return spawnSync(...args);
    };
    delete process.execve;
    new Worker('./other.cjs').on('message', (pid) => {
      console.log('other ' + pid);
      launch(process.argv[2], process.argv.slice(3));
      process.exit(0);
    });`,
  'other.cjs': `const { pid } = require('child_process').spawn('sleep', ['20'], { stdio: 'ignore' });
    require('worker_threads').parentPort.postMessage(pid);`,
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

  on('an exit that cuts its own output says so, and still runs the command', (_go, node) => {
    const slowly = (CODE) =>
      run('sh', ['-c', '"$0" go.js sh -c "echo ran >&2" | { sleep 1; wc -c; }', node], { cwd, env: { CODE } });
    const line = 'go.js: exited before its own output was written; launch has to come last';
    assert.equal(slowly(`console.log('x'.repeat(300000)); ${AT_ONCE}`).stderr, `${line}\nran\n`);
    assert.equal(slowly(`process.stdout.end('x'.repeat(300000)); ${AT_ONCE}`).stderr, `${line}\nran\n`);
    assert.deepEqual(slowly(`console.log('x'); ${AT_ONCE}`), { ...printed('2\n'), stderr: 'ran\n' });
  });

  on('output whose reader has gone is not cut', (_go, node) => {
    const CODE = `setTimeout(() => { console.log('a'); console.log('b'); ${AT_ONCE} }, 200)`;
    const result = run('sh', ['-c', '"$0" go.js sh -c "echo ran >&2" | true', node], { cwd, env: { CODE } });
    assert.deepEqual(result, { ...printed(''), stderr: 'ran\n' });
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
      for (const when of ['setTimeout', 'queueMicrotask']) {
        const code = `delete process.execve; ${before} ${when}(() => { go(); process.kill(process.pid) })`;
        assert.deepEqual(go(code, 'echo', 'ran'), { ...printed(''), status: 'SIGTERM' });
      }
    }
  });

  testWith([runtime, 'python3'], `${runtime}: nor after Ctrl-C while the launcher's own code runs`, async (node) => {
    const busy = `process.getBuiltinModule('child_process').spawnSync('sh', ['-c', 'echo ready; sleep 5'], { stdio: 'inherit' })`;
    for (const code of [
      `process.on('SIGINT', () => process.exit(130)); ${busy}; go()`,
      `go(); ${busy}`,
      `go(); ${busy}; process.exit(0)`,
    ]) {
      const session = await serving(atTerminal, node, `delete process.execve; ${code}`, ['go.js', 'echo', '<ran>']);
      session.type('\x03');
      assert.equal(reports((await session.ended).stdout), null, code);
    }
  });

  on('a launch from an exit listener, which can spawn nothing, is no exit 0', (go) => {
    assert.equal(go("delete process.execve; process.on('exit', () => go())", 'true').status, 125);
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

  on('that signal reaches no child of another thread, however late the command starts', async (_go, node) => {
    const session = await serving(start, node, '', ['crowded.js', 'node', 'server.cjs']);
    const other = Number((await session.sees(/other (\d+)\n/))[1]);
    process.kill(session.pid, 'SIGTERM');
    try {
      await session.sees(/<saved>/);
      assert.match(readFileSync(`/proc/${other}/stat`, 'latin1'), /\(sleep\) S/);
    } finally {
      process.kill(other);
    }
    assert.deepEqual(reports((await session.ended).stdout), ['SIGTERM', 'saved']);
  });

  testWith([runtime, 'python3'], `${runtime}: while such an exit waits, Ctrl-C is the command's`, async (node) => {
    const session = await serving(atTerminal, node, AT_ONCE);
    session.type('\x03');
    const { stdout, stderr } = await session.ended;
    assert.deepEqual([reports(stdout), JSON.parse(stderr).status], [['SIGINT', 'saved'], 7]);
  });

  const LINE = 'go.js: exited before its command was done, and ended it; launch has to come last\n';
  const hooked = (exit) =>
    `delete process.execve; for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => ${exit}); go()`;

  on('a later exit gives the command SIGTERM, and says so', async (_go, node) => {
    for (const [own, expected] of [
      [0, 125],
      [3, 3],
    ]) {
      const code = `delete process.execve; go(); process.stdin.on('data', () => process.exit(${own}))`;
      const session = await serving(start, node, code);
      session.type('\n');
      const { status, stdout, stderr } = await session.ended;
      assert.deepEqual([status, reports(stdout), stderr], [expected, ['SIGTERM', 'saved'], LINE]);
    }
  });

  on('under an exit hook, the command gets SIGTERM once, and the launcher waits for it', async (_go, node) => {
    for (const exit of ['process.exit(143)', 'process.exit(0)', 'setTimeout(process.exit, 50, 143)']) {
      for (const target of [1, -1]) {
        // The shell outlives a signal to its group, and reports when the launcher has ended.
        const line =
          'trap : TERM; "$@" & echo "pid $!."; until wait $!; s=$?; ! kill -0 $! 2>&-; do :; done; echo "<$s>"';
        const session = await serving(start, 'sh', hooked(exit), ['-c', line, 'sh', node, ...SERVER]);
        const [, launcher] = await session.sees(/pid (\d+)\./);
        process.kill(target > 0 ? Number(launcher) : -session.pid, 'SIGTERM');
        const { stdout, stderr } = await session.ended;
        assert.deepEqual([reports(stdout), stderr], [['SIGTERM', 'saved', '143'], ''], `${exit} ${target}`);
      }
    }
  });

  on('a hook that exits at SIGHUP, also after a promise, gives the command only SIGTERM', async (_go, node) => {
    for (const first of ['', 'await 0; await 0;']) {
      const code = `delete process.execve; process.on('SIGHUP', async () => { ${first} process.exit(0) }); go()`;
      const session = await serving(start, node, code);
      process.kill(session.pid, 'SIGHUP');
      assert.deepEqual(reports((await session.ended).stdout), ['SIGTERM', 'saved'], first);
    }
  });

  on('killing a launcher that waits after its exit ends the command', async (_go, node) => {
    const words = ['go.js', 'sh', '-c', 'trap "" TERM; echo ready; sleep 2 >/dev/null 2>&1; echo "<survived>"'];
    const session = await serving(start, node, hooked('process.exit(143)'), words);
    process.kill(session.pid, 'SIGTERM');
    await sleep(SETTLED_MS);
    process.kill(session.pid, 'SIGKILL');
    assert.deepEqual(await session.ended, { ...printed('ready\n'), status: 'SIGKILL' });
  });

  testWith(
    [runtime, 'python3'],
    `${runtime}: under an exit hook, Ctrl-C is all that the command gets`,
    async (node) => {
      const session = await serving(atTerminal, node, hooked('process.exit()'));
      session.type('\x03');
      const { stdout, stderr } = await session.ended;
      assert.deepEqual([reports(stdout), JSON.parse(stderr).status], [['SIGINT', 'saved'], 130]);
    },
  );

  testWith([runtime, 'tsx'], `${runtime}: under tsx, the command has its time to shut down`, async (node, tsx) => {
    const session = await serving(start, node, '', [tsx, 'typed.ts', 'server.cjs']);
    process.kill(session.pid, 'SIGTERM');
    const { status, stdout } = await session.ended;
    assert.deepEqual([status, reports(stdout)], [7, ['SIGTERM', 'saved']]);
  });
}

test.run();

// The launcher's idle shell and its guard, with each shell as /bin/sh.
import assert from 'node:assert/strict';
import { readFileSync, readlinkSync, realpathSync, writeFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { test } from 'uvu';
import { project } from '../../support/files.js';
import { atTerminal, start } from '../../support/processes.js';
import { EXTRA_SHELLS } from '../../support/shells.js';
import { testWith } from '../../support/tools.js';

const FATAL = ['SIGHUP', 'SIGINT', 'SIGQUIT', 'SIGTERM', 'SIGUSR1', 'SIGUSR2', 'SIGALRM', 'SIGABRT', 'SIGVTALRM'];
const KEYS = { SIGINT: '\x03', SIGQUIT: '\x1c' };
/** Enough for a shell to start, and for a second copy of a signal to show up. */
const SETTLED_MS = 200;

const cwd = project({
  'go.js': `import childProcess from 'node:child_process';
    import { launch } from 'preargs';
    const [shell, code] = process.argv.slice(2);
    const { spawn } = childProcess;
    childProcess.spawn = (file, args, settings) =>
      file === '/bin/sh' ? spawn(shell, args, { ...settings, argv0: file }) : spawn(file, args, settings);
    delete process.execve;
    launch(process.execPath, ['listen.cjs']);
    eval(code);`,
  // Reports each signal, and exits 7 once the file end.<pid> is there.
  'listen.cjs': `for (const signal of ${JSON.stringify(FATAL)}) process.on(signal, () => console.log('<' + signal + '>'));
    setInterval(() => require('fs').existsSync('end.' + process.pid) && process.exit(7), 20);
    setTimeout(() => { console.log('survived'); process.exit(); }, 20_000);
    console.log('ready ' + process.ppid + ' ' + process.pid + '.');`,
});

async function listening(begin, shell, code = '') {
  const words = ['-c', 'ulimit -c 0; exec node go.js "$@"', 'sh', shell, code];
  const session = begin('sh', words, { cwd, detached: true });
  const [launcher, command] = (await session.sees(/ready (\d+) (\d+)\./)).slice(1).map(Number);
  await sleep(SETTLED_MS);
  const children = readFileSync(`/proc/${launcher}/task/${launcher}/children`, 'latin1').trim().split(' ');
  assert.ok(children.some((pid) => readlinkSync(`/proc/${pid}/exe`) === realpathSync(shell)));
  let count = 0;
  return {
    ...session,
    launcher,
    /** Waits for one more signal, and for any second copy. */
    async arrives() {
      await session.sees(new RegExp(`(<SIG[^<]*){${++count}}`));
      await sleep(SETTLED_MS);
    },
    async end() {
      writeFileSync(`${cwd}/end.${command}`, '');
      return (await session.ended).stdout.match(/(?<=<)\w+(?=>)/g) ?? [];
    },
  };
}

const EXIT = 'process.exit(0)';
const HOOK = "for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => process.exit(0))";

for (const name of ['dash', 'bash', 'busybox', 'mksh', ...EXTRA_SHELLS.map(([path]) => path)]) {
  const isPath = name.includes('/');
  const on = (title, body) =>
    testWith(['python3', ...(isPath ? [] : [name])], `${name}: ${title}`, (_python, shell = name) => body(shell));

  on('each signal arrives once, from the group or from the launcher', async (shell) => {
    const session = await listening(start, shell);
    for (const signal of FATAL) {
      for (const target of [-1, 1]) {
        process.kill(target * session.launcher, signal);
        await session.arrives();
      }
    }
    assert.deepEqual(
      await session.end(),
      FATAL.flatMap((signal) => [signal, signal]),
    );
    assert.equal((await session.ended).status, 7);
  });

  on('each key at a terminal arrives once, also after an exit', async (shell) => {
    for (const code of ['', EXIT]) {
      const session = await listening(atTerminal, shell, code);
      for (const key of [...Object.values(KEYS), ...Object.values(KEYS)]) {
        session.type(key);
        await session.arrives();
      }
      assert.deepEqual(await session.end(), [...Object.keys(KEYS), ...Object.keys(KEYS)]);
    }
  });

  on('after an exit, the guard sends SIGTERM just if the group got no signal', async (shell) => {
    for (const [target, signal, expected = signal] of [
      ...['SIGINT', 'SIGQUIT', 'SIGTERM', 'SIGALRM'].map((each) => [-1, each]),
      ...['SIGQUIT', 'SIGTERM', 'SIGKILL'].map((each) => [1, each, 'SIGTERM']),
    ]) {
      const session = await listening(start, shell, EXIT);
      process.kill(target * session.launcher, signal);
      await session.arrives();
      assert.deepEqual(await session.end(), [expected], `${signal} to ${target}`);
    }
  });

  on('under an exit hook, SIGTERM arrives once', async (shell) => {
    for (const target of [-1, 1]) {
      const session = await listening(start, shell, HOOK);
      process.kill(target * session.launcher, 'SIGTERM');
      await session.arrives();
      assert.deepEqual(await session.end(), ['SIGTERM']);
    }
  });

  on('killing the launcher outright ends the command', async (shell) => {
    const session = await listening(start, shell);
    process.kill(session.launcher, 'SIGKILL');
    assert.doesNotMatch((await session.ended).stdout, /<|survived/);
  });
}

test.run();

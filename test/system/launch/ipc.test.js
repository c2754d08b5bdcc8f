import assert from 'node:assert/strict';
import { test } from 'uvu';
import { BIN, project } from '../../support/files.js';
import { printed, refused, run } from '../../support/processes.js';
import { testWith } from '../../support/tools.js';

const cwd = project({
  // It waits first, so that the early messages reach the launcher before the command exists.
  'go.js': `import { launch } from 'preargs';
    await new Promise((resolve) => setTimeout(resolve, 30));
    launch(process.execPath, process.argv.slice(2));`,
  tool: 'Usage: tool\nRun: node',
  'echo.cjs': `process.on('message', (m) => m === 'end' ? process.send(m, () => process.exit(7)) : process.send(m));`,
  'talk.cjs': `const [serialization, launcher, ...args] = process.argv.slice(2);
    const child = require('child_process').fork(launcher, [...args, 'echo.cjs'], { serialization });
    const sent = Array.from({ length: 500 }, (_, n) => ({ n, text: 'x'.repeat(n * 5), date: new Date(n) })).concat('end');
    const got = [];
    for (const message of sent) child.send(message);
    child.on('message', (message) => got.push(message)).on('close', (status) => {
      require('assert').deepStrictEqual(got, serialization === 'json' ? JSON.parse(JSON.stringify(sent)) : sent);
      console.log(String(status));
    });`,
  'leave.cjs': `const child = require('child_process').fork('go.js', ['-e',
      "process.on('disconnect', () => console.log('left')); process.send('up')"]);
    child.on('message', () => child.disconnect());`,
  'serve.cjs': `require('net').createServer((socket) => socket.on('data', (text) => socket.end(text + ' from worker ' +
      require('cluster').worker.id))).listen(0, '127.0.0.1');`,
  'primary.cjs': `const cluster = require('cluster');
    cluster.setupPrimary({ exec: 'go.js', args: ['serve.cjs'] });
    const worker = cluster.fork().on('online', () => console.log('online')).on('exit', (status) => console.log('exit ' + status));
    worker.on('listening', ({ port }) => {
      const socket = require('net').connect(port, '127.0.0.1', () => socket.write('hello'));
      socket.on('data', (text) => console.log(String(text))).on('close', () => worker.disconnect());
    });`,
  'thread.js': `import { isMainThread, Worker } from 'node:worker_threads';
    import { launch } from 'preargs';
    if (!isMainThread) launch(process.argv[2], process.argv.slice(3));
    else {
      const worker = new Worker(new URL(import.meta.url), { argv: process.argv.slice(2) });
      if (process.env.LISTEN) worker.on('error', () => {}).on('exit', (status) => console.log(String(status)));
    }`,
  'missing.js': "import { launch } from 'preargs';\nlaunch('/no/such-command');",
});

for (const runtime of ['this Node', 'Node 22.15', 'the newest Node']) {
  const on = (name, body) =>
    testWith([runtime], `${runtime}: ${name}`, (node) => body((args, env) => run(node, args, { cwd, env }), node));

  on('every message goes both ways, in order', (node, path) => {
    for (const mode of ['json', 'advanced']) assert.deepEqual(node(['talk.cjs', mode, 'go.js']), printed('7\n'));
    const env = { PATH: `${path.replace(/node$/, '')}:/usr/bin` };
    assert.deepEqual(node(['talk.cjs', 'json', BIN, 'run', 'tool'], env), printed('7\n'));
  });

  on('a disconnect reaches the command', (node) => assert.deepEqual(node(['leave.cjs']), printed('left\n')));

  on('in a cluster, the command is the worker', (node) => {
    assert.deepEqual(node(['primary.cjs']), printed('online\nhello from worker 1\nexit 0\n'));
  });

  on('in a worker thread, a failure is no exit 0', (node) => {
    assert.deepEqual(node(['thread.js', 'true']), printed(''));
    assert.deepEqual(node(['thread.js', 'sh', '-c', 'exit 3'], { LISTEN: '1' }), printed('3\n'));
    for (const command of ['false', 'no-such-command']) assert.notEqual(node(['thread.js', command]).status, 0);
  });

  on('under the permission model, a missing command is one line', (node) => {
    const flag = node(['--permission', '-e', '']).status ? '--experimental-permission' : '--permission';
    const readable = [cwd, BIN.replace('/bin/preargs.cjs', '')].map((folder) => `--allow-fs-read=${folder}/*`);
    assert.deepEqual(
      node(['--no-warnings', flag, '--allow-child-process', ...readable, 'missing.js']),
      refused(127, 'missing.js: /no/such-command: command not found'),
    );
  });
}

test.run();

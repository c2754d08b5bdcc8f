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
  'prompt.cjs': `if (process.env.LISTEN) process.on('message', () => {});
    require('preargs').launch(process.execPath, process.argv.slice(2));`,
  'tell.cjs': `process.on('message', (m) => console.log(m)).on('disconnect', () => console.log('left'));`,
  'early.cjs': `const cluster = require('cluster');
    const args = ['tell.cjs'];
    cluster.setupPrimary({ exec: 'prompt.cjs', args });
    const child = process.argv[2] ? cluster.fork() : require('child_process').fork('prompt.cjs', args);
    child.send('one');
    child.send('two', () => child.disconnect());`,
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
  'take.cjs': `process.on('message', (m, handle) => {
      if (m === 'socket') handle.end('taken');
      if (m === 'server') handle.on('connection', (socket) => socket.end('served'));
      if (m === 'udp') handle.on('message', (text) => process.send(String(text)));
      if (m === 'udp') process.send('ready');
    }).on('disconnect', () => process.exit());`,
  'give.cjs': `const net = require('net'), { once } = require('events');
    const child = require('child_process').fork('go.js', ['take.cjs']);
    const listening = (server) => once(server.listen(0, '127.0.0.1'), 'listening').then(() => server);
    const ask = (port) => once(net.connect(port, '127.0.0.1'), 'data').then(String);
    const jobs = {
      async socket() {
        const server = await listening(net.createServer({ pauseOnConnect: true }, (socket) => child.send('socket', socket)));
        console.log(await ask(server.address().port));
        await new Promise((resolve) => server.close(resolve));
      },
      async sockets() {
        const server = await listening(net.createServer({ pauseOnConnect: true }, (socket) => child.send('socket', socket)));
        const answers = await Promise.all(Array.from({ length: 100 }, () => ask(server.address().port)));
        console.log(String(answers.filter((answer) => answer === 'taken').length));
        server.close();
      },
      async udp() {
        const socket = require('dgram').createSocket('udp4');
        await once(socket.bind(0, '127.0.0.1'), 'listening');
        const { port } = socket.address();
        child.send('udp', socket, () => socket.close());
        await once(child, 'message');
        const other = require('dgram').createSocket('udp4');
        other.send('datagram', port, '127.0.0.1', () => other.close());
        console.log(String(await once(child, 'message').then(([text]) => text)));
      },
    };
    jobs[process.argv[2]]().then(() => child.disconnect());`,
  // The command is not Node until a line is typed, so it acknowledges nothing while the clients connect.
  slow: 'Run: sh -c \'echo started; read -r go; exec "$0" take.cjs\'',
  'servers.cjs': `const net = require('net'), { once } = require('events');
    const child = require('child_process').fork(process.argv[2], ['run', 'slow', process.execPath], { stdio: ['pipe', 'pipe', 2, 'ipc'] });
    (async () => {
      await once(child.stdout, 'data');
      const server = net.createServer();
      await once(server.listen(0, '127.0.0.1'), 'listening');
      const { port } = server.address();
      await new Promise((resolve) => child.send('server', server, resolve));
      server.close();
      await new Promise((resolve) => setTimeout(resolve, 300));
      const clients = Array.from({ length: 60 }, () => net.connect(port, '127.0.0.1'));
      await Promise.all(clients.map((client) => once(client, 'connect')));
      child.stdin.end('go\\n');
      console.log(String((await Promise.all(clients.map((client) => once(client, 'data')))).length));
      child.disconnect();
    })();`,
  'detach.cjs': `const child = require('child_process').fork('go.js', ['-e', "process.disconnect(); process.stdin.resume()"], { stdio: ['pipe', 1, 2, 'ipc'] });
    child.on('disconnect', () => { console.log('left'); child.stdin.end(); });`,
  'mocked.js': `import { launch } from 'preargs';
    delete process.execve;
    const events = () => process.eventNames().filter((name) => name !== 'exit').map(String).sort().join();
    const before = events();
    process.exit = (status) => {
      console.log(String(status), String(events() === before));
      if (process.env.THROW) throw new Error('exit was called');
    };
    launch(process.argv[2], process.argv.slice(3), { cwd: process.env.CWD });`,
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

  on('what is sent before the command has started waits for it', (node) => {
    for (const env of [{}, { LISTEN: '1' }]) {
      for (const kind of ['', 'cluster']) assert.deepEqual(node(['early.cjs', kind], env), printed('one\ntwo\nleft\n'));
    }
  });

  on("the command's own disconnect reaches the parent", (node) =>
    assert.deepEqual(node(['detach.cjs']), printed('left\n')),
  );

  on('a socket that was handed on does not keep its server open, and a dgram socket arrives in silence', (node) => {
    assert.deepEqual(node(['give.cjs', 'socket']), printed('taken\n'));
    assert.deepEqual(node(['give.cjs', 'udp']), printed('datagram\n'));
  });

  on('100 sockets at once all reach the command', (node) =>
    assert.deepEqual(node(['give.cjs', 'sockets']), printed('100\n')),
  );

  on('a server gets all its clients while the command is still starting', (node) => {
    assert.deepEqual(node(['servers.cjs', BIN]), printed('60\n'));
  });

  on('where process.exit returns or throws, it is called once, and nothing is left behind', (node) => {
    assert.deepEqual(node(['mocked.js', 'sh', '-c', 'sleep 0.1; exit 3']), printed('3 true\n'));
    assert.equal(node(['mocked.js', 'no-such-command']).stdout, '127 true\n');
    assert.equal(node(['mocked.js', 'echo', 'ran'], { CWD: '/no/such' }).stdout, '125 true\n');
    const { status, stdout } = node(['mocked.js', 'true'], { THROW: '1' });
    assert.deepEqual([status, stdout], [1, '0 true\n']);
  });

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

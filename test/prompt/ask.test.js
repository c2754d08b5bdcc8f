import assert from 'node:assert/strict';
import { join } from 'node:path';
import { PassThrough } from 'node:stream';
import { UsageError } from 'preargs';
import { ask } from 'preargs/prompt';
import { test } from 'uvu';
import { ROOT } from '../support/files.js';
import { atTerminal, node, start } from '../support/processes.js';
import { testWith } from '../support/tools.js';

const TEXT = `Project
=======

:prompt: Name:
:name: name

Database
--------
Where the data lives.

:prompt: Engine:
:name: engine
:choices: ['sqlite', 'postgres']
:default: 'sqlite'
`;
const SETUP = join(ROOT, 'examples/setup.js');

async function piped(text, answers, input = new PassThrough().end(text)) {
  let shown = '';
  const output = new PassThrough().on('data', (chunk) => (shown += chunk));
  return { answers: await ask(TEXT, { input, output, answers }), shown };
}

test('it shows each section, asks again when it must, and loses no piped line', async () => {
  assert.deepEqual(await piped('\n  shop \r\nmysql\npostgres'), {
    answers: { name: 'shop', engine: 'postgres' },
    shown: `Project\n=======\nName: \nAn answer is needed.\nName: \n
Database\n========\nWhere the data lives.\n\nEngine: \nChoose one of: sqlite, postgres\nEngine: \n`,
  });
});

test('an empty answer or the end of input takes the default', async () => {
  for (const text of ['shop\n\n', 'shop', 'shop\nmysql\n']) assert.equal((await piped(text)).answers.engine, 'sqlite');
  await assert.rejects(piped(''), (error) => error instanceof UsageError && /no answer for name$/.test(error.message));
});

test('what is in answers is checked and not asked', async () => {
  assert.deepEqual(await piped('', { name: 7, engine: 'postgres', other: 1 }), {
    answers: { name: '7', engine: 'postgres' },
    shown: '',
  });
  assert.equal((await piped('shop\n', { name: undefined, engine: 'sqlite' })).shown, 'Project\n=======\nName: \n');
  await assert.rejects(piped('', { engine: 'mysql' }), {
    code: 'invalid-value',
    message: /"mysql" for engine: .*sqlite, postgres/,
  });
});

test('a second dialogue goes on where the first stopped', async () => {
  const input = new PassThrough().end('a\n\nb\npostgres\n');
  assert.deepEqual((await piped('', {}, input)).answers, { name: 'a', engine: 'sqlite' });
  assert.deepEqual((await piped('', {}, input)).answers, { name: 'b', engine: 'postgres' });
  await assert.rejects(piped('', {}, input), UsageError);
});

test('a program ends when it has its answers, though its input stays open', async () => {
  const session = start(process.execPath, [SETUP]);
  session.type('shop\n\n');
  assert.match((await session.ended).stdout, /shop uses sqlite\n$/);
  assert.equal(node([SETUP], { input: '' }).status, 2);
});

for (const runtime of ['this Node', 'the newest Node']) {
  async function atSecondPrompt(path, keys) {
    const session = atTerminal(path, [SETUP]);
    await session.sees(/Name: /);
    session.type('shoq\x7fp\r');
    await session.sees(/\[sqlite\]: /);
    session.type(keys);
    const { stdout, stderr } = await session.ended;
    return { last: stdout.trimEnd().split('\n').at(-1), ...JSON.parse(stderr) };
  }

  testWith(
    [runtime, 'python3'],
    `${runtime}: at a terminal, answers are edited and Ctrl-D takes the default`,
    async (path) => {
      assert.deepEqual(await atSecondPrompt(path, 'postgres\r'), {
        last: 'shop uses postgres',
        status: 0,
        cooked: true,
      });
      assert.deepEqual(await atSecondPrompt(path, '\x04'), { last: 'shop uses sqlite', status: 0, cooked: true });
    },
  );

  testWith(
    [runtime, 'python3', 'bash'],
    `${runtime}: the dialogue goes on after Ctrl-Z and fg`,
    async (path, _python, bash) => {
      const session = atTerminal(bash, ['-mc', '"$0" "$1"; fg', path, SETUP]);
      await session.sees(/Name: /);
      session.type('\x1a');
      await session.sees(/Stopped[\s\S]*Name: /);
      session.type('shop\r\r');
      assert.match((await session.ended).stdout, /shop uses sqlite/);
    },
  );

  testWith([runtime, 'python3'], `${runtime}: Ctrl-C is an interrupt, with the terminal restored`, async (path) => {
    const { last, ...end } = await atSecondPrompt(path, '\x03');
    assert.deepEqual([last.slice(-2), end], ['^C', { status: 'SIGINT', cooked: true }]);
  });
}

test.run();

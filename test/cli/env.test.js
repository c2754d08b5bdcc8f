// biome-ignore-all lint/suspicious/noTemplateCurlyInString: they are meant as text
import assert from 'node:assert/strict';
import { test } from 'uvu';
import { BIN, folder } from '../support/files.js';
import { preargs, printed, refused } from '../support/processes.js';

const cwd = folder({ a: 'A=a\nB=a\nC=a\n', b: 'B=b\n', 'sub/a': 'A=sub\n', '{x}': 'A=braces\n' });
const env = (args, variables) => preargs(['env', ...args], { cwd, env: variables });
const SHOW = ['sh', '-c', 'echo "${A-none} ${B-none} ${C-none}"'];

test('files come first, in order, then -u, then the assignments', () => {
  assert.deepEqual(
    env(['-u', 'C', '-u', 'A', '-f', 'a', '-F', 'none', '-F', 'sub', '-F', 'b', 'A=1', ...SHOW]),
    printed('1 b none\n'),
  );
  assert.deepEqual(env(['-f', 'a', ...SHOW], { A: 'mine' }), printed('mine a a\n'));
  assert.deepEqual(env(['-f', 'a', '-o', '--', ...SHOW], { A: 'mine' }), printed('a a a\n'));
});

test('-C moves the command, but not the search for files', () => {
  assert.deepEqual(
    env(['-C', 'sub', '-f', 'a', 'sh', '-c', 'echo "$A $PWD"; cat a']),
    printed(`a ${cwd}/sub\nA=sub\n`),
  );
});

test('an assignment that comes too late for a loaded value is told, but not -u or -C', () => {
  const cwd = folder({ '.env': 'HOST=prod-db\nURL=pg://${HOST}/app\nDATA=${PWD}/data\n', 'sub/a': '' });
  const url = (...words) => preargs(['env', ...words, 'printenv', 'URL'], { cwd });
  const { stdout, stderr } = url('-f', '.env', 'HOST=test-db');
  assert.equal(stdout, 'pg://prod-db/app\n');
  assert.match(stderr, /^preargs: URL still contains the old HOST,.*\n$/);
  assert.deepEqual(url('-f', '.env', '-u', 'HOST', '-C', 'sub'), printed('pg://prod-db/app\n'));
  assert.deepEqual(url('HOST=test-db', process.execPath, BIN, 'env', '-f', '.env'), printed('pg://test-db/app\n'));
});

test('values, names and words are literal', () => {
  const odd = '${HOME} {1} $(id) ./x="';
  assert.deepEqual(env([`a.b=${odd}`, 'E=', 'printenv', 'a.b', 'E']), printed(`${odd}\n\n`));
  assert.deepEqual(env(['A=1', '--', 'printf', '[%s]', odd, '--', '-f', '']), printed(`[${odd}][--][-f][]`));
  assert.deepEqual(env(['-f', '{x}', 'printenv', 'A']), printed('braces\n'));
});

test('--dry-run hides what was loaded, and says what was not applied', () => {
  const lines = [
    'B=<hidden>  # -f: a: line 2',
    'C=1  # an assignment',
    '# A of -f: a: line 1 loses to the inherited value',
    "up 'a b'",
  ];
  assert.deepEqual(env(['--dry-run', '-f', 'a', 'C=1', 'up', 'a b'], { A: '0' }), printed(`${lines.join('\n')}\n`));
});

test('a problem is one line, and never prints the environment', () => {
  for (const [args, message] of [
    [[], 'missing <command>'],
    [['-f', 'a', 'A=1', '--'], 'missing <command>'],
    [['A=1', '-f', 'a', 'true'], 'write -f before the assignments'],
    [['-f', '', 'true'], '-f needs a name, not an empty word'],
    [['-e', 'a', 'true'], 'unknown option -e; write -f, with the file that should win last'],
    [
      ['-c', 'test', 'true'],
      'unknown option -c; write -F for each file of the cascade: -F .env -F .env.<name> -F .env.local -F .env.<name>.local',
    ],
    [['--env-file=a', 'true'], 'unknown option --env-file; write -f'],
    [['--env-file-if-exists', 'a', 'true'], 'unknown option --env-file-if-exists; write -F'],
    [['-z', 'true'], 'unknown option -z'],
    [['=x', 'true'], 'an assignment has no name before its ='],
  ])
    assert.deepEqual(env(args), refused(2, `preargs: ${message}; see preargs --help`));
  assert.deepEqual(env(['-f', 'none', 'true']), refused(125, 'preargs: -f: none: no such file or directory'));
  assert.deepEqual(env(['-C', 'a', 'true']), refused(125, 'preargs: -C: a: is not a folder'));
  assert.deepEqual(env(['no-such-command']), refused(127, 'preargs: no-such-command: command not found'));
  assert.equal(env(['sh', '-c', 'exit 7']).status, 7);
});

test('a bare $NAME that is set is told, with no value, also in a line that is not applied', () => {
  const text =
    'URL=hunter2@$HOST:$PORT/$HOST\nHOST=db\nPATH=/opt/x:$PATH\nQ=\'$HOST\'\nR="\\$HOST"\nH=$2b$10$abc\nS=a$S\n';
  const fix = 'give preargs env -X, or put the value in single quotes';
  assert.deepEqual(preargs(['env', '-f', 'e', 'printenv', 'URL'], { cwd: folder({ e: text }), env: { PORT: '' } }), {
    status: 0,
    stdout: 'hunter2@$HOST:$PORT/$HOST\n',
    stderr: `preargs: -f: e: line 1: $HOST and $PORT are plain text; write \${HOST} and \${PORT}, ${fix}
preargs: -f: e: line 3: $PATH is plain text; write \${PATH}, ${fix}\n`,
  });
});

test('--dry-run lists an optional file that was not there', () => {
  assert.deepEqual(env(['--dry-run', '-F', 'none', 'up']), printed('# -F: none: no such file, so it is skipped\nup\n'));
  const home = folder({
    m: '-e <x>  stage\nExports:\n  load ./.env\n  load? ./.env.{e}\n  load? ${S}\nRun: up',
    '.env': 'S=hunter2',
  });
  assert.deepEqual(preargs(['run', '--dry-run', 'm', '-e', 'prdo'], { cwd: home }).stdout.split('\n').slice(1), [
    `# line 4: ${home}/.env.prdo: no such file, so it is skipped`,
    '# line 5: ${S}: no such file, so it is skipped',
    'up',
    '',
  ]);
});

test('a skipped file with a variable in its name is told, and no other', () => {
  const cwd = folder({ '.env.test': 'A=1', '$id/.env': 'A=2', '.env.$OWN': 'A=3' });
  const load = (name) => preargs(['env', '-x', '-F', name, 'echo', '$A'], { cwd, env: { NODE_ENV: 'test' } });
  for (const name of ['.env.$NODE_ENV', '.env.${NODE_ENV}', '.env.%NODE_ENV%', '$HOME/.env']) {
    const stderr = `preargs: -F: ${name}: no such file, so it is skipped; names of files are not filled in\n`;
    assert.deepEqual(load(name), { ...printed('\n'), stderr });
  }
  for (const name of ['.env.local', '$id/.env.local']) assert.deepEqual(load(name), printed('\n'));
  assert.deepEqual(load('.env.$OWN'), printed('3\n'));
});

test('a quote inside a value of its own kind is refused with the quotes that work', () => {
  const load = (value) => preargs(['env', '-f', 'e', 'printenv', 'A'], { cwd: folder({ e: `A=${value}` }) });
  for (const [text, wrong, right, kind] of [
    ['[{"id":"a"}]', '"', "'", 'single quotes or \\"'],
    ["it's", "'", '"', 'double quotes'],
  ]) {
    const message = `there is text after the closing quote; quote the whole value, and for a ${wrong} in it use ${kind}`;
    assert.deepEqual(load(wrong + text + wrong), refused(125, `preargs: -f: e: line 1: ${message}`));
    assert.deepEqual(load(right + text + right), printed(`${text}\n`));
  }
});

test('a command that cannot be started, and is named like a .env file, is told of -f', () => {
  const cwd = folder({ '.env': 'A=1', 'sub/prod.env': 'A=1', 'run.env': '#!/bin/sh\nexit 127' });
  const env = (...words) => preargs(['env', ...words, 'printenv', 'A'], { cwd });
  const advice = '; to load it as a .env file, write -f before it';
  assert.deepEqual(env('.env'), refused(127, `preargs: .env: command not found${advice}`));
  assert.deepEqual(env('sub/prod.env'), refused(126, `preargs: sub/prod.env: permission denied${advice}`));
  assert.deepEqual(env('-f', '.env'), printed('1\n'));
  assert.deepEqual(env('.envy'), refused(127, 'preargs: .envy: command not found'));
  assert.deepEqual(env('./run.env'), { ...printed(''), status: 127 });
});

test.run();

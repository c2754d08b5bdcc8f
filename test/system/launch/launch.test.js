import assert from 'node:assert/strict';
import { chmodSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'uvu';
import { folder, project } from '../../support/files.js';
import { printed, refused, run } from '../../support/processes.js';
import { testWith } from '../../support/tools.js';

const cwd = project({
  'go.js': `import { launch } from 'preargs';
    if (process.env.BEFORE) await eval(process.env.BEFORE);
    launch(process.argv[2], process.argv.slice(3), process.env.SETTINGS && eval('(' + process.env.SETTINGS + ')'));`,
  'plain.txt': 'text',
  'no-shebang': 'echo read by sh',
  'no-interpreter': '#!/no/such/interpreter\n',
  'a=b': '#!/bin/sh\necho equals\n',
});
chmodSync(join(cwd, 'no-shebang'), 0o755);

for (const runtime of ['this Node', 'Node 20.19', 'Node 22.15', 'the newest Node']) {
  const on = (name, body) =>
    testWith([runtime], `${runtime}: ${name}`, (node) =>
      body({
        node,
        go: (words, env, input) => run(node, ['--', 'go.js', ...words], { cwd, env, input }),
        sh: (line, env) => run('sh', ['-c', line], { cwd, env: { NODE: node, ...env } }),
      }),
    );

  on('the same arguments, streams and exit code', ({ go }) => {
    const words = ['', 'a b', '$(false)', '*', '--', '\n', 'é', 'X=1'];
    const result = go(['sh', '-c', 'printf "[%s]" "$@"; cat >&2; exit 42', 'sh', ...words], {}, 'input');
    assert.deepEqual(result, { status: 42, stdout: words.map((word) => `[${word}]`).join(''), stderr: 'input' });
  });

  on('env is laid over process.env, and undefined removes', ({ go }) => {
    const env = { KEPT: 'k', GONE: 'g', SETTINGS: '{ env: { GONE: undefined, NEW: "$KEPT" } }' };
    assert.deepEqual(go(['sh', '-c', 'env | grep -E "^(KEPT|GONE|NEW)=" | sort'], env), printed('KEPT=k\nNEW=$KEPT\n'));
  });

  on('with extendEnv: false, env is all that the command gets', ({ go }) => {
    const SETTINGS = '{ extendEnv: false, env: { ONLY: 1, GONE: undefined } }';
    assert.deepEqual(go(['env'], { SECRET: 's', SETTINGS }), printed('ONLY=1\n'));
    assert.deepEqual(go(['env'], { SETTINGS: '{ extendEnv: false }' }), printed(''));
  });

  on('the command is looked up in the new PATH and folder', ({ go }) => {
    const other = folder({ 'bin/tool': '#!/bin/sh\npwd\n' });
    assert.deepEqual(
      go(['tool'], { SETTINGS: JSON.stringify({ cwd: other, env: { PATH: 'bin' } }) }),
      printed(`${other}\n`),
    );
  });

  on('cwd may be a file URL, and sets PWD unless the caller decides that', ({ go }) => {
    const home = folder({ 'a b/x': '' });
    const seen = (more) => go(['printenv', 'PWD'], { PWD: '/old', SETTINGS: `{ ${more} }` }).stdout;
    for (const cwd of [`'${home}/a b/.'`, `new URL('file://${home}/a%20b/')`])
      assert.equal(seen(`cwd: ${cwd}`), `${home}/a b\n`);
    assert.deepEqual(
      ['', "cwd: '/', env: { PWD: '/mine' }", "cwd: '/', env: { PWD: undefined }", "cwd: '/', extendEnv: false"].map(
        seen,
      ),
      ['/old\n', '/mine\n', '', ''],
    );
    const { status, stderr } = go(['true'], { SETTINGS: "{ cwd: new URL('data:,x') }" });
    assert.deepEqual([status, stderr.split('\n').length], [125, 2]);
  });

  on('death by a signal is death by that signal', ({ go }) => {
    for (const name of ['INT', 'TERM', 'KILL', 'PIPE', 'USR1', 'HUP']) {
      assert.deepEqual(go(['sh', '-c', `kill -${name} $$`]), { status: `SIG${name}`, stdout: '', stderr: '' });
    }
  });

  on('not found is one line and 127', ({ go }) => {
    assert.deepEqual(go(['no such\ncommand']), refused(127, 'go.js: no such\\ncommand: command not found'));
    for (const words of [[''], []]) assert.deepEqual(go(words), refused(127, 'go.js: no command to run'));
    const { status, stderr } = go(['./no-interpreter']);
    assert.equal(status, 127);
    assert.match(stderr, /^.*no-interpreter.*\n$/);
  });

  on('not executable is one line and 126', ({ go }) => {
    assert.deepEqual(go(['./plain.txt']), refused(126, 'go.js: ./plain.txt: permission denied'));
    assert.deepEqual(go(['./node_modules']), refused(126, 'go.js: ./node_modules: permission denied'));
    const tooLong = { BEFORE: 'process.argv.push("x".repeat(3e6))' };
    assert.deepEqual(go(['true'], tooLong), refused(126, 'go.js: true: argument list too long'));
    const { status, stderr } = go(['true'], { BEFORE: 'process.argv.push("a\\0b")' });
    assert.deepEqual([status, stderr.split('\n').length], [126, 2]);
  });

  on('a failure before the command is one line and 125', ({ go }) => {
    for (const [place, reason] of [
      ['nowhere', 'no such file or directory'],
      ['plain.txt', 'is not a folder'],
      ['plain.txt/x', 'no such file or directory'],
    ]) {
      const expected = refused(125, `go.js: cannot change to ${place}: ${reason}`);
      assert.deepEqual(go(['true'], { SETTINGS: `{ cwd: '${place}' }` }), expected);
    }
    assert.deepEqual(
      go(['true'], { SETTINGS: '{ env: { "A=B": "c" } }' }),
      refused(125, 'go.js: "A=B" cannot be the name of a variable'),
    );
  });

  on('a script with no shebang, or with = in its name, runs', ({ go }) => {
    assert.deepEqual(go(['./no-shebang']), printed('read by sh\n'));
    assert.deepEqual(go(['./a=b']), printed('equals\n'));
  });

  on('a closed pipe ends the command quietly', ({ sh }) => {
    assert.deepEqual(sh('"$NODE" go.js yes | head -n 1'), printed('y\n'));
  });

  on("the launcher's own output comes first, and leaves the pipe blocking", ({ sh }) => {
    const line = '"$NODE" go.js head -c 300000 /dev/zero | { sleep 0.3; tr "\\0" z; }';
    for (const size of [1, 300_000]) {
      const result = sh(line, { BEFORE: `process.stdout.write("a".repeat(${size}))` });
      assert.equal(result.stderr, '');
      assert.ok(result.stdout === 'a'.repeat(size) + 'z'.repeat(300_000));
    }
  });

  on('no Node process stays behind where there is execve', ({ node, go }) => {
    const [launcher, command] = go(['sh', '-c', 'echo $$'], {
      BEFORE: 'console.log(String(process.pid))',
    }).stdout.split('\n');
    assert.equal(launcher === command, run(node, ['-p', 'typeof process.execve']).stdout === 'function\n');
  });

  testWith([runtime, 'bash'], `${runtime}: process substitution reaches the command`, (node, bash) => {
    assert.deepEqual(run(bash, ['-c', '"$0" go.js cat <(echo hello)', node], { cwd }), printed('hello\n'));
  });
}

test.run();

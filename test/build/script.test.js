// What only a built script can get right or wrong.
// biome-ignore-all lint/suspicious/noTemplateCurlyInString: they are a launcher's templates
import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync, renameSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { test } from 'uvu';
import { checkDjangoRecipe, djangoProject } from '../support/django.js';
import { folder, ROOT } from '../support/files.js';
import { node, preargs, printed, refused, run } from '../support/processes.js';
import { samples, someOf } from '../support/property.js';
import { built, testInShells } from '../support/shells.js';
import { testWith } from '../support/tools.js';

const LOADER = '-e <x>  stage [env: STAGE]\nExports:\n  load ./.env\nRun: {...}';

testInShells([], 'descriptor 3, nohup, Latin-1 bytes and the file limit reach the command', (shells) => {
  const { cwd } = built({ m: LOADER, '.env': 'A=1\n', three: 'three\n' });
  for (const shell of shells) {
    const sh = (line) =>
      run('sh', ['-c', line.replace('LAUNCH', `${shell.join(' ')} built`)], { cwd, encoding: 'latin1' });
    assert.deepEqual(sh("LAUNCH sh -c 'cat <&3; cat <&9; cat' 3<three 9<three <three"), printed('three\n'.repeat(3)));
    assert.deepEqual(sh("nohup LAUNCH sh -c 'kill -HUP $$; echo alive'"), printed('alive\n'));
    assert.deepEqual(sh(`e=$(printf '\\351'); LAUNCH -e "$e" sh -c 'echo "$STAGE$0"' "$e"`), printed('éé\n'));
    assert.deepEqual(sh("ulimit -S -n 200; LAUNCH sh -c 'ulimit -S -n'"), printed('200\n'));
    assert.match(sh("echo $$; exec LAUNCH sh -c 'echo $$'").stdout, /^(\d+)\n\1\n$/);
  }
});

test("Node's IPC channel reaches the command", () => {
  const { cwd } = built({ m: LOADER, '.env': '' });
  const code = `const child = child_process.spawn('./built', ['node', '-e', "process.once('message', (m) => process.send(m + 1))"], { stdio: [0, 1, 2, 'ipc'] });
    child.on('message', (m) => console.log(String(m))).send(1);`;
  assert.deepEqual(node(['-e', code], { cwd }), printed('2\n'));
});

testInShells([], "a .env file may set the shell's own variables", (shells) => {
  const values = { UID: '1000', IFS: 'a', OPTIND: 'x', HOSTNAME: 'db', LC_ALL: 'none', PATH: '/usr/bin', LAST: 'a b' };
  const lines = Object.entries(values).map((pair) => pair.join('='));
  const { cwd } = built({ m: LOADER, '.env': lines.join('\n') });
  for (const [shell, ...flags] of shells) {
    const result = run(shell, [...flags, 'built', 'printenv', ...Object.keys(values)], {
      cwd,
      env: { PATH: undefined },
    });
    assert.deepEqual(result, printed(`${Object.values(values).join('\n')}\n`), shell);
  }
});

testWith(
  ['bash', 'busybox'],
  'with an env that has no -S, the shell holds what it can and refuses the rest',
  (bash, busybox) => {
    const { cwd, script } = built({ m: LOADER, '.env': 'UID=1000\n' });
    symlinkSync(busybox, join(cwd, 'env'));
    writeFileSync(script, readFileSync(script, 'utf8').replace(/\/usr\/bin\/env(?= -S)/g, './env'));
    const uid = ([shell, ...flags]) => run(shell, [...flags, 'built', 'printenv', 'UID'], { cwd });
    assert.deepEqual(uid([busybox, 'sh']), printed('1000\n'));
    assert.deepEqual(
      uid([bash, '--posix']),
      refused(125, 'm: this shell cannot change UID, and /usr/bin/env cannot stand in; use preargs run'),
    );
  },
);

testInShells([], 'the command is a program, never a builtin', (shells) => {
  const { cwd } = built({ m: 'Exports:\n  path ./bin\nRun: echo', 'bin/echo': '#!/bin/sh\necho mine' });
  for (const [shell, ...flags] of shells) assert.deepEqual(run(shell, [...flags, 'built'], { cwd }), printed('mine\n'));
});

testInShells([], 'a file with no end is refused at the limit, also inside a quote', (shells) => {
  const { cwd } = built({ m: 'Exports:\n  load /dev/stdin\nRun: true' });
  for (const shell of someOf(shells)) {
    for (const first of ['A=1', 'A="']) {
      const line = `{ echo "$0"; yes "#$1" 2>/dev/null; } | timeout 60 ${shell.join(' ')} built`;
      const { status, stderr } = run('sh', ['-c', line, first, 'x'.repeat(40_000)], { cwd });
      assert.deepEqual([status, stderr], [125, 'm: line 2: /dev/stdin: is longer than the limit of 1 MiB\n']);
    }
  }
});

testInShells([], 'a long file is refused before most of it is read, and one at the limit is not', (shells) => {
  const { cwd } = built({ m: LOADER });
  // Its faulty line would be told, if it were reached.
  const start = `${'# padding\n'.repeat(2000)}what is this\n`;
  for (const [size, problem] of [
    [2 ** 20 + 1, /limit of 1 MiB/],
    [2 ** 20, /line 2001: expected NAME=value/],
  ]) {
    writeFileSync(join(cwd, '.env'), start.padEnd(size, '\n'));
    for (const [shell, ...flags] of shells)
      assert.match(run(shell, [...flags, 'built', 'true'], { cwd }).stderr, problem);
  }
});

testInShells([], 'a .env file that sh cannot read as run does is refused', (shells) => {
  const { cwd } = built({ m: LOADER });
  const utf16 = (text) => Buffer.from(text, 'utf16le');
  for (const [content, problem] of [
    [utf16('\ufeffA=1\r\n'), /line 1: is not UTF-8/],
    [utf16('A=1\n'), /is binary or UTF-16/],
    [Buffer.from('A=1\nB=caf\xe9\n', 'latin1'), /line 2: is not UTF-8/],
    ['A=1\rB=2\r', /has a CR with no LF/],
    [`#${'x'.repeat(999)}\n`.repeat(1050), /longer than the limit of 1 MiB/],
    ['_pa_text=1', /belong to this script/],
  ]) {
    writeFileSync(join(cwd, '.env'), content);
    for (const [shell, ...flags] of content.length > 1000 ? someOf(shells) : shells) {
      const { status, stderr } = run(shell, [...flags, 'built', 'true'], { cwd });
      assert.deepEqual([status, stderr.split('\n').length], [125, 2], shell + problem);
      assert.match(stderr, problem);
    }
  }
});

testInShells([], 'what is UTF-8 is what Node takes for it', (shells) => {
  const { cwd } = built({ m: LOADER });
  const byte = fc.constantFrom(
    0x41,
    0x80,
    0x81,
    0x88,
    0x9f,
    0xa1,
    0xbf,
    0xc0,
    0xc3,
    0xe0,
    0xe6,
    0xed,
    0xf0,
    0xf4,
    0xff,
  );
  const whole = fc.constantFrom(...'Áé\u07ff\u0800\ud7ff日\u{10000}\u{10ffff}').map((char) => [...Buffer.from(char)]);
  const nearly = fc.constantFrom(
    [0xe0, 0x9f, 0x80],
    [0xed, 0xa0, 0x80],
    [0xf0, 0x8f, 0x80, 0x80],
    [0xf4, 0x90, 0x80, 0x80],
  );
  for (const parts of samples(
    60,
    fc.array(fc.oneof(byte, whole, whole, whole, nearly), { minLength: 1, maxLength: 3 }),
  )) {
    const bytes = Buffer.from(parts.flat());
    writeFileSync(join(cwd, '.env'), Buffer.concat([Buffer.from('A='), bytes, Buffer.from('\n')]));
    const isValid = Buffer.from(String(bytes)).equals(bytes);
    for (const [shell, ...flags] of shells) {
      const { stdout } = run(shell, [...flags, 'built', 'printenv', 'A'], { cwd, env: { LANG: 'C.UTF-8' } });
      assert.equal(stdout, isValid ? `${bytes}\n` : '', `${shell} ${bytes.toString('hex')}`);
    }
  }
});

testInShells([], "the script's own variables do not leak, and overwrite none of the user's", (shells) => {
  const { cwd, script } = built({ m: LOADER, '.env': 'A="x"\nUID=1\n' });
  for (const [shell, ...flags] of shells)
    assert.doesNotMatch(run(shell, [...flags, '-a', 'built', '-e', 'a', 'env'], { cwd }).stdout, /_pa_/);
  for (const name of new Set(readFileSync(script, 'utf8').match(/\b[a-z_]\w*(?==)/gi))) {
    const { status, stdout } = run(script, ['printenv', name], { cwd, env: { [name]: 'C' } });
    if (name.startsWith('_pa_') && status) assert.equal(status, 125, name);
    else if (name !== 'IFS' && name !== 'PATH') assert.equal(stdout, 'C\n', name);
  }
});

testInShells(['strace'], 'the usual path starts no subprocess, and no secret is ever an argument', (shells, strace) => {
  const m = readFileSync(join(ROOT, 'examples/django/manage.py'), 'utf8')
    .replace('  require', '  A = {env...}\n  require')
    .replace('\n"""\nimport', '\nRun: true\n"""\nimport');
  const { cwd } = built({
    m,
    '.env.prod': '# note\nDATABASE_URL="pg://${USER:-me}:hunter2"\n',
    '.env': 'UID=hunter2\n',
  });
  for (const shell of shells) {
    const trace = (...args) =>
      run(strace, ['-f', '-s', '999', '-e', 'trace=process', ...shell, 'built', ...args], { cwd }).stderr;
    assert.match(trace('-e', 'prod', 'up'), /^(?:execve.*\n)+exit_group\(0\).*\n.*\n$/);
    assert.match(trace('-oe', 'prod'), /execve\("\/usr\/bin\/env"/);
    assert.doesNotMatch(trace('-oe', 'prod'), /hunter2/);
  }
});

testInShells([], 'names of files and folders stay text', (shells) => {
  const odd = "it's $(touch ran) `touch ran` *\n";
  const cwd = folder({ [`${odd}/${odd}m`]: '-e <x>  x\nRun: printf %s {.}', 'out/x': '' });
  assert.deepEqual(preargs(['build', '-o', `out/${odd}`, `${odd}/${odd}m`], { cwd }), printed(''));
  symlinkSync(`out/${odd}`, join(cwd, 'link'));
  for (const [shell, ...flags] of shells) {
    assert.deepEqual(run(shell, [...flags, 'link'], { cwd }), printed(join(cwd, odd)));
    assert.deepEqual(
      run(shell, [...flags, 'link', '-e'], { cwd }),
      refused(2, `${odd.trim()}\\nm: option -e needs an argument`),
    );
  }
  assert.ok(!existsSync(join(cwd, 'ran')));
});

testWith(['shellcheck'], 'shellcheck finds nothing in the fixed code, or in the examples as built', (shellcheck) => {
  const cwd = join(ROOT, 'src/launcher/build/sh');
  assert.deepEqual(run(shellcheck, readdirSync(cwd), { cwd }), printed(''));
  const odd = folder({
    m: '-h, --help  \u201cquoted\u201d, it\u2019s \\\n-x  x\nExports:\n  PATH = ~/bin\n  lower = ${other}\n  ST = a\nRun: ~/x ${TS}',
    list: '-f <f>  files\nExports:\n  load? ./{f...}\nRun: true {f...}',
  });
  const examples = ['manage/manage', 'django/manage.py'].map((name) => join(ROOT, 'examples', name));
  for (const file of [...examples, join(odd, 'm'), join(odd, 'list')]) {
    assert.deepEqual(run(shellcheck, ['-'], { input: preargs(['build', file]).stdout }), printed(''));
  }
});

testWith(['Django'], 'a Django project runs with no Node on PATH, also when moved, and through links', (python) => {
  const first = djangoProject(python);
  assert.deepEqual(preargs(['build', '-o', 'config/manage', 'manage.py'], { cwd: first }), printed(''));
  const cwd = folder();
  const check = (home, script) =>
    checkDjangoRecipe(home, (args, env) => run(script, args, { cwd, env: { ...env, PATH: cwd } }));
  check(first, join(first, 'config/manage'));

  const moved = join(folder(), 'new home');
  renameSync(first, moved);
  symlinkSync(join(moved, 'config'), join(cwd, 'current'));
  symlinkSync('current/manage', join(cwd, 'manage'));
  check(moved, './manage');
});

test("the README's launcher is short, and has the author's steps first", () => {
  const [, source] = /^```python manage.py\n([^`]*)/m.exec(readFileSync(join(ROOT, 'README.md'), 'utf8'));
  const lines = preargs(['build', 'manage.py'], { cwd: folder({ 'manage.py': source }) }).stdout.split('\n');
  assert.ok(lines.length <= 580, `${lines.length} lines`);
  assert.match(lines.slice(0, 100).join('\n'), /# Line \d+: path \.\/\.venv\/bin\n +pa_add_path/);
  const start = Number(/starts at line (\d+)/.exec(lines[2])[1]);
  assert.match(lines[start - 1], /^# The fixed part/);
});

test('no range of letters is left, since in bash 3.2 that follows the locale', () => {
  const sh = join(ROOT, 'src/launcher/build/sh');
  const texts = [...readdirSync(sh).map((name) => join(sh, name)), built({ m: LOADER }).script].map((file) =>
    readFileSync(file, 'utf8'),
  );
  for (const text of texts) assert.doesNotMatch(text, /\[[^\]\s$]*(?:[a-z]-[a-z]|\d-\d)[^\]\s]*\]/i);
});

testInShells([], "each of the shell's own variables in a file is kept in a copy", (shells) => {
  const names = /_pa_shells="([^"]*)"/
    .exec(readFileSync(join(ROOT, 'src/launcher/build/sh/ref.sh'), 'utf8'))[1]
    .match(/[\w*]+/g);
  const own = names.map((name) => name.replace('*', 'X'));
  const { cwd, script } = built({
    m: 'Exports:\n  override ./.env\nRun: true',
    '.env': own.map((name) => `${name}=x\n`).join(''),
  });
  writeFileSync(script, readFileSync(script, 'utf8').replace('pa_exec "$@"', 'echo $_pa_changed'));
  for (const [shell, ...flags] of shells)
    assert.deepEqual(run(shell, [...flags, 'built'], { cwd }), printed(`${own.join(' ')}\n`));
});

testWith(['bash'], 'what bash inherits neither shows a secret nor misleads the script', (bash) => {
  const { cwd } = built({ m: LOADER, '.env': 'A=hunter2\n' });
  const elsewhere = folder({ '.env': 'A=wrong\n' });
  symlinkSync(cwd, join(elsewhere, 'link'));
  const noisy = (name) => ({ [`BASH_FUNC_${name}%%`]: `() { builtin echo noise; builtin ${name} "$@"; }` });
  const env = {
    SHELLOPTS: 'xtrace:verbose:allexport',
    BASHOPTS: 'nocasematch',
    ...noisy('cd'),
    ...noisy('pwd'),
    ...noisy('echo'),
    ...noisy('read'),
  };
  for (const script of ['built', 'link/built']) {
    const settings = { cwd: elsewhere, env: { ...env, PATH: `${cwd}:/usr/bin:/bin` } };
    const { stdout, stderr } = run(bash, [script, 'printenv', 'A'], settings);
    assert.equal(stdout, 'hunter2\n');
    assert.doesNotMatch(stderr, /hunter2/);
    assert.match(run(bash, [script, '-E', 'x', 'true'], settings).stderr, /unknown option -E/);
  }
  assert.match(
    run(bash, [], { cwd: elsewhere, input: readFileSync(join(cwd, 'built'), 'utf8').replace(/"\$@"\n$/, 'true') })
      .stderr,
    /cannot tell in which folder/,
  );
});

testInShells([], 'a DYLD_ variable gets past an env that hides it, as on macOS', (shells) => {
  const { cwd, script } = built({ m: LOADER, env: '#!/bin/sh\nunset DYLD_A\nexec /usr/bin/env "$@"' });
  writeFileSync(script, readFileSync(script, 'utf8').replace(/\/usr\/bin\/env(?= -S)/g, './env'));
  for (const content of ['DYLD_A=x\n', 'DYLD_A=x\nUID=1\n']) {
    writeFileSync(join(cwd, '.env'), content);
    for (const [shell, ...flags] of shells)
      assert.deepEqual(run(shell, [...flags, 'built', 'printenv', 'DYLD_A'], { cwd }), printed('x\n'));
  }
});

test.run();

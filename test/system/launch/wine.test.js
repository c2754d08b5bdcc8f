// biome-ignore-all lint/suspicious/noTemplateCurlyInString: they are for preargs to fill in
import assert from 'node:assert/strict';
import { mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { test } from 'uvu';
import { BIN, folder, ROOT } from '../../support/files.js';
import { printed, refused } from '../../support/processes.js';
import { testOnWindows, windowsPath } from '../../support/wine.js';

const PREARGS = windowsPath(BIN);
const entry = (name) => JSON.stringify(pathToFileURL(join(ROOT, 'dist', name)).href.replace('///', '///Z:/'));
const SHOW = 'console.log(JSON.stringify(process.argv.slice(2)))';
const WHICH = "console.log(process.argv0.replace(/.*case-\\w+./, ''), process.env.FOO, ...process.execArgv)";
const DOC = '\n// Usage: a [options]\n';
const GO = `import { launch } from ${entry('index.mjs')};
  const [command, ...args] = JSON.parse(process.env.WORDS);
  launch(command, args, { env: { foo: 'new' } });`;

function setUp(node, exe, files, copies = []) {
  const cwd = folder({ 'go.mjs': GO, 'show.js': SHOW, ...files });
  for (const copy of copies) {
    mkdirSync(dirname(join(cwd, copy)), { recursive: true });
    symlinkSync(exe, join(cwd, copy));
  }
  return {
    cwd,
    launch: (words, settings) =>
      node(['go.mjs'], { cwd, ...settings, env: { WORDS: JSON.stringify(words), ...settings?.env } }),
    preargs: (args, settings) => node([PREARGS, ...args], { cwd, ...settings }),
  };
}

testOnWindows('hard words reach a program, and a program behind a batch file', (node, exe) => {
  const { launch } = setUp(node, exe, { 'my tool.cmd': '@node "%~dp0show.js" %*\r\n' });
  const words = ['', 'a b', 'a&b', '^|<>()', 'a=b,c;d', '" & echo "', 'a\\b c\\', 'a\\"b', '!x!', '*', "'"];
  const harder = [...words, '%OS%', 'a\nb', 'é日😀'];
  assert.deepEqual(launch(['node', 'show.js', ...harder]), printed(`${JSON.stringify(harder)}\n`));
  assert.deepEqual(launch(['my tool', ...words]), printed(`${JSON.stringify(words)}\n`));
  assert.deepEqual(
    launch(['my tool', 'a\nb']),
    refused(126, 'go.mjs: my tool: a batch file cannot be given a line break or a NUL'),
  );
});

testOnWindows('exit codes, and variables in any letter case', (node, exe) => {
  const { launch } = setUp(node, exe, { 'fail.bat': '@exit 43\r\n' });
  assert.equal(launch(['node', '-e', 'process.exit(42)']).status, 42);
  assert.equal(launch(['fail']).status, 43);
  assert.deepEqual(launch(['none']), refused(127, 'go.mjs: none: command not found'));
  assert.deepEqual(launch(['node', '-p', 'process.env.FOO'], { env: { FOO: 'old' } }), printed('new\n'));
});

testOnWindows(
  'an exit straight after launch ends as the command does, and a later one ends the command',
  (node, exe) => {
    const exiting = (exit, code) => setUp(node, exe, { 'go.mjs': `${GO}; ${exit}` }).launch(['node', '-e', code]);
    assert.deepEqual(exiting('process.exit(0)', 'console.log("ran"); process.exit(42)'), {
      ...printed('ran\n'),
      status: 42,
    });
    const { status, stdout } = exiting(
      'setTimeout(process.exit, 200)',
      'setTimeout(console.log, 20_000, "still here")',
    );
    assert.deepEqual([status, stdout], [125, '']);
  },
);

testOnWindows('run takes options, loads a file and finds the command by path', (node, exe) => {
  const m = `-e <x>  stage [choices: local, prod]
Exports:
  load ./.env.{e}
  path ./my bin
  require token
  A ~= {e} \${Token} \${B}
Run: tool -p process.env.A`;
  const { preargs } = setUp(node, exe, { m, '.env.prod': '\ufeffTOKEN=é\r\nb=file\r\n' }, ['my bin/tool.exe']);
  assert.deepEqual(preargs(['run', 'm', '-e', 'prod'], { env: { A: 'old', B: 'kept' } }), {
    ...printed('prod é kept\n'),
    stderr:
      "m: b comes from the environment, not from the stage's file; to let the file win, change load to override\n",
  });
  assert.equal(preargs(['run', 'm', '-e', 'prdo']).status, 2);
  assert.deepEqual(preargs(['parse', 'm', '-e', 'local', 'a b']), printed('{"values":{"e":"local"},"rest":["a b"]}\n'));
});

testOnWindows('saveArgs replaces a file, and loadArgs reads it', (node) => {
  const code = `import { loadArgs, matchUsage, saveArgs } from ${entry('usage.mjs')};
    for (const word of ['old', 'C:\\\\new']) saveArgs('sub\\\\a.toml', matchUsage([word], 'Usage: p <x>'));
    console.log(loadArgs('sub/a.toml').values['<x>']);`;
  const cwd = folder({ 'save.mjs': code, 'sub/x': '' });
  assert.deepEqual(node(['save.mjs'], { cwd }), printed('C:\\new\n'));
  assert.match(readFileSync(join(cwd, 'sub/a.toml'), 'utf8'), /^version = 1\n/);
});

testOnWindows("python3 is a virtualenv's python.exe, and so is python3.12 if the version fits", (node, exe) => {
  const script = (name) => `#!/usr/bin/env ${name}\n// Usage: a\n// Exports:\n//   path ./.venv/Scripts\n${WHICH}`;
  const files = {
    a: script('python3'),
    b: script('python3.12'),
    c: script('python3.11'),
    '.venv/pyvenv.cfg': 'version = 3.12.1\r\n',
  };
  const { cwd, preargs } = setUp(node, exe, files, [
    '.venv/Scripts/python.exe',
    'other/python3.exe',
    'other/python3.11.exe',
  ]);
  const which = (name) =>
    preargs(['run', name], { path: [join(cwd, 'other')] })
      .stdout.split(' ')[0]
      .toLowerCase();
  assert.deepEqual(['a', 'b', 'c'].map(which), [
    '.venv\\scripts\\python.exe',
    '.venv\\scripts\\python.exe',
    'other\\python3.11.exe',
  ]);
});

testOnWindows('a shebang keeps its folder, its quotes and what env would do', (node, exe) => {
  const home = folder();
  mkdirSync(join(home, 'my tools'));
  symlinkSync(exe, join(home, 'my tools/node.exe'));
  const own = windowsPath(join(home, 'my tools/node.exe'));
  for (const [shebang, expected] of [
    [`"${own}" --no-warnings`, /^my tools\\node.exe old --no-warnings\n/],
    [own, /^my tools\\node.exe old\n/],
    ['/usr/bin/node', /bin\\node.exe old\n/],
    ['/usr/bin/env -S FOO=1 node', / 1\n/],
    ['/usr/bin/env -Snode', / old\n/],
    [`/usr/bin/env -S FOO="\${FOO} 'b'" node '--title=a b'`, / old 'b' --title=a b\n/],
    ['/usr/bin/env -S -u FOO node', / undefined\n/],
    ['/opt/other/node', /^a: \/opt\/other\/node: command not found\n/],
    ['/usr/bin/env -S -i node', /^preargs: a: its shebang has env -i, which cannot be followed on Windows\n/],
  ]) {
    const { stdout, stderr } = setUp(node, exe, { a: `#!${shebang}${DOC}${WHICH}` }).preargs(['run', 'a'], {
      env: { FOO: 'old' },
    });
    assert.match(stdout + stderr, expected, shebang);
  }
});

testOnWindows('what cannot be spawned hides nothing, and a script goes by its shebang or extension', (node, exe) => {
  const { cwd, launch, preargs } = setUp(node, exe, {
    'tool.js': 'wrong',
    'bin/tool.cmd': '@echo tool\r\n',
    'bin/my.tool': '#!/bin/sh\n',
    'bin/my.tool.cmd': '@echo my.tool\r\n',
    'bin/script': `#!/usr/bin/env node\n${SHOW}`,
    m: 'Run: ./show.js',
  });
  for (const name of ['tool', 'my.tool'])
    assert.deepEqual(launch([name], { path: [join(cwd, 'bin')] }), printed(`${name}\n`));
  assert.deepEqual(preargs(['run', 'm', 'up', '--env-file=x']), printed('["up","--env-file=x"]\n'));
  assert.deepEqual(launch(['bin\\script', 'a b']), printed('["a b"]\n'));
  assert.deepEqual(launch(['./bin/my.tool.cmd']), printed('my.tool\n'));
});

testOnWindows('a closed pipe is no error', (node) => {
  const code = `const child = require('child_process').spawn(process.execPath, [${JSON.stringify(PREARGS)}, 'options', 'many'], { stdio: [0, 'pipe', 2] });
    child.stdout.once('data', () => child.stdout.destroy());
    child.on('exit', (status) => console.log(String(status)));`;
  const many = Array.from({ length: 20_000 }, (_, n) => `--option-${n}  text`).join('\n');
  assert.deepEqual(node(['pipe.js'], { cwd: folder({ 'pipe.js': code, many }) }), printed('0\n'));
});

// wine has no such aliases, so `stat` is made to fail as it does for them.
testOnWindows('a Store alias is found', (node, exe) => {
  const alias = `import fs from 'node:fs';
    const { statSync, existsSync } = fs;
    fs.existsSync = (file) => !/pwsh/.test(file) && existsSync(file);
    fs.statSync = (file, ...rest) => {
      if (/pwsh.exe/i.test(file)) throw Object.assign(new Error('denied'), { code: 'EACCES' });
      return statSync(file, ...rest);
    };`;
  const { cwd, launch } = setUp(node, exe, { 'go.mjs': alias + GO }, ['apps/pwsh.exe']);
  assert.deepEqual(launch(['pwsh', 'show.js', 'a'], { path: [join(cwd, 'apps')] }), printed('["a"]\n'));
});

testOnWindows('preargs env', (node, exe) => {
  const files = {
    '.env': 'foo=file\r\nBar=file\r\nGONE=file\r\n',
    'url.env': 'URL=$foo/$BAR\r\n',
    'sub/tool.cmd': '@echo %FOO% %BAR% %A% [%GONE%] %1\r\n',
  };
  const { preargs } = setUp(node, exe, files);
  const show = [
    'node',
    '-p',
    '[process.env.FOO, process.env.BAR, process.env.GONE, path.basename(process.cwd())].join()',
  ];
  const env = { FOO: 'mine' };
  assert.deepEqual(
    preargs(['env', '-f', '.env', '-u', 'gone', '-C', 'sub', ...show], { env }),
    printed('mine,file,,sub\n'),
  );
  assert.deepEqual(
    preargs(['env', '-of', '.env', '-F', 'none', '-C', 'sub', 'A=1', 'tool', 'x'], { env }),
    printed('file file 1 [file] x\n'),
  );
  const words = [
    'node',
    '-p',
    '[process.env.URL, process.env.A, ...process.argv.slice(1)].join()',
    '$A',
    '${none:-$bar}',
  ];
  assert.deepEqual(
    preargs(['env', '-xf', '.env', '-f', 'url.env', 'A=$Foo b', ...words], { env }),
    printed('mine/file,mine b,mine b,file\n'),
  );
});

test.run();

import assert from 'node:assert/strict';
import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'uvu';
import { folder, project } from '../support/files.js';
import { preargs, printed, refused, run } from '../support/processes.js';

const OPTIONS = `Usage: tool [options] <command>
  -e, --env <name>   stage [env: T_STAGE]
  -p, --port <n>     port [default: 80] [env: T_PORT]
  -d, --[no-]docker  containers [env: T_DOCKER]
  -h, --help         help
`;
const SHOW_VARIABLES = 'Run: sh -c "env | grep ^T_ | sort"';

const runDoc = (text, args = [], env = {}) =>
  preargs(['run', '--', 'tool', ...args], { cwd: folder({ tool: OPTIONS + text }), env });
const words = (line, args) => runDoc(`Run: printf [%s] ${line}`, args).stdout;

test("an option's variable is exported", () => {
  assert.deepEqual(runDoc(SHOW_VARIABLES), printed('T_PORT=80\n'));
  assert.equal(runDoc(SHOW_VARIABLES, ['-ed', 'a'], { T_STAGE: 'b' }).stdout, 'T_DOCKER=1\nT_PORT=80\nT_STAGE=a\n');
  assert.equal(runDoc(SHOW_VARIABLES, ['--no-docker'], { T_DOCKER: 'yes' }).stdout, 'T_DOCKER=0\nT_PORT=80\n');
  assert.equal(runDoc(SHOW_VARIABLES, [], { T_DOCKER: 'yes', T_PORT: '1' }).stdout, 'T_DOCKER=yes\nT_PORT=1\n');
});

test('= sets, and ?= sets only what is unset', () => {
  const text = `Exports:\n  T_A = new\n  # a remark\n  T_B ?= new\n\n  T_C?=new\n  T_PORT ?= 1\n${SHOW_VARIABLES}`;
  assert.equal(runDoc(text, [], { T_A: 'old', T_B: '' }).stdout, 'T_A=new\nT_B=\nT_C=new\nT_PORT=80\n');
});

test('templates choose, keep braces, and never expand a value again', () => {
  const value = (template, args) => runDoc(`Exports:\n  X = ${template}\nRun: printenv X`, args).stdout.trimEnd();
  assert.equal(value('<{env}> {docker?yes:no} {{port}}'), '<> no {port}');
  assert.equal(value('{env} {docker?yes:no}', ['-de', '{port} $HOME']), '{port} $HOME yes');
  assert.equal(value('{docker} {docker?a:b:c}', ['--no-docker']), '0 b:c');
  assert.equal(value('{{"k":{docker?1:0}}} {docker?{{}}:{{}}} {env?{env}:{port}}'), '{"k":0} {} 80');
});

test('Run: is split at spaces, with quotes and no shell', () => {
  assert.equal(words(`a  "b c"d '"' "" $HOME * ; \\n`, ['x y', '']), '[a][b cd]["][][$HOME][*][;][\\n][x y][]');
  assert.equal(words('a\n  --b\n  c'), '[a][--b][c]');
});

test('a value never splits or drops a word, but an empty branch is no word', () => {
  assert.equal(words('{env} x{env}', ['-e', 'a "b']), '[a "b][xa "b]');
  assert.equal(words('{env} {docker?-d:} "{docker?-d:}" {port?a b:}'), '[][][a b]');
});

test("./ and ../ are relative to the file, through a link, unless they are the user's", () => {
  const home = folder({ 'sub/tool': `${OPTIONS}Run: printf [%s] ./a "../b c" {docker?:./d} {env} x/./y` });
  const cwd = folder();
  symlinkSync(join(home, 'sub/tool'), join(cwd, 'link'));
  const { stdout } = preargs(['run', 'link', '-e', './e', './f'], { cwd });
  assert.equal(stdout, `[${home}/sub/a][${home}/b c][${home}/sub/d][./e][x/./y][./f]`);
});

test('with no Run:, the file is run by its shebang, else its extension', () => {
  const body = '# -e <name>  stage [env: STAGE]\necho "$STAGE" "$@"\n';
  const cwd = folder({
    'a.py': `#!/bin/sh -u\n${body}`,
    b: `#!/usr/bin/env sh\n${body}`,
    c: `#!/usr/bin/env -S sh -e -u\r\n${body}`,
    '-d.sh': body,
    'e.js': '// -e <name>  stage [env: STAGE]\nconsole.log(process.env.STAGE, ...process.argv.slice(2))',
  });
  for (const file of ['a.py', 'b', 'c', '-d.sh', 'e.js']) {
    assert.deepEqual(preargs(['run', '--', file, '-e', 'prod', 'up', '-e'], { cwd }), printed('prod up -e\n'));
  }
});

test('a file with a preargs shebang is a command, and --env-file reaches what it runs', () => {
  const cwd = project({ tool: `#!/usr/bin/env -S preargs run --\n${OPTIONS}\nRun: printf [%s]` });
  const env = { PATH: `${cwd}/node_modules/.bin:${process.env.PATH}` };
  assert.deepEqual(run('./tool', ['-d', 'up', '--env-file', 'none'], { cwd, env }), printed('[up][--env-file][none]'));
  assert.deepEqual(run('./tool', ['-h'], { cwd, env }), printed(OPTIONS));
});

test('--help before the command prints the doc without its two sections', () => {
  const text = '\nEXPORTS:\n  A = 1\n\nrun: printf [%s]\n\nSee also: the manual.\n';
  assert.deepEqual(runDoc(text, ['-dh', '-e']), printed(`${OPTIONS}\nSee also: the manual.\n`));
  assert.deepEqual(runDoc(text, ['up', '--help']), printed('[up][--help]'));
});

test('a usage error exits 2, and a missing command 127', () => {
  assert.deepEqual(runDoc('Run: true', ['-e']), refused(2, 'tool: option -e needs an argument'));
  assert.deepEqual(runDoc('Run: no-such-command'), refused(127, 'tool: no-such-command: command not found'));
});

test('a file that would only run preargs on itself, or that nothing runs, is an error', () => {
  const shebang = '#!/usr/bin/env -S preargs run --\n';
  for (const [tool, message] of [
    [shebang + OPTIONS, 'has no Run: line, and would only run preargs on itself'],
    [`${shebang}Run: ./tool`, 'Run: would only run preargs on this file'],
    ['Run: npx preargs run -- ./tool', 'Run: would only run preargs on this file'],
    [OPTIONS, 'has no Run: line, and no shebang or extension that says how to run it'],
  ]) {
    assert.deepEqual(preargs(['run', 'tool'], { cwd: folder({ tool }) }), refused(125, `preargs: tool: ${message}`));
  }
});

test("a shebang's words are one argument where the script needs that, and else apart", () => {
  const doc = '\n# Usage: a [options]\n';
  const cwd = folder({
    awk: `#!/usr/bin/awk BEGIN { print "a b"; exit }${doc}`,
    printf: `#!/usr/bin/printf one  two %s\\n${doc}`,
    env: `#!/usr/bin/env --split-string=printf 'a  %s\\n'${doc}`,
    apart: `#!/bin/sh -e -u${doc}echo apart`,
    valued: `#!/bin/sh -e -o nounset${doc}echo apart`,
    nested: `#!/usr/bin/nice nohup sh${doc}echo apart`,
  });
  for (const name of ['./awk', './printf', './env']) {
    const direct = run(name, [], { cwd });
    assert.deepEqual([direct.status, preargs(['run', name], { cwd })], [0, direct]);
  }
  for (const name of ['apart', 'valued', 'nested'])
    assert.deepEqual(preargs(['run', name], { cwd }), printed('apart\n'));
});

test.run();

import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { readOptions } from 'preargs';
import { test } from 'uvu';
import { BIN, folder, ROOT } from '../support/files.js';
import { preargs, printed, refused, run } from '../support/processes.js';

const input = '-e, --env <name>  stage [default: local]\n--[no-]color[=WHEN]\n-v...  louder\n';

test('it prints an aligned table, or JSON', () => {
  const table = `OPTION        ARGUMENT            DEFAULT  DESCRIPTION
-e, --env     <name>              local    stage
--[no-]color  [=WHEN] (optional)
-v...                                      louder
`;
  assert.deepEqual(preargs(['options', '-'], { input }), printed(table));
  assert.deepEqual(JSON.parse(preargs(['options', '--json', '-'], { input }).stdout), readOptions(input));
});

test('an option that takes a value shows one, also with no placeholder', () => {
  const table = `OPTION  ARGUMENT  CHOICES  DESCRIPTION
-m      <value>            most  [number]
-c      <value>   a, b     colour
-v                         louder  [boolean]
`;
  const yargs = '-m  most  [number]\n-c  colour  [choices: "a", "b"]\n-v  louder  [boolean]';
  assert.deepEqual(preargs(['options', '-'], { input: yargs }), printed(table));
});

test("it warns of a spelling listed twice, with the file's line numbers", () => {
  const cwd = folder({ 'a.sh': '#!/bin/sh\n\n# -a  all\n# -a, --any  any\n' });
  const { status, stderr } = preargs(['options', 'a.sh'], { cwd });
  assert.deepEqual(
    [status, stderr],
    [0, 'preargs: a.sh: line 4: -a is listed twice, and stays with line 3; remove one\n'],
  );
});

test('it is quiet when its reader has gone', () => {
  const many = Array.from({ length: 20_000 }, (_, n) => `--option-${n}  text`).join('\n');
  const result = run('sh', ['-c', '{ node "$0" options -; echo $? >&2; } | head -n 1', BIN], { input: many });
  assert.deepEqual(result, { status: 0, stdout: 'OPTION          DESCRIPTION\n', stderr: '0\n' });
});

test('the command has --help and --version, and refuses what it does not know', () => {
  const { version } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
  assert.deepEqual(preargs(['--version']), printed(`${version}\n`));
  for (const args of [['--help'], ['run', '-h']]) assert.match(preargs(args).stdout, /^Usage:\n {2}preargs run/);
  for (const [args, message] of [
    [[], 'missing command'],
    [['walk'], 'unknown command walk'],
    [['run'], 'missing <file>'],
    [['run', '--json', 'x'], 'unknown option --json'],
    [['options', 'a', 'b'], 'unexpected b after <file>'],
  ]) {
    assert.deepEqual(preargs(args), refused(2, `preargs: ${message}; see preargs --help`));
  }
});

test("a command's --help shows only that command, and a near miss gets a suggestion", () => {
  for (const command of ['run', 'env', 'build', 'parse', 'options', 'check', 'completion']) {
    const patterns = preargs([command, '--help']).stdout.match(/(?<=^ {2}preargs )\w+/gm);
    assert.deepEqual([...new Set(patterns)], [command]);
  }
  const [example] = /^ {2}Usage:[\s\S]*Exports:[\s\S]*Run:.*/m.exec(preargs(['run', '-h']).stdout);
  assert.deepEqual(preargs(['check', '-'], { input: example }), printed(''));
  assert.deepEqual(preargs(['rnu']), refused(2, 'preargs: unknown command rnu; did you mean run?'));
  assert.deepEqual(
    preargs(['run', '--dryrun']),
    refused(2, 'preargs: unknown option --dryrun; did you mean --dry-run?'),
  );
});

test.run();

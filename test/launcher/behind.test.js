// A step that names an option only through a variable, and so loses to an inherited value.
// biome-ignore-all lint/suspicious/noTemplateCurlyInString: they are a launcher's templates
import assert from 'node:assert/strict';
import { test } from 'uvu';
import { inEachEngine } from '../support/engines.js';
import { folder } from '../support/files.js';
import { preargs, printed } from '../support/processes.js';
import { testInShells } from '../support/shells.js';

const HELP = [
  'Usage: m',
  '  -e <name>  stage [default: local] [env: STAGE]',
  '  -f <file>  more [env: FILE]',
  'Exports:',
];
const FILES = { '.env.local': 'S=config.local', '.env.local.x': 'S=config.local' };
const TYPED = ['-e', 'local'];
const INHERITED = { S: 'config.prod' };

const KEPT = (line, cure) => `m: line ${line}: S comes from the environment, so -e did not change it; ${cure}\n`;
const BEATEN =
  "m: S comes from the environment, not from the stage's file; to let the file win, change load to override, with {e} in the file's name\n";
const FOR_TILDE = 'name {e} in the value';
const FOR_QUESTION = 'write ~= and name {e} in the value';

for (const [steps, stderr, finding] of [
  ['S ~= config.${STAGE}', KEPT(6, FOR_TILDE), `m:6: with ~=, an inherited value beats a typed -e; ${FOR_TILDE}\n`],
  [
    'S ?= config.${STAGE}',
    KEPT(6, FOR_QUESTION),
    `m:6: with ?=, an inherited value beats a typed -e; ${FOR_QUESTION}\n`,
  ],
  [
    'A ~= .{e}; B = ${A}; S ~= config${B}{f}',
    KEPT(8, FOR_TILDE),
    `m:8: with ~=, an inherited value beats a typed -e; ${FOR_TILDE}\n`,
  ],
  ['load ./.env.${STAGE}', BEATEN],
  ['F = .env.{e}; load ${F}', BEATEN],
  ['load ${STAGE:+./.env.local}', BEATEN],
  // A keeps the value of its first line, and so its option.
  [
    'A = .{e}; A ?= x; S ~= config${A}',
    KEPT(8, FOR_TILDE),
    `m:8: with ~=, an inherited value beats a typed -e; ${FOR_TILDE}\n`,
  ],
  ['override ./.env.${STAGE}.{f?{f}:x}', BEATEN],
]) {
  testInShells([], `${steps} is told, where the option was typed and lost`, (shells) => {
    const { cwd, results } = inEachEngine(shells, [...HELP, ...steps.split('; ')], 'printenv S', FILES);
    for (const result of results(TYPED, INHERITED)) assert.deepEqual(result, { ...printed('config.prod\n'), stderr });
    for (const result of results([], INHERITED)) assert.deepEqual(result, printed('config.prod\n'));
    for (const result of results(TYPED)) assert.deepEqual(result, printed('config.local\n'));
    assert.deepEqual(
      preargs(['check', 'm'], { cwd }),
      finding ? { status: 1, stdout: finding, stderr: '' } : printed(''),
    );
  });
}

for (const [steps, stage, args = TYPED] of [
  ['S = config.${STAGE}', 'local'],
  ['S ~= config.{e}', 'local'],
  ['A ~= .{e}; S ~= config${A}{e?:}', 'local'],
  ['override ./.env.${STAGE}', 'local'],
  ['STAGE = fixed; S ?= ${STAGE}', 'prod'],
  ['unset STAGE; S ?= ${STAGE:-x}', 'prod'],
  ['S ?= ${A:-x}; A = {e}', 'prod'],
  ['STAGE ?= ${STAGE:-x}', 'prod'],
  ['S ~= config.{e}; S ?= ${STAGE}', 'local'],
  ['A = {e}; A = x; S ?= ${A}', 'prod'],
  ['FILE ?= dist/${STAGE}', 'prod', [...TYPED, '-f', 'mine']],
  ['S ?= ${A:?none for ${STAGE}}', 'prod'],
  ['load ${FILE}', 'prod', ['-f', '.env.local']],
  ['F = {f}; load ${F:-.env}', 'prod', ['-f', '.env.local']],
]) {
  testInShells([], `${steps} is sound`, (shells) => {
    const { cwd, results } = inEachEngine(shells, [...HELP, ...steps.split('; ')], 'printenv S', FILES);
    for (const result of results(args, INHERITED)) assert.deepEqual(result, printed(`config.${stage}\n`));
    assert.deepEqual(preargs(['check', 'm'], { cwd }), printed(''));
  });
}

for (const value of ['dist/{e}', 'dist/${STAGE}']) {
  testInShells([], `FILE ?= ${value} works out the default of -f, and nothing is said`, (shells) => {
    const { cwd, results } = inEachEngine(shells, [...HELP, `FILE ?= ${value}`], 'printenv FILE');
    for (const result of results(TYPED)) assert.deepEqual(result, printed('dist/local\n'));
    for (const result of results(TYPED, { FILE: 'old' })) assert.deepEqual(result, printed('old\n'));
    for (const result of results([...TYPED, '-f', 'mine'])) assert.deepEqual(result, printed('mine\n'));
    assert.deepEqual(preargs(['check', 'm'], { cwd }), printed(''));
  });
}

test("a ~= that sets another option's variable is told with no edit, since that would beat the other", () => {
  const cwd = folder({ m: [...HELP, 'FILE ~= ${STAGE}', 'Run: true'].join('\n') });
  const stderr = 'm: line 5: FILE comes from the environment, so -e did not change it\n';
  assert.deepEqual(preargs(['run', 'm', ...TYPED], { cwd, env: { FILE: 'prod' } }), { ...printed(''), stderr });
  const stdout = 'm:5: with ~=, an inherited value beats a typed -e\n';
  assert.deepEqual(preargs(['check', 'm'], { cwd }), { status: 1, stdout, stderr: '' });
});

test('--dry-run lists each assignment that lost, with what beat it', () => {
  const cwd = folder({
    m: 'Exports:\n  S ~= a\n  load .env\n  B ?= b\n  C ?= c\n  C ~= d\nRun: true',
    '.env': 'B=1\nS=1',
  });
  const lost = preargs(['run', '--dry-run', 'm'], { cwd, env: INHERITED }).stdout.match(/^#.*/gm);
  assert.deepEqual(lost, [
    '# S of line 2 loses to the inherited value',
    '# S of line 3: .env: line 2 loses to the inherited value',
    '# B of line 4 loses to line 3: .env: line 1',
    '# C of line 6 loses to line 5',
  ]);
});

test.run();

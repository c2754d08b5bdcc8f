// A ?= below a stage's file, which depends on that stage alone.
// biome-ignore-all lint/suspicious/noTemplateCurlyInString: they are a launcher's templates
import assert from 'node:assert/strict';
import { test } from 'uvu';
import { inEachEngine } from '../support/engines.js';
import { preargs, printed } from '../support/processes.js';
import { testInShells } from '../support/shells.js';

const HELP = [
  'Usage: m',
  '  -e, --env <name>  stage [choices: dev, test, prod] [default: dev] [env: STAGE]',
  '  -r, --region <name>  where [default: eu] [env: REGION]',
  'Exports:',
];
const FILES = { '.env': 'DB=base', '.env.dev': '', '.env.test': '', '.env.prod': 'DB=main', '.env.eu': 'DB=eu' };
const told = (line, value, origin = "a loaded file other than the stage's") => ({
  ...printed(`${value}\n`),
  stderr: `m: line ${line}: DB comes from ${origin}, so --env did not change it\n`,
});

for (const [file, value] of [
  ['{env}', '{env}'],
  ['{env}', '${STAGE}'],
  ['${STAGE}', '{env}'],
  ['${STAGE}', '${STAGE}'],
]) {
  const steps = [`override ./.env.${file}`, `DB ?= app_${value}`];

  testInShells([], `${steps.join('; ')} is told only where a typed stage loses to something else`, (shells) => {
    function assertRuns(before, after, runs) {
      const doc = [...HELP, ...before, steps[0], ...after, steps[1]];
      const { cwd, results } = inEachEngine(shells, doc, 'printenv DB', FILES);
      assert.deepEqual(preargs(['check', 'm'], { cwd }), printed(''));
      for (const [args, env, expected] of runs)
        for (const result of results(args, env)) assert.deepEqual(result, expected, `${doc} ${args}`);
    }
    const [prod, other, mine] = [['-e', 'prod'], ['-e', 'test'], { DB: 'mine' }];
    assertRuns(
      [],
      [],
      [
        [prod, mine, printed('main\n')],
        [other, {}, printed('app_test\n')],
        [other, mine, told(7, 'mine', 'the environment')],
        [[], mine, printed('mine\n')],
      ],
    );
    assertRuns(
      ['load ./.env'],
      [],
      [
        [prod, {}, printed('main\n')],
        [other, {}, told(8, 'base')],
        [[], {}, printed('base\n')],
      ],
    );
    assertRuns([], ['load ./.env.{region}'], [[prod, {}, told(8, 'eu')]]);
  });
}

testInShells([], "any of its stage's files may give the value", (shells) => {
  const doc = [...HELP, 'load? ./.env.{env}.shared', 'load ./.env.{env}', 'load? ./.env.{env}.mine', 'DB ?= {env}'];
  const { results } = inEachEngine(shells, doc, 'printenv DB', { ...FILES, '.env.test.mine': 'DB=mine' });
  for (const result of results(['-e', 'prod'])) assert.deepEqual(result, printed('main\n'));
  for (const result of results(['-e', 'test'])) assert.deepEqual(result, printed('mine\n'));
});

testInShells([], "another file that repeats or extends the value leaves it the stage's", (shells) => {
  const doc = [...HELP, 'load ./first', 'override ./.env.{env}', 'load ./last', 'DB ?= {env}'];
  for (const [first, last, expected] of [
    ['DB=main', 'DB=main', printed('main\n')],
    ['', 'DB=${DB}2\nDB=${DB}3', printed('main23\n')],
    ['', 'DB=mine\nDB=${DB}2', told(9, 'mine2')],
  ]) {
    const { results } = inEachEngine(shells, doc, 'printenv DB', { ...FILES, first, last });
    for (const result of results(['-e', 'prod'])) assert.deepEqual(result, expected);
  }
});

// Below its stage's file, no edit is suggested, since that would beat the file.
for (const [steps, line, option, advice = '; write ~='] of [
  [['DB ?= app_{env}', 'load? ./none.{env}'], 6, '--env'],
  [['load? ./none.{env}', 'DB ?= {region}'], 7, '--region'],
  [['load? ./none.{env}', 'DB ?= {env}_{region}'], 7, '--env', ''],
  [['load? ./none.{env}', 'DB ~= ${STAGE}'], 7, '--env', ''],
]) {
  testInShells([], `${steps.join('; ')} has no fallback`, (shells) => {
    const { cwd, results } = inEachEngine(shells, [...HELP, ...steps], 'printenv DB');
    const stderr = `m: line ${line}: DB comes from the environment, so ${option} did not change it${advice}\n`;
    for (const result of results([option, 'prod'], { DB: 'mine' }))
      assert.deepEqual(result, { ...printed('mine\n'), stderr });
    const stdout = `m:${line}: with ${/[?~]=/.exec(steps)}, an inherited value beats a typed ${option}${advice}\n`;
    assert.deepEqual(preargs(['check', 'm'], { cwd }), { status: 1, stdout, stderr: '' });
  });
}

testInShells([], "the manual's cures let a typed stage win", (shells) => {
  const inherited = { DB: 'mine', URL: 'pg://mine' };
  const load = 'override ./.env.{env}';
  for (const [steps, stage, name, value] of [
    [['load ./.env', 'unset DB', load, 'DB ?= app_{env}'], 'test', 'DB', 'app_test'],
    [[load, 'URL ~= pg://${DB}'], 'prod', 'URL', 'pg://mine'],
    [[load, 'URL = pg://${DB}'], 'prod', 'URL', 'pg://main'],
    [[load, 'URL ~= pg://${DB}{env?:}'], 'prod', 'URL', 'pg://main'],
  ]) {
    const { cwd, results } = inEachEngine(shells, [...HELP, ...steps], `printenv ${name}`, FILES);
    for (const result of results(['-e', stage], inherited)) assert.deepEqual(result, printed(`${value}\n`));
    assert.deepEqual(preargs(['check', 'm'], { cwd }), printed(''));
  }
});

test.run();

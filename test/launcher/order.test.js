// `check` tells where a line's place makes a stage's file lose.
// biome-ignore-all lint/suspicious/noTemplateCurlyInString: they are a launcher's templates
import assert from 'node:assert/strict';
import { test } from 'uvu';
import { BIN, folder } from '../support/files.js';
import { preargs, printed, run } from '../support/processes.js';

const HELP = [
  'Run: printenv DB',
  '  ',
  '-e, --env <name>  stage [choices: dev, prod, local, localstack] [default: dev] [env: STAGE]',
  'Exports:',
];
const FILES = { '.env': 'DB=dev', '.env.dev': 'DB=dev', '.env.prod': 'DB=hunter2' };
const lineOf = (at) => HELP.length + at + 1;

function launcher(steps, files) {
  const cwd = folder({ m: [...HELP, ...steps].join('\n'), ...FILES, ...files });
  return { checked: preargs(['check', 'm'], { cwd }), start: (...args) => preargs(['run', 'm', ...args], { cwd }) };
}

const replaces = (line, stage, names = 'DB') =>
  `m:${line}: this line replaces ${names} from the stage's file (line ${stage}), because a later file wins\n`;
const keeps = (line, stage) =>
  `m:${line}: this line keeps the stage's file (line ${stage}) from setting DB, because no file replaces what an assignment has set\n`;

// The step at `from` has to pass the one at `to`.
for (const [text, from, to, files, names = 'DB', stages = lineOf(to)] of [
  ['override ./.env.{env}; load ./.env', 1, 0],
  ['load? ./.env.${STAGE}; load? ./.env', 1, 0],
  ['override ./.env.{env}; load .env', 1, 0],
  ['F = .env.{env}; override ${F}; load .env', 2, 1],
  ['override ./.env.{env}; load ./same; load ./.env', 2, 0, { same: 'DB=${DB}' }],
  ['override? ./.env.{env}.mine; load ./.env.{env}', 1, 0, { '.env.prod': 'DB=dev', '.env.prod.mine': 'DB=hunter2' }],
  ['load ./.env.{env}; load ./.env', 1, 0, { '.env': 'A=1\nDB=dev\nB=1', '.env.local': 'A=2\nB=1' }, 'DB, A'],
  ['DB ?= dev; override ./.env.{env}', 0, 1],
  ['DB ?= dev; load ./.env.${STAGE}', 0, 1],
  ['DB ?= {env?dev:}; override ./.env.{env}', 0, 1],
  ['DB ?= dev; override ./.env.{env}; URL = ${DB}', 0, 1, { '.env.prod': 'DB=hunter2\nA=${DB}' }],
  ['DB ?= dev; override ./.env.{env}; load ./db/${DB}', 0, 1, { 'db/dev': 'A=1', 'db/hunter2': 'A=2' }],
  ['DB ~= dev; override ./.env.{env}', 0, 1],
  [
    'DB ?= dev; override ./.env.{env}; load? ./.env.{env}.mine',
    0,
    2,
    { '.env.prod.mine': 'DB=hunter2' },
    'DB',
    '6, line 7',
  ],
]) {
  test(`${text} is told, and moving the line mends only that`, () => {
    const steps = text.split('; ');
    const { checked, start } = launcher(steps, files);
    const stdout = (to < from ? replaces : keeps)(lineOf(from), stages, names);
    assert.deepEqual(checked, { status: 1, stdout, stderr: '' });
    assert.deepEqual([start('-e', 'prod'), start()], [printed('dev\n'), printed('dev\n')]);

    const moved = launcher(steps.toSpliced(from, 1).toSpliced(to, 0, steps[from]), files);
    assert.deepEqual(
      [moved.checked, moved.start('-e', 'prod'), moved.start()],
      [printed(''), printed('hunter2\n'), printed('dev\n')],
    );
  });
}

for (const [text, why, files] of [
  ['load ./.env; override ./.env.{env}; DB ?= dev', 'the base comes first, and the default last'],
  ['override ./.env.{env}; load ./.env', 'the values are equal', { '.env.prod': 'DB=dev' }],
  [
    'override ./.env.{env}; load ./.env',
    'the last values are equal',
    { '.env': 'DB=x\nDB=dev', '.env.prod': 'DB=dev' },
  ],
  ['override ./.env.{env}; load ./.env', 'the base extends it', { '.env': 'DB=${DB}?ssl' }],
  ['override ./.env.{env}; load ./.env', 'the base falls back', { '.env': 'DB=${DB:-dev}' }],
  [
    'override ./.env.{env}; load? ./.env.local',
    'it is no base',
    { '.env.local': 'DB=mine', '.env.localstack': 'DB=aws' },
  ],
  [
    'load? ./.env.{env}.local; load? ./.env.local',
    'it is no base',
    { '.env.local': 'DB=a', '.env.local.local': 'DB=b' },
  ],
  ['override ./.env.{env}; load ./secret/.env', 'it is in another folder', { 'secret/.env': 'DB=mine' }],
  ['override ./.env.{env}; override ./.env', 'override is meant to win'],
  ['override ./.env.{env}; load ./.env; override ./.env.{env}', 'the stage is loaded again'],
  ['override ./.env.{env}; unset DB; load ./.env', 'it was removed'],
  ['override ./.env.prod; load ./.env', 'no stage is chosen'],
  ['DB = x; override ./.env.{env}', '= is meant to win'],
  ['DB ~= app_{env}; override ./.env.{env}', 'the stage chooses it'],
  ['DB ?= dev; override ./.env.{env}', 'the last values are equal', { '.env.prod': 'DB=x\nDB=dev' }],
  ['DB ?= dev; override ./.env.{env}', 'the file extends it', { '.env.prod': 'DB=${DB}_prod' }],
  ['DB ?= dev; override ./.env.{env}; DB = x', 'it is set anew'],
  ['DB ?= dev; override ./.env.prod', 'no stage is chosen'],
  ['DB ?= .env; override ./${DB}.{env}', "the file's name is made from it"],
  ['DB ?= .env; F = ${DB}.{env}; override ./${F}', "the file's name is made from it"],
  ['DB ?= .env; load ./more; override ./${F}.{env}', "the file's name is made from it", { more: 'F=${DB}' }],
  ['DB ?= a; load ./${DB}; override ./.env.{env}', "an earlier file's name is made from it", { a: 'A=1' }],
  ['DB ?= sub; cd ${DB}; override .env.{env}', "the file's folder is made from it", { 'sub/.env.prod': 'DB=a' }],
  ['override ./.env.{env}; F = .env; load ./${F}', "the base's name is made below the stage's file"],
  [
    'load ./.env.{env}; load ./${F}',
    "the stage's file names the base",
    { '.env.prod': 'F=.env\nDB=a', '.env': 'F=.env\nDB=b' },
  ],
  ['override .env.{env}; cd sub; load .env', 'it is in another folder', { 'sub/.env': 'DB=mine' }],
])
  test(`${text} is sound where ${why}`, () => assert.deepEqual(launcher(text.split('; '), files).checked, printed('')));

for (const [text, files] of [
  ['DB ?= dev; URL = ${DB:-none}; override ./.env.{env}', { '.env.dev': 'DB=a', '.env.local': 'DB=b' }],
  ['DB ?= dev; load ./.env; override? ./.env.{env}', { '.env': 'DB=base' }],
  ['DB ?= dev; require DB; override ./.env.{env}', { '.env.dev': '' }],
  ['DB ?= dev; require DB SECRET; override ./.env.{env}', { '.env.dev': '' }],
  ['DB ?= dev; A = 1; override ./.env.{env}', { '.env.dev': 'URL=pg://${DB}' }],
  ['DB ?= dev; load ./more; override ./${F}.{env}', { more: 'URL=${DB}\nF=.env' }],
  ['DB ?= dev; load? ./none/${DB}; override ./.env.{env}'],
  ['DB ?= sub; cd ${DB}; override ./.env.{env}', { 'sub/a': '' }],
]) {
  test(`${text} is told, though other lines read the default`, () => {
    const stdout = keeps(lineOf(0), lineOf(2));
    assert.deepEqual(launcher(text.split('; '), files).checked, { status: 1, stdout, stderr: '' });
  });
}

for (const [what, files] of [
  ['would choose another stage', { '.env': 'DB=dev\nSTAGE=prod' }],
  ["reads the stage's values", { '.env': 'DB=base\nURL=${HOST}', '.env.prod': 'DB=main\nHOST=db' }],
  ['reads them for a name that slips in another stage', { '.env': 'DB=${HOST}\nA=1', '.env.prod': 'HOST=db\nA=2' }],
]) {
  test(`a base file that ${what} is told`, () => {
    const { checked } = launcher(['override ./.env.{env}', 'load ./.env'], files);
    assert.equal(checked.status, 1);
    assert.match(checked.stdout, /^m:6: this line replaces DB.* \(line 5\), because a later file wins\n$/);
  });
}

test('each of many misplaced lines has one finding', () => {
  const names = Array.from({ length: 300 }, (_, n) => `V${n}`);
  const files = { '.env.prod': names.map((name) => `${name}=prod\n`).join('') };
  const { checked } = launcher([...names.map((name) => `${name} ?= x`), 'override ./.env.{env}'], files);
  assert.equal(checked.stdout, names.map((name, n) => keeps(lineOf(n), lineOf(300)).replace('DB', name)).join(''));
});

test('a launcher that comes through a pipe is told too', () => {
  const doc = [...HELP, 'override .env.{env}', 'load .env'].join('\n');
  const { status, stdout } = run('sh', ['-c', 'echo "$1" | node "$0" check /dev/stdin', BIN, doc], {
    cwd: folder(FILES),
  });
  assert.deepEqual([status, stdout], [1, replaces(6, 5).replace('m', '/dev/stdin')]);
});

test.run();

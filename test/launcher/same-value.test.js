// A ?= or ~= that keeps the very value which it would have set gives no warning.
// biome-ignore-all lint/suspicious/noTemplateCurlyInString: they are a launcher's templates
import assert from 'node:assert/strict';
import { test } from 'uvu';
import { inEachEngine } from '../support/engines.js';
import { BIN } from '../support/files.js';
import { preargs, printed, run } from '../support/processes.js';
import { testInShells } from '../support/shells.js';

const HELP = [
  'Usage: m',
  '  -e, --env <name>  stage [choices: dev, prod] [default: dev] [env: STAGE]',
  '  -t <tag>...  tags [env: TAG]',
  'Exports:',
];
const DEV = ['-e', 'dev'];

function assertKept(results, args, env, isWarned, value = env.DB) {
  for (const { stderr, ...result } of results(args, env)) {
    assert.deepEqual(result, { status: 0, stdout: `${value}\n` }, stderr);
    assert.match(stderr, isWarned ? /^m: line \d: DB .*--env.*\n$/ : /^$/, JSON.stringify(env));
  }
}

for (const [step, same, other, args = DEV] of [
  ['DB ?= app_{env}', 'app_dev', 'app_prod'],
  ['DB ~= app_${STAGE}', 'app_dev', 'app_dev '],
  ['DB ?= {env}*', 'dev*', 'dev_x'],
  ['DB ?= {env?:x}', '', 'x'],
  ['DB ?= {env?!:}', '!', '('],
  ['DB ?= ${DB:-app_{env}}', 'app_dev', 'app_prod'],
  ['DB ?= {env?a:${NONE}}${NONE:+${NONE:?why}}', 'a', 'b'],
  ['DB ?= {env}:{t...}', "dev:$(a),b'", 'dev:$(a)', [...DEV, '-t', '$(a)', '-t', "b'"]],
]) {
  testInShells([], `${step} warns only of another value`, (shells) => {
    const { results } = inEachEngine(shells, [...HELP, step], 'printenv DB');
    assertKept(results, args, { DB: same }, false);
    assertKept(results, args, { DB: other }, true);
  });
}

testInShells([], 'a value that cannot be worked out is warned of, and fails no run', (shells) => {
  for (const more of ['${NONE}', '${NONE:?why}', '${DB}', '${BIG}'.repeat(11)]) {
    const { results } = inEachEngine(shells, [...HELP, `DB ?= {env}${more}`], 'printenv DB');
    assertKept(results, DEV, { DB: 'dev', BIG: 'x'.repeat(100_000) }, true);
  }
});

test('the same holds for {.} in a launcher that has no folder', () => {
  const doc = [...HELP, 'DB ?= {.}/{env}', 'Run: printenv DB'].join('\n');
  const line = 'echo "$1" | DB=mine node "$0" run /dev/stdin -e dev';
  const { stderr, ...result } = run('sh', ['-c', line, BIN, doc]);
  assert.deepEqual([result, /line 5: DB /.test(stderr)], [{ status: 0, stdout: 'mine\n' }, true]);
});

testInShells([], 'a loaded file may have the same value too', (shells) => {
  const doc = [...HELP, 'load ./.env', 'DB ?= app_{env}'];
  const { results } = inEachEngine(shells, doc, 'printenv DB', { '.env': 'DB=app_dev' });
  assertKept(results, DEV, {}, false, 'app_dev');
  assertKept(results, ['-e', 'prod'], {}, true, 'app_dev');
});

const STAGED = ['load ./.env.{env}', 'load? ./.env.{t}', 'DB ?= app_{env}'];
const FILES = { '.env.dev': '', '.env.prod': 'DB=main', '.env.more': 'DB=${DB}2', '.env.same': 'DB=main' };

testInShells([], "a fallback is quiet where the inherited value is that of the stage's file", (shells) => {
  const { results } = inEachEngine(shells, [...HELP, ...STAGED], 'printenv DB', FILES);
  assertKept(results, ['-e', 'prod'], { DB: 'main' }, false);
  assertKept(results, ['-e', 'prod', '-t', 'more'], { DB: 'main' }, false, 'main2');
  assertKept(results, DEV, { DB: 'main' }, true);
  assertKept(results, [...DEV, '-t', 'same'], { DB: 'main' }, true);
});

testInShells([], "it is not quiet where the stage's value cannot be worked out", (shells) => {
  const { results } = inEachEngine(shells, [...HELP, ...STAGED], 'printenv DB', { '.env.dev': 'DB=${NONE:?why}' });
  assertKept(results, DEV, { DB: '' }, true);
});

testInShells([], 'a strict launcher may call itself', (shells) => {
  const { cwd } = inEachEngine(shells, ['Warnings: error', ...HELP, ...STAGED], 'exec "$@"', FILES);
  for (const [stage, value] of Object.entries({ dev: 'app_dev', prod: 'main' })) {
    const inner = ['./built', '-e', stage, 'sh', './block', '-e', stage, 'printenv', 'DB'];
    assert.deepEqual(preargs(['run', 'm', '-e', stage, 'sh', ...inner], { cwd }), printed(`${value}\n`));
  }
});

test.run();

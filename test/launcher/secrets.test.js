// No loaded value is ever in what preargs itself prints.
// biome-ignore-all lint/suspicious/noTemplateCurlyInString: they are a launcher's templates
import assert from 'node:assert/strict';
import fc from 'fast-check';
import { test } from 'uvu';
import { folder } from '../support/files.js';
import { preargs, printed, refused, run } from '../support/processes.js';
import { floorOf, samples } from '../support/property.js';
import { built, testInShells } from '../support/shells.js';

const pick = (...choices) => fc.constantFrom(...choices);
const value = pick(
  'hunter2',
  'pg://u:hunter2@h/db',
  './hunter2',
  'hunter2/ok',
  'hunter2/bad',
  `hunter2${'x'.repeat(300)}`,
);
const template = pick(
  '${DB}',
  './${DB}',
  '${DB}/x',
  '{db}',
  '{db...}',
  '${COPY}',
  '${N:-${DB}}',
  '{db?{db}:x}',
  '${N:?${DB}}',
);
const step = fc
  .tuple(pick('load ', 'load? ', 'override ', 'path ', 'cd ', 'A = ', 'PORT = '), template)
  .map((parts) => parts.join(''));
const situation = fc.record({
  value,
  steps: fc.array(step, { maxLength: 2 }),
  command: fc.oneof(template, pick('true', '${N:+x} ${DB}')),
});

test('whatever a loaded value goes into', () => {
  let failures = 0;
  for (const { value, steps, command } of samples(50, situation)) {
    const m = `--db <url>  x [env: DB]\n-p <n>  x [choices: 1] [env: PORT] [required]\nExports:\n  load ./.env\n  PORT ?= 1\n  COPY = x\${DB}
${steps.map((each) => `  ${each}\n`).join('')}Run: ${command}`;
    const cwd = folder({ m, '.env': `DB=${value}`, 'hunter2/ok': 'A=$DB\nDB=${DB}', 'hunter2/bad': '=hunter2' });
    assert.deepEqual(preargs(['build', '-o', 'built', 'm'], { cwd }), printed(''));
    const commands = [
      ['run', 'm'],
      ['run', '--dry-run', 'm'],
      ['check', 'm'],
    ];
    const results = [...commands.map((args) => preargs(args, { cwd })), run('./built', [], { cwd })];
    for (const { stdout, stderr } of results) assert.doesNotMatch(stdout + stderr, /hunter2/, m + stdout + stderr);
    failures += Number(/<hidden>|: \S*\{(?:DB|db|COPY|N)/.test(results[0].stderr));
  }
  assert.ok(failures > floorOf(20), `only ${failures} had something to hide`);
});

testInShells([], 'a file or a folder that a loaded value chose is shown as its author wrote it', (shells) => {
  for (const [verb, written] of [
    ['override', './.env.{env}'],
    ['load', './it\'s "$(id)" `id` \\ {{a}} *.{env}'],
    ['cd', '${STAGE}'],
  ]) {
    const m = `--env <name>  stage [env: STAGE]\nExports:\n  load ./.env\n  ${verb} ${written}\nRun: true`;
    const { cwd } = built({ m, '.env': 'STAGE=hunter2' });
    const expected = refused(125, `m: line 4: ${written}: no such file or directory`);
    assert.deepEqual(preargs(['run', 'm'], { cwd }), expected);
    for (const [shell, ...flags] of shells) assert.deepEqual(run(shell, [...flags, 'built'], { cwd }), expected);
  }
});

test.run();

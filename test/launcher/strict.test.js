// `Warnings: error` and `preargs env --strict`.
// biome-ignore-all lint/suspicious/noTemplateCurlyInString: they are a launcher's templates
import assert from 'node:assert/strict';
import { test } from 'uvu';
import { everyForm } from '../support/engines.js';
import { folder, project } from '../support/files.js';
import { node, preargs, printed, refused } from '../support/processes.js';
import { testInShells } from '../support/shells.js';

const ENV = '  -e, --env <name>  stage [choices: dev, prod] [default: dev] [env: STAGE]';
const STRICT = 'Warnings: error';
const STOPPED = 'm: nothing was run, because "Warnings: error" stops at any warning\n';
const FILES = { '.env': 'URL=pg://${HOST}\n', '.env.dev': '', '.env.prod': 'A=main\nHOST=db\n' };
const STEPS = ['Exports:', '  load ./.env', '  load ./.env.{env}', '  DB ?= app_{env}'];
const PROD = ['-e', 'prod'];

/** With the setting, a run has the warnings that it has without, and a dry run has all the same output. */
function assertStops(m, files, args, count, env) {
  const [lax, strict] = ['#', STRICT].map((line) => {
    const cwd = folder({ ...files, m: Buffer.concat([Buffer.from(`${line}\n`), Buffer.from(m)]) });
    return [[], ['--dry-run']].map((flags) => {
      const { status, ...output } = preargs(['run', ...flags, 'm', ...args], { cwd, env });
      return { status, stdout: output.stdout.replaceAll(cwd, '.'), stderr: output.stderr.replaceAll(cwd, '.') };
    });
  });
  assert.deepEqual([lax[0].status, lax[0].stdout, lax[0].stderr.split('\n').length - 1], [0, 'ran\n', count]);
  const stopped = [
    { status: 125, stdout: '', stderr: lax[0].stderr + STOPPED },
    { ...lax[1], status: 125 },
  ];
  assert.deepEqual(strict, count ? stopped : lax);
}

const RUN = '\nRun: echo ran';

test('run prints all the warnings, and then runs nothing', () =>
  assertStops([ENV, ...STEPS].join('\n') + RUN, FILES, PROD, 3, { A: 'mine', DB: 'mine' }));

test('a run with no warning goes on', () => assertStops([ENV, ...STEPS].join('\n') + RUN, FILES, [], 0));

test('every other kind of warning stops it too', () => {
  const latin1 = (text) => Buffer.from(text, 'latin1');
  assertStops(`-d  docker${RUN}`, {}, ['-d'], 1);
  assertStops(`Exports:\n  load ./.env${RUN}`, { '.env': 'A=1\nB=$A' }, [], 1);
  assertStops(`Exports:\n  load ./.env${RUN}`, { '.env': latin1('A=café') }, [], 1);
  assertStops(latin1(`Exports:\n  A = café${RUN}`), {}, [], 1);
});

testInShells([], 'a built script and each form of block stop as run does', (shells) => {
  const { assertAsRun } = everyForm(shells, ['Usage: m', ENV, STRICT, ...STEPS], 'echo "$DB"', FILES);
  assert.equal(assertAsRun([], {}), 0);
  assert.equal(assertAsRun(['-e', 'dev'], { DB: 'mine' }), 125);
  assert.equal(assertAsRun(PROD, {}), 125);
  assert.equal(assertAsRun(PROD, { HOST: 'mine' }), 125);
  assert.equal(assertAsRun(PROD, { HOST: 'db' }), 0);
});

testInShells([], 'help is printed, whether or not it is declared', (shells) => {
  for (const declared of [[], ['  -h, --help  help']]) {
    const doc = ['Usage: m', ENV, ...declared, STRICT, ...STEPS];
    const { cwd, assertAsRun } = everyForm(shells, doc, 'echo ran', FILES);
    assert.equal(assertAsRun([...PROD, '--help'], {}), 0);
    assert.equal(preargs(['run', 'm', ...PROD, '--help'], { cwd }).stdout, `${doc.slice(0, -5).join('\n')}\n`);
    assert.equal(assertAsRun([...PROD, 'up', '--help'], {}), 125);
  }
});

test("a dry run of a block has the block's status, which a bare $NAME does not change", () => {
  const head = ['#!/bin/sh', 'Usage: m', ENV, STRICT, ...STEPS].join('\n# ');
  const cwd = folder({ ...FILES, '.env.dev': 'A=$HOME', m: `${head}\n# >>> preargs >>>\n# <<< preargs <<<\n` });
  const statuses = (args) =>
    [[], ['--dry-run']].map((flags) => preargs(['run', ...flags, 'm', ...args], { cwd }).status);
  assert.deepEqual(statuses([]), [125, 125]);
  assert.deepEqual(preargs(['build', '--inline', 'm'], { cwd }), printed(''));
  assert.deepEqual([...statuses([]), ...statuses(PROD)], [0, 0, 125, 125]);
});

test('preargs/run stops too', () => {
  const doc = ['Usage: m', ENV, STRICT, 'Exports:', '  DB ?= {env}', 'Run: echo ran'].map((line) => `// ${line}\n`);
  const cwd = project({ 'm.js': `${doc.join('')}import { run } from 'preargs/run';\nrun(import.meta.url);` });
  assert.deepEqual(node(['m.js', ...PROD], { cwd }), printed('ran\n'));
  const { stderr, ...result } = node(['m.js', ...PROD], { cwd, env: { DB: 'mine' } });
  assert.deepEqual(result, { status: 125, stdout: '' });
  assert.match(stderr, /^m.js: line 5: DB .*\nm.js: nothing was run.*\n$/);
});

test('it runs nothing where a test has made process.exit return', () => {
  const doc = ['Usage: m', ENV, STRICT, 'Exports:', '  DB ?= {env}', 'Run: echo ran'].map((line) => `// ${line}\n`);
  const cwd = project({ 'm.cjs': `${doc.join('')}process.exit = () => {};\nrequire('preargs/run').run(__filename);` });
  for (const more of [[], ['--help']])
    assert.doesNotMatch(node(['m.cjs', ...PROD, ...more], { cwd, env: { DB: 'mine' } }).stdout, /ran/);
  assert.equal(node(['m.cjs', ...PROD], { cwd }).stdout, 'ran\n');
});

test('check reports a line that is nearly the setting, which is prose', () => {
  for (const line of [
    'Warning: error',
    'Warnigns: error',
    'Warnings: error.',
    'Warnings: "error"',
    'Warnings: error  # CI',
  ]) {
    const stdout = `standard input:1: "${line}" is read as prose; write only Warnings: error\n`;
    assert.deepEqual(preargs(['check', '-'], { input: line + RUN }), { status: 1, stdout, stderr: '' });
  }
  for (const prose of ['Warning: errors are not undone', 'warn: error', 'Levels:\n  warning: error'])
    assert.deepEqual(preargs(['check', '-'], { input: `${STRICT}${RUN}\n\n${prose}` }), printed(''));
});

test('preargs env --strict is the same', () => {
  const env = (...words) => preargs(['env', ...words, 'echo', 'ran'], { cwd: folder(FILES) });
  for (const words of [
    ['-f', '.env', 'HOST=db'],
    ['-F', '.env.$STAGE'],
  ]) {
    const stderr = `${env(...words).stderr}preargs: nothing was run, because --strict stops at any warning\n`;
    assert.deepEqual(env('--strict', ...words), { status: 125, stdout: '', stderr });
    assert.deepEqual(env('--strict', '--dry-run', ...words), { ...env('--dry-run', ...words), status: 125 });
  }
  assert.deepEqual(env('--strict', '-f', '.env'), printed('ran\n'));
});

test('any other word is prose, of which check says nothing, and a misspelling is refused', () => {
  const cwdFor = (line) => folder({ m: `-h, --help  help\n${line}${RUN}` });
  for (const line of ['Warnings: none', 'Warnings: yes', 'Warnings: errors are fatal', 'Warnings:']) {
    assert.deepEqual(preargs(['run', 'm', '-h'], { cwd: cwdFor(line) }), printed(`-h, --help  help\n${line}\n`));
    assert.deepEqual(preargs(['check', 'm'], { cwd: cwdFor(line) }), printed(''));
  }
  assert.deepEqual(
    preargs(['run', 'm'], { cwd: cwdFor('Warnings: eror') }),
    refused(125, 'preargs: m: line 2: Warnings: takes error, not: eror'),
  );
});

test('the setting is in no script that lacks it, nor in the one that Tab runs', () => {
  const script = (line) => `"""\nUsage: m\n${[ENV, line, ...STEPS].join('\n')}\n"""\nimport django\n`;
  const written = (line, ...words) => preargs([...words, 'manage.py'], { cwd: folder({ 'manage.py': script(line) }) });
  const mentions = (result) => [result.stdout.includes('pa_steps'), /_pa_said|nothing was run/.test(result.stdout)];
  assert.deepEqual(mentions(written(STRICT, 'build')), [true, true]);
  assert.deepEqual(mentions(written('', 'build')), [true, false]);
  assert.deepEqual(mentions(written(STRICT, 'completion', 'bash')), [true, false]);
});

test.run();

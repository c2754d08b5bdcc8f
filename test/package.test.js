import assert from 'node:assert/strict';
import { cpSync, readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { test } from 'uvu';
import { folder, ROOT } from './support/files.js';
import { node, printed, run } from './support/processes.js';
import { testWith } from './support/tools.js';

const manifest = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
const NAMES = {
  preargs: 'SpecError UsageError cmdlineArgs docComment launch parse readDocComment readOptions systemArgs tokenize',
  'preargs/argv': 'SpecError UsageError cmdlineArgs systemArgs tokenize',
  'preargs/run': 'run',
  'preargs/usage': 'formatHelp loadArgs matchUsage merge named readUsage saveArgs systemUsage withUsage',
  'preargs/prompt': 'ask readPrompts',
};
const TYPED = `import { cmdlineArgs, type Option, parse, readOptions, type Token } from 'preargs';
import { systemArgs } from 'preargs/argv';
import { run } from 'preargs/run';
import { ask, readPrompts } from 'preargs/prompt';
import { matchUsage, merge, named, readUsage } from 'preargs/usage';
export const entries = [systemArgs([]).rest, run];
export const usage = readUsage('Usage: p <x>');
export const parsed = matchUsage([], usage);
export const more = [named(parsed), merge(parsed, parsed), readPrompts(''), ask(''), readOptions('-a'), parse([], '')];
export type Both = [Option, Token];
export const { values } = cmdlineArgs([], [{ long: 'env', hasArg: true, default: 'x' }]);
export const env: string = values.env;
// @ts-expect-error
values.evn;
`;

function succeed(command, args, cwd) {
  const result = run(command, args, { cwd, env: process.env, timeout: 300_000 });
  assert.equal(result.status, 0, result.stdout + result.stderr);
  return result.stdout;
}

/** A copy of the checkout, so that packing does not rebuild dist/ under the other tests. */
function checkout() {
  const copy = folder();
  cpSync(ROOT, copy, { recursive: true, filter: (path) => !['node_modules', '.git', 'dist'].includes(basename(path)) });
  return copy;
}

let packed;
function tarball() {
  if (!packed) {
    const copy = checkout();
    succeed('npm', ['ci', '--ignore-scripts', '--prefer-offline'], copy);
    succeed('npm', ['pack'], copy);
    packed = join(copy, `preargs-${manifest.version}.tgz`);
  }
  return packed;
}

function checkInstall(source) {
  const cwd = folder({ 'package.json': '{}', 'a.mts': TYPED, 'b.cts': TYPED, tool: '-e <x>  x\nRun: echo {e}' });
  succeed('npm', ['install', '--prefer-offline', source], cwd);
  assert.deepEqual(
    readdirSync(join(cwd, 'node_modules')).filter((name) => name[0] !== '.'),
    ['preargs'],
  );

  for (const [entry, names] of Object.entries(NAMES)) {
    const code = `import('${entry}').then((imported) => {
      const required = require('${entry}');
      console.log(Object.keys(imported).filter((name) => imported[name] === required[name]).join(' '));
    })`;
    assert.deepEqual(node(['-e', code], { cwd }), printed(`${names}\n`));
  }
  assert.deepEqual(run('node_modules/.bin/preargs', ['run', 'tool', '-e', 'a', 'b'], { cwd }), printed('a b\n'));
  const tsc = [join(ROOT, 'node_modules/typescript/bin/tsc'), '--strict', '--declaration', '--module', 'node16'];
  succeed(process.execPath, [...tsc, 'a.mts', 'b.cts'], cwd);
}

test('it has no dependency', () => assert.deepEqual(manifest.dependencies ?? {}, {}));

test('it installs from npm pack', () => checkInstall(tarball()));

testWith(['git'], 'it installs from a git URL', (git) => {
  const copy = checkout();
  succeed(git, ['init', '-q'], copy);
  succeed(git, ['add', '.'], copy);
  succeed(git, ['-c', 'user.name=test', '-c', 'user.email=test@example.com', 'commit', '-qm', 'test'], copy);
  checkInstall(`git+file://${copy}`);
});

testWith(['publint', 'attw'], 'publint and attw find nothing', (publint, attw) => {
  assert.match(succeed(process.execPath, [publint, tarball(), '--strict']), /All good/);
  assert.match(succeed(process.execPath, [attw, tarball()]), /No problems found/);
});

test('importing an entry loads no module of Node', () => {
  for (const entry of Object.keys(NAMES)) {
    const cwd = folder({ 'empty.mjs': '' });
    const code = `await import('./empty.mjs');
      const { length } = process.moduleLoadList;
      process.getBuiltinModule = (name) => { throw new Error(name); };
      await import('${import.meta.resolve(entry)}');
      console.log(JSON.stringify(process.moduleLoadList.slice(length)));`;
    assert.deepEqual(node(['--input-type=module', '-e', code], { cwd }), printed('[]\n'));
    assert.doesNotMatch(readFileSync(new URL(import.meta.resolve(entry)), 'utf8'), /(from|import) ?"node:/);
  }
});

test.run();

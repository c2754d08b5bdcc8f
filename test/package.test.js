import assert from 'node:assert/strict';
import { cpSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { test } from 'uvu';
import { folder, project, ROOT } from './support/files.js';
import { checkout, installed, manifest, succeed, tarball } from './support/install.js';
import { node, printed, run } from './support/processes.js';
import { testWith } from './support/tools.js';
import { TSC } from './support/types.js';

const NAMES = {
  preargs: 'SpecError UsageError cmdlineArgs docComment launch parse readDocComment readOptions systemArgs tokenize',
  'preargs/argv': 'SpecError UsageError cmdlineArgs systemArgs tokenize',
  'preargs/run': 'run',
  'preargs/usage': 'formatHelp loadArgs matchUsage merge named readUsage saveArgs systemUsage usageText withUsage',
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

function checkInstall(source) {
  const cwd = installed(source, { 'a.mts': TYPED, 'b.cts': TYPED, tool: '-e <x>  x\nRun: echo {e}' });
  assert.deepEqual(
    readdirSync(join(cwd, 'node_modules')).filter((name) => name[0] !== '.'),
    ['preargs'],
  );

  for (const [entry, names] of Object.entries(NAMES)) {
    const code = `import('${entry}').then((imported) => {
      const required = require('${entry}');
      const isAlike = (name) => name.endsWith('Error') ? imported[name] === required[name] : typeof required[name] === 'function';
      console.log(Object.keys(imported).filter(isAlike).join(' '));
    })`;
    assert.deepEqual(node(['-e', code], { cwd }), printed(`${names}\n`));
  }
  assert.deepEqual(run('node_modules/.bin/preargs', ['run', 'tool', '-e', 'a', 'b'], { cwd }), printed('a b\n'));
  const tsc = [TSC, '--strict', '--declaration', '--module', 'node16'];
  succeed(process.execPath, [...tsc, 'a.mts', 'b.cts'], cwd);
}

test('it has no dependency', () => assert.deepEqual(manifest.dependencies ?? {}, {}));

test('it installs from npm pack', () => checkInstall(tarball()));

test("the README's three uses compile and run in a project fresh from tsc --init", () => {
  const readme = readFileSync(join(ROOT, 'README.md'), 'utf8');
  const uses = [...readme.matchAll(/^```js (\w+)\.mjs\n([\s\S]*?)^```/gm)].map(([, name, code]) => [
    `${name}.mts`,
    code,
  ]);
  const cwd = installed(tarball(), { ...Object.fromEntries(uses), 'program.js': 'console.log(process.cwd());' });
  symlinkSync(join(ROOT, 'node_modules/@types'), join(cwd, 'node_modules/@types'));
  succeed(process.execPath, [TSC, '--init', '--types', 'node'], cwd);
  succeed(process.execPath, [TSC], cwd);
  assert.deepEqual(node(['stage.mjs', '-e', 'prod', 'printenv', 'STAGE'], { cwd }), printed('prod\n'));
  assert.deepEqual(node(['shim.mjs', '-C', '/usr', 'up'], { cwd }), printed('/usr\n'));
  assert.deepEqual(node(['greet.mjs', '-g', 'Hi', 'Ann'], { cwd }), printed('Hi Ann\n'));
});

test('a packed shim installs without the packed file, if it has preargs in bundleDependencies or in a bundle', () => {
  const shim = { name: 'shim', version: '1.0.0', type: 'module' };
  const preargs = { preargs: 'file:../gone/preargs.tgz' };
  for (const own of [
    { bin: 'bin.js', dependencies: preargs, bundleDependencies: ['preargs'] },
    { bin: 'bundle.js', devDependencies: preargs },
  ]) {
    const cwd = installed(tarball(), {});
    cpSync(join(ROOT, 'examples/shim'), cwd, { recursive: true });
    writeFileSync(join(cwd, 'package.json'), JSON.stringify({ ...shim, ...own }));
    const settings = { bundle: true, platform: 'node', format: 'esm' };
    buildSync({ ...settings, absWorkingDir: cwd, entryPoints: ['bin.js'], outfile: 'bundle.js' });
    succeed('npm', ['pack'], cwd);
    const elsewhere = installed(join(cwd, 'shim-1.0.0.tgz'), {});
    assert.deepEqual(
      run('node_modules/.bin/shim', ['-e', 'prod', '-C', '/', 'up'], { cwd: elsewhere }),
      printed('stage=prod cwd=/ args=["up"]\n'),
    );
  }
});

test('it packs at most 125 files, with one copy of each declaration', () => {
  const files = succeed('tar', ['-tzf', tarball()]).trim().split('\n');
  assert.ok(files.length <= 125, `${files.length} files`);
  assert.equal(files.filter((name) => name.endsWith('/argv/scanner.d.ts')).length, 1);
});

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

/** For a runner's own `test` and `expect`. `load` is `require` or `await import`. */
const inRunner = (load) => `test('every entry loads, and they share their errors', async () => {
  const [main, argv, { run }, { matchUsage }, { readPrompts }] = [${Object.keys(NAMES).map((entry) => `${load}('${entry}')`)}];
  expect(main.cmdlineArgs(['-e', 'a'], main.readOptions('-e <x>  x')).values.e).toBe('a');
  expect(() => matchUsage(['x'], 'Usage: p')).toThrow(argv.UsageError);
  expect(() => readPrompts(':name: a')).toThrow(main.SpecError);
  expect(() => run(undefined)).toThrow(argv.SpecError);
});`;

testWith(['Jest'], 'Jest loads it, as set up by default', (jest) => {
  const cwd = installed(tarball(), { 'a.test.js': inRunner('require') });
  const { status, stderr } = node([jest], { cwd });
  assert.equal(status, 0, stderr);
  assert.match(stderr, /Tests: +1 passed/);
});

testWith(['Vitest', 'the newest Node'], 'Vitest loads it, and a launch inside a test ends', (vitest, newest) => {
  const launches = (mock) => `import { launch } from 'preargs';
    test('launch', async () => {
      const status = await new Promise((resolve) => { ${mock}; launch('sh', ['-c', 'exit 3']); });
      expect([status, process.connected]).toEqual([3, true]);
    });`;
  const cwd = installed(tarball(), {
    'a.test.mjs': inRunner('await import'),
    'mocked.test.mjs': launches("vi.spyOn(process, 'exit').mockImplementation(resolve)"),
    'plain.test.mjs': launches('setTimeout(resolve, 1000, 3)'),
  });
  const { status, stdout, stderr } = run(newest, [vitest, 'run', '--globals'], { cwd, env: { NO_COLOR: '1' } });
  assert.match(stdout, /Tests +3 passed/);
  // Where it is not mocked, Vitest reports the exit.
  assert.deepEqual([status, /process\.exit unexpectedly called with "3"/.test(stderr)], [1, true]);
});

test('the CommonJS files share their errors with the modules, and both survive a bundler', () => {
  const code = `import { UsageError } from 'preargs/argv';
    import { docComment, parse } from 'preargs';
    import usage from './node_modules/preargs/dist/cjs/usage.js';
    try { usage.matchUsage(['x'], 'Usage: p'); } catch (error) { console.log(String(error instanceof UsageError)); }
    console.log(String(parse(['-a'], docComment('// -a  all')).opts['-a'].enabled));`;
  const cwd = installed(tarball(), { 'a.mjs': code });
  buildSync({
    absWorkingDir: cwd,
    entryPoints: ['a.mjs'],
    outfile: 'b.cjs',
    bundle: true,
    minify: true,
    platform: 'node',
  });
  assert.deepEqual(node(['a.mjs'], { cwd }), printed('true\n1\n'));
  assert.deepEqual(
    node(['b.cjs'], { cwd: folder({ 'b.cjs': readFileSync(join(cwd, 'b.cjs')) }) }),
    printed('true\n1\n'),
  );
});

test('a dependency may require it while it is being imported', () => {
  const cwd = project({
    'dep.cjs': "exports.read = require('preargs').readOptions;",
    'a.js': `const [main, dep] = await Promise.all([import('preargs'), import('./dep.cjs')]);
      console.log(main.readOptions('-a')[0].short, dep.read('-b')[0].short);`,
  });
  assert.deepEqual(node(['a.js'], { cwd }), printed('a b\n'));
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

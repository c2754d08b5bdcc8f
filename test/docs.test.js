// Runs the samples of the README and docs/ as printed.
import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { cmdlineArgs, readOptions } from 'preargs';
import { test } from 'uvu';
import { project, ROOT } from './support/files.js';
import { node, preargs, printed, refused, run } from './support/processes.js';
import { testWith } from './support/tools.js';
import { NODE_TYPES, testTypes } from './support/types.js';

const PAGES = ['README.md', ...readdirSync(join(ROOT, 'docs')).map((name) => `docs/${name}`)];
const read = (page) => readFileSync(join(ROOT, page), 'utf8');
const blocksOf = (page) =>
  [...read(page).matchAll(/^```(\w+) ?(\S*)\n([\s\S]*?)^```/gm)].map(([, language, name, code]) => ({
    language,
    name,
    code,
  }));
const sampleOf = (file) => blocksOf('README.md').find(({ name }) => name === file).code;

for (const page of PAGES.filter((each) => blocksOf(each).length)) {
  const blocks = blocksOf(page);
  const needs = blocks.some(({ language }) => language === 'python') ? ['python3'] : [];

  testWith(needs, `the samples in ${page}`, () => {
    const files = Object.fromEntries(blocks.filter(({ name }) => name).map(({ name, code }) => [name, code]));
    // As `npm init -y` leaves a project.
    const cwd = project({ 'package.json': '{ "type": "commonjs" }', ...files });
    const env = { PATH: `${cwd}/node_modules/.bin:${dirname(process.execPath)}:${process.env.PATH}` };
    const session = blocks
      .filter(({ language }) => language === 'console')
      .map(({ code }) => code)
      .join('');

    for (const [, command, output] of session.matchAll(/^\$ (.*)\n((?:(?!\$ ).*\n)*)/gm)) {
      assert.equal(
        run('sh', ['-c', `{ ${command}; } 2>&1`], { cwd, env }).stdout.replace(/ +$/gm, ''),
        output,
        command,
      );
    }
    for (const { name, code } of blocks) {
      if (name && /(?:^\W*|`)Usage:/m.test(code)) assert.deepEqual(preargs(['check', name], { cwd }), printed(''));
    }
    for (const { language, name, code } of blocks) {
      if (language !== 'ts' && (name || language === 'js'))
        assert.ok(name && session.includes(name), `nothing runs ${name || code}`);
    }
  });
}

test("the README's first command runs the main job", () => {
  const [, command] = /^npm ci && (node .*)/m.exec(read('README.md'));
  assert.match(
    run('sh', ['-c', command], { cwd: ROOT }).stdout,
    /^stage=prod .* docker=yes\nargs=\["migrate","--fake"\]/,
  );
});

test('the README installs the file that npm pack makes', () =>
  assert.ok(read('README.md').includes(`/preargs-${JSON.parse(read('package.json')).version}.tgz `)));

test('every link leads to a file that is shipped', () => {
  const shipped = ['README.md', ...JSON.parse(read('package.json')).files];
  for (const page of PAGES) {
    for (const [, path] of read(page).matchAll(/\]\(([\w./-]+)[#)]/g)) {
      assert.ok(existsSync(join(ROOT, dirname(page), path)), `${page}: ${path}`);
      assert.ok(shipped.includes(join(dirname(page), path).split('/')[0]), `${page}: ${path} is not shipped`);
    }
  }
});

test('every link to a heading finds it', () => {
  const anchorOf = (heading) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-');
  const anchorsIn = (page) =>
    read(page)
      .replace(/^```[\s\S]*?^```/gm, '')
      .match(/(?<=^#+ ).*/gm)
      .map(anchorOf);
  for (const page of PAGES) {
    for (const [, path, anchor] of read(page).matchAll(/\]\(([\w./-]*)#([^)]*)\)/g))
      assert.ok(anchorsIn(path ? join(dirname(page), path) : page).includes(anchor), `${page}: ${path}#${anchor}`);
  }
});

testTypes('every JavaScript and TypeScript sample compiles as TypeScript', (assertCompiles) => {
  const samples = PAGES.flatMap((page) =>
    blocksOf(page)
      .filter(({ language }) => language === 'js' || language === 'ts')
      .map(({ name, code }) => [`${page}/${name.replace(/js$/, 'ts')}`, code]),
  );
  assert.ok(samples.length > 10);
  assertCompiles(Object.fromEntries(samples), { ...NODE_TYPES, target: 'esnext' });
});

test("the README's first launcher answers --help, and says when the command is missing", () => {
  const cwd = project({ 'stage.mjs': sampleOf('stage.mjs') });
  assert.match(node(['stage.mjs', '--help'], { cwd }).stdout, /^Usage: stage .*\n.*--env/);
  assert.deepEqual(node(['stage.mjs', '-e', 'prod'], { cwd }), refused(2, 'stage: missing command'));
});

test("the README's manage.py shows -e in its help, and runs nothing without its stage's file or a value", () => {
  const cwd = project({ 'manage.py': sampleOf('manage.py') });
  const manage = (...words) => preargs(['run', 'manage.py', ...words], { cwd, env: { DB: 'leftover' } });
  assert.match(manage('--help').stdout, /^Usage: manage.py .*\n.*--env/);
  assert.deepEqual([manage('-e', 'prod', 'migrate').status, manage('-e', '--fake').status], [125, 2]);
});

test("the README's words are read as its table says", () => {
  const options = readOptions('-e, --env <name>\n-p <port>\n-d');
  const typed = /^\| Typed .*\n.*\n((?:\|.*\n)+)/m
    .exec(read('README.md'))[1]
    .replace(/ \| .*/g, '')
    .match(/(?<=`)-?[\w-][^`]*(?=`)/g);
  const readingOf = (words, settings) => cmdlineArgs(words.split(' '), options, settings);
  assert.throws(() => readingOf(typed.at(-1)), { code: 'attached-argument' });
  assert.deepEqual(
    [...typed.slice(0, -1).map((words) => readingOf(words)), readingOf(typed.at(-1), { attached: true })],
    [
      { values: { d: true, env: 'prod' }, rest: [] },
      { values: { env: 'prod', p: '80' }, rest: [] },
      { values: { env: 'prod' }, rest: [] },
      { values: {}, rest: ['up', '-d'] },
      { values: {}, rest: ['-d'] },
      { values: {}, rest: ['--level=3'] },
      { values: { env: 'prod' }, rest: [] },
    ],
  );
});

test.run();

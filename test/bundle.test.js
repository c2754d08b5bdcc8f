// A bundle is another file than the one that had the help.
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { build } from 'esbuild';
import { docComment, readDocComment } from 'preargs';
import { test } from 'uvu';
import { inlineHelp } from '../examples/bundle/inline-help.js';
import { folder, project } from './support/files.js';
import { node, printed } from './support/processes.js';

const HELP = 'Usage: rel [options] <command>\n  -e, --env <name>  stage';
const OTHER = 'Usage: rel db [options]\n  -e, --echo   print the SQL';
const comment = (opener, text) => `${opener}\n${text.replace(/^/gm, ' * ')}\n */\n`;
const KEPT = comment('/*!', HELP);

const cli = (top) => `${top}import { readDocComment, readOptions, systemArgs } from 'preargs';
import { dbHelp } from './db.mjs';
const { values, rest } = systemArgs(readOptions(readDocComment(import.meta.url)));
console.log(JSON.stringify([values, rest, dbHelp]));
`;
const RESULT = printed(`${JSON.stringify([{ env: 'prod' }, ['up'], OTHER])}\n`);

async function bundledAndRun(files, settings) {
  const cwd = project(files);
  const outfile = settings.format === 'cjs' ? 'out.cjs' : 'out.mjs';
  const usual = { bundle: true, platform: 'node', format: 'esm', logLevel: 'silent' };
  const { warnings } = await build({ ...usual, absWorkingDir: cwd, entryPoints: ['cli.mjs'], outfile, ...settings });
  assert.deepEqual(warnings, []);
  return node([outfile, '-e', 'prod', 'up'], { cwd });
}

for (const settings of [{}, { minify: true }, { legalComments: 'inline' }, { packages: 'external' }]) {
  test(`a /*! comment beats another module's string, under ${JSON.stringify(settings)}`, async () => {
    const files = { 'cli.mjs': cli(KEPT), 'db.mjs': `export const dbHelp = \`${OTHER}\`;` };
    assert.deepEqual(await bundledAndRun(files, settings), RESULT);
  });
}

test('a /*! comment beats strings and comments below the top, wherever it stands', () => {
  for (const other of [`const help = \`${OTHER}\`;\n`, `start();\n${comment('/**', OTHER)}`])
    for (const below of ['', 'function helper() {}'])
      for (const source of [`${other}go();\n${KEPT}${below}`, `go();\n${KEPT}${below}\n${other}`])
        assert.equal(docComment(source), HELP, source);
});

test('it also beats a string where the top has only a bare Usage:', () => {
  const source = `// Usage: rel <command>\ngo();\nfunction db() {\n  return \`${OTHER}\`;\n}\n${KEPT}function helper() {}`;
  assert.equal(docComment(source), HELP);
});

test('help at the top still wins, and so does a string over a /*! comment that is no whole help', () => {
  const list = '-a  all\n-b  brief';
  for (const top of [OTHER, list]) assert.equal(docComment(`${comment('/**', top)}go();\n${KEPT}`), top);
  for (const text of ['Usage: rel <command>', `Options:\n${list}`])
    assert.equal(docComment(`const help = \`${OTHER}\`;\ngo();\n${comment('/*!', text)}`), OTHER);
});

test("a helper's /*! comment beats neither a short help at the top, nor any help if it names that helper", () => {
  const helper = (name) => `go();\n${comment('/*!', `Usage: ${name} [options]\n  -z  zap`)}function helper() {}`;
  assert.equal(docComment(`// -n <count>  lines\n\n${helper('other')}`), '-n <count>  lines');
  assert.equal(docComment(`import 'a';\n${comment('/**', HELP)}function start() {}\n${helper('other')}`), HELP);
  assert.equal(docComment(`const help = \`${HELP}\`;\n${helper('helper')}`), HELP);
});

test('in another language, a /*! comment is like any other', () => {
  const code = `$help = <<<END\n${OTHER}\nEND;\ngo();\n${KEPT}`;
  const cwd = folder({ 'a.php': code, b: `#!/usr/bin/php\n${code}` });
  for (const name of ['a.php', 'b']) assert.equal(readDocComment(join(cwd, name)), OTHER);
  assert.equal(docComment(`<?php\n${code}`), OTHER);
});

test('the errors for a stripped comment and for a long file advise a string', () => {
  const cwd = folder({ 'short.js': 'go();', 'long.js': `${'go();\n'.repeat(200_000)}${KEPT}` });
  for (const name of ['short.js', 'long.js'])
    assert.throws(() => readDocComment(join(cwd, name)), { name: 'SpecError', message: /help in a string/ });
});

const DB = `${comment('/**', OTHER)}import * as preargs from 'preargs';
export const dbHelp = preargs.readDocComment(import.meta.url);`;

for (const settings of [{}, { minify: true }, { minify: true, format: 'cjs' }]) {
  test(`the plugin gives each module its own help, under ${JSON.stringify(settings)}`, async () => {
    const files = { 'cli.mjs': cli(comment('/**', HELP)), 'db.mjs': DB };
    assert.deepEqual(await bundledAndRun(files, { ...settings, plugins: [inlineHelp] }), RESULT);
  });
}

test("the plugin knows CommonJS and tsc's form of the call, and warns of one that it leaves", async () => {
  async function bundled(code) {
    const cwd = project({ 'a.cjs': `${comment('/**', HELP)}const p = require('preargs');\n${code}` });
    const settings = { bundle: true, platform: 'node', logLevel: 'silent', plugins: [inlineHelp] };
    const { warnings } = await build({ ...settings, absWorkingDir: cwd, entryPoints: ['a.cjs'], outfile: 'b.cjs' });
    return [warnings.length, node(['b.cjs'], { cwd }).stdout === `${HELP}\n`];
  }
  for (const callee of ['p.readDocComment', '(0, p.readDocComment)', "require('preargs').readDocComment"])
    assert.deepEqual(await bundled(`console.log(${callee}(__filename));`), [0, true], callee);
  for (const code of ['p.readDocComment(process.argv[1])', 'const { readDocComment: read } = p; read(__filename)'])
    assert.deepEqual(await bundled(code), [1, false], code);
});

test('the plugin fails the build for a module with no help', () =>
  assert.rejects(bundledAndRun({ 'cli.mjs': cli(''), 'db.mjs': DB }, { plugins: [inlineHelp] }), /no doc comment/));

test.run();

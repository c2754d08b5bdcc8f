import assert from 'node:assert/strict';
import { test } from 'uvu';
import { project } from '../support/files.js';
import { node, printed } from '../support/processes.js';

const USAGE = 'Usage:\n  tool <x> [options]\n  tool exec %\n';
const OPTIONS = 'Options:\n  -m, --moo [<n>]  moo\n  -n <n>           count\n                   [env: N]\n';
const DOC = `A tool.\n\n${USAGE}\n${OPTIONS}\nSee the manual.\n`;
const cwd = project({
  'tool.js': `import { withUsage } from 'preargs/usage';
    const settings = { version: '1.2', ...eval('(' + (process.env.SETTINGS ?? '{}') + ')') };
    const main = ({ values }, own) => console.log(own, JSON.stringify([values['<x>'], values['-n'], values['%']]));
    withUsage(process.env.DOC, main, settings)('own');`,
});
const tool = (line, env) => node(['tool.js', ...line.split(' ')], { cwd, env: { DOC, ...env } });

test('main gets the result and its own arguments, and env is the process', () => {
  assert.deepEqual(tool('a', { N: '3' }), printed('own ["a","3",[]]\n'));
});

test('a mistake is followed by the usage lines, and exits 2', () => {
  assert.deepEqual(tool('a b'), { status: 2, stdout: '', stderr: `tool: unexpected b\n${USAGE}` });
});

test('help and version come before matching, declared or not', () => {
  assert.deepEqual(tool('--nope --version --he'), printed(DOC));
  assert.deepEqual(tool('a b c -h'), printed(`${USAGE}\n${OPTIONS}`));
  assert.deepEqual(tool('--version'), printed('1.2\n'));
  assert.deepEqual(tool('-v'), printed('1.2\n'));
  assert.deepEqual(tool('--help', { SETTINGS: '{ help: "mine" }' }), printed('mine\n'));
  assert.equal(tool('--help', { SETTINGS: '{ help: false }' }).status, 2);
  assert.equal(tool('--version', { SETTINGS: '{ version: undefined }' }).status, 2);
});

test('a value, a word after -- and a word for % are no request for help', () => {
  assert.deepEqual(tool('a -n --help'), printed('own ["a","--help",[]]\n'));
  assert.deepEqual(tool('-- --help'), printed('own ["--help",null,[]]\n'));
  assert.deepEqual(tool('exec ls --help'), printed('own [null,null,["ls","--help"]]\n'));
});

test('a -h or -v declared as something else is left alone', () => {
  for (const more of ['  -h <host>  host\n  -v, --verbose  louder', '  -h  human sizes\n  -v  louder']) {
    assert.match(tool('a -v -h', { DOC: DOC + more.replace('<host>', '[<host>]') }).stdout, /^own/);
  }
});

test('an action runs for any spelling, before matching', () => {
  const SETTINGS = '{ actions: { "--moo": () => console.log("moo") } }';
  assert.deepEqual(tool('a -m', { SETTINGS }), printed('moo\nown ["a",null,[]]\n'));
  assert.equal(tool('--mo', { SETTINGS }).stdout, 'moo\n');
});

test.run();

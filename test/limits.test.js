// Large inputs give right answers. How long they take is for the benchmark.
import assert from 'node:assert/strict';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { cmdlineArgs, docComment, parse, readOptions } from 'preargs';
import { test } from 'uvu';
import { folder, project, ROOT } from './support/files.js';
import { node, preargs, printed } from './support/processes.js';

const MILLION = 1e6;
const MIB = 2 ** 20;

test('a million words, or letters in a stack', () => {
  let calls = 0;
  const args = [`-${'d'.repeat(MILLION)}`, ...Array(MILLION).fill('--x'), ...Array(MILLION).fill('up')];
  const { rest } = cmdlineArgs(args, [{ short: 'd' }], () => calls++);
  assert.deepEqual([calls, rest.length], [MILLION, 2 * MILLION]);
  assert.equal(parse(Array(MILLION).fill('a'), '-d').operands.length, MILLION);
});

test('a million words in process.argv', () => {
  const code = `for (let n = 0; n < ${MILLION}; n++) process.argv.push('--x');
    require('preargs').systemArgs([]); console.log(String(process.argv.length));`;
  assert.deepEqual(node(['-e', code], { cwd: project() }), printed(`${MILLION + 1}\n`));
});

test('20,000 entries, long runs in a line, and 100,000 comments', () => {
  const options = readOptions(Array.from({ length: 20_000 }, (_, n) => `  --o${n} <x>  text`).join('\n'));
  assert.deepEqual(cmdlineArgs(['--o19999', 'x'], options).values, { o19999: 'x' });
  assert.deepEqual(readOptions(`-a${' '.repeat(500_000)}x`), [{ short: 'a', description: 'x' }]);
  assert.equal(readOptions(`-a  ${'[default:'.repeat(100_000)} 1]`)[0].default, '1');
  assert.equal(docComment(`${'/* a */\n'.repeat(100_000)}// -a  all`), '-a  all');
});

test('check reads a line of 500,000 spaces, and a command of 200,000 words', () => {
  const m = `Usage: p [options]\na b${' '.repeat(500_000)}.\n\`-a\` all\nRun: ${'a '.repeat(200_000)}$A`;
  const { status, stdout } = preargs(['check', 'm'], { cwd: folder({ m }) });
  assert.deepEqual([status, stdout.match(/^m:\d+/gm)], [1, ['m:1', 'm:4']]);
});

test('past 1 MiB, the error names the limit', () => {
  assert.equal(readOptions('-a'.padEnd(MIB)).length, 1);
  assert.throws(() => readOptions('-a'.padEnd(MIB + 1)), { name: 'SpecError', message: /limit of 1 MiB/ });
  assert.throws(() => docComment(`${'\n'.repeat(MIB)}// -a`), { name: 'SpecError', message: /limit of 1 MiB/ });
});

test('cmdlineArgs alone is at most 2,400 bytes', () => {
  const stdin = { contents: "export { cmdlineArgs } from 'preargs'", resolveDir: ROOT };
  const [{ text }] = buildSync({ stdin, bundle: true, minify: true, format: 'esm', write: false }).outputFiles;
  const { length } = gzipSync(text, { level: 9 });
  assert.ok(length <= 2400, `${length} bytes`);
});

test.run();

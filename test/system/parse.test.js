import assert from 'node:assert/strict';
import { parse } from 'preargs';
import { test } from 'uvu';
import { ROOT } from '../support/files.js';
import { node, printed } from '../support/processes.js';

const DOC = `Usage: tool [options]
  -o, --out <file>  where [default: a.out]
  -v, --verbose     louder
  -c[<when>]        paint
  --[no-]cache      keep
  -h, --help        help
  --version         version`;

test('options and operands mix, and every spelling has the same record', () => {
  const { opts, operands } = parse(['a', '-vvofile', '-', '', '--verb', '--', '-v', '--'], DOC);
  assert.deepEqual(operands, ['a', '-', '', '-v', '--']);
  assert.deepEqual(opts['-o'], { flags: ['-o', '--out'], argument: true, enabled: 1, value: 'file' });
  assert.deepEqual(opts['--verbose'], { flags: ['-v', '--verbose'], argument: false, enabled: 3, value: null });
  assert.deepEqual(opts['-c'], { flags: ['-c'], argument: false, enabled: 0, value: null });
  assert.equal(opts['-o'], opts['--out']);
  assert.equal(parse([], DOC).opts['--out'].value, 'a.out');
});

test('of a flag and its negation, the last one counts', () => {
  const counts = (...args) => ['--cache', '--no-cache'].map((flag) => parse(args, DOC).opts[flag].enabled);
  assert.deepEqual(counts('--cache', '--no-cache'), [0, 1]);
  assert.deepEqual(counts('--no-cache', '--cache', '--cache'), [2, 0]);
});

test('mistakes throw', () => {
  assert.throws(() => parse(['a', '--nope'], DOC), { code: 'unknown-option' });
  assert.throws(() => parse(['--ver'], DOC), { code: 'ambiguous-option' });
  assert.throws(() => parse(['a', '-o'], DOC), { code: 'missing-argument' });
});

test('posixlyCorrect drops long options and stops at the first operand', () => {
  const { opts, operands } = parse(['-v', 'a', '-v'], DOC, { posixlyCorrect: true });
  assert.deepEqual([Object.keys(opts), opts['-v'].flags, operands], [['-o', '-v', '-c', '-h'], ['-v'], ['a', '-v']]);
  assert.throws(() => parse(['--verbose'], DOC, { posixlyCorrect: true }), { code: 'unknown-option' });
});

test('with a version, --help and --version print and exit, help first', () => {
  const code =
    "require('preargs').parse(process.argv.slice(1), process.env.DOC, { version: '1.2' }); console.log('on')";
  const tool = (...args) => node(['-e', code, '--', ...args], { cwd: ROOT, env: { DOC } });
  assert.deepEqual(tool('a', '--version'), printed('1.2\n'));
  assert.deepEqual(tool('--version', '-h', '--nope'), printed(`${DOC}\n`));
  assert.deepEqual(tool('--', '--help'), printed('on\n'));
  assert.equal(parse(['--help'], DOC).opts['-h'].enabled, 1);
});

test.run();

import assert from 'node:assert/strict';
import { SpecError } from 'preargs';
import { matchUsage, readUsage } from 'preargs/usage';
import { test } from 'uvu';

const DOC = `Usage:
  boat copy <src>... <dst> [--speed=<kn>]
  boat buoy (set | remove) <x> [--moored | --drifting]
  boat login (--token=<t> | --user=<u> --password=<p>) [(--host=<h> --port=<n>)]
  boat exec <cmd> %
  boat --help
  boat --version`;

for (const [line, message] of [
  ['', 'missing copy, buoy, login or exec'],
  ['copy a', 'missing <dst>'],
  ['copy', 'missing <src>'],
  ['buoy', 'missing set or remove'],
  ['exec', 'missing <cmd>'],
  ['cpoy a b', 'unexpected cpoy; did you mean copy?'],
  ['buoy lift 1', 'unexpected lift; expected set or remove'],
  ['buoy set 1 2', 'unexpected 2'],
  ['copy a b --sped=1', 'unknown option --sped=1; did you mean --speed?'],
  ['copy a b -speed', 'unknown option -speed; did you mean --speed?'],
  ['--sped', 'unknown option --sped; did you mean --speed?'],
  ['--sped 1 copy a b', 'unknown option --sped; did you mean --speed?'],
  ['copy a b -x', 'unknown option -x'],
  ['copy a b --speed', 'option --speed needs an argument'],
  ['buoy set 1 --moored --drifting', '--moored cannot be used with --drifting'],
  ['buoy set 1 --speed=1', '--speed cannot be used with buoy set'],
  ['copy a b --speed=1 --speed=2', '--speed can be given only once'],
  ['login', 'missing --token or --user'],
  ['login --user=u', 'missing --password'],
  ['login --token=t --port=1', 'missing --host'],
  ['login --user=u --host=h --token=t', '--user cannot be used with --token'],
  ['--help --version', '--version cannot be used with --help'],
]) {
  test(`${line}: ${message}`, () => {
    assert.throws(() => matchUsage(line.split(' ').filter(Boolean), DOC), { name: 'UsageError', message });
  });
}

test('words after an anchoring -- do not fill what stands before it', () => {
  assert.throws(() => matchUsage(['--', 'a'], 'Usage: p <name> [-- <rest>...]'), {
    code: 'no-match',
    message: 'missing <name>',
  });
});

for (const [pattern, column, problem] of [
  ['[a (b | c]', 8, '( is never closed'],
  ['a [b', 7, '[ is never closed'],
  ['a)', 6, ') closes nothing'],
  ['<a', 5, '< is never closed'],
  ['% <x>', 5, '% must come last'],
  ['(... a)', 6, '... repeats nothing'],
  ['--all=<x>\n\n--all  all', 5, '--all is declared without an argument'],
  [`${'('.repeat(65)}a${')'.repeat(65)}`, 69, 'the pattern nests deeper than the limit of 64'],
]) {
  test(`a faulty pattern: ${problem}`, () => {
    const read = () => readUsage(`Usage:\n  p ${pattern}`);
    assert.throws(read, SpecError);
    assert.throws(read, { line: 2, column, message: `line 2, column ${column}: ${problem}` });
  });
}

test('an option that took another for its argument is named, but only where the line fails', () => {
  const doc = 'Usage: p [--input=<f>] [--output=<f>]';
  const expected = { code: 'missing-argument', message: 'option --input needs an argument' };
  assert.throws(() => matchUsage(['--input', '--output', 'bar'], doc), expected);
  assert.throws(() => matchUsage(['--input=--output', 'bar'], doc), { message: 'unexpected bar' });
  assert.equal(matchUsage(['--input', '--output'], doc).values['--input'], '--output');
});

test.run();

import assert from 'node:assert/strict';
import { join } from 'node:path';
import { loadArgs, matchUsage, readUsage, saveArgs } from 'preargs/usage';
import { test } from 'uvu';
import { folder } from '../support/files.js';
import { testTypes } from '../support/types.js';

const guessTypes = true;
const guessed = (words) => matchUsage(['--', ...words], 'Usage: p <w>...', { guessTypes }).values['<w>'];

test('a plain decimal is a number, and true or false a boolean', () =>
  assert.deepEqual(guessed(['3', '-2', '1e-3', '0', '1.50', '.5', '9007199254740991', 'TRUE', 'false']), [
    3,
    -2,
    0.001,
    0,
    1.5,
    0.5,
    2 ** 53 - 1,
    true,
    false,
  ]));

test('what a number would not keep stays text', () => {
  const words = [
    '007',
    '-01',
    '+47',
    '1e999',
    '1e-999',
    '9007199254740993',
    '12e45',
    '0.12345678901234567891',
    '0x10',
    '1_0',
    '',
    ' 1',
    'NaN',
    'yes',
    '1.2.3',
  ];
  assert.deepEqual(guessed(words), words);
});

test('a declared type wins, defaults are guessed too, and the words of % are not', () => {
  const doc = 'Usage: p [options] <id_str> %\n\n-p <int> <x>  pair\n-n <n>  count [default: 4]';
  const { values } = matchUsage(['-p', '1', '2', '3', '5'], readUsage(doc, { guessTypes }));
  assert.deepEqual(values, { '-p': [1, 2], '-n': 4, '<id_str>': '3', '%': ['5'] });
  assert.deepEqual(matchUsage(['-p', '1', '2', '3', '5'], doc).values['-p'], [1, '2']);
});

test('the setting is saved with the arguments', () => {
  const parsed = matchUsage(['3'], 'Usage: p <n>', { guessTypes });
  for (const name of ['a.json', 'a.toml', 'a.txt']) {
    const file = join(folder(), name);
    saveArgs(file, parsed);
    assert.deepEqual(loadArgs(file, { doc: 'Usage: p <n>' }), parsed);
  }
});

testTypes('the types follow it', (assertCompiles) =>
  assertCompiles(`import { loadArgs, matchUsage, readUsage, systemUsage, type Value } from 'preargs/usage';
    const DOC = 'Usage: p <a> <b_str> [--n=<x>]';
    type Guess = string | number | boolean;
    typeOf(matchUsage([], DOC, { guessTypes: true }).values).is<{ '<a>': Guess; '<b_str>': string; '--n': Guess | null }>();
    typeOf(systemUsage(DOC, { guessTypes: false, commandHelp: true }).values['<a>']).is<string>();
    declare const maybe: boolean;
    typeOf(matchUsage([], DOC, { guessTypes: maybe }).values['<a>']).is<Guess>();
    typeOf(matchUsage([], readUsage(DOC, { guessTypes: true })).values).is<Record<string, Value>>();
    matchUsage([], DOC, { guessTypes: true, check: { '<a>': (value) => typeOf(value).is<Guess>() } });
    loadArgs('a.json', { guessTypes: true });`),
);

test.run();

// Lists are written here from a known meaning, in each style that a release has read. What they mean is frozen: saved
// files and launchers depend on it. A failure is a fault of the reader, and never a reason to change this file.
import assert from 'node:assert/strict';
import fc from 'fast-check';
import { readOptions } from 'preargs';
import { test } from 'uvu';
import { floorOf, holds, samples } from '../support/property.js';
import { testTypes } from '../support/types.js';

const valued = (flags, value, text, choices, fallback) => ({ flags, value, text, choices, fallback });
const MEANINGS = [
  valued(['-j', '--jobs'], 'workers', 'how many at once'),
  valued(['-s'], 'seed', 'start'),
  valued(['--url'], 'url', 'TLS endpoint to call'),
  valued(['-m'], 'note', 'a note to keep'),
  valued(['--wait', '--delay'], 'secs', 'pause first', undefined, '5'),
  valued(['-r', '--region'], 'id', 'where', ['eu', 'us'], 'eu'),
  valued(['--tree'], 'top', 'what to scan', ['usr', 'etc', 'opt']),
  valued(['--ratio'], 'shape', 'of the picture', ['3-2', '9-16', '21-9']),
  valued(['--year'], 'span', 'of the accounts', ['2019-2020', '2020-2021']),
  valued(['--cmp'], 'op', 'the test', ['<', '<=', '>=', '>']),
  valued(['--mark'], 'box', 'the tick', ['[x]', '[o]']),
  valued(['--type'], 'mime', 'what to send', ['text/html'], 'text/html'),
  { flags: ['-k'], text: 'keep going' },
  { flags: ['-f', '--force'], text: 'never ask' },
  { flags: ['-y', '-Y', '--yes'], text: 'agree' },
  { flags: ['--gray', '--grey'], text: 'no colours' },
  { flags: ['--raw'], text: 'JSON as it came' },
  { flags: ['--turbo'], text: 'EXPERIMENTAL  may break' },
  { flags: ['-z'], text: 'IGNORED  kept for old callers' },
];

const pick = (...choices) => fc.constantFrom(...choices);
const lists = fc.record({
  meanings: fc.shuffledSubarray(MEANINGS, { minLength: 1, maxLength: 6 }),
  indent: pick('', '  ', '    '),
  joiner: pick(', ', ', ', ' ', '  ', '|', ' | '),
  before: pick(' ', ' ', '=', '  ', '  '),
  isCapitals: fc.boolean(),
  gap: pick('aligned', 'aligned', '  ', '    ', '\t'),
});

function write({ meanings, indent, joiner, before, isCapitals, gap }) {
  const placeholder = (value) => before + (isCapitals ? value.toUpperCase() : `<${value}>`);
  const heads = meanings.map(({ flags, value }) => flags.join(joiner) + (value ? placeholder(value) : ''));
  const width = Math.max(...heads.map(({ length }) => length)) + 2;
  const lines = meanings.map(({ text, choices, fallback }, n) => {
    const tags = [choices && `[choices: ${choices.join(', ')}]`, fallback && `[default: ${fallback}]`].filter(Boolean);
    return indent + (gap === 'aligned' ? heads[n].padEnd(width) : heads[n] + gap) + [text, ...tags].join(' ');
  });
  return lines.join('\n');
}

test('a list is read as it was meant', () => {
  holds(5000, lists, (list) => {
    const read = readOptions(write(list)).map(({ short, long, aliases = [], hasArg, choices, default: fallback }) => [
      [short && `-${short}`, long && `--${long}`, ...aliases].filter(Boolean).sort(),
      hasArg,
      choices,
      fallback,
    ]);
    const meant = list.meanings.map(({ flags, value, choices, fallback }) => [
      flags.toSorted(),
      value && true,
      choices,
      fallback,
    ]);
    assert.deepEqual(read, meant, write(list));
  });
});

function valuesType(meanings) {
  const fields = meanings.map(({ flags, value, choices, fallback }) => {
    const name = (flags.find((flag) => flag.length > 2) ?? flags[0]).replace(/^-+/, '');
    const type = choices?.map((choice) => JSON.stringify(choice)).join(' | ') ?? (value ? 'string' : 'boolean');
    return `${name}${fallback ? '' : '?'}: ${type}`;
  });
  return `{ ${fields.join('; ')} }`;
}

/** The forms that docs/help-text.md promises types for. */
const isCommon = ({ meanings, joiner, before }) =>
  joiner !== '  ' &&
  before.length === 1 &&
  meanings.every(({ text, choices = [] }) => !text.includes('  ') && choices.every((each) => /^[a-z]+$/.test(each)));

testTypes('its values are typed as they were meant, or in a rare form left wide', (assertCompiles) => {
  const all = samples(400, lists);
  assert.ok(all.filter(isCommon).length > floorOf(20));
  const checks = all.map((list) => {
    const values = `cmdlineArgs([], readOptions(${JSON.stringify(write(list))})).values`;
    const type = valuesType(list.meanings);
    return isCommon(list) ? `typeOf(${values}).is<${type}>();` : `exactOrWide<${type}>()(${values});`;
  });
  assertCompiles(`import { cmdlineArgs, readOptions } from 'preargs';
    type Wide = Record<string, string | boolean | undefined>;
    declare function exactOrWide<E>(): <T>(actual: T, ...proof: true extends Same<T, E> | Same<T, Wide> ? [] : [never]) => void;
    ${checks.join('\n')}`);
});

test.run();

import assert from 'node:assert/strict';
import dotenv from 'dotenv';
import fc from 'fast-check';
import { test } from 'uvu';
import { folder } from '../support/files.js';
import { preargs, printed, refused } from '../support/processes.js';
import { holds } from '../support/property.js';
import { importSource } from '../support/source.js';

const { readDotenv, expandAssignment } = await importSource('launcher/run/dotenv.ts');
const read = (text) =>
  Object.fromEntries([...readDotenv(text)].map((each) => [each.name, expandAssignment(each, (name) => `<${name}>`)]));

const pick = (...choices) => fc.constantFrom(...choices);
const text = (...pieces) => fc.array(pick(...pieces), { maxLength: 6 }).map((parts) => parts.join(''));
const PLAIN = ['a', 'B1', ' ', '=', ':', '/', '$X', '$(id)', 'é', '@', '{', '}', ','];

test('ordinary files are read as the dotenv package reads them', () => {
  const value = fc.oneof(
    text(...PLAIN.slice(0, -3), '\\', "a'", 'a"'),
    text(...PLAIN, '#', '\n', '\\n', "'", '`').map((inside) => `"${inside}"`),
    text(...PLAIN, '#', '\n', '\\n', '"').map((inside) => `'${inside}'`),
    text(...PLAIN, '#', '\n', '"', "'").map((inside) => `\`${inside}\``),
  );
  const assignment = fc
    .tuple(pick('', '', '  ', 'export '), pick('A', 'b_2', 'export'), pick('=', ' = '), value, pick('', ' ', ' # why'))
    .map((parts) => parts.join(''));
  const lines = fc.array(fc.oneof({ weight: 4, arbitrary: assignment }, pick('', '# note', '  #A=1')));
  holds(3000, lines, pick('\n', '\r\n', '\r'), (each, end) => {
    const file = each.join('\n').replaceAll('\n', end);
    assert.deepEqual(read(file), { ...dotenv.parse(file) });
  });
});

test('each documented difference from the dotenv package', () => {
  for (const [line, ours, theirs] of [
    ['A=a#b', 'a#b', 'a'],
    [`A=\${B}`, '<B>', `\${B}`],
    ['A="\\t\\"\\\\."', '\t"\\.', '\\t\\"\\\\.'],
    ['A="a', null, '"a'],
    ['A="a" b', null, '"a" b'],
    ['A=\u00a0a', null, 'a'],
    ['A: 1', null, '1'],
    ['A.b=1', null, '1'],
    ['words', null, undefined],
  ]) {
    assert.equal(Object.values(dotenv.parse(line))[0], theirs, line);
    if (ours === null) assert.throws(() => read(line), { name: 'SpecError', line: 1 });
    else assert.equal(read(line).A, ours);
  }
});

const load = (content) =>
  preargs(['run', 'm'], { cwd: folder({ m: 'Exports:\n  load .env\nRun: printenv A', '.env': content }) });

test('other encodings', () => {
  const utf16 = (each) => Buffer.from(each, 'utf16le');
  for (const content of ['\ufeffA=café', utf16('\ufeffA=café\r\n'), utf16('A=café\n').swap16()])
    assert.deepEqual(load(content), printed('café\n'));
  assert.deepEqual(load(Buffer.from('A=café', 'latin1')), {
    ...printed('café\n'),
    stderr: 'm: line 2: .env: is not UTF-8 or UTF-16, so it was read as Windows-1252; save it as UTF-8\n',
  });
  assert.match(load(Buffer.concat([Buffer.from('# éé\nA=a'), Buffer.of(0xe9)])).stderr, /bytes that are not UTF-8/);
});

test('10,000 lines are read, and more than 1 MiB is not', () => {
  assert.deepEqual(load(Array.from({ length: 10_000 }, (_, n) => `A=${n}`).join('\n')), printed('9999\n'));
  assert.deepEqual(
    load('A=hunter2\n'.repeat(110_000)),
    refused(125, 'm: line 2: .env: is longer than the limit of 1 MiB'),
  );
});

test.run();

// biome-ignore-all lint/suspicious/noTemplateCurlyInString: they are a launcher's templates
import assert from 'node:assert/strict';
import dotenv from 'dotenv';
import fc from 'fast-check';
import { test } from 'uvu';
import { folder } from '../support/files.js';
import { preargs, printed, refused, run } from '../support/processes.js';
import { holds, samples } from '../support/property.js';
import { importSource } from '../support/source.js';
import { testWith } from '../support/tools.js';

const { readDotenv } = await importSource('launcher/read/dotenv.ts');
const { expandValue } = await importSource('launcher/run/expand.ts');
const scope = { variable: (name) => ({ text: `<${name}>` }) };
const read = (text) =>
  Object.fromEntries([...readDotenv(text)].map(({ name, value }) => [name, expandValue(value, scope).text]));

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
    .tuple(
      pick('', '', '  ', 'export '),
      pick('A', 'b_2', 'export', 'a.b-c', '2FA'),
      pick('=', ' = '),
      value,
      pick('', ' ', ' # why'),
    )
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
    ['A=\u3000a\u3000', '\u3000a\u3000', 'a'],
    ['A: 1', null, '1'],
    ['two words', null, undefined],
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

testWith(['dash'], 'the forms of a variable give what sh gives, in a file and in a template', (dash) => {
  const { word } = fc.letrec((tie) => ({
    word: fc
      .array(fc.oneof(pick('a', 'b/c', ':', '-'), tie('variable')), { maxLength: 2, depthSize: 'small' })
      .map((parts) => parts.join('')),
    variable: fc
      .tuple(
        pick('SET', 'SET', 'EMPTY', 'NONE'),
        pick('-', ':-', '+', ':+', '-', ':-', '+', ':+', '?', ':?'),
        fc.oneof({ maxDepth: 3 }, pick('w'), tie('word')),
      )
      .map(([name, operator, inside]) => `\${${name}${operator}${inside}}`),
  }));
  const env = { SET: 's ${SET}', EMPTY: '' };
  const statuses = [
    ['${SET}', 'a', 'b'],
    ['${NONE?}', 'a', 'b'],
    ...samples(15, fc.array(word, { minLength: 3, maxLength: 3 })),
  ].map((words) => {
    const file = words.map((each, n) => `V${n}=${n % 2 ? `"${each}"` : each}\n`).join('');
    const steps = words.map((each, n) => `  V${n} = ${each}\n`).join('');
    const show = 'printenv V0 V1 V2';
    const cwd = folder({
      '.env': file,
      loads: `Exports:\n  load .env\nRun: ${show}`,
      sets: `Exports:\n${steps}Run: ${show}`,
    });
    const { status, stdout } = run(dash, ['-c', `set -a; . ./.env; ${show}`], { cwd, env });
    for (const name of ['loads', 'sets']) {
      const built = preargs(['build', name], { cwd }).stdout;
      for (const result of [preargs(['run', name], { cwd, env }), run(dash, ['-c', built], { cwd, env })])
        assert.deepEqual([result.status, result.stdout], [status && 125, stdout], file);
    }
    return status;
  });
  assert.ok(statuses.includes(0) && statuses.some(Boolean));
});

test.run();

import assert from 'node:assert/strict';
import { SpecError } from 'preargs';
import { readPrompts } from 'preargs/prompt';
import { test } from 'uvu';
import { holds, textOf } from '../support/property.js';

const TEXT = `########
Database
########
:author: nobody

:default: 'it\\'s'
:name: engine
:choices: ["a, b", 'it\\'s',
           3]
:prompt: Engine:

Paths
"""""
:prompt: Folder?
:name: folder
:default: C:\\new`;

const EXPECTED = [
  { name: 'engine', prompt: 'Engine:', choices: ['a, b', "it's", '3'], default: "it's", section: 'Database' },
  { name: 'folder', prompt: 'Folder?', default: 'C:\\new', section: 'Paths' },
];

test('fields stand in any order', () => assert.deepEqual(readPrompts(TEXT), EXPECTED));

test('the text may be indented, saved on Windows, or in a comment', () => {
  for (const text of [
    TEXT.replace(/^/gm, '    '),
    `\ufeff${TEXT.replaceAll('\n', '\r\n')}`,
    `// Licence\n\n/**\n${TEXT.replace(/^/gm, ' * ')}\n */\ncode();`,
    `'''\n${TEXT}\n'''\nimport os`,
  ]) {
    assert.deepEqual(readPrompts(text), EXPECTED);
  }
});

for (const [text, message] of [
  ['\n:prompt: A', 'line 2: the block has no :name:'],
  [':\0n\0', 'the text holds NUL characters; was UTF-16 read as UTF-8?'],
  [':name: a', 'line 1: the block has no :prompt:'],
  [':prompt: A\n:name: a-b', 'line 2: the name "a-b" is not an identifier'],
  [':prompt: A\n:name: a\n\n:prompt: B\n:name: a', 'line 5: the name a is used twice, first on line 2'],
  [':prompt: A\n:name: a\n:prompt: B', 'line 3: :prompt: stands twice in one block; put a blank line between prompts'],
  [":prompt: A\n:name: a\n:choices: ['x']\n:default: y", 'line 4: the default "y" is not one of the choices'],
  [":prompt: A\n:name: a\n:choices: ['x' 'y']", "line 3: choices are written ['a', 'b']"],
  ["code()\n# :prompt: A\n# :name: a\n# :default: 'x", 'line 4: the quotes of the default do not match'],
]) {
  test(message, () =>
    assert.throws(
      () => readPrompts(text),
      (error) => error instanceof SpecError && error.message === message,
    ),
  );
}

test('any text gives prompts or a SpecError', () => {
  holds(
    5000,
    textOf([...'\n\n \'",[]a', '\n:prompt: a\n:name: ', '\n:choices: ', '\n:default: ', '\n===', '# '], 16),
    (text) => {
      try {
        assert.ok(readPrompts(text).every(({ name, prompt }) => name && prompt));
      } catch (error) {
        if (!(error instanceof SpecError)) throw error;
      }
    },
  );
});

test.run();

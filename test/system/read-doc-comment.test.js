import assert from 'node:assert/strict';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { readDocComment } from 'preargs';
import { test } from 'uvu';
import { folder } from '../support/files.js';

const DOC = '-p <n>  café price in € [default: 1]';
const SOURCE = `# ${DOC}\n`;
const fileWith = (content) => join(folder({ 'a #b.sh': content }), 'a #b.sh');
const utf16 = (text) => Buffer.from(text, 'utf16le');

for (const [name, content] of Object.entries({
  'UTF-8 with a BOM': `\ufeff#!/bin/sh\n${SOURCE}`,
  'UTF-16 LE': utf16(`\ufeff${SOURCE}`),
  'UTF-16 BE': utf16(`\ufeff${SOURCE}`).swap16(),
  'UTF-16 LE without a BOM': utf16(SOURCE),
  'UTF-16 BE without a BOM': utf16(SOURCE).swap16(),
  'Windows-1252': Buffer.from(SOURCE.replace('€', '\x80'), 'latin1'),
  'UTF-8 that holds a replacement character': `${SOURCE}echo \ufffd`,
  'a script of which the first 1 MiB ends inside a character': `${SOURCE}${'é'.repeat(600_000)}`,
  'the same, a byte further on': `${SOURCE} ${'é'.repeat(600_000)}`,
  'UTF-8 with a stray byte': Buffer.concat([Buffer.from(`${SOURCE}echo `), Buffer.from([0xe9])]),
  'a script with a payload': `#!/bin/sh\n${SOURCE}exit\n\0\0\0`,
})) {
  test(name, () => assert.equal(readDocComment(fileWith(content)), DOC));
}

test('a file: URL, as an object or a string', () => {
  const url = pathToFileURL(fileWith(SOURCE));
  assert.deepEqual([readDocComment(url), readDocComment(url.href)], [DOC, DOC]);
});

test('a file that cannot be read is a SpecError that names it', () => {
  assert.throws(() => readDocComment('no/such.js'), {
    name: 'SpecError',
    message: 'no/such.js: no such file or directory',
  });
});

test.run();

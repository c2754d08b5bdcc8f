import assert from 'node:assert/strict';
import { test } from 'uvu';
import { folder } from '../support/files.js';
import { preargs, printed, refused } from '../support/processes.js';

const DOC = `Usage: tool [options]
  -e, --env <name>  stage
                    [default: café]

Exports:
  A = {env}

Run: printenv A`;
const SCRIPT = `#!/usr/bin/env python3\n"""\n${DOC}\n"""\n`;
const COMMENTED = `#!/bin/sh\n${DOC.replace(/^/gm, '# ')}\n`;

const SAVED = {
  'a BOM': (text) => `\ufeff${text}`,
  'UTF-16': (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
  'Windows-1252': (text) => Buffer.from(text, 'latin1'),
  CRLF: (text) => text.replaceAll('\n', '\r\n'),
  tabs: (text) => text.replace(/ {2,}/g, (spaces) => (spaces.length > 4 ? '\t\t\t' : '\t')),
  'no-break spaces': (text) => text.replaceAll(' ', '\u00a0'),
  'trailing spaces': (text) => text.replaceAll('\n', '  \n'),
  'a licence first': (text) => text.replace(/^(#!.*\n)?/, '$1# Copyright the authors.\n# - All rights reserved.\n\n'),
  'headings in capitals': (text) => text.replace(/Usage:|Exports:|Run:|default:/g, (word) => word.toUpperCase()),
};

for (const [name, save] of Object.entries(SAVED)) {
  test(`a file saved with ${name} gives the same result`, () => {
    for (const text of [DOC, SCRIPT, COMMENTED]) {
      assert.deepEqual(preargs(['run', 'tool'], { cwd: folder({ tool: save(text) }) }), printed('café\n'));
    }
  });
}

const STEPS =
  'NAME = value (or ~=, ?=), load FILE, load? FILE, override FILE, override? FILE, path FOLDER, cd FOLDER, unset NAME or require NAME';

for (const [file, content, message] of [
  ['missing', undefined, 'no such file or directory'],
  ['.', undefined, 'is a folder, not a file'],
  ['/dev/zero', undefined, 'is binary, not text, and longer than the limit of 1 MiB'],
  ['a.png', Buffer.from([0x89, 0x50, 0, 0, 0, 13, 1, 2]), 'is binary, not text'],
  ['long', '-a  all\n'.repeat(140_000), 'the text is longer than the limit of 1 MiB'],
  [
    'long.sh',
    '# -a  all\n'.repeat(140_000),
    'no whole doc comment within the limit of 1 MiB; put the help in a string before you bundle',
  ],
  [
    'min.js',
    'run()',
    'no doc comment; add "// Usage: min.js [options]" at the top, and a line for each option (bundlers strip comments, so put the help in a string before you bundle)',
  ],
  ['a.py', SCRIPT.replace('A =', 'A'), `line 8: a step is ${STEPS}, not: A {env}`],
  ['a.py', SCRIPT.replace('  A =', 'A'), `line 8: a step is ${STEPS}, not: A {env}`],
  ['a.py', SCRIPT.replace('{env}', '{evn}'), 'line 8: {evn} is not the name of an option'],
  ['a.py', SCRIPT.replace('{env}', '{env'), 'line 8: an unclosed {; write {{ for a brace'],
  ['a.py', SCRIPT.replace('{env}', 'env}'), 'line 8: a lone }; write }} for a brace'],
  ['a.py', SCRIPT.replace('{env}', '{env?a}'), 'line 8: a choice is written {env?a:b}'],
  ['a.py', SCRIPT.replace('printenv A', 'echo "a'), 'line 10: an unclosed " in Run:'],
  ['a.py', SCRIPT.replace('printenv A', ''), 'line 10: Run: names no command'],
  ['tool', 'Run: a\nRun: b', 'line 2: there is more than one Run:'],
  ['tool', '-a\n--a\nRun: true', 'line 2: -a and --a are both named a'],
]) {
  test(`${file}: ${message}`, () => {
    const cwd = folder(content === undefined ? {} : { [file]: content });
    assert.deepEqual(preargs(['run', file], { cwd }), refused(125, `preargs: ${file}: ${message}`));
  });
}

test('run and build warn of a legacy code page, where a step or Run: has such a character', () => {
  const inLatin1 = (text) => ({ cwd: folder({ m: Buffer.from(text, 'latin1') }) });
  const warning =
    'm: line 2 may be garbled: this file is not UTF-8 or UTF-16, so it was read as Windows-1252; save it as UTF-8\n';
  for (const text of ['Exports:\n  A = café\nRun: true', '\nRun: true café']) {
    assert.deepEqual(preargs(['run', 'm'], inLatin1(text)), { status: 0, stdout: '', stderr: warning });
    assert.match(preargs(['build', 'm'], inLatin1(text)).stderr, /read as Windows-1252/);
  }
  assert.deepEqual(preargs(['run', 'm'], inLatin1('Le café\nRun: true')), printed(''));
});

test.run();

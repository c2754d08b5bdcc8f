import assert from 'node:assert/strict';
import { docComment, parse, readOptions, SpecError } from 'preargs';
import { test } from 'uvu';
import { holds, textOf } from '../support/property.js';

const HELP_PIECES = [
  ...'-- \n\t,|=[]<>.:ab',
  '--',
  '  ',
  '\n  -',
  '\n--',
  '[no-]',
  'no-',
  '...',
  '[default:',
  '[env:',
  'Usage:',
  'FILE',
];
const SOURCE_PIECES = [...'\n\n\r #*', '//', '/*', '*/', '"""', "'''", '#!', '-a', 'Usage:', 'code'];

test('any text gives a table that survives JSON and that the tokenizer accepts', () => {
  holds(10_000, textOf(HELP_PIECES, 40), (text) => {
    const options = readOptions(text);
    assert.deepEqual(JSON.parse(JSON.stringify(options)), options);
    assert.deepEqual(parse([], text).operands, []);
  });
});

test('any source gives a comment with help in it, or a SpecError', () => {
  holds(10_000, textOf(SOURCE_PIECES, 30), (source) => {
    try {
      const doc = docComment(source);
      assert.ok(doc.includes('Usage:') || readOptions(doc).length > 0);
    } catch (error) {
      if (!(error instanceof SpecError)) throw error;
    }
  });
});

test.run();

import assert from 'node:assert/strict';
import { UsageError } from 'preargs';
import { test } from 'uvu';
import { project } from '../support/files.js';
import { node, printed } from '../support/processes.js';
import { testTypes } from '../support/types.js';

test('a lone message has the code invalid-value', () => {
  const fields = ({ name, code, message, constructor: made }) => [name, code, message, made];
  assert.deepEqual(fields(new UsageError('bad\nport')), ['UsageError', 'invalid-value', 'bad\\nport', UsageError]);
  assert.deepEqual(fields(new UsageError('no-match', '')), ['UsageError', 'no-match', '', UsageError]);
  assert.deepEqual(fields(new UsageError('bad', { cause: 1 })), ['UsageError', 'invalid-value', 'bad', UsageError]);
});

testTypes('a lone message has the code invalid-value: the types', (assertCompiles) => {
  assertCompiles(`import { UsageError } from 'preargs';
    class Mine extends UsageError {}
    export const errors: UsageError[] = [new UsageError('bad port'), new Mine('no-match', 'no'), new Mine('no')];
    // @ts-expect-error
    new UsageError('no such code', 'no');`);
});

test('so it has where an older release was loaded first, and the two know each other', () => {
  const code = `class Older extends Error { constructor(code, message) { super(message.trim()); this.code = code; } }
    globalThis[Symbol.for('preargs')] = { UsageError: Older, SpecError: class extends Error {} };
    const { UsageError } = require('preargs');
    class Mine extends UsageError {}
    const errors = [new UsageError('a'), new Mine('b'), new Older('no-match', 'c'), new UsageError('no-match', 'd')];
    for (const error of errors) console.log([error.code, error.message, error instanceof Older, error instanceof UsageError, error instanceof Mine].join());
    console.log(String(UsageError === require('preargs/argv').UsageError));`;
  const lines = [
    'invalid-value,a,true,true,false',
    'invalid-value,b,true,true,true',
    'no-match,c,true,true,false',
    'no-match,d,true,true,false',
    'true',
  ];
  assert.deepEqual(node(['-e', code], { cwd: project() }), printed(`${lines.join('\n')}\n`));
});

test.run();

import assert from 'node:assert/strict';
import fc from 'fast-check';
import { cmdlineArgs, tokenize, UsageError } from 'preargs';
import { test } from 'uvu';
import { cases } from '../support/files.js';
import { run } from '../support/processes.js';
import { holds, textOf } from '../support/property.js';
import { testWith } from '../support/tools.js';

const { options } = cases('leading.json');
const anyWords = fc.array(textOf(['-', '-', '--', '=', 'e', 'd', 'c', 'p', 'env', 'no-', 'cache', '\n'], 4));
const anySettings = fc.record({
  unknown: fc.constantFrom('keep', 'stop', 'error'),
  abbreviate: fc.boolean(),
  attached: fc.boolean(),
});

test('the remainder is never altered', () => {
  const ours = fc.array(fc.constantFrom(['-d'], ['-de', '--'], ['-p', ''], ['--env=x'], ['--env', '-d'], ['--color']));
  const command = fc.constantFrom('up', '-', '', '--');
  holds(2000, ours, command, anyWords, anySettings, (leading, word, tail, settings) => {
    const { rest } = cmdlineArgs(Object.freeze([...leading.flat(), word, ...tail]), options, null, settings);
    assert.deepEqual(rest, word === '--' ? tail : [word, ...tail]);
  });
});

test('any words give a result that agrees with the tokens, or a one-line UsageError', () => {
  holds(5000, anyWords, anySettings, (args, settings) => {
    try {
      const { rest } = cmdlineArgs(args, options, null, settings);
      const tokens = [...tokenize(args, options, settings)];
      const kept = tokens.filter(({ kind }) => kind === 'unknown').map(({ index }) => args[index]);
      const after = args.slice(tokens.at(-1).index);
      const stopped = [...tokenize(args.toSpliced(tokens.at(-1).index, 0, '-d'), options, settings)];
      // Options had ended by `--` if a further one would not have been read.
      const needsDashes = kept.length && stopped.length === tokens.length && after.some((word) => word[0] === '-');
      assert.deepEqual(rest, [...kept, ...(needsDashes ? ['--'] : []), ...after]);
    } catch (error) {
      if (!(error instanceof UsageError) || error.message.includes('\n')) throw error;
    }
  });
});

testWith(['util-linux getopt'], "getopt's settings give getopt's results", (getopt) => {
  const table = options.slice(0, 4).concat(options[5]);
  const spec = ['-q', '-o', '+e:p:doc::', '-l', 'env:,port:,docker,dotenv,color::', '--'];
  const word = fc.oneof(
    fc.constantFrom('-d', '-e', '--env', '--port=1', '--doc', '--c', '--col=x', '--e=', '-do', '-cd'),
    fc.constantFrom('up', '', '-', '--', '--do', '--docker=1', '--x', '-5', 'a b'),
    fc.string({ unit: fc.constantFrom(...'epdoc=x'), minLength: 1, maxLength: 4 }).map((letters) => `-${letters}`),
  );
  holds(600, fc.array(word, { maxLength: 6 }), (args) => {
    let ours = '';
    try {
      const note = (option, key, arg) => {
        ours += ` ${key.length > 1 ? '--' : '-'}${key}${option.hasArg ? ` '${arg ?? ''}'` : ''}`;
      };
      const { rest } = cmdlineArgs(args, table, note, { attached: true, abbreviate: true, unknown: 'error' });
      ours += ` --${rest.map((each) => ` '${each}'`).join('')}\n`;
    } catch (error) {
      ours = error.name;
    }
    const theirs = run(getopt, [...spec, ...args]);
    assert.equal(ours, theirs.status === 0 ? theirs.stdout : 'UsageError');
  });
});

test.run();

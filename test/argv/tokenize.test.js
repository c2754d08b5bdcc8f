import assert from 'node:assert/strict';
import { cmdlineArgs, tokenize } from 'preargs';
import { test } from 'uvu';
import { cases } from '../support/files.js';

const { options } = cases('leading.json');

/** The words, and the index of the furthest one that has been read. */
function watched(words) {
  const watch = { furthest: -1 };
  watch.args = new Proxy(words, {
    get(target, key) {
      if (/^\d+$/.test(String(key))) watch.furthest = Math.max(watch.furthest, Number(key));
      return target[key];
    },
  });
  return watch;
}

test('tokens say where their words stand', () => {
  assert.deepEqual(
    [...tokenize(['-ed', 'prod', '--x=1', '--', '-o'], options)],
    [
      { kind: 'option', option: options[0], key: 'e', arg: 'prod', index: 0 },
      { kind: 'option', option: options[2], key: 'd', arg: undefined, index: 0 },
      { kind: 'unknown', word: '--x=1', index: 2 },
      { kind: 'rest', index: 4 },
    ],
  );
  assert.deepEqual([...tokenize(['--x', '-d'], options, { unknown: 'stop' })], [{ kind: 'rest', index: 0 }]);
});

test('a word is read only for its token, and none past the command word', () => {
  const watch = watched(['-ep', 'prod', '80', '-d', 'up', '-o']);
  const tokens = tokenize(watch.args, options);
  assert.equal(watch.furthest, -1);
  assert.deepEqual(
    Array.from(tokens, () => watch.furthest),
    [1, 2, 3, 4],
  );
});

test('the callback runs before the next word is read', () => {
  const watch = watched(['-ep', 'prod', '80', '-d', 'up']);
  const seen = [];
  cmdlineArgs(watch.args, options, () => seen.push(watch.furthest));
  assert.deepEqual(seen, [1, 2, 3]);
});

test.run();

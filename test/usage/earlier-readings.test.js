// Each of these files was saved by the release that its folder names, with a doc that some release reads otherwise.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { loadArgs, saveArgs } from 'preargs/usage';
import { test } from 'uvu';
import { folder, ROOT } from '../support/files.js';

for (const [name, values] of [
  ['b11dea3/word-after-a-tab', { '-b': true, '<f>': 'x' }],
  ['b11dea3/placeholder-in-a-column', { '--dir': true, '<f>': 'x' }],
  ['b11dea3/word-before-a-colon', { '-s': true, '<f>': 'x' }],
  ['b11dea3/brackets-after-equals', { '--sort': 'name' }],
  ['b11dea3/tags-as-prose', { '-e': 'qa', '-t': null }],
  ['e4ea9ab/capitals-between-gaps', { '--port': '80', '<f>': null }],
  ['e4ea9ab/capitals-in-the-column', { '--port': '80', '-q': true }],
  ['e4ea9ab/lone-type', { '--port': '80' }],
  ['e4ea9ab/two-short-flags', { '-a': 'x' }],
  ['e4ea9ab/choice-with-a-slash', { '--arch': 'linux/amd64', '<f>': null }],
  ['fe03a60/capitals-as-description', { '--json': true, '<f>': 'x' }],
  ['fe03a60/flag-as-description', { '-a': true, '<f>': 'x' }],
  ['fe03a60/open-choices', { '--dir': 'usr' }],
  ['5c5b295/label-among-placeholders', { '-x': true, '-o': 'out' }],
]) {
  test(`${name} opens with the values that it had, and can be saved again`, () => {
    const path = join(ROOT, 'test/fixtures/version-1', name);
    const { docstr: doc } = JSON.parse(readFileSync(`${path}.json`, 'utf8'));
    for (const extension of ['json', 'toml', 'txt']) {
      const opened = loadArgs(`${path}.${extension}`, { doc });
      const again = join(folder(), `again.${extension}`);
      saveArgs(again, opened);
      assert.deepEqual([opened.values, loadArgs(again, { doc }).values], [values, values]);
    }
  });
}

test.run();

// A generated script never runs what it finds in a variable of its own that was inherited.
// biome-ignore-all lint/suspicious/noTemplateCurlyInString: they are for preargs to fill in
import assert from 'node:assert/strict';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'uvu';
import { folder } from '../support/files.js';
import { preargs, printed, run } from '../support/processes.js';
import { testInShells, withPlainBash } from '../support/shells.js';

const DOC = `Usage: m [options] <command>
  -e <name>   stage [default: local] [env: STAGE]
  -f <file>...  more files
  -v...       louder [env: LOUD]
Exports:
  load ./.env.{e}
  load? {f...}
  H = b
  P = \${P}:\${H}
  KEPT ?= {e}{v...}{1}
  path ./\${H}`;
const ENV_FILE = 'TOKEN=hunter2\nP=${TOKEN}:${P}\nURL="${H:-é}/${TERM}${URL}"\nKEPT=1\nTERM=x\nDB=a\n';
const VARIABLES = ['STAGE', 'LOUD', 'TOKEN', 'P', 'URL', 'H', 'TERM', 'KEPT', 'DB', 'PATH'];
const ARGS = ['-vv', '-e', 'prod', '-f', 'none', '--other', 'up'];
/** For eval, for arithmetic, and for eval behind a `case` that looks at a value's start. */
const CODE = ['a[$(touch ran)]', 'inherited:1:$(touch ran)', '-'];

function build() {
  const block = `#!/bin/sh\n${DOC.replace(/^/gm, '# ')}\n# >>> preargs >>>\n# <<< preargs <<<\necho "$@"\n`;
  const cwd = folder({ m: `${DOC}\nRun: echo {e}`, block, beside: block, '.env.prod': ENV_FILE });
  for (const words of ['-o built m', '--inline block', '--inline -o beside.sh beside'])
    assert.deepEqual(preargs(['build', ...words.split(' ')], { cwd }), printed(''));
  return cwd;
}

/** The names that a script spells out, and for each start of a name, those that it may make of that when it runs. */
function namesIn(code) {
  const spelt = [...new Set(code.match(/\b_pa_\w*[^\W_]\b/g))];
  const pairs = ['P', 'URL'].flatMap((name) => ['TOKEN', 'H', 'TERM'].map((each) => `${name.length}_${name}_${each}`));
  const made = [...new Set(code.match(/_pa_\w+_(?=\$)/g))].map((start) =>
    [...VARIABLES, ...pairs].map((end) => start + end).filter((name) => !spelt.includes(name)),
  );
  return { spelt, made };
}

for (const [script, file = script] of [['built'], ['block'], ['beside', 'beside.sh']]) {
  testInShells([], `no inherited _pa_ variable is run, or shows a secret, in ${script}`, (shells) => {
    const cwd = build();
    const { spelt, made } = namesIn(readFileSync(join(cwd, file), 'utf8'));
    assert.ok(spelt.includes('_pa_uses') && made.flat().includes('_pa_since_P'));
    for (const [shell, ...flags] of withPlainBash(shells)) {
      function inheriting(names, code) {
        const env = { DB: 'mine', ...Object.fromEntries(names.map((name) => [name, code])) };
        const result = run(shell, [...flags, script, ...ARGS], { cwd, env });
        assert.ok(!existsSync(join(cwd, 'ran')) && !result.stderr.includes('hunter2'), `${shell} ${names} ${code}`);
        return result;
      }
      const usual = inheriting([]);
      assert.match(usual.stderr, /KEPT comes.*\n.*: DB comes.*\n.*: URL .* old H,.*\n.*: URL .* old TERM,.*\n$/);
      if (script === 'built') for (const name of spelt) assert.equal(inheriting([name], CODE[0]).status, 125, name);
      for (const code of CODE) {
        if (script !== 'built') assert.deepEqual(inheriting(spelt, code), usual);
        for (const names of made) assert.equal(inheriting(names, code).stdout, usual.stdout);
      }
    }
  });
}

test.run();

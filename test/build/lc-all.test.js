// Generated sh sets LC_ALL for itself, and nobody else may notice.
// biome-ignore-all lint/suspicious/noTemplateCurlyInString: they are templates and shell code
import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'uvu';
import { everyForm } from '../support/engines.js';
import { folder } from '../support/files.js';
import { localeEnv } from '../support/locales.js';
import { preargs, printed, refused, run } from '../support/processes.js';
import { testInShells, withPlainBash } from '../support/shells.js';
import { testWith } from '../support/tools.js';

const REPORT = 'printenv LC_ALL || echo unset; printenv A || :';
const INHERITED = [{}, { LC_ALL: '' }, { LC_ALL: 'C' }, { LC_ALL: 'C.UTF-8' }];

for (const lines of [
  'A = 1',
  'LC_ALL ?= C.UTF-8',
  'LC_ALL = POSIX',
  'LC_ALL = C',
  'unset LC_ALL',
  'require LC_ALL',
  'A = ${LC_ALL:-none} ${LC_ALL-unset}',
  'load ./.env',
  'override ./.env',
  'load ./reads',
  '-l <name>  locale [env: LC_ALL]; A = {l}',
  '-l <name>  locale [default: POSIX] [env: LC_ALL]; A = {l}',
]) {
  testInShells([], `${lines} gives what run gives`, (shells) => {
    const [step, ...options] = lines.split('; ').reverse();
    const files = { '.env': 'LC_ALL=POSIX\n', reads: 'A=${LC_ALL-unset}\n' };
    const { assertAsRun } = everyForm(shells, ['Usage: m', ...options, 'Exports:', step], REPORT, files);
    for (const env of INHERITED) assertAsRun([], env);
    if (options.length) assert.equal(assertAsRun(['-l', 'C.UTF-8'], { LC_ALL: 'C' }), 0);
  });
}

const HELP = '#!/bin/sh\n# Usage: m [options] <command>\n#   -e <name>  stage\n#   -h, --help  help\n';
const LOADS = `${HELP}# Exports:\n#   load ./.env\n`;
const BLOCK = '# >>> preargs >>>\n# <<< preargs <<<\n';

/** What each shell makes of a script, once its block is built. */
function inBlock(shells, m) {
  const cwd = folder({ m, '.env': 'A=é\n' });
  assert.deepEqual(preargs(['build', '--inline', 'm'], { cwd }), printed(''));
  const results = (args, env) =>
    withPlainBash(shells).map(([shell, ...flags]) => run(shell, [...flags, 'm', ...args], { cwd, env }));
  return { cwd, results };
}

testInShells([], 'the lines after a block, and an EXIT trap, have the locale of those before it', (shells) => {
  const state = 'state() { echo "${#word} ${LC_ALL-unset} $(printenv LC_ALL || echo hidden)"; }\nword=é\n';
  for (const before of ['set -eu', 'LC_ALL=C.UTF-8', 'LC_ALL=C', 'LC_ALL=', 'unset LC_ALL', 'LC_ALL=POSIX; set -a']) {
    const { results } = inBlock(shells, `${LOADS}${state}${before}\nstate\ntrap state EXIT\n${BLOCK}`);
    for (const env of [{}, { LANG: 'C.UTF-8' }, { LC_ALL: 'C.UTF-8' }]) {
      for (const args of [['up'], ['-h'], ['-e']])
        for (const { stdout } of results(args, env))
          assert.match(stdout, /^(\d.*\n)[\s\S]*\1$/, `${before}: ${stdout}`);
    }
  }
});

testInShells([], 'an IFS beyond ASCII garbles no word, in the block or after it', (shells) => {
  const { results } = inBlock(shells, `${HELP}IFS=§\n${BLOCK}printf '[%s]' "$opt_e" "$@"`);
  for (const result of results(['-e', 'prod', '--a', 'up', '§b'], { LANG: 'C.UTF-8' }))
    assert.deepEqual(result, printed('[prod][--a][up][§b]'));
});

testInShells(['bash', 'localedef'], "a step's locale holds after a block, and not for its words", (shells) => {
  const doc = `${HELP}#   -f <file>...  files\n# Exports:\n#   LC_ALL = ja_JP.SHIFT_JIS\n`;
  const { cwd, results } = inBlock(shells, `${doc}${BLOCK}printf '%s\\n' "$LC_ALL" "$opts_f" "$@"`);
  const words = ["--zz='; touch ran; '", '-f', "'"];
  for (const result of results(words, { ...localeEnv('ja_JP.SHIFT_JIS'), LANG: 'C' }))
    assert.deepEqual(result, printed(`ja_JP.SHIFT_JIS\n''\\'''\n${words[0]}\n`));
  assert.ok(!existsSync(join(cwd, 'ran')));
});

testInShells([], 'a read-only LC_ALL of UTF-8 does for words, but not for a file', (shells) => {
  for (const before of ['readonly LC_ALL=C.UTF-8', 'readonly LC_ALL', 'readonly LC_ALL=']) {
    const rest = `set -eu\n${before}\n${BLOCK}echo "$opt_e" "$@"`;
    for (const result of inBlock(shells, HELP + rest).results(['-e', 'é', "--a='"]))
      assert.deepEqual(result, printed("é --a='\n"), before);
    const { cwd, results } = inBlock(shells, LOADS + rest);
    const line = `m: line 6: ${cwd}/.env: cannot be read while LC_ALL is read-only, unless that is C`;
    for (const result of results([])) assert.deepEqual(result, refused(125, line), before);
  }
});

testInShells(['bash', 'localedef'], 'bash refuses a read-only LC_ALL in which it would misread words', (shells) => {
  const bashes = shells.filter(([, flag]) => flag === '--posix');
  const { results } = inBlock(bashes, `${HELP}readonly LC_ALL\n${BLOCK}echo "$@"`);
  for (const result of results(["--a=''"], localeEnv('ja_JP.SHIFT_JIS', 'LC_ALL')))
    assert.deepEqual(result, refused(125, 'm: LC_ALL is read-only, and words would be misread in this locale'));
});

testWith(['zsh'], 'zsh does not take an inherited LC_ALL for the name of a command', (zsh) => {
  const { cwd } = everyForm([], ['Usage: m', '  -e <name>  stage [env: A]'], REPORT);
  // A block needs `command` to find builtins.
  for (const start of [['built'], ['-o', 'posix_builtins', 'block'], ['-o', 'posix_builtins', 'nested']])
    for (const env of INHERITED)
      assert.deepEqual(run(zsh, [...start, '-e', 'a'], { cwd, env }), printed(`${env.LC_ALL ?? 'unset'}\na\n`));
});

test.run();

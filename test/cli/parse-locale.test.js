// What a script hands to eval in its own locale: the code of parse --shell, and the lists of that and of a block.
import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { test } from 'uvu';
import { BIN, folder } from '../support/files.js';
import { LOCALES, localeEnv, PIECES } from '../support/locales.js';
import { preargs, printed, run } from '../support/processes.js';
import { samples } from '../support/property.js';
import { testInShells, withPlainBash } from '../support/shells.js';
import { pathOf, testWith } from '../support/tools.js';

const HELP = 'Usage: m [options] <word>...\n  -f <file>...  files [default: 测试区1]\n  -h, --help  测试区1\n';
const REPORT = 'printf "[%s]" "$opt_f" "$@"\nprintf "{list %s}" "$opts_f"\neval "set -- $opts_f"\nprintf "<%s>" "$@"';
const script = (parsing) => `#!/bin/sh\n${HELP.replace(/^(?=.)/gm, '# ')}${parsing}\n${REPORT}`;

const ZSH = pathOf('zsh');

const word = fc
  .array(fc.constantFrom(...PIECES, '推', '\u{203a8}', '掎'), { maxLength: 4 })
  .map((pieces) => pieces.join(''));
const WORDS = [
  '测试区1',
  '; touch ran; ',
  "の1'の2",
  '; touch ran; ',
  '中推',
  ';touch ran;#',
  '推推1',
  ';touch ran;#',
  ...samples(200, word),
];

for (const locale of [...LOCALES, 'zh_TW.EUC-TW']) {
  testInShells(['bash', 'localedef'], `${locale}: every word stays text`, (shells) => {
    const cwd = folder({
      parsed: script(`eval "$(node -- ${BIN} parse --shell -- "$0" "$@" || echo exit $?)"`),
      block: script('# >>> preargs >>>\n# <<< preargs <<<'),
    });
    assert.deepEqual(preargs(['build', '--inline', 'block'], { cwd }), printed(''));
    // Only in EUC-TW is a list written otherwise. What it gives is the same.
    const comparable = (result) =>
      locale.endsWith('EUC-TW') ? { ...result, stdout: result.stdout.replace(/\{list .*\}/s, '') } : result;
    const starts = [
      ...(ZSH ? [[ZSH, 'parsed']] : []),
      ...withPlainBash(shells).flatMap((sh) => [
        [...sh, 'parsed'],
        [...sh, 'block'],
      ]),
    ];
    for (const [args, ending] of [
      [[...WORDS.flatMap((each) => ['-f', each]), 'go', ...WORDS], WORDS.map((each) => `<${each}>`).join('')],
      [[], '<测试区1>'],
      [['-h'], HELP],
    ]) {
      const expected = run(shells[0][0], ['parsed', ...args], { cwd });
      assert.ok(
        expected.stdout.endsWith(ending) && expected.stdout.includes(args.slice(-WORDS.length).slice(1).join('][')),
      );
      for (const [shell, ...words] of starts)
        assert.deepEqual(
          comparable(run(shell, [...words, ...args], { cwd, env: localeEnv(locale) })),
          comparable(expected),
          `${shell} ${words}`,
        );
    }
    assert.ok(!existsSync(join(cwd, 'ran')));
  });
}

testWith(['bash', 'localedef'], 'a list is safe in EUC-TW, whatever chose that locale', (bash) => {
  const { LOCPATH, LANG } = localeEnv('zh_TW.EUC-TW');
  const block = '# >>> preargs >>>\n# <<< preargs <<<';
  for (const name of ['LC_ALL', 'LC_CTYPE', 'LANG']) {
    const cwd = folder({
      parsed: script(`export ${name}=${LANG}\neval "$(node -- ${BIN} parse --shell -- "$0" "$@")"`),
      own: script(`${name}=${LANG}\n${block}`),
      step: script(`# Exports:\n#   ${name} = ${LANG}\n${block}`),
    });
    for (const file of ['own', 'step']) assert.deepEqual(preargs(['build', '--inline', file], { cwd }), printed(''));
    for (const file of ['parsed', 'own', 'step']) {
      const { stdout } = run(bash, [file, '-f', '中推', '-f', ';touch ran;#'], { cwd, env: { LOCPATH } });
      assert.ok(stdout.endsWith('<中推><;touch ran;#>'), `${name} ${file} ${stdout}`);
    }
  }
});

test('in any other locale, such a word is quoted as usual', () => {
  const env = { LC_ALL: 'C.UTF-8', LANG: 'zh_TW.EUC-TW' };
  assert.deepEqual(preargs(['parse', '--shell', '-', '中推'], { input: 'Usage: m', env }), printed("set -- '中推'\n"));
});

testWith(['zsh'], "a character and a digit stay as they are under zsh's rc_quotes", (zsh) => {
  const { stdout: code } = preargs(['parse', '--shell', '-', '区1'], { input: HELP });
  assert.deepEqual(run(zsh, ['-o', 'rc_quotes', '-c', 'eval "$0"; print -r -- "$@"', code]), printed('区1\n'));
});

test.run();

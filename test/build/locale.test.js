// To generated sh, text is bytes in every locale.
// biome-ignore-all lint/suspicious/noTemplateCurlyInString: they are for preargs to fill in
import assert from 'node:assert/strict';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { test } from 'uvu';
import { build } from '../support/build.js';
import { everyForm } from '../support/engines.js';
import { folder, ROOT } from '../support/files.js';
import { casesFor, checkCase } from '../support/launchers.js';
import { LEGACY, LOCALES, localeEnv, PIECES } from '../support/locales.js';
import { preargs, printed, run } from '../support/processes.js';
import { samples } from '../support/property.js';
import { built, EXTRA_SHELLS, testInShells } from '../support/shells.js';
import { testWith } from '../support/tools.js';
import { assertAlike, show, situation } from './random.js';

const AUTHORS = '中`touch ran` 区1$HOME 中" の1" 中\\';
const DOC = [
  'Usage: m [options] <command>',
  '  -r, --region <name>  where [choices: 测试区1, の1, us-west, "表\'s", west] [default: 测试区1] [env: REGION]',
  '  -f, -é, --file <file>...  files [default: ソ1]',
  '  -t <text>  any [env: TEXT]',
  `  -h, --help  ${AUTHORS}`,
  'Exports:',
  '  load ./.env',
  `  A = ${AUTHORS}{t}`,
  '  B = {file...}|{1}|{t?区1:の1}|{...}',
];
const FILES = { '.env': 'C="中\\n${TEXT:-区1}\\"表"\nD=\u3000a\u3000# b\u3000\n' };
const REPORT = 'printf "[%s]" "$REGION" "$A" "$B" "$C" "$D" "$@"';

const word = fc.array(fc.constantFrom(...PIECES), { maxLength: 6 }).map((pieces) => pieces.join(''));
const option = fc.oneof(
  { weight: 6, arbitrary: word.map((text) => [`--zz=${text}`]) },
  { weight: 6, arbitrary: fc.tuple(fc.constantFrom('-f', '-é', '-t'), word) },
  { weight: 2, arbitrary: fc.tuple(fc.constant('-r'), fc.constantFrom('测试区1', 'の1', 'us-west', "表's")) },
  fc.tuple(fc.constant('-r'), word),
);
const commandLine = fc
  .tuple(fc.array(option, { minLength: 2, maxLength: 6 }), fc.array(word, { maxLength: 2 }))
  .map(([options, words]) => [...options.flat(), 'go', ...words]);

const QUOTED = ["--zz='; touch ran; '", "--zz=''"];

for (const [n, locale] of LOCALES.entries()) {
  testInShells(
    ['bash', 'localedef'],
    `${locale}: words, choices, defaults, templates, lines and messages are run's`,
    (shells) => {
      const { cwd, assertAsRun } = everyForm(shells, DOC, REPORT, FILES);
      const random = samples(60, commandLine).filter((_line, at) => at % LOCALES.length === n);
      const statuses = [[...QUOTED, 'go'], ['-h'], ['-r', '区1\\'], ...random].map((args, at) =>
        assertAsRun(args, localeEnv(locale, at % 2 ? 'LC_ALL' : 'LANG')),
      );
      assert.deepEqual(statuses.slice(0, 3), [0, 0, 2]);
      assert.ok(!existsSync(join(cwd, 'ran')));
    },
  );
}

/** Node cannot pass such words, so sh makes them. */
testInShells(['bash', 'dash', 'localedef'], "words in the locale's own encoding arrive as they are", (shells) => {
  const { cwd, starts } = everyForm(shells, ['Usage: m', '  -v  more [env: V]'], 'printf "[%s]" "$@"');
  // 表 in Shift JIS, a 十 of Big5 that Unicode has only once, four bytes of GB18030, and half of that.
  const words = ['\x95\\', '\xa2\xcc', '\x81\x30\x81\x30', '\x81\x30'].flatMap((text) => [
    `--a=${text}'`,
    `--a='${text}`,
  ]);
  const octal = (text) => text.replace(/./gs, (byte) => `\\${byte.charCodeAt(0).toString(8)}`);
  const line = `exec "$@" ${words.map((text) => `"$(printf '${octal(text)}')"`).join(' ')}`;
  for (const locale of LEGACY) {
    for (const start of starts) {
      const result = run('dash', ['-c', line, 'sh', ...start], { cwd, env: localeEnv(locale), encoding: 'latin1' });
      assert.deepEqual(result, printed(words.map((text) => `[${text}]`).join('')), `${locale} ${start}`);
    }
  }
});

testWith(['bash', 'localedef', 'python3'], "the README's launcher hands on quoted words under Shift JIS", (bash) => {
  const [, source] = /^```python manage.py\n([^`]*)/m.exec(readFileSync(join(ROOT, 'README.md'), 'utf8'));
  const cwd = folder({ 'manage.py': source, '.env.prod': 'DB=postgres\n' });
  assert.deepEqual(preargs(['build', '-o', 'manage', 'manage.py'], { cwd }), printed(''));
  assert.deepEqual(
    run(bash, ['--posix', 'manage', '-e', 'prod', ...QUOTED, 'go'], { cwd, env: localeEnv('ja_JP.SHIFT_JIS') }),
    printed(`config.settings.prod postgres ["--zz='; touch ran; '", "--zz=''", 'go']\n`),
  );
  assert.ok(!existsSync(join(cwd, 'ran')));
});

/** `body` is given a function that starts a script in bash under GBK, and the paths of further `tools`. */
const testInGbk = (tools, name, body) =>
  testWith(['bash', 'localedef', ...tools], name, (bash, _localedef, ...paths) => {
    for (const [shell, ...flags] of [[bash, '--posix'], ...EXTRA_SHELLS]) {
      const start = (args, settings) =>
        run(shell, [...flags, ...args], { ...settings, env: { ...settings?.env, ...localeEnv('zh_CN.GBK') } });
      body(start, ...paths);
    }
  });

testInGbk([], 'the cases that load a file', (start) => {
  const loading = casesFor('built').filter(({ files, file = 'm' }) => /^\W*(?:load|override)\b/m.test(files[file]));
  assert.ok(loading.length > 40);
  for (const each of loading)
    checkCase(
      each,
      (file, args, settings) => build(['-o', `${file}.out`, file]) ?? start([`${file}.out`, ...args], settings),
    );
});

testInGbk(['perl'], 'random launchers, with such a character in their files, values and words', (start, perl) => {
  const statuses = samples(40, situation).flatMap((sample) => {
    const { files, calls } = JSON.parse(JSON.stringify(sample).replace(/(?<!-)é|日本😀/g, '中'));
    const cwd = folder({ ...files, show: show(perl) });
    if (build(['-o', join(cwd, 'built'), join(cwd, 'm')])) return [];
    return calls.map(({ args, env }) => {
      const expected = preargs(['run', '--', 'm', ...args], { cwd, env: { ...env, ...localeEnv('zh_CN.GBK') } });
      assertAlike(start(['built', ...args], { cwd, env }), expected, { args, env, files });
      assert.ok(!existsSync(join(cwd, 'ran')), files.m);
      return expected.status;
    });
  });
  assert.ok(statuses.includes(0));
});

testInGbk([], 'a stale value is told, and a sound one is not', (start) => {
  const { cwd } = built({
    m: 'Exports:\n  load ./.env\n  H = b\n  K = 中\nRun: printenv T U V',
    '.env': 'T=${H:-中}\nU="${H} 中\\n"\nV=${K:-中}\n',
  });
  const { stderr, ...result } = start(['built'], { cwd });
  assert.deepEqual(result, { status: 0, stdout: '中\n 中\n\n中\n' });
  assert.match(stderr, /^m: T still .* old H,.*\nm: U still .* old H,.*\n$/);
});

testInGbk([], "the author's text stays text", (start) => {
  const text = '中`touch ran` 中$HOME 中" 中\\';
  const { cwd } = built({ m: `-h, --help  ${text}\nExports:\n  A = ${text}\nRun: printenv A` });
  assert.deepEqual(start(['built'], { cwd }), printed(`${text}\n`));
  assert.deepEqual(start(['built', '-h'], { cwd }), printed(`-h, --help  ${text}\n`));
});

test.run();

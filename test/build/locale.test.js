// In GBK, as in Big5 and Shift JIS, the last byte of a character in UTF-8 makes one character with a \ or a } after it.
// biome-ignore-all lint/suspicious/noTemplateCurlyInString: they are for preargs to fill in
import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'uvu';
import { build } from '../support/build.js';
import { folder } from '../support/files.js';
import { casesFor, checkCase } from '../support/launchers.js';
import { preargs, printed, run } from '../support/processes.js';
import { samples } from '../support/property.js';
import { built, EXTRA_SHELLS } from '../support/shells.js';
import { testWith } from '../support/tools.js';
import { assertAlike, show, situation } from './random.js';

const LOCALE = { LOCPATH: folder(), LANG: 'zh_CN.GBK', PERL_BADLANG: '0' };

/** `body` is given a function that starts a script in bash under that locale, and the paths of further `tools`. */
const testInGbk = (tools, name, body) =>
  testWith(['bash', 'localedef', ...tools], name, (bash, localedef, ...paths) => {
    const made = join(LOCALE.LOCPATH, LOCALE.LANG);
    if (!existsSync(made)) assert.deepEqual(run(localedef, ['-f', 'GBK', '-i', 'zh_CN', made]), printed(''));
    for (const [shell, ...flags] of [[bash, '--posix'], ...EXTRA_SHELLS]) {
      const start = (args, settings) =>
        run(shell, [...flags, ...args], { ...settings, env: { ...settings?.env, ...LOCALE } });
      if (flags.length) assert.deepEqual(start(['-c', 'a=$0; echo ${#a}', '中}']), printed('2\n'));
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
      const expected = preargs(['run', '--', 'm', ...args], { cwd, env: { ...env, ...LOCALE } });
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
  assert.match(stderr, /^m: .*: T \(from H\) U \(from H\)\n$/);
});

testInGbk([], "the author's text stays text", (start) => {
  const text = '中`touch ran` 中$HOME 中" 中\\';
  const { cwd } = built({ m: `-h, --help  ${text}\nExports:\n  A = ${text}\nRun: printenv A` });
  assert.deepEqual(start(['built'], { cwd }), printed(`${text}\n`));
  assert.deepEqual(start(['built', '-h'], { cwd }), printed(`-h, --help  ${text}\n`));
});

test.run();

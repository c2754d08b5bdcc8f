// preargs env -X and -x
// biome-ignore-all lint/suspicious/noTemplateCurlyInString: they are for preargs to fill in
import assert from 'node:assert/strict';
import { join } from 'node:path';
import fc from 'fast-check';
import { test } from 'uvu';
import { folder, ROOT } from '../support/files.js';
import { node, preargs, printed, refused } from '../support/processes.js';
import { samples } from '../support/property.js';
import { testWith } from '../support/tools.js';

const cwd = folder({
  a: "HOST=db\nURL=pg://$HOST/${HOST}\nPRICE=\\$5\\$HOST\nRAW='$HOST'\nHASH=$2b$10\nPATH=/opt/x:$PATH\nSECRET=hunter2\n",
  odd: 'T=$(echo RAN)\nHOST=db\n',
  'script.sh': 'echo "$@"',
  late: 'URL=$LATER\nLATER=1\n',
});
const env = (args, variables) => preargs(['env', '-x', ...args], { cwd, env: variables });

test('in a file, a bare $NAME is filled in and \\$ is a dollar', () => {
  assert.deepEqual(
    env(['-f', 'a', 'printenv', 'URL', 'PRICE', 'RAW', 'HASH', 'PATH'], { PATH: '/usr/bin' }),
    printed('pg://db/db\n$5$HOST\n$HOST\n$2b$10\n/opt/x:/usr/bin\n'),
  );
});

test('-X fills in files as -x does, and touches no word or assignment', () => {
  const words = ['B=$HOST', 'sh', '-c', 'printf "[%s]" "$URL" "$B" "$@"', 'sh', '{$set:1}', '${HOST}', '\\$HOST', '${'];
  for (const flag of ['-X', '--expand-files']) {
    assert.deepEqual(
      preargs(['env', flag, '-f', 'a', ...words], { cwd }),
      printed('[pg://db/db][$HOST][{$set:1}][${HOST}][\\$HOST][${]'),
    );
  }
});

test('a variable that only a later line sets is told', () =>
  assert.match(env(['-f', 'late', 'true']).stderr, /URL still contains the old LATER,.*\n$/));

test('assignments and words are filled in after the files, and no word is split or filled in twice', () => {
  const words = ['$A', '${B}', '$NONE', '', '${NONE:+-v}', '${NONE:-./x}', './$HOST', '\\$A', '{1} $1 "$ODD"'];
  assert.deepEqual(
    env(['-f', 'a', 'A=$HOST *', 'B=$A!', 'printf', '[%s]', ...words], { ODD: '$HOST' }),
    printed('[db *][db *!][][][./x][./db][$A][{1} $1 "$HOST"]'),
  );
});

testWith(['bash'], "the code of a shell's -c is left to the shell, where \\$ is still a dollar", (bash) => {
  const code = 'OUT=dist; echo $OUT/x "$T" ${HOST} \\$HOST "$1"';
  for (const shell of [
    ['sh', '-c'],
    ['/bin/sh', '-ec'],
    ['$SHELL', '-c'],
    ['sh', '${HOST:+-e}', '-c', '--'],
    ['nice', 'bash', '--norc', '-euo', 'pipefail', '-c'],
    ['bash', '-co', 'pipefail', '+x'],
  ]) {
    const result = env(['-f', 'odd', ...shell, code, 'name', '$HOST'], { SHELL: bash });
    assert.deepEqual(result, printed('dist/x $(echo RAN) db db db\n'), shell.join(' '));
  }
  assert.deepEqual(env(['-f', 'odd', 'sh', 'script.sh', '-c', '$HOST']), printed('-c db\n'));
});

test('a folder with the name of a shell is no shell, but a later shell is', () => {
  const words = (...all) => env(['-f', 'odd', 'echo', ...all]).stdout;
  assert.equal(words('apps/dash', '-c', '$HOST'), 'apps/dash -c db\n');
  assert.equal(words('dash', '-c', 'ping $HOST'), 'dash -c ping $HOST\n');
  assert.equal(words('sh', '-c', '$HOST'), 'sh -c $HOST\n');
});

test('what was made from a file stays hidden', () => {
  const { stdout } = env(['--dry-run', '-f', 'a', 'A=x$SECRET', 'B=$MINE', 'up', '$A', '$B'], { MINE: 'shown' });
  assert.match(stdout, /^A=<hidden> .*\nB=shown .*\nup <hidden> shown\n$/m);
  assert.doesNotMatch(stdout, /hunter2/);
  assert.deepEqual(env(['-f', 'a', '$SECRET']), refused(127, 'preargs: <hidden>: command not found'));
});

test('a faulty word, or a variable that is needed, is one line', () => {
  assert.deepEqual(env(['echo', '${A:-']), refused(2, 'preargs: a ${ is never closed; see preargs --help'));
  assert.deepEqual(
    env(['echo', '${A:?say which}']),
    refused(125, 'preargs: the command: A is unset or empty: say which'),
  );
  assert.deepEqual(env(['B=${A?}', 'true']), refused(125, 'preargs: an assignment: A is not set'));
});

test('with -X, ordinary files and any words give what dotenv-cli gives', () => {
  const pick = (...choices) => fc.constantFrom(...choices);
  // dotenv-cli confuses an escaped variable with a later use of it, so the escaped one is never used.
  const use = (name) => pick(`$${name}/`, `\${${name}}`, `\${${name}:-x}`, `\${${name}:+on}`, '\\$HOME.');
  const text = pick('pg://', 'a b', ':80', '@', '-', 'x_1', '=', '$1', 'é');
  // dotenv-cli fills in what it has filled in, so a line with a dollar in its result is used by no other.
  const line = (name, known, mayHaveDollar) =>
    fc
      .tuple(pick('', 'export '), pick('', '"'), fc.array(fc.oneof(text, pick(...known).chain(use)), { maxLength: 4 }))
      .map(([start, quote, pieces]) => {
        const value = pieces.filter((piece) => mayHaveDollar || !/^\\|^\$1/.test(piece)).join('');
        return `${start}${name}=${quote}${value}${quote}`;
      });
  // Each file gets its number in place of the %.
  const outside = ['INHERITED', 'UNSET'];
  const lines = [line('A%', outside), line('B%', ['A%', ...outside]), line('C%', ['A%', 'B%', ...outside], true)];
  const texts = samples(150, fc.tuple(...lines, pick('', '# note'))).map((all, n) => all.join('\n').replaceAll('%', n));
  const home = folder(Object.fromEntries(texts.map((each, n) => [`e${n}`, each])));
  const settings = { cwd: home, env: { INHERITED: 'mine', A7: 'kept' } };
  const piece = fc.oneof(
    text,
    pick('A1', 'INHERITED', 'UNSET').chain(use),
    pick('{$set:1}', '$(id)', '"', "'", '\\', '${'),
  );
  const words = samples(150, fc.array(piece, { maxLength: 3 })).map((pieces) => pieces.join(''));
  const show = ['--', process.execPath, '-p', 'JSON.stringify([process.env, process.argv])', '--', ...words];
  const files = (flag) => texts.flatMap((_text, n) => [flag, `e${n}`]);

  const theirs = node([join(ROOT, 'node_modules/dotenv-cli/cli.js'), ...files('-e'), ...show], settings);
  const ours = preargs(['env', '-X', ...files('-f'), ...show], settings);
  assert.deepEqual([ours.stderr, JSON.parse(ours.stdout)], ['', JSON.parse(theirs.stdout)]);
  const [variables, argv] = JSON.parse(ours.stdout);
  assert.deepEqual([Object.keys(variables).length > 3 * texts.length, argv.slice(1)], [true, words]);
});

test.run();

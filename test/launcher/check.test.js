// biome-ignore-all lint/suspicious/noTemplateCurlyInString: they are a launcher's templates
import assert from 'node:assert/strict';
import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'uvu';
import { folder } from '../support/files.js';
import { preargs, printed } from '../support/processes.js';

const ENV = '  -e, --env <name>  stage [env: STAGE]\n';
const step = (line) => `${ENV}Exports:\n  ${line}`;

/** A file with one problem, what is said of it, and a like file that is sound. */
for (const [problem, message, sound] of [
  [`${ENV}Export:\n  A = 1`, '2: "Export:" is read as prose; write Exports:', `${ENV}Exports the data.`],
  [`${ENV}Exports\n  A = 1`, '2: "Exports" is read as prose; write Exports:', `${ENV}Environment:\n  A=1 says more`],
  [`${ENV}Runs: true`, '2: "Runs:" is read as prose; write Run:', `${ENV}Runs the tests: all of them`],
  [`${ENV}    Run: true`, '2: "Run:" is read as prose; write Run: further left', `${ENV}Run: true`],
  [
    '-d  docker\nRun: true',
    '1: -d is never used; give it [env: NAME], or name it in a template',
    '-d  docker\n-h, --help',
  ],
  [
    '-p <n>  port (default: 80)\nRun: x {p}',
    '1: (default: 80) is only prose; write [default: 80], or if that only describes the default, (by default 80)',
    '-p <n>  port (default: 80)',
  ],
  [
    `${ENV}Unknown: warn\nRun: x`,
    '2: "Unknown:" is read as prose here; it takes keep, stop or error',
    `${ENV}Unknown: stop\nRun: x`,
  ],
  [
    `${ENV}Notes:\n  Unknown: error\nRun: x`,
    '3: "Unknown:" is read as prose under this heading; write it further left',
    `${ENV}  Unknown: error\nExit states:\n  ok: fine\n  unknown: errors\nRun: x`,
  ],
  [
    'Usage: s [-t <minutes>]\n  -t  how long',
    '2: -t is read as a flag, though Usage: gives it <minutes>; write "-t <minutes>" here',
    'Usage: s [-t] <dish>\n  -t  timed',
  ],
  [
    'Usage: s [-t|--time MIN] <dish>',
    '1: -t is only in Usage:, so it is no option; give it a line of its own: -t, --time MIN',
    'Usage: s [-t|--time MIN]\n  -t, --time MIN  x',
  ],
  [
    '-a  all\n-b, bake  heat it',
    '2: -b was not read as an option, since bake is no flag; write "-b, --bake"',
    '-a  all\n\nbake, roast  heat it',
  ],
  ...[
    'VALUE--label=VALUE',
    '<v>--label=<v>',
    'value--label=value',
    '{a}--label',
    'V, --value V--label',
    'V--label=V, --tag=V',
  ].map((rest) => [
    `-V ${rest}  a label`,
    '1: --label is read as part of a placeholder; put ", " before it, or write the placeholder in <…>',
    `-V ${rest.replace('--label', ', --label')}  a label\n-r <from--to>  a\n-s FROM--TO  b\n-t from--to  c\n--args=--all  d\n-u <A--b>  e\n-w K=--v  f`,
  ]),
  [
    '--label=VALUE-V VALUE  a label',
    '1: -V is read as part of a placeholder; put ", " before it, or write the placeholder in <…>',
    '--label=VALUE, -V VALUE  a label\n-t TAG,--tag=TAG  a\n-o FILE-NAME  b\n-p N|--port N  c\n-m X --max-size X  d\n--kv tag-key=tag-value  e\n-D VAR-NAME=VAR-VALUE  f\n-k key-path=key  g\n--class <BLOCK--modifier>  h',
  ],
  ['-a  -b <x>', '1: -b is read as the description of -a; put a comma between spellings', '-a  -b is the opposite'],
  [
    '-n <n>  x [choices: 1-9]',
    '1: [choices: 1-9] is no plain list, so it is not enforced; name each value, or write it in parentheses',
    '-n <n>  x (choices: 1-9)',
  ],
  [
    '-f  x\n\n-f, --fast  y',
    '3: -f is listed twice, and stays with line 1; remove one',
    'For push:\n  -f  x\nFor pull:\n  -f  y',
  ],
  [
    step('A = $(git rev-parse HEAD)'),
    '3: $(…) is plain text; there is no shell here; for shell code, use preargs build --inline',
    `${ENV}Run: sh -c 'echo $(id)'`,
  ],
  [
    `${ENV}Run: x "$@"`,
    '2: $@ is plain text; write {...} for the remainder, or use preargs build --inline',
    `${ENV}Run: sh -c 'x "$@"' sh`,
  ],
  [
    `${ENV}Run: x \\\n  y`,
    '2: \\ is plain text; there is no shell here; for shell code, use preargs build --inline',
    step('A = C:\\dir\\'),
  ],
  [
    `${ENV}Run: x && y`,
    '2: && is passed on as a word; there is no shell here; for shell code, use preargs build --inline',
    `${ENV}Run: x "a && b"`,
  ],
  [
    `${ENV}Run: x {env?-f dev.yml:}`,
    '2: "-f dev.yml" is one word; write a choice for each word, or use preargs build --inline',
    `${ENV}Run: x "{env?a b:}" {env?-f:}`,
  ],
  [
    step('PATH = ./bin'),
    '3: this replaces all of PATH; to add a folder, write the step: path FOLDER',
    step('PATH = ./bin:${PATH}'),
  ],
  [step('A = $HOME/x'), '3: $HOME is plain text; write ${HOME}', step('A = ${HOME}/x pa$$ $1')],
  [`${ENV}Run: x "$env"`, '2: $env is plain text; write {env}', `${ENV}Run: awk '$NF'`],
  [step('A = x.${env}'), "3: ${env} is a dollar and the option's value; write {env}", step('A = $ {env}')],
  [step('load {env?~/.env:}'), '3: ~/ is plain text; write ${HOME}/', step('A = a~/b')],
  [step('A = "x {env}"'), '3: the quotes are part of the value; remove them', step('A = "a" "b"')],
  [
    step('A = x  # why'),
    '3: the # and what follows are part of the value; put the comment on a line of its own',
    step('A = 1px #fff'),
  ],
  [step('A ?= x.{env}'), '3: with ?=, an inherited value beats a typed --env; write ~=', step('A ?= x')],
  [
    `${ENV}Run: bash -ec 'echo {env}'`,
    `2: a template in the shell's code lets a value run as code; pass it after the code, as in: sh -c '… "$1"' sh {name}`,
    `${ENV}Run: sh -c 'echo "$1" \${A} $B {env?a:b}' sh {env}`,
  ],
  [
    '--port, -p  Port [default: 3000]',
    '1: --port is read as a flag, but its default 3000 is no boolean; write "-p, --port <value>" here',
    '--port <n>  x [default: 3000]\n-c  x [default: False]\n-v...  x [default: 2]',
  ],
  [
    '--cache  x [default: disabled]',
    '1: --cache is read as a flag, but its default disabled is no boolean; write [default: off]',
    '--cache  x [default: enabled]',
  ],
  [
    'Usage: m [options]\n  -?,--?,-h,--help  Show help.',
    '2: "-?,--?,-h,--help" was not read as an option; start the line with "-?, -h, --help"',
    '-?,-h,--help  Show help.\n\n-1.5  is the lowest\n--force.  That is all',
  ],
  [
    '-a  all\n--fast*  hurry',
    '2: "--fast*" was not read as an option; start the line with "--fast"',
    '-a  all\n\n--> see below  for more',
  ],
  [
    '-p, --port  PORT  where\n-q          hush',
    '1: PORT is read as the description of --port; write "-p, --port PORT" if it takes a value, or else one space after PORT',
    '-o, --old  DEPRECATED  use -q\n-q         hush',
  ],
  [
    'Usage: s [-d<dir>]\n  -d  where',
    '2: -d is read as a flag, though Usage: gives it <dir>; write "-d<dir>" here',
    'Usage: s [-d<dir>] [--color[=WHEN]] [-v][-q]\n  -d<dir>  where\n  --color[=WHEN]\n  -v\n  -q',
  ],
  [
    '-m <x>  mode (choices: "a", "b", default: "a")\nRun: x {m}',
    '1: (choices: "a", "b", default: "a") is only prose; write [choices: "a", "b"] [default: "a"]',
    '-m <x>  mode (choices: "a", "b")',
  ],
  [
    '-f <x>...  files\nRun: tool -f {f...}',
    '2: -f stands once, before all the values of {f...} or none; write -f{f...}, or put -- between them',
    '-f <x>...  files\n-v...  louder\nRun: tool --file={f...} --level {v...} -- {f...}',
  ],
  [
    `${ENV}Run: ssh host "{...}"`,
    `2: "{...}" is still several words; remove the quotes, or for one word let a shell join them, as in: sh -c '… "$*"' sh`,
    `${step('ARGS = {...}')}\nRun: ssh host {...}`,
  ],
  [
    'Run: env -u B A=1 nice -n 5 m --fast',
    '1: env may find this launcher as m, and start it for ever; name it by its path, or write Run: m',
    'Run: env A=1 docker run m',
  ],
  [
    `Run: sh -c 'exec m "$@"' sh`,
    '1: sh may find this launcher as m, and start it for ever; name it by its path, or write Run: m',
    'Run: env /usr/bin/m',
  ],
  ['-m {a,b}  mode', '1: {a,b} is not enforced; add [choices: a, b]', '-m {a,b}  mode [choices: a, b]'],
  ['-m <a|b>  mode', '1: <a|b> is not enforced; add [choices: a, b]', '-m <id>|<name>  who'],
  ['-a  all\n-a, --any  any', '2: -a is listed twice, and stays with line 1; remove one', '-a  all\n-A  any'],
  [
    `Usage: m [-e <name>] [--dry-run]\n${ENV}`,
    '1: --dry-run is only in Usage:, so it is no option; give it a line of its own',
    `Usage: m [-de <name>] [--env=<name>] <command> [--fake]\n${ENV}  -d  docker`,
  ],
  [
    `${ENV}  \u2013d  docker`,
    '2: "\u2013d" was not read as an option; write it as "-x, --name <value>  description"',
    `${ENV}\nThis tool is only safe when\n--force is left out.`,
  ],
  [
    `-a  all\n    -b  brief`,
    '2: "-b" was not read as an option; line it up with the other options',
    '-a  all, like\n    -b in ls',
  ],
  ...['[default 3]', '[default=3]', '[default : 3]', '[Defaults to 3]', '[default: 3'].map((tag) => [
    `-n <n>  count ${tag}`,
    `1: ${tag} is only prose; write [default: 3], or if that only describes the default, (by default 3)`,
    '-n <n>  count (by default 3) [env: N]\n-a  all [default]\n-b <x>  the [default branch] [default: main]\n-c  see `[default 3]`',
  ]),
  ['-p <n>  port [env=PORT]', '1: [env=PORT] is only prose; write [env: PORT]', '-p <n>  port [env vars win]'],
  ['-m <x>  [choice: a, b]', '1: [choice: a, b] is only prose; write [choices: a, b]', '-m <x>  [choice: 1-9]'],
  [
    '  -e <name>  the stage to\n  run in [default: local]',
    '2: [default: local] belongs to no option; indent this line past the -e of line 1',
    '  -e <x>  stage\n  <file>  input [default: -]\n  -f  x\nArguments:\n  <a>  an\n    input [default: a]\n  -g  x\n\nWrite [default: x].',
  ],
  [
    '-e <name>  stage\n\n[required]',
    '3: [required] belongs to no option; indent this line past the -e of line 1',
    '-e <name>  stage\n[required]',
  ],
  ...[
    ['Example:\n  ship up \\\n  -e prod \\\n  --force  # really', 5],
    ['Notes:\n  Never pass\n  --force on a Friday.', 4],
    ['Note: a deploy is undone unless\n      --force was given.', 3],
    ['\n  A deploy is undone unless you pass\n  --force first', 4],
  ].map(([prose, line]) => [
    `${ENV}${prose}`,
    `${line}: --force is read as an option, but seems part of an example or a sentence; join it to the line above, or put it in back quotes`,
    `${ENV}  -s <c>  a mark, such as \\\n  -q be quiet\nNotes:\n  Never pass\n  -e prod on a Friday.\n  --force  really\nMore of the options\n  -v say more`,
  ]),
  [
    '--cache  keep [default: on]\n--no-cache  do not',
    '2: --no-cache does not turn --cache off; write one entry, --[no-]cache',
    '--[no-]cache  keep\n--color, --no-color  paint\n--no-pager  print',
  ],
  ...['~/', '$HOME', '${HOME}'].map((mark) => [
    `-d <x>  where [default: ${mark.replace('/', '')}/logs]\nRun: x {d}`,
    `1: ${mark} is plain text in a default; remove the tag, and use the value as {d?{d}:\${HOME}/logs}`,
    mark === '~/'
      ? '-d <x>  where [default: ~/logs]'
      : '-d <x>  where\n-p <x>  price [default: $5~/]\nRun: x {d?{d}:${HOME}/logs} {p}',
  ]),
  [
    '-d <x>  where [default: ~/db] [env: DB]\nRun: x',
    '1: ~/ is plain text in a default; remove the tag, add the step DB ?= ${HOME}/db, and use the value as {d?{d}:${HOME}/db}',
    '-d <x>  where [env: DB]\nExports:\n  DB ?= ${HOME}/db\nRun: x',
  ],
  ...[
    ['--publish=80:8080:', '--publish=80'],
    ['80:8080:90:9090', '80'],
    ['https://a:http://b', 'https'],
    ['{p}:8080:', '{…}'],
  ].map(([branches, first]) => [
    `-p <x>  port\nRun: x {p?${branches}}`,
    `2: a colon ends the first branch of {p?…}, so that branch is "${first}"; add a first step "COLON = :", and write \${COLON} for each colon that is text`,
    "-p <x>  port\nExports:\n  TEXT = 80:8080\nRun: x {p?${TEXT}:} {p?{p}:db:80} {p?:a:b} {p?-s:http://x} {p?a:${B:-c}} '{p?a:${B:-c}}'",
  ]),
  ...[
    ['-e, --env [name]', '[name]', '--env', '<name>', '--env[=name]'],
    ['--[no-]pick  [<id>]', '[<id>]', '--pick', '<id>', '--[no-]pick[=<id>]'],
    ['-j [N]', '[N]', '-j', '<N>', '-j[N]'],
  ].map(([head, written, title, needed, optional]) => [
    `${head}  which`,
    `1: ${written} is an optional argument, so ${title} never takes the next word; write ${needed}, or ${optional} if that was meant`,
    `${optional}  which\n-x ${needed}  other\n-l [host:]port  where\n--color [=WHEN]  when`,
  ]),
  ...['[options]', '[OPTION...]'].map((options) => [
    `Usage: m ${options} <command>\n       m ${options} init\n\n- \`-e <name>\`: stage\nRun: {...}`,
    '1: Usage: has [options], but no option was read; if they are only handed on, call them [args...], or else give each a line such as "-x, --name <value>  description"',
    `Usage: m <command> ${options}\nRun: {...}`,
  ]),
  ...[
    ['no-shout', 'off'],
    ['shout', 'on'],
  ].map(([spelling, state]) => [
    `--shout / --no-shout  be loud  [default: ${spelling}]`,
    `1: --shout is read as a flag, but its default ${spelling} is no boolean; write [default: ${state}]`,
    `--shout / --no-shout  be loud  [default: ${state}]`,
  ]),
  [
    '-e  EXPECTED  the reference',
    '1: EXPECTED is read as the description of -e; write "-e EXPECTED" if it takes a value, or else one space after EXPECTED',
    '-e EXPECTED  the reference\n-x  IGNORED for now\n-w  WARNING  the threshold [default: 80]',
  ],
  [
    '-o  FILE       where\n-f  DANGEROUS  skip the checks',
    '2: DANGEROUS is read as the placeholder of -f; write "-f DANGEROUS" if it takes a value, or else one space after DANGEROUS',
    '-e  EXPECTED  the reference\n-a  ACTUAL    what came out\n-f  DANGEROUS skip the checks',
  ],
  [
    '-f  EXPERIMENTAL  skip checks [default: auto]',
    '1: EXPERIMENTAL is read as the placeholder of -f; write "-f EXPERIMENTAL" if it takes a value, or else one space after EXPERIMENTAL',
    '-f  EXPERIMENTAL  skip checks [default: off]\n\n--warn  WARNING  threshold [default: 80]',
  ],
  [
    '-v\u3000詳しく表示',
    '1: -v takes 詳しく表示 for its value, since a full-width space counts as one; write two spaces',
    '-v\u3000\u3000詳しく表示\n-o\u3000<file>\n-i\u3000FILE\n-d\u3000場所  どこ',
  ],
  [
    '-p <n>  port [choices: 1-1023, 1024-65535]',
    '1: [choices: 1-1023, 1024-65535] takes only these very words; quote each if that is meant, or write ranges in parentheses',
    '-p <n>  (choices: 1-1023, 1024-65535)\n-a <x>  [choices: "18-24", "25-34"]\n-y <x>  [choices: 2019-2020, 2020-2021]\nRun: x {p} {a} {y}',
  ],
]) {
  test(message, () => {
    const cwd = folder({ m: problem, 'sound/m': sound });
    assert.deepEqual(preargs(['check', 'm', 'sound/m'], { cwd }), { status: 1, stdout: `m:${message}\n`, stderr: '' });
  });
}

test('it goes on past a faulty file', () => {
  const cwd = folder({ a: 'Run:', b: '-m {a,b}', c: '-a' });
  assert.deepEqual(preargs(['check', 'a', 'b', 'c'], { cwd }), {
    status: 125,
    stdout: 'b:1: {a,b} is not enforced; add [choices: a, b]\n',
    stderr: 'preargs: a: line 1: Run: names no command\n',
  });
});

test('check and options warn of an encoding that they guessed', () => {
  const cwd = folder({ m: Buffer.from('-a  café', 'latin1') });
  for (const command of ['check', 'options']) {
    const { status, stderr } = preargs([command, 'm'], { cwd });
    assert.equal(status, 0);
    assert.equal(stderr, 'preargs: m: is not UTF-8 or UTF-16, so it was read as Windows-1252; save it as UTF-8\n');
  }
});

test('it reads the file of each choice, and points out a bare variable that is set there or by the launcher', () => {
  const cwd = folder({
    m: '-e <x>  stage [choices: a, b, c]\nExports:\n  ROOT = {.}\n  load ./.env\n  load ${ROOT}/.env.{e}\n',
    '.env': 'HOST=h\nP=pa$word\nQ=\'$HOST\'\nR="\\$HOST"\n',
    '.env.a': 'A=1\nURL=pg://$HOST\n',
    '.env.b': 'LOGS="$ROOT/x"\nwhat is this\n',
  });
  const { status, stdout } = preargs(['check', 'm'], { cwd });
  assert.deepEqual(
    [status, ...stdout.replaceAll(cwd, '.').split('\n')],
    [
      1,
      './.env.b:2: expected NAME=value',
      './.env.a:2: $HOST is plain text; write ${HOST}, or put the value in single quotes',
      './.env.b:1: $ROOT is plain text; write ${ROOT}, or put the value in single quotes',
      '',
    ],
  );
});

test('a file that is there and cannot be loaded is a finding, and a missing one is not', () => {
  const files = {
    binary: 'A=\0\0x\0\0',
    long: 'A=1\n'.repeat(300_000),
    'stages/prod': 'A=\0\0x\0\0',
    '.env': 'F=binary',
  };
  function launcher(steps) {
    const cwd = folder({
      ...files,
      m: `-e <x>  stage [choices: dev, prod] [env: STAGE]\nRun: true\nExports:\n${steps}`,
    });
    symlinkSync('loop', join(cwd, 'loop'));
    return [preargs(['check', 'm'], { cwd }), preargs(['run', 'm', '-e', 'prod'], { cwd })];
  }
  const faulty = ['./binary', 'long', 'loop', './stages', './stages/{e}'].map((name) => `load ${name}`);
  for (const steps of [...faulty, 'override? ./binary', 'load .env\nload ${F}']) {
    const [checked, { status, stderr }] = launcher(steps);
    assert.deepEqual([checked, status], [{ status: 1, stdout: stderr.replace(' line ', ''), stderr: '' }, 125]);
  }
  for (const steps of ['load ./none', 'load? ./stages', 'load .env/x', 'load ./stages/${F:-}', 'load ./{e}stages'])
    assert.deepEqual(launcher(steps)[0], printed(''), steps);
});

const script = (text) => ({ cwd: folder({ 's.sh': `#!/bin/sh\n${text}` }) });

test('a header that was chosen over a whole usage() with other options is named with it', () => {
  const usage = 'usage() {\n  echo "Usage: s [options]"\n  echo "  -a  all"\n  echo "  -z  other"\n}\n';
  const message = 'this is read as the help, but line 7 prints other options: -z; keep them all in one text';
  const settings = script(`# -a  all\n# -b  brief\n${usage}`);
  assert.deepEqual(preargs(['check', 's.sh'], settings), { status: 1, stdout: `s.sh:2: ${message}\n`, stderr: '' });
  for (const command of ['options', 'build']) {
    const { status, stderr } = preargs([command, 's.sh'], settings);
    assert.deepEqual([status, stderr], [0, `preargs: s.sh: line 2: ${message}\n`]);
  }
  assert.deepEqual(preargs(['check', 's.sh'], script(`# -e <x>  x\n# Exports:\n#   A = {e}\n${usage}`)), printed(''));
});

test('a sh script that reads an opt_ variable before it has a block is pointed to build --inline', () => {
  const doc = '# Usage: s\n#   -n, --dry-run  pretend\n#   -v...  louder\n# Exports:\n#   A = 1\n';
  for (const code of ['echo "$opt_dry_run"', 'echo "${opt_dry_run:-}"', 'echo $((opts_v + 0))']) {
    const settings = script(doc + code);
    const { status, stdout } = preargs(['check', 's.sh'], settings);
    assert.deepEqual([status, stdout.match(/; .*run preargs build --inline$/gm).length], [1, 2]);
    assert.deepEqual(preargs(['build', '--inline', 's.sh'], settings), printed(''));
    assert.deepEqual(preargs(['check', 's.sh'], settings), printed(''));
    assert.deepEqual(preargs(['run', 's.sh', '-nv'], settings), printed('1\n'));
  }
  const perl = { cwd: folder({ 's.sh': `#!/usr/bin/perl\n${doc}print $opt_v;` }) };
  for (const settings of [perl, script(`${doc}echo $opt_x # $opt_v`), script(`${doc}# Run: true\necho $opt_v`)])
    assert.match(preargs(['check', 's.sh'], settings).stdout, /^(?:.*give it \[env: NAME\].*\n){2}$/);
});

test('a script that is no launcher checks its own sets', () =>
  assert.deepEqual(preargs(['check', 's.sh'], script('# Usage: s\n#   -m {a,b}  mode')), printed('')));

test('where only a printed Usage: names the options, the refusal has the entries to paste', () => {
  const { status, stderr } = preargs(['check', 's.sh'], script('echo "usage: $0 [-vq] [-t minutes]" >&2'));
  assert.equal(status, 125);
  assert.match(stderr, /line 2 names options only in Usage:, so add a line for each of "-v", "-q", "-t minutes"\n$/);
});

test('a remark that shows an export, and a flag that is the subcommand, are sound', () => {
  for (const text of [
    '# Usage: s.sh <file>\n#   -v  louder\n# First:\n#   export MY_KEY="abc"',
    '# Usage: s.sh -g <name>',
    '# Usage: s.sh -g [options] <name>\n#   -v  louder',
    '# Usage: s.sh -g NAME [-v]\n#   -g  make a key\n#   -v  louder',
  ])
    assert.deepEqual(preargs(['check', 's.sh'], script(text)), printed(''), text);
  for (const text of [
    '# Usage: s.sh <file>\n# export MY_KEY=abc\n# Run: true',
    '# Usage: s.sh -e <env>\n#   -e  the stage',
    '# Usage: s.sh -t <minutes> -u <who>\n#   -t  how long\n#   -u <who>  for whom',
  ])
    assert.equal(preargs(['check', 's.sh'], script(text)).status, 1, text);
});

test('it reads a .env file, which it knows by its name', () => {
  const faulty = 'A=1\nB=$A:$PATH:$other\nwhat is this\n';
  const cwd = folder({
    '.env': faulty,
    'sub/.env.prod': faulty,
    'prod.env': faulty,
    '.env.ok': 'A=1',
    '.env.bin': 'A=\0\0x\0\0',
  });
  for (const name of ['.env', 'sub/.env.prod', 'prod.env']) {
    const stdout = `${name}:3: expected NAME=value
${name}:2: $A and $PATH are plain text; write \${A} and \${PATH}, give preargs env -X, or put the value in single quotes\n`;
    assert.deepEqual(preargs(['check', name], { cwd }), { status: 1, stdout, stderr: '' });
  }
  assert.deepEqual(preargs(['check', '.env.ok'], { cwd }), printed(''));
  for (const name of ['.env.bin', '.env.none']) assert.equal(preargs(['check', name], { cwd }).status, 125);
});

test('a default in parentheses is told in a script that uses preargs, and in no other', () => {
  const status = (name, code) =>
    preargs(['check', name], {
      cwd: folder({ [name]: `#!/bin/x\n# Usage: s\n#   -n <n>  count (default: 3)\n${code}` }),
    }).status;
  for (const code of [
    "import { parse } from 'preargs';",
    'const a = require("preargs/usage");',
    "await import('preargs')",
  ])
    assert.equal(status('s', code), 1, code);
  assert.equal(status('s', 'eval "$(preargs parse --shell -- "$0" "$@")"'), 1);
  assert.equal(status('s', "import x from 'preargs-like'; // not preargs"), 0);
});

test('a bracket after a space is told before its choices, and only where preargs takes the options', () => {
  const check = (code) => preargs(['check', 's.sh'], script(`# Usage: s\n#   --env [dev|prod]  stage\n${code}`));
  for (const code of ['# Run: x {env}', 'eval "$(preargs parse --shell -- "$0" "$@")"'])
    assert.match(check(code).stdout, /^s.sh:3: .* write <dev\|prod>, or --env\[=dev\|prod\] if/);
  assert.deepEqual(check('echo its own'), printed(''));
});

test('[options] with no entry is sound in a script that takes its options itself', () => {
  const check = (code) => preargs(['check', 's.sh'], script(`# Usage: s [options]\n# - \`-e\`: stage\n${code}`));
  assert.deepEqual(check('echo its own'), printed(''));
  assert.match(check('eval "$(preargs parse --shell -- "$0" "$@")"').stdout, /no option was read/);
});

test('[options] with no entry is told only where flags are listed', () => {
  const check = (text) => preargs(['check', '-'], { input: `Usage: lint [options]\n\n${text}\nRun: eslint` });
  for (const text of ['', 'Example:\n  lint --fix src', 'All options go to eslint, such as\n`--fix` or --quiet.'])
    assert.deepEqual(check(text), printed(''), text);
  for (const text of ['* **--env** stage', '| `-e` | stage |', 'Options:\n  `-e <name>`  stage', '1. -e picks a stage'])
    assert.match(check(text).stdout, /no option was read/, text);
});

test('the advice for a quoted remainder passes its words once, as one', () => {
  const { stdout } = preargs(['check', '-'], { input: 'Run: printf [%s] "{...}"' });
  const cwd = folder({ m: `Run: ${/as in: (.*)/.exec(stdout)[1].replace('…', 'printf [%s]')}` });
  assert.deepEqual(preargs(['check', 'm'], { cwd }), printed(''));
  assert.deepEqual(preargs(['run', 'm', 'a', '$(b) *'], { cwd }), printed('[a $(b) *]'));
});

test('the advice for a second colon works, whichever colon was meant to end the branch', () => {
  const help = '-p  production\n';
  for (const [on, off] of [
    ['start', 'start:dev'],
    ['https://a', 'http://a:80'],
  ]) {
    const { stdout } = preargs(['check', '-'], { input: `${help}Run: echo {p?${on}:${off}}` });
    const [, step, colon] = /add a first step "(.*?)", and write (\S+) for each colon that is text$/m.exec(stdout);
    const mended = [on, off].map((branch) => branch.replaceAll(':', colon)).join(':');
    const cwd = folder({ m: `${help}Exports:\n  ${step}\nRun: echo {p?${mended}}` });
    assert.deepEqual(preargs(['check', 'm'], { cwd }), printed(''));
    assert.deepEqual(preargs(['run', 'm', '-p'], { cwd }), printed(`${on}\n`));
    assert.deepEqual(preargs(['run', 'm'], { cwd }), printed(`${off}\n`));
  }
  assert.match(preargs(['check', '-'], { input: `${help}Run: echo '{p?a:b:c}'` }).stdout, /outside single quotes\n$/);
});

test('[options] with no entry is sound in a script that lets preargs read no help', () => {
  const check = (names) =>
    preargs(['check', 's.sh'], script(`# Usage: s [options]\n# - \`-e\`: stage\nimport { ${names} } from 'preargs';`));
  for (const names of ['launch', 'launch, systemArgs']) assert.deepEqual(check(names), printed(''));
  for (const names of ['parse', 'readOptions', 'systemUsage']) assert.match(check(names).stdout, /no option was read/);
});

test("only preargs' own functions read a script's help", () => {
  const doc = '// Usage: s [options]\n//   -e, --env [name]  stage\n//   -n <n>  count (default: 3)\n';
  const check = (code) => preargs(['check', 's.js'], { cwd: folder({ 's.js': doc + code }) });
  for (const code of [
    "import { systemArgs, readDocComment } from 'preargs';\nJSON.parse(text);",
    "const { launch } = require('preargs');\nprogram.parse();",
    "import { parse } from 'yaml';\nimport * as lib from 'preargs';\nlib.launch(parse(text));",
    "import('preargs').then(({ launch }) => launch(readOptions()));",
  ])
    assert.deepEqual(check(code), printed(''), code);
  for (const code of [
    "import {\n  launch,\n  parse as read,\n} from 'preargs';",
    "const { readOptions } = await import('preargs');",
    "import * as lib from 'preargs';\nlib.parse(args, help);",
    "const lib = require('preargs');\nconst { parse } = lib;",
    "require('preargs').parse(args, help);",
    "import('preargs').then(async ({ parse }) => {});",
  ])
    assert.match(check(code).stdout, /^s.js:2: .* optional argument.*\ns.js:3: .* only prose.*\n$/, code);
});

test('a Windows path in double quotes is told, without its value', () => {
  const sound = String.raw`A='C:\new'|B=C:\new|C="C:\\new\\tools"|D="one\ntwo\tthree"|E="C:\Users\me"|F="Q: a\nA: b"`;
  const faulty = String.raw`DIR="C:\new\tools"|export REL = "bin\Debug\tests"`;
  const cwd = folder({ '.env': `${faulty}|${sound}`.replaceAll('|', '\n') });
  const message = String.raw`has a \n, \r or \t in double quotes, which is a control character; put a path in single quotes`;
  assert.equal(preargs(['check', '.env'], { cwd }).stdout, `.env:1: DIR ${message}\n.env:2: REL ${message}\n`);
});

test('a flag of the command before a list, and a command named like the file less its extension, are sound', () => {
  const cwd = folder({
    a: '-f <x>...  files\nRun: eslint --fix {f...}',
    b: '-f <x>...  files\nRun: ls -l {f...}',
    'vite.txt': 'Run: npx vite',
  });
  assert.deepEqual(preargs(['check', 'a', 'b', 'vite.txt'], { cwd }), printed(''));
});

test('shell code in a .env file is told, without its value, until it is marked as text', () => {
  const check = (...lines) => preargs(['check', '.env'], { cwd: folder({ '.env': lines.join('\n') }) });
  const [script, single] = ['work it out in a script', 'put it in single quotes'];
  for (const [value, shown, fix, asText, ...cures] of [
    ['${PORT:=80}', '${NAME:=…}', 'write ${NAME:-…}', single, '${PORT:-80}', "'${PORT:=80}'"],
    ['"${URL%/*}"', 'a ${…} that only a shell knows', script, single, "'${URL%/*}'"],
    ['$(pwd)/data', '$(…)', script, single, "'$(pwd)/data'"],
    ['${B:-$((1 + 2))}', '$(…)', script, 'write \\$ in double quotes', '"${B:-\\$((1 + 2))}"'],
    ['"v`cat hunter2`"', '`…`', script, single, "'v`cat hunter2`'"],
  ]) {
    const stdout = `.env:1: A has ${shown}, which is plain text; ${fix}, or if text is meant, ${asText}\n`;
    assert.deepEqual(check(`A=${value}`), { status: 1, stdout, stderr: '' });
    assert.deepEqual(check(...cures.map((cure) => `A=${cure}`)), printed(''));
  }
  const sound = [
    'pa$(s',
    'pa$@s`',
    '`quoted`',
    'Host(`a`) || Host(`b`)',
    'use `${B}`',
    '"don\'t `rm`"',
    '${app.name}',
    '${1}',
    '\\${B:=1}',
    '\\$(pwd)',
    'x # $(pwd)',
    '${B:?$(x)}',
  ];
  assert.deepEqual(check(...sound.map((value) => `A=${value}`)), printed(''));
});

test.run();

// Findings for help that would be read otherwise than it was meant, with no error.
// biome-ignore-all lint/suspicious/noTemplateCurlyInString: they are a launcher's templates
import assert from 'node:assert/strict';
import { test } from 'uvu';
import { folder } from '../support/files.js';
import { preargs, printed } from '../support/processes.js';

const check = (files) => preargs(['check', ...Object.keys(files)], { cwd: folder(files) });

const assertSound = (...docs) =>
  assert.deepEqual(check(Object.fromEntries(docs.map((doc, n) => [`sound${n}`, doc]))), printed(''));

/** `doc` gets just this finding, and none once `slip` is replaced by any of the `cures`. */
function told(doc, message, slip, ...cures) {
  test(message, () => {
    assert.deepEqual(check({ m: doc }), { status: 1, stdout: `m:${message}\n`, stderr: '' });
    assertSound(...cures.map((cure) => doc.replace(slip, () => cure)));
  });
}

/** A script that takes its options itself. */
const ownScript = (entry) => `#!/bin/sh\n# Usage: s [options]\n#   ${entry}\necho its own`;

const COMMA = 'or a comma for the / if that was meant';

told(
  '--prod / --dev  which database\nExports:\n  DB ~= {prod?prod-db:dev-db}',
  `1: --dev is read as a spelling of --prod, not as its opposite; write "--[no-]prod" or two entries, ${COMMA}`,
  '--prod / --dev',
  '--[no-]prod',
  '--prod, --dev',
  '--dev  the other [env: DEV]\n--prod',
);
for (const head of ['-c, --cache / -C, --no-cache', '-C, --no-cache / -c, --cache'])
  told(
    `${head}  keep results`,
    `1: -C is read as a spelling of --cache, not as its opposite; write "-c, --[no-]cache", ${COMMA}`,
    head,
    '-c, --[no-]cache',
    head.replace(' /', ','),
  );
told(
  '-a  all files      -v / -q  how loud',
  `1: -q is read as a spelling of -v, not as its opposite; write two entries, ${COMMA}`,
  ' /',
  ',',
  '  louder\n',
);

test('a slash that parts no opposites is sound', () =>
  assertSound(
    ...['-e / --env', '--x / --no-x', '-c, --cache / --no-cache', '-c / --cache, --no-cache', '-n / --no-cache'].map(
      (head) => `${head}  a / -b`,
    ),
    '--out <f> / --to <f>  where',
    '-? / -h, --help  help',
    '-y / --yes / --assume-yes  agree',
    ownScript('--prod / --dev  which'),
  ));

for (const [head, other, first] of [
  ['--dev|--prod', '--prod', '--dev'],
  ['--dev | --test', '--test', '--dev'],
  ['--debug/--release', '--release', '--debug'],
  ['--dev / --staging / --prod', '--staging', '--dev'],
  ['--dev|--development|--live', '--live', '--dev'],
  ['-d, --dev |-p, --production', '--production', '--dev'],
  ['--[no-]dev|--real', '--real', '--dev'],
  ['--prod|--pre-prod', '--pre-prod', '--prod'],
  ['-p|--prod|--non-prod', '--non-prod', '--prod'],
  ['--ipv4|--ipv6', '--ipv6', '--ipv4'],
  ['--db-a|--db-b', '--db-b', '--db-a'],
  ['--get|--set', '--set', '--get'],
]) {
  const fix = `write an entry for each, or a comma for each ${head.includes('|') ? '|' : '/'} if that was meant`;
  const parted = (by) => head.replace(/ ?[|/] ?/g, by);
  told(
    `${head}  which`,
    `1: ${other} is read as a spelling of ${first}, and turns that on; ${fix}`,
    head,
    parted('  this\n'),
    parted(', '),
  );
}

test('spellings of one word are sound, whatever parts them', () => {
  const heads = `-e|--env --cache|--no-cache --prod|--production --dry-run|--dryrun --color|--colour --center|--centre
    --deps|--dependencies --stage|--staging --color|--colour|--no-color -y|--yes|--assume-yes`.split(/\s+/);
  assertSound(
    ...['|', ' | ', '/', ' / '].flatMap((mark) => heads.map((head) => `${head.replaceAll('|', mark)}  a|--b`)),
    '-nc|--no-clobber  keep files',
    '-q|--quiet, --silent  say less',
    '-n|--dry-run  pretend      --dev, --prod  which',
    ownScript('--dev|--prod  which'),
  );
});

test("click's default for opposites is advised as on or off", () => {
  for (const [spelling, state] of Object.entries({ prod: 'on', dev: 'off' }))
    assert.ok(check({ m: `--prod / --dev  which [default: ${spelling}]` }).stdout.includes(`[default: ${state}]`));
  assert.match(check({ m: '--prod, --live  which [default: live]' }).stdout, /write "--prod, --live <value>"/);
});

told(
  '-a, --alpha, FILE  where',
  '1: -a was not read as an option, since FILE is no flag; write "-a, --alpha FILE"',
  '-a, --alpha, FILE',
  '-a, --alpha FILE',
);

told(
  '-a, --alpha, <file>  where',
  '1: "-a, --alpha, <file>" was not read as an option; start the line with "-a, --alpha <file>"',
  ', <file>',
  ' <file>',
);

test('a comment shows nothing of what a script takes from preargs', () => {
  const statusWith = (code) =>
    check({ 'a.js': `// Usage: a [options]\n//   --env [name]  stage\nstart();\n${code}` }).status;
  for (const code of ["import { readOptions } from 'preargs';", 'preargs parse "$0"']) {
    for (const comment of ['// %', '# see also %', '/**\n * %\n */', 'a(); // %', 'a(/* % */);', '"""\n%\n"""'])
      assert.equal(statusWith(comment.replace('%', () => code)), 0, comment);
    for (const around of ['%', '% // why', '/* why */ %', "a('b /*'); %", "get('https://a/#b'); %"])
      assert.equal(statusWith(around.replace('%', () => code)), 1, around);
  }
});

test('in a shell script, /* starts no comment', () => {
  for (const code of ['[[ $0 == /* ]]', 'case $0 in\n  /*) ;;\nesac']) {
    const script = `${ownScript('--env [name]  stage')}\n${code}\npreargs parse "$0"\n: \${0##*/}`;
    assert.deepEqual(
      [script, script.replace('preargs', ':;# preargs')].map((m) => check({ m }).status),
      [1, 0],
    );
  }
});

test('nor does the pattern of a case, where nothing else shows a shell', () => {
  const script = '## Usage: a [options]\n##   --env [name]  stage\ncase $0 in\n  /*) ;;\nesac\n';
  assert.deepEqual(
    [script, `${script}preargs parse "$0"`].map((text) => check({ 'a.sh': text }).status),
    [0, 1],
  );
});

test('an option that only a pattern names is one for preargs/usage', () => {
  const script = (code) => ({ 'cap.js': `// Usage: cap start [--node=<n>]\n${code}` });
  assert.deepEqual(check(script("import { systemUsage } from 'preargs/usage';")), printed(''));
  const { status, stdout } = check(script("import { readOptions } from 'preargs';"));
  assert.deepEqual([status, /--node is only in Usage:/.test(stdout)], [1, true]);
});

const NO_PLACEHOLDER = '-e, --env  stage name\nExports:\n  ';
const flagGives = (line, meant) =>
  `${line}: --env is a flag, so {env} gives 1 or 0; write "-e, --env <value>" in line 1, or if that was meant, ${meant}`;

for (const [text, line = 3] of [
  ['S ~= config.{env}'],
  ['S ~= {env}-db'],
  ['S ~= ${S:-image:{env}}'],
  ['override ./.env.{env}'],
  ['load {env}'],
  ['A = 1\nRun: tool --config={env}.json', 4],
]) {
  const doc = NO_PLACEHOLDER + text;
  told(
    doc,
    flagGives(line, '{env?1:0}'),
    doc,
    doc.replace('--env', '--env <value>'),
    doc.replace('{env}', '{env?1:0}'),
  );
}
told(
  `${NO_PLACEHOLDER}S ~= config.{env?{env}:local}`,
  flagGives(3, 'a variable that a step sets to {env}'),
  'S ~= config.{env?{env}:local}',
  'E = {env}\n  S ~= config.{env?${E}:local}',
);

test("a flag's 1 or 0 that stands by itself is sound", () =>
  assertSound(
    ...[
      'A = {env}',
      'A = ${B:-{env}}',
      'A = a={env},b={env}:c={env}&d=1',
      'A = it is {env}.',
      'A = {{"env":{env}}}',
      'A = -O{env...}',
      'A = 1\nRun: tool --env={env} {env} "{env}"',
    ].map((text) => NO_PLACEHOLDER + text),
  ));

const USED = '  which [env: A]\nRun: {...}';

for (const [placeholder, one] of [
  ['W H', '<W H>'],
  ['<name> [<value>]', '<name value>'],
])
  told(
    `--size ${placeholder}${USED}`,
    `1: --size takes only one word of ${placeholder}; write an option for each, or ${one} for one word`,
    placeholder,
    one,
    'W  width [env: W]\n--height H',
  );
for (const [placeholder, one] of [
  ['<tags...>', '<tags>'],
  ['TAG [TAG ...]', 'TAG'],
])
  told(
    `--tag ${placeholder}${USED}`,
    `1: --tag takes only one word of ${placeholder}; write ${one}... if it is given once for each, or else ${one}`,
    placeholder,
    `${one}...`,
    one,
  );
told(
  `--tag [tags...]${USED}`,
  '1: [tags...] is an optional argument, so --tag never takes the next word; write <tags>..., or --tag[=tags...] if that was meant',
  ' [tags...]',
  ' <tags>...',
  '[=tags...]',
);
told(
  'Usage: p [options] <command>\n  --size X Y  how large',
  '2: --size takes only one word of X Y; write an option for each, or <X Y> for one word',
  '<command>',
  '<file>',
  '<command>\n       p init',
);

test('a placeholder of one word is sound, and so are several for preargs/usage', () =>
  assertSound(
    ...[
      '<a name>',
      '<t>...',
      'T ...',
      '<k>=<v>',
      'KEY = VALUE',
      '<a> | <b>',
      '<a,b,...>',
      '<m>[,<m>...]',
      'K[,K]...',
    ].map((placeholder) => `--x ${placeholder}${USED}`),
    ...['<a|b|...>  x', 'TYPE[+TYPE...]  x', '<port> [80]  x', '<n> seconds  x', 'FILE JSON output'].map(
      (rest) => `--x ${rest}`,
    ),
    ownScript('--size W H  how large'),
    ...["import { systemUsage } from 'preargs/usage';", 'preargs parse --shell \\\n  --usage "$0" "$@"'].map(
      (code) => `${ownScript('--size W H  how large\n#   -d [<x>]  debug')}\n${code}`,
    ),
  ));

const REMARK = 'or put a remark in parentheses';

for (const [inside, fix, head = '--user <name>'] of [
  ['env var: USER; default: admin', '[env: USER] [default: admin]'],
  ['env: USER; default: admin', '[env: USER] [default: admin]'],
  ['env var: USER, LOGNAME', '[env: USER]'],
  ['env var: N; default: (dynamic); 1<=x<=5; required', '[env: N] (by default dynamic) (1<=x<=5) [required]'],
  ['x>=1; required', '(x>=1) [required]'],
  ['env var: C; default: no-cache', '[env: C] [default: off]', '--cache / --no-cache'],
  ['possible values: auto, never', '[choices: auto, never]'],
])
  told(
    `${head}  who [${inside}]`,
    `1: [${inside}] is not read; write ${fix}, ${REMARK}`,
    `[${inside}]`,
    fix,
    `(${inside})`,
  );

for (const [text, fix] of [
  ['1; x>=1', '[default: 1] (x>=1)'],
  ['(number of CPUs)', '(by default number of CPUs)'],
])
  told(
    `-j <n>  jobs [default: ${text}]\nRun: x {j}`,
    `1: the default is read as "${text}"; write ${fix}, or [default: "${text}"] if that was meant`,
    `[default: ${text}]`,
    fix,
    `[default: "${text}"]`,
  );

for (const inside of ['aliases: --threads', 'alias: threads'])
  told(
    `--jobs <n>  how many\n    [${inside}]`,
    `1: [${inside}] is not read; add --threads to the entry's flags, ${REMARK}`,
    /^[\s\S]*/,
    `--jobs, --threads <n>  how many [${inside}]`,
    `--jobs <n>  how many (${inside})`,
  );

test('a remark in brackets, and a default that only looks like a tag of another tool, are sound', () =>
  assertSound(
    ...[
      '[experimental]',
      '[default: a;b]',
      '[default: text/html; charset=utf-8]',
      '[default: (0, 0)]',
      '[default: (a|b)]',
      '[default: (uid=*)]',
      '[default: (none)] [choices: (none), (all)]',
      '[x>=1]',
      '[required] [env: A] [choices: a, b] [possible values: a, b]',
      '[possible values: 1-9]',
      '[env var: see below]',
      'as in `[env var: A]`',
    ].map((tags) => `-n <n>  count ${tags}`),
    ownScript('-n <n>  count [env var: N; default: 1]'),
  ));

test('a full-width space at either end of a bare .env value is told', () => {
  const stdout =
    '.env:1: A starts or ends with a full-width space, which is kept; remove it, or put the value in double quotes\n';
  for (const value of ['\u3000a', 'a\u3000', '${B}\u3000 # why', ' \u3000'])
    assert.deepEqual(check({ '.env': `A=${value}` }), { status: 1, stdout, stderr: '' });
  assert.deepEqual(check({ '.env': 'A=a\u3000b\nB="\u3000b\u3000"\nC=${A:-\u3000} # c\u3000' }), printed(''));
});

test.run();

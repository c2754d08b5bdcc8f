// preargs build --inline
// biome-ignore-all lint/suspicious/noTemplateCurlyInString: they are shell code
import assert from 'node:assert/strict';
import { chmodSync, cpSync, existsSync, lstatSync, readFileSync, statSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'uvu';
import { buildAndRun } from '../support/build.js';
import { BIN, cases, folder, ROOT } from '../support/files.js';
import { checkCase } from '../support/launchers.js';
import { preargs, printed, refused, run } from '../support/processes.js';
import { floorOf, samples } from '../support/property.js';
import { testInShells, withPlainBash } from '../support/shells.js';
import { pathOf, testWith } from '../support/tools.js';
import { assertAlike, show, situation } from './random.js';

const SHELLCHECK = pathOf('shellcheck');
const MARKERS = '# >>> preargs >>>\n# <<< preargs <<<\n';
const HELP = `# Usage: m [options] <command>...
#   -e, --env <name>   stage [choices: local, prod] [default: local]
#   -h, --help         show this help
`;
const LOADS = `${HELP}# Exports:\n#   override ./.env\n`;

const read = (cwd, name = 'm') => readFileSync(join(cwd, name), 'utf8');

function inlined(files, name = 'm') {
  const cwd = folder(files);
  assert.deepEqual(preargs(['build', '--inline', name], { cwd }), printed(''));
  return cwd;
}

for (const each of cases('inline.json')) {
  test(each.name, () =>
    checkCase(each, (file, args, settings) => buildAndRun(['--inline', file], file, args, settings)),
  );
}

// HOSTNAME is one of the shell's own.
for (const name of ['HOST', 'HOSTNAME']) {
  test(`a block tells of a loaded value that a later assignment of ${name} came too late for`, () => {
    const m = `#!/bin/sh\n${LOADS}#   ${name} ~= {env}-db\n${MARKERS}echo "$URL"\n`;
    const cwd = inlined({ m, '.env': `${name}=db\nURL=pg://\${${name}}\n` });
    assert.deepEqual(run('sh', ['m', 'up'], { cwd }), printed('pg://db\n'));
    const { stderr } = run('sh', ['m', '-e', 'prod', 'up'], { cwd });
    assert.match(stderr, new RegExp(String.raw`^m: URL still contains the old ${name},.*\n$`));
  });
}

testInShells(['perl'], 'random blocks do what run does', (shells, perl) => {
  const statuses = [];
  for (const [n, sample] of samples(25, situation).entries()) {
    // A block refuses IFS and UID, which the next tests are about.
    const tame = (text) => text.replace(/IFS|UID/g, 'SHELL');
    const files = Object.fromEntries(Object.entries(sample.files).map(([name, text]) => [name, tame(text)]));
    const doc = files.m.replace(/\n+Run: .*\n$/, '').replace(/^/gm, '# ');
    const cwd = folder({ ...files, show: show(perl), m: `#!/bin/sh\n${doc}\n# Run: ./show\n` });
    const calls = sample.calls.map(({ args, env }) => {
      const settings = { cwd, env: { ...env, PERL_BADLANG: '0' } };
      return { args, settings, expected: preargs(['run', '--', 'm', ...args], settings) };
    });
    const strict = "set -eu\nif (set -o pipefail) 2>/dev/null; then set -o pipefail; fi\nIFS='1_ a'\n";
    writeFileSync(join(cwd, 'm'), `#!/bin/sh\n${doc}\n${strict}${MARKERS}exec ${cwd}/show "$@"\n`);
    const building = preargs(['build', '--inline', 'm'], { cwd });
    if (building.status) {
      assert.deepEqual(building, calls[0].expected);
      continue;
    }
    if (SHELLCHECK && n % 5 === 0)
      assert.deepEqual(run(SHELLCHECK, ['-e', 'SC3040', 'm'], { cwd }), printed(''), files.m);
    for (const { args, settings, expected } of calls) {
      statuses.push(expected.status);
      expected.stderr = expected.stderr.replace(/^.* has no effect: .*\n/gm, '');
      for (const [shell, ...flags] of withPlainBash(shells))
        assertAlike(run(shell, [...flags, 'm', ...args], settings), expected, { shell, args, settings, files });
    }
    assert.ok(!existsSync(join(cwd, 'ran')), files.m);
  }
  for (const status of [0, 2, 125])
    assert.ok(statuses.filter((each) => each === status).length > floorOf(5), `few end in ${status}`);
});

testInShells([], 'it sets what parse --shell sets, and exports none of it', (shells) => {
  const doc =
    "# Usage: m\n#  -f, --[no-]file <f>...  x [default: it's]\n#  -v...  x\n#  -c[=<x>]...  x\n#  --[no-]a.b  x [default: on]\n";
  const report = 'printf "[%s]" "$opt_file" "$opts_file" "$opt_v" "$opts_v" "$opt_c" "$opts_c" "$opt_a_b" "$@"\n';
  const cwd = inlined({
    m: `#!/bin/sh\n${doc}set -a\n${MARKERS}${report}printenv opt_v opts_v opt_file || :`,
    parsed: `#!/bin/sh\n${doc}eval "$(node -- ${BIN} parse --shell -- "$0" "$@")"\n${report}`,
  });
  for (const args of [
    [],
    ['-vvf', "a'", '-f', '', '-c', '-cx', '--x', 'up'],
    ['-f', 'a', '--no-file', '--no-a.b', '--', '-v'],
  ]) {
    const expected = run('./parsed', args, { cwd });
    assert.match(expected.stdout, /^\[/);
    for (const [shell, ...flags] of withPlainBash(shells))
      assert.deepEqual(run(shell, [...flags, 'm', ...args], { cwd, env: { opt_v: 'old' } }), expected);
  }
});

testInShells([], "it leaves the script's settings, traps and variables, and traces no secret", (shells) => {
  const state = 'echo "$- [$IFS] $mine ${LC_ALL-none}"; trap; set | grep -c _pa_ || :; command -v pa_main || :\n';
  const before = `set -aefux\nIFS=:\nmine=1\ntrap 'echo bye' EXIT\n${state}`;
  const cwd = inlined({
    m: `#!/bin/sh\n${LOADS}${before}${MARKERS}${state}`,
    '.env': 'A=hunter2\nB="${A} é"\nTERM=x\n',
  });
  for (const [shell, ...flags] of withPlainBash(shells)) {
    const { status, stdout, stderr } = run(shell, [...flags, 'm'], { cwd });
    assert.equal(status, 0, stderr);
    assert.match(stdout, /^([\s\S]+)\1bye\n$/);
    assert.doesNotMatch(stderr, /hunter2/);
  }
});

testInShells([], "bash's ERR trap, nocasematch and functions do not reach into it", (shells) => {
  const before = "set -Ee\ntrap 'echo trapped' ERR\nshopt -s nocasematch\nread() { :; }\n";
  const after = 'shopt -q nocasematch\necho "$A $*"\nfails() { false; }\nfails';
  const cwd = inlined({ m: `#!/bin/bash\n${LOADS}${before}${MARKERS}${after}`, '.env': 'A=1\nB="é\n${A}"\nTERM=x\n' });
  for (const [bash] of shells.filter(([, flag]) => flag === '--posix'))
    assert.deepEqual(run(bash, ['m', '-E', 'up'], { cwd }), { status: 1, stdout: '1 -E up\ntrapped\n', stderr: '' });
});

testInShells(
  [],
  'a variable that the shell cannot hold, or that would change the script, is refused by name',
  (shells) => {
    const cwd = inlined({ m: `#!/bin/sh\n${LOADS}readonly FIXED=1\n${MARKERS}printenv HOSTNAME` });
    for (const [shell, ...flags] of withPlainBash(shells)) {
      const load = (line) => {
        writeFileSync(join(cwd, '.env'), line);
        return run(shell, [...flags, 'm'], { cwd });
      };
      assert.deepEqual(load('HOSTNAME=db'), printed('db\n'));
      const lines = ['IFS=a', 'OPTIND=2', 'PS4=$(touch ran)', 'COLUMNS=a[$(touch ran)]', 'FIXED=2'];
      for (const line of shell.includes('bash') ? [...lines, 'UID=5'] : lines) {
        const { status, stdout, stderr } = load(line);
        assert.ok(status && !stdout && stderr.includes(line.split('=')[0]), `${shell} ${line} ${stderr}`);
      }
    }
    assert.ok(!existsSync(join(cwd, 'ran')));
  },
);

testInShells([], "the script's next line runs only if the block got to its end", (shells) => {
  const doc = `${HELP}#   -f <file>...       files\n# Exports:\n#   load ./{f...}\n#   LIST = {f...}\n`;
  const outcomes = new Set();
  for (const before of [
    'readonly LC_ALL=C',
    'readonly LC_ALL=POSIX',
    ...[1, 2, 3, 4, 5, 6].map((n) => `FUNCNEST=${n}`),
  ]) {
    for (const block of [MARKERS, `take() {\n${MARKERS}}\ntake "$@"\n`]) {
      const m = `#!/bin/sh\n${doc}set -eu\n${before}\n${block}case $- in *e*u* | *u*e*) echo "$opt_env $A $LIST" ;; *) echo lax ;; esac`;
      const cwd = inlined({ m, '.env': 'B=1\nA="${B}"' });
      for (const [shell, ...flags] of withPlainBash(shells)) {
        const { status, stdout } = run(shell, [...flags, 'm', '-e', 'prod', '-f', '.env'], { cwd });
        assert.equal(stdout, status ? '' : 'prod 1 .env\n', `${shell} ${flags} ${before}`);
        if (before.endsWith('=C')) assert.equal(status, 0);
        outcomes.add(status);
      }
    }
  }
  assert.ok(outcomes.has(125));
});

testInShells([], 'a read-only IFS changes nothing in bash and mksh, and is one line elsewhere', (shells) => {
  const m = `#!/bin/sh\n${LOADS}readonly IFS=' \t'\nREPLY=mine\n${MARKERS}echo "$A|$B|$REPLY"`;
  const cwd = inlined({ m, '.env': 'A=é\nB="a \n\tb"\nC=1' });
  for (const [shell, ...flags] of withPlainBash(shells)) {
    const result = run(shell, [...flags, 'm'], { cwd });
    if (/bash|mksh/.test(shell)) assert.deepEqual(result, printed('é|a \n\tb|mine\n'));
    else
      assert.deepEqual(
        [result.status > 0, result.stdout, result.stderr.split('\n').length],
        [true, '', 2],
        shell + result.stderr,
      );
  }
});

testInShells([], "bash's UID can be read and exported, but not changed", (shells) => {
  const cwd = inlined({
    m: `#!/bin/bash\n${HELP}# Exports:\n#   UID = \${UID}\n#   load ./.env\n${MARKERS}printenv UID WHO`,
    '.env': 'WHO=${EUID}',
  });
  for (const [bash] of shells.filter(([, flag]) => flag === '--posix'))
    assert.deepEqual(run(bash, ['m'], { cwd }), printed(`${process.getuid()}\n`.repeat(2)));
});

testInShells([], "a sourced script loads its own file or none, and never its caller's", (shells) => {
  const files = { 'lib/m': `#!/bin/sh\n${LOADS}${MARKERS}echo "$A"`, 'lib/.env': 'A=own', '.env': 'A=wrong' };
  const cwd = inlined({ ...files, caller: '. lib/m' }, 'lib/m');
  const refusal = 'm: cannot tell in which folder this script is, since it was sourced; run it, or source it in bash';
  for (const [shell, ...flags] of withPlainBash(shells)) {
    const expected = shell.includes('bash') ? printed('own\n') : refused(125, refusal);
    assert.deepEqual(run(shell, [...flags, 'caller'], { cwd }), expected);
  }
});

testInShells([], 'it finds its folder after the script has changed to another', (shells) => {
  const m = `#!/bin/sh\n${LOADS}cd other\n${MARKERS}echo "$A"`;
  const cwd = inlined({ m, '.env': 'A=mine', 'other/m': '', 'other/.env': 'A=other' });
  for (const [shell, ...flags] of shells) assert.deepEqual(run(shell, [...flags, './m'], { cwd }), printed('mine\n'));
});

testWith(['shellcheck'], 'with one option and --help, it is at most 145 lines, and passes shellcheck', (shellcheck) => {
  for (const shell of ['/bin/sh', '/usr/bin/env bash']) {
    const cwd = inlined({ m: `#!${shell}\n${HELP}echo "$opt_env"\n` });
    assert.ok(/# >>>[\s\S]*<<<\n/.exec(read(cwd))[0].split('\n').length <= 145);
    assert.deepEqual(run(shellcheck, ['m'], { cwd }), printed(''));
  }
});

test('only the lines between the markers change, and the mode and links stay', () => {
  const bytes = (block) =>
    Buffer.from(`#!/bin/sh\n${HELP}echo caf\xe9\n  # >>> preargs >>>\n${block}  # <<< preargs <<<\n\0\r\xff`, 'latin1');
  const cwd = folder({ m: bytes('what an earlier release wrote\n') });
  chmodSync(join(cwd, 'm'), 0o640);
  symlinkSync('m', join(cwd, 'link'));
  assert.equal(preargs(['build', '--inline', 'link'], { cwd }).status, 0);
  const after = readFileSync(join(cwd, 'm'), 'latin1');
  assert.deepEqual(Buffer.from(after.replace(/(?<=>>>\n)# Written[\s\S]*?(?= {2}# <<<)/, ''), 'latin1'), bytes(''));
  assert.deepEqual(
    [lstatSync(join(cwd, 'link')).isSymbolicLink(), statSync(join(cwd, 'm')).mode & 0o777],
    [true, 0o640],
  );
});

test('with no markers, the block replaces the documented line', () => {
  const [line] = /^eval .*/m.exec(readFileSync(join(ROOT, 'docs/command.md'), 'utf8'));
  const cwd = inlined({ m: `#!/bin/sh\n${HELP}echo first\n${line}\necho "$opt_env"` });
  assert.match(read(cwd), /echo first\n# >>> preargs >>>\n[\s\S]*\n# <<< preargs <<<\necho/);
  assert.deepEqual(run('./m', ['-e', 'prod'], { cwd }), printed('first\nprod\n'));
});

test('what cannot hold a block is refused, and left untouched', () => {
  for (const [m, problem] of [
    [`#!/bin/sh\n${HELP}# <<< preargs <<<\n`, /stands between the lines/],
    [`#!/bin/sh\n${HELP}${MARKERS}${MARKERS}`, /more than one/],
    [`#!/bin/sh\n${HELP}# Run: true\n${MARKERS}`, /remove Run:/],
    [`#!/usr/bin/env python3\n${HELP}${MARKERS}`, /no sh or bash script/],
    [`#!/bin/zsh\n${HELP}${MARKERS}`, /no sh or bash script/],
    [`#!/bin/sh\n${HELP}${MARKERS}`.replaceAll('\n', '\r\n'), /CR line ends/],
    [`#!/bin/sh\nusage() {\n  cat <<END\n${HELP.replace(/^# /gm, '')}END\n}\n`, />>> preargs >>>/],
    [`#!/bin/sh\n${HELP}eval "$(preargs parse --shell --usage -- "$0" "$@")"\n`, />>> preargs >>>/],
  ]) {
    const cwd = folder({ m });
    const { status, stderr } = preargs(['build', '--inline', 'm'], { cwd });
    assert.deepEqual([status, stderr.split('\n').length, read(cwd)], [125, 2, m]);
    assert.match(stderr, problem);
  }
});

test('--check and check report a stale block, also under help that stands below it', () => {
  const help = `usage() {\n  cat <<'END'\n${LOADS.replace(/^# /gm, '')}END\n}\n`;
  const cwd = inlined({ m: `#!/bin/sh\n${MARKERS}${help}` });
  for (const args of [
    ['build', '--inline', '--check', 'm'],
    ['check', 'm'],
  ])
    assert.deepEqual(preargs(args, { cwd }), printed(''));
  const edited = read(cwd).replace(/local\](?![\s\S]*local\])/, 'prod]');
  writeFileSync(join(cwd, 'm'), edited);
  const stale = 'the inline block is stale; run preargs build --inline';
  assert.deepEqual(preargs(['build', '--inline', '--check', 'm'], { cwd }), refused(1, `preargs: m: line 2: ${stale}`));
  assert.deepEqual(preargs(['check', 'm'], { cwd }), { status: 1, stdout: `m:2: ${stale}\n`, stderr: '' });
  assert.equal(read(cwd), edited);
});

test('run hands such a script all its words, and build refuses it', () => {
  const cwd = inlined({ m: `#!/bin/sh\n${HELP}# Exports:\n#   A = a${'$'}{A:-}{env}\necho "$A $*"` });
  assert.deepEqual(preargs(['run', 'm', '-e', 'prod', 'up'], { cwd }), printed('aprod up\n'));
  assert.deepEqual(preargs(['run', 'm', '--', '-e'], { cwd }), printed('alocal -e\n'));
  assert.deepEqual(
    preargs(['run', '--dry-run', 'm', '-e', 'prod'], { cwd }),
    printed('A=aprod  # line 6, with --env\n/bin/sh m -e prod\n'),
  );
  assert.match(preargs(['build', 'm'], { cwd }).stderr, /use preargs build --inline/);
  assert.match(preargs(['run', 'm'], { cwd: folder({ m: `#!/bin/sh\n${HELP}${MARKERS}` }) }).stderr, /block is empty/);
});

testWith(['bash', 'shellcheck'], 'the docker compose example works with no Node on PATH', (bash, shellcheck) => {
  const cwd = folder({ 'bin/docker': '#!/bin/sh\necho "$DB" "$@"', '.env.prod': 'DB=prod\n' });
  symlinkSync(bash, join(cwd, 'bin/bash'));
  cpSync(join(ROOT, 'examples/compose'), cwd, { recursive: true });
  assert.deepEqual(preargs(['check', 'dev'], { cwd }), printed(''));
  assert.deepEqual(run(shellcheck, ['dev', 'dev.args.sh'], { cwd }), printed(''));
  const dev = (...args) => run(join(cwd, 'dev'), args, { cwd: '/', env: { PATH: join(cwd, 'bin'), DB: 'mine' } });
  const compose = (stage) => `compose -p app-${stage} -f ${cwd}/compose.yml`;
  assert.deepEqual(dev(), printed(`mine ${compose('local')} ps\n`));
  assert.deepEqual(dev('up', 'web'), printed(`mine ${compose('local')} up --detach web\n`));
  assert.deepEqual(dev('shell'), printed(`mine ${compose('local')} exec web sh\n`));
  assert.deepEqual(
    dev('-f', 'a b', '-f', 'c', 'test', '-k', 'x'),
    printed(`mine ${compose('local')} -f a b -f c run --rm web pytest -k x\n`),
  );
  assert.deepEqual(dev('--evn', 'prod', 'up'), refused(2, 'dev: unknown option --evn; did you mean --env?'));
  assert.equal(dev('-f', '-e', 'prod', 'up').status, 2);
  writeFileSync(join(cwd, 'compose.prod.yml'), '');
  assert.deepEqual(
    dev('-e', 'prod', 'logs', '-f'),
    printed(`prod ${compose('prod')} -f ${cwd}/compose.prod.yml logs -f\n`),
  );
});

test.run();

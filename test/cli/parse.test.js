import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'uvu';
import { BIN, folder, ROOT } from '../support/files.js';
import { preargs, printed, refused, run } from '../support/processes.js';
import { testWith } from '../support/tools.js';

const HELP = `Usage: tool.sh [options] <word>...
  -e, --env <name>     it's $(touch ran) 100%s \\n [default: local]
  -n, --[no-]dry-run   pretend
  --log.level <l>      level [env: LEVEL]
  -h, --help           help
`;
const SCRIPT = `${HELP.replace(/^(?=.)/gm, '# ')}
eval "$(node -- "$BIN" parse --shell -- "\${DOC:-$0}" "$@" || echo exit $?)"
printf '[%s]' "$opt_env" "$opt_dry_run" "$opt_log_level" "$@"
`;
const cwd = folder({ 'tool.sh': SCRIPT, clash: '--a-b\n--a_b' });

test('it prints values and rest as JSON', () => {
  const result = preargs(['parse', 'tool.sh', '-n', '--x', 'up', '-e'], { cwd, env: { LEVEL: '3' } });
  assert.deepEqual(JSON.parse(result.stdout), {
    values: { env: 'local', 'dry-run': true, 'log.level': '3' },
    rest: ['--x', 'up', '-e'],
  });
  assert.deepEqual(preargs(['parse', 'tool.sh', '-h'], { cwd }), printed(HELP));
  assert.deepEqual(preargs(['parse', 'tool.sh', '-e'], { cwd }), refused(2, 'tool.sh: option -e needs an argument'));
});

test('--shell prints one line for each option, then the remainder', () => {
  const code = "opt_env='prod'\nopt_dry_run='1'\nopt_log_level=''\nopt_help=''\nset -- 'up'\n";
  assert.deepEqual(preargs(['parse', '--shell', 'tool.sh', '-ne', 'prod', 'up'], { cwd }), printed(code));
});

for (const name of ['dash', 'bash']) {
  const tool = (shell, args, env) => run(shell, ['tool.sh', ...args], { cwd, env: { BIN, ...env } });

  testWith([name], `${name}: eval keeps every word as text`, (shell) => {
    const words = ["it's", '"', '', 'a\nb\n', '$(touch ran)', '`touch ran`', "'; touch ran; '", '\\', '*', '!', 'é'];
    const expected = [words.join(''), '', '', ...words].map((word) => `[${word}]`).join('');
    assert.deepEqual(tool(shell, ['-e', words.join(''), '--no-dry-run', ...words]), printed(expected));
    assert.deepEqual(tool(shell, ['-n']), printed('[local][1][]'));
    assert.deepEqual(readdirSync(cwd).sort(), ['clash', 'tool.sh']);
  });

  testWith([name], `${name}: the documented line ends the script when preargs never starts`, (shell) => {
    const [line] = /^eval .*/m.exec(readFileSync(join(ROOT, 'docs/command.md'), 'utf8'));
    const { status, stdout } = run(shell, ['-c', `PATH=/nowhere\n${line}\necho acted`]);
    assert.deepEqual([status, stdout], [127, '']);
  });

  testWith([name], `${name}: help and errors end the calling script`, (shell) => {
    assert.deepEqual(tool(shell, ['--help']), printed(HELP));
    assert.deepEqual(tool(shell, ['-e']), refused(2, 'tool.sh: option -e needs an argument'));
    assert.deepEqual(
      tool(shell, [], { DOC: 'clash' }),
      refused(125, 'preargs: clash: line 2: --a-b and --a_b are both named opt_a_b'),
    );
  });
}

test('it obeys Unknown:', () => {
  const parse = (mode) => preargs(['parse', '-', '-x', '-a'], { input: `-a  all\nUnknown: ${mode}` });
  assert.deepEqual(parse('stop'), printed('{"values":{},"rest":["-x","-a"]}\n'));
  assert.deepEqual(parse('error'), refused(2, 'preargs: unknown option -x'));
});

test('a faulty step does not hold it up, since it applies none', () => {
  assert.deepEqual(
    preargs(['parse', '-', '-a'], { input: '-a  all\nExports:\n  the data\nRun: {x}' }),
    printed('{"values":{"a":true},"rest":[]}\n'),
  );
});

test("it follows the file's settings", () => {
  const input = '-j <n>\nAttached: yes\nGreedy: no';
  assert.deepEqual(preargs(['parse', '-', '-j4'], { input }), printed('{"values":{"j":"4"},"rest":[]}\n'));
  assert.equal(preargs(['parse', '-', '-j', '-x'], { input }).status, 2);
});

test('an undeclared --help that it would refuse prints the help', () =>
  assert.deepEqual(preargs(['parse', '-', '--help'], { input: '-a  all\nUnknown: error' }), printed('-a  all\n')));

test.run();

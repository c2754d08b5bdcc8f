// A setting that is given as `undefined` acts as if it were left out.
import assert from 'node:assert/strict';
import { cmdlineArgs, parse } from 'preargs';
import { formatHelp, matchUsage, readUsage } from 'preargs/usage';
import { test } from 'uvu';
import { project } from './support/files.js';
import { node, printed } from './support/processes.js';

const unset = (names) => Object.fromEntries(names.split(' ').map((name) => [name, undefined]));
const CORE = 'unknown abbreviate attached greedy env';
const USAGE = 'name bare stacking optionsFirst abbreviate attached aliases guessTypes env check';

test('in a table, and in the functions that return a result', () => {
  const option = { ...unset('long aliases negatable default env choices required'), short: 'e', hasArg: true };
  assert.deepEqual(cmdlineArgs(['-x', '-e', '-d'], [option], unset(CORE)), { values: { e: '-d' }, rest: ['-x'] });
  assert.deepEqual(parse(['a', '--all'], '--all', unset('version posixlyCorrect')).operands, ['a']);
  const help = { ...unset('operands before after lastWins'), program: 'p', options: [option] };
  assert.equal(formatHelp(help), 'Usage: p [options]\n\nOptions:\n  -e <value>');

  const usage = readUsage('Usage: p [-ab] [--env=<e>] <n>', { guessTypes: true });
  const { values } = matchUsage(['1', '-a', '--en=x'], usage, unset(USAGE));
  assert.deepEqual(values, { '-a': true, '-b': false, '--env': 'x', '<n>': 1 });
});

test('in those that act on the process', () => {
  const code = `import { launch, systemArgs } from 'preargs';
    import { systemUsage } from 'preargs/usage';
    const unset = ${unset};
    const { values } = systemUsage('Usage: p [--version]', unset('${USAGE} help commandHelp version actions'));
    const { e } = systemArgs([{ short: 'e', hasArg: true, env: 'E' }], unset('${CORE} help version onError')).values;
    launch('sh', ['-c', 'echo "$E" "$@"', 'sh', e, String(values['--version'])], unset('env extendEnv cwd'));`;
  const settings = { cwd: project({ 'a.js': code }), env: { E: 'prod' } };
  assert.deepEqual(node(['a.js', '--version'], settings), printed('prod prod true\n'));
  assert.deepEqual(node(['a.js', '--help'], settings), printed('Usage: p [--version]\n'));
});

test.run();

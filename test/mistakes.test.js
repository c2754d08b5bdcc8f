// What a programmer sees who calls us wrongly, or lets an error go uncaught.
import assert from 'node:assert/strict';
import * as main from 'preargs';
import * as argv from 'preargs/argv';
import { run } from 'preargs/run';
import { matchUsage } from 'preargs/usage';
import { test } from 'uvu';
import { project } from './support/files.js';
import { node } from './support/processes.js';

const { cmdlineArgs, launch, parse, readDocComment, systemArgs, tokenize } = main;

for (const [message, ...calls] of [
  [/args must be an array/, () => cmdlineArgs('-e x', []), () => tokenize('-e', []), () => parse('-e', '-e')],
  [/args must be an array/, () => matchUsage('-e', 'Usage: p [-e]'), () => launch('ls', '-l')],
  [/use readOptions/, () => cmdlineArgs([], '-e  x'), () => systemArgs('-e  x', null, { help: 'x' })],
  [
    /use \[\.\.\.choices\]\.map\(String\)/,
    ...[[1, 2], new Set(['a'])].map((choices) => () => cmdlineArgs([], [{ short: 'n', hasArg: true, choices }])),
  ],
  [/use short: 'e'/, () => cmdlineArgs([], [{ short: '-e' }])],
  [/launch\(words\[0\], words\.slice\(1\)\)/, () => launch(['ls'])],
  [/__filename for import\.meta\.url/, () => readDocComment(undefined), () => run(undefined)],
]) {
  test(`a problem names its fix: ${message}`, () => {
    for (const call of calls) assert.throws(call, { name: 'SpecError', message }, String(call));
  });
}

test('the entries share their errors', () => {
  assert.ok(main.UsageError === argv.UsageError && main.SpecError === argv.SpecError);
  assert.throws(() => matchUsage(['x'], 'Usage: p'), argv.UsageError);
});

for (const [entry, name, args] of [
  ['preargs/argv', 'cmdlineArgs', "['-e'], [{ short: 'e', hasArg: true }]"],
  ['preargs', 'parse', "['-x'], '-e'"],
  ['preargs/usage', 'matchUsage', "['x'], 'Usage: p'"],
]) {
  test(`an uncaught error from ${name} is short, and names it`, () => {
    const cwd = project({ 'a.js': `import { ${name} } from '${entry}';\n${name}(${args});` });
    const { stderr } = node(['a.js'], { cwd });
    assert.ok(stderr.length < 2000, stderr);
    assert.match(stderr, new RegExp(`UsageError: [^]*\\n +at ${name} `));
  });
}

test.run();

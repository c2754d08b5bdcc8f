import assert from 'node:assert/strict';
import { join } from 'node:path';
import { test } from 'uvu';
import { project } from '../support/files.js';
import { node, printed, refused } from '../support/processes.js';
import { testTypes } from '../support/types.js';

const SETUP = `const { systemArgs } = require('preargs');
  const options = [{ short: 'e', long: 'env', hasArg: true, env: 'STAGE' }];
  const show = (value) => console.log(JSON.stringify(value));`;
const SHOW_REST = 'show([systemArgs(options).values, process.argv.slice(1)])';

function runScript(code, args, env) {
  const cwd = project({ 'tool.cjs': `${SETUP}\n${code}` });
  return { program: join(cwd, 'tool.cjs'), result: node(['tool.cjs', ...args], { cwd, env }) };
}

test('it calls back with the program first, and leaves only the remainder in process.argv', () => {
  const code = `const { argv } = process, calls = [];
    const result = systemArgs(options, (option, key, arg) => calls.push([option?.long ?? option, key, arg]));
    show({ calls, result, argv: argv.slice(1), same: argv === process.argv });`;
  const { program, result } = runScript(code, ['--x', '-e', 'prod', 'up', '-e']);
  assert.deepEqual(JSON.parse(result.stdout), {
    calls: [
      [null, program, null],
      ['env', 'e', 'prod'],
    ],
    result: { values: { env: 'prod' }, rest: ['--x', 'up', '-e'], program },
    argv: [program, '--x', 'up', '-e'],
    same: true,
  });
});

test('env defaults to process.env', () => {
  const code = 'show([systemArgs(options).values, systemArgs(options, null, { env: {} }).values])';
  assert.deepEqual(runScript(code, [], { STAGE: 'ci' }).result, printed('[{"env":"ci"},{}]\n'));
});

test('a usage error is one line and exit 2', () => {
  assert.deepEqual(
    runScript('systemArgs(options)', ['-e']).result,
    refused(2, 'tool.cjs: option -e needs an argument'),
  );
});

test('onError is called instead, the error is thrown if it returns, and process.argv is left alone', () => {
  const code = `try { systemArgs(options, null, { onError: (error) => show(error.code) }); }
    catch (error) { show([error.name, process.argv.slice(2)]); }`;
  const expected = '"missing-argument"\n["UsageError",["-e","a","-e"]]\n';
  assert.deepEqual(runScript(code, ['-e', 'a', '-e']).result, printed(expected));
});

test('it finds the first argument under node -e and -p', () => {
  const code = `${SETUP}${SHOW_REST}`;
  for (const flags of [['-e', code], ['-p', code], ['-pe', code], [`--eval=${code}`]]) {
    const { stdout } = node([...flags, '--', '-e', 'prod', 'up'], { cwd: project() });
    assert.equal(stdout.split('\n')[0], '[{"env":"prod"},["up"]]');
  }
});

test("it finds the first argument in Electron's two layouts", () => {
  const electron = (setup) =>
    JSON.parse(runScript(`process.versions.electron = '30'; ${setup}; ${SHOW_REST}`, []).result.stdout);
  assert.deepEqual(electron("process.argv = ['app', '-e', 'a', 'up']"), [{ env: 'a' }, ['up']]);
  assert.deepEqual(
    electron("process.defaultApp = true; process.argv = ['electron', '--inspect', '.', '-e', 'a', 'up']"),
    [{ env: 'a' }, ['--inspect', '.', 'up']],
  );
});

test('help and version are printed for any leading spelling, declared or not', () => {
  const code = `options.push({ short: 'h', long: 'help', negatable: true }, { short: 't', required: true });
    show(systemArgs(options, null, { help: '\\nUsage: tool\\n', version: '1.2' }).rest);`;
  const result = (...args) => runScript(code, args).result;
  for (const args of [['--help'], ['-e', 'a', '-th', '-e']])
    assert.deepEqual(result(...args), printed('Usage: tool\n'));
  assert.deepEqual(result('--version'), printed('1.2\n'));
  assert.deepEqual(result('-t', '--no-help', 'up', '--help'), printed('["up","--help"]\n'));
});

test("settings may stand in the callback's place", () => {
  const code = "show(systemArgs(options, { help: 'Usage: tool', unknown: 'stop' }).rest)";
  assert.deepEqual(runScript(code, ['--help']).result, printed('Usage: tool\n'));
  assert.deepEqual(runScript(code, ['-x', '-e', 'a']).result, printed('["-x","-e","a"]\n'));
});

testTypes("settings may stand in the callback's place: the types", (assertCompiles) => {
  assertCompiles(`import { systemArgs } from 'preargs';
    export const env: string = systemArgs([{ long: 'env', hasArg: true, default: 'x' }], { help: 'x' }).values.env;
    // @ts-expect-error
    systemArgs([], { hlep: 'x' });`);
});

test.run();

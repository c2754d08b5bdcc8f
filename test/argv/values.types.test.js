import assert from 'node:assert/strict';
import { test } from 'uvu';
import { testTypes } from '../support/types.js';

testTypes('a table written as a literal types the result', (assertCompiles) => {
  assertCompiles(`import { cmdlineArgs, launch, type Option, systemArgs } from 'preargs';
    const { values } = cmdlineArgs([], [
      { short: 'e', long: 'env', hasArg: true, default: 'local' },
      { short: 'p', hasArg: true },
      { aliases: ['-cp', '--path'], hasArg: 'optional' },
      { long: 'tag', hasArg: true, negatable: true },
      { long: 'docker' },
    ]);
    typeOf(values).is<{ env: string; p?: string; cp?: string | true; tag?: string | false; docker?: boolean }>();
    // @ts-expect-error
    values.evn;
    launch('x', [], { env: { STAGE: values.env, DOCKER: values.docker } });

    const system = systemArgs([{ long: 'x', own: 1 }], (option) => typeOf(option?.own).is<1 | undefined>());
    typeOf(system.values).is<{ x?: boolean }>();

    type Wide = Record<string, string | boolean | undefined>;
    declare const table: Option[];
    const widened = [{ long: 'env', hasArg: true }];
    typeOf(cmdlineArgs([], table).values).is<Wide>();
    typeOf(cmdlineArgs([], widened).values).is<Wide>();
    typeOf(cmdlineArgs([], [...table, { long: 'x' }]).values).is<Wide>();`);
});

testTypes(
  'the parameters of the full forms can be named, and a callback needs no types of its own',
  (assertCompiles) => {
    assertCompiles(`import { cmdlineArgs, systemArgs } from 'preargs';
    export const callback: Parameters<typeof systemArgs>[1] = (option, key) => [option?.long, key.length];
    export const settings: Parameters<typeof systemArgs>[2] = { help: 'x' };
    export const each: Parameters<typeof cmdlineArgs>[2] = (option, key) => [option.long, key.length];
    export const more: Parameters<typeof cmdlineArgs>[3] = { greedy: false };
    systemArgs([], callback, settings);
    cmdlineArgs([], [{ long: 'x', own: 1 }], (option, key) => [typeOf(option.own).is<1>(), typeOf(key).is<string>()]);
    typeOf(cmdlineArgs([], [{ long: 'x' }], { greedy: false }).values).is<{ x?: boolean }>();
    // @ts-expect-error
    cmdlineArgs([], [], { gredy: false });`);
  },
);

testTypes('a wrapper can be typed as the function that it wraps', (assertCompiles) => {
  assertCompiles(`import { cmdlineArgs, systemArgs } from 'preargs';
    const wrapped: typeof cmdlineArgs = (a, o, c, s) => cmdlineArgs(a, o, c, s);
    const system: typeof systemArgs = (o, c, s) => systemArgs(o, c, s);
    const spread = (...all: Parameters<typeof cmdlineArgs>) => cmdlineArgs(...all);
    export const call = (each: Parameters<typeof cmdlineArgs>[2]) => each?.({ short: 'a' }, 'a', undefined);
    typeOf(wrapped([], [{ long: 'x' }], { greedy: false }).values).is<{ x?: boolean }>();
    typeOf(system([{ long: 'x' }], (option) => option?.long).values).is<{ x?: boolean }>();`);
});

testTypes('an error shows the values, and no helper type', (assertCompiles) => {
  const options = "readOptions('-e, --env <x>  stage [choices: a, b] [default: a]')";
  for (const result of [`systemArgs(${options})`, `cmdlineArgs([], ${options})`]) {
    const compile = (field) => () =>
      assertCompiles(`import { cmdlineArgs, readOptions, systemArgs } from 'preargs';\n${result}.${field};`);
    assert.throws(compile('values.evn'), /on type '\{ env: "a" \| "b"; \}'/);
    assert.throws(compile('none'), /on type '\{ values: \{ env: "a" \| "b"; \}; rest: string\[\];/);
  }
});

test.run();

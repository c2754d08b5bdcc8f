import { test } from 'uvu';
import { assertCompiles } from '../support/types.js';

test('a table written as a literal types the result', () => {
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

test.run();

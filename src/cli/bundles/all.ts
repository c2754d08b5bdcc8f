// dist/cli.cjs: every command.
import { UsageError } from '../../argv/errors.js';
import { printAndExit } from '../../system/output.js';
import { build } from '../build.js';
import { check } from '../check.js';
import { completion } from '../completion.js';
import { ownOptions } from '../help.js';
import { main } from '../main.js';
import { options } from '../options.js';
import { parse } from '../parse.js';
import { run } from '../run.js';

// Filled in by the build.
declare const VERSION: string;

const COMMANDS = new Map<string, (words: readonly string[]) => void>(
  Object.entries({ run, parse, options, check, build, completion }),
);

main(() => {
  const { values, rest } = ownOptions(process.argv.slice(2), [{ short: 'V', long: 'version' }]);
  if (values.version) printAndExit(VERSION);
  const command = COMMANDS.get(rest[0]);
  if (!command) throw new UsageError('no-match', rest.length ? `unknown command ${rest[0]}` : 'missing command');
  command(rest.slice(1));
});

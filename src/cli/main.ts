import { SpecError, UsageError } from '../argv/errors.js';
import { codeOf, reasonFor } from '../system/builtins.js';
import { OWN_FAILURE } from '../system/launch/launch.js';
import { exitWith, printAndExit } from '../system/output.js';
import { check } from './check.js';
import { ownOptions } from './help.js';
import { options } from './options.js';
import { parse } from './parse.js';
import { run } from './run.js';

// Filled in by the build.
declare const VERSION: string;
declare const ONLY_RUN: boolean;

function dispatch(args: readonly string[]): void {
  const { values, rest } = ownOptions(args, [{ short: 'V', long: 'version' }]);
  if (values.version) printAndExit(VERSION);
  const words = rest.slice(1);
  if (rest[0] === 'run') run(words);
  else if (!ONLY_RUN && rest[0] === 'parse') parse(words);
  else if (!ONLY_RUN && rest[0] === 'options') options(words);
  else if (!ONLY_RUN && rest[0] === 'check') check(words);
  else throw new UsageError('no-match', rest.length ? `unknown command ${rest[0]}` : 'missing command');
}

try {
  dispatch(process.argv.slice(2));
} catch (error) {
  if (error instanceof UsageError) exitWith(2, 'preargs', `${error.message}; see preargs --help`);
  if (error instanceof SpecError || codeOf(error)) exitWith(OWN_FAILURE, 'preargs', reasonFor(error));
  throw error;
}

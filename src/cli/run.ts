// preargs run [--dry-run] [--] <file> [<arg>...]
import { describePlan } from '../launcher/run/dry-run.js';
import { STDOUT, write } from '../system/output.js';
import { readDocFile } from './doc-file.js';
import { fileAndArgs, ownOptions } from './help.js';
import { planFor, runFile } from './run-file.js';

export function run(words: readonly string[]): void {
  const { values, rest } = ownOptions(words, [{ long: 'dry-run' }]);
  const [name, args] = fileAndArgs(rest);
  const file = readDocFile(name);
  if (values['dry-run']) write(STDOUT, describePlan(planFor(file, args), process.env));
  // Only a flag of Node's can have preloaded other code.
  else runFile(file, args, !process.execArgv.length && !process.env.NODE_OPTIONS);
}

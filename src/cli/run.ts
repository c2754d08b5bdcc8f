// preargs run [--dry-run] [--] <file> [<arg>...]
import { describePlan } from '../launcher/run/dry-run.js';
import { STDOUT, write } from '../system/output.js';
import { readDocFile } from './doc-file.js';
import { fileAndArgs, ownOptions } from './help.js';
import { carryOut, planFor } from './run-file.js';

export function run(words: readonly string[], onReady = (): void => {}): void {
  const { values, rest } = ownOptions(words, [{ long: 'dry-run' }]);
  const [name, args] = fileAndArgs(rest);
  const file = readDocFile(name);
  const plan = planFor(file, args);
  if (values['dry-run']) {
    write(STDOUT, describePlan(plan, process.env));
    return;
  }
  // Only a flag of Node's can have preloaded other code, or changed how V8 compiles.
  const isFresh = !process.execArgv.length && !process.env.NODE_OPTIONS;
  carryOut(file, plan, isFresh ? { onReady } : undefined);
}

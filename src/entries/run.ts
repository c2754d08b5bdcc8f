// preargs/run
import { SpecError } from '../argv/errors.js';
import { carryOut } from '../host/carry-out.js';
import { isSameFile } from '../host/command.js';
import { readDocFile } from '../host/doc-file.js';
import { planFor } from '../host/run-file.js';
import { OWN_FAILURE } from '../system/launch/end.js';
import { exitWith } from '../system/output.js';
import { firstArgument } from '../system/process-argv.js';
import { pathOf } from '../system/read-text.js';

/**
 * `preargs run` on this process's arguments, for a package's bin: `run(import.meta.url)` in a file with a `Run:` line.
 * Like `launch`, it ends the process as the command ends, so make it the last statement.
 */
export function run(file: string | { readonly href: string }): void {
  const name = pathOf(file);
  try {
    const launcher = readDocFile(name);
    if (!launcher.command && isSameFile(name, process.argv[firstArgument() - 1]))
      throw new SpecError(`${name}: has no Run: line, and would only run itself`);
    carryOut(launcher.program, planFor(launcher, process.argv.slice(firstArgument())));
  } catch (error) {
    if (error instanceof SpecError) exitWith(OWN_FAILURE, 'preargs', error.message);
    throw error;
  }
}

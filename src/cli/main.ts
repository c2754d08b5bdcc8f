import { SpecError, UsageError } from '../argv/errors.js';
import { codeOf, reasonFor } from '../system/builtins.js';
import { OWN_FAILURE } from '../system/launch/end.js';
import { exitWith } from '../system/output.js';

/** Runs a command. What is wrong with its words or its file is one line, and an exit status. */
export function main(command: () => void): void {
  try {
    command();
  } catch (error) {
    if (error instanceof UsageError)
      exitWith(2, 'preargs', error.message.endsWith('?') ? error.message : `${error.message}; see preargs --help`);
    if (error instanceof SpecError || codeOf(error)) exitWith(OWN_FAILURE, 'preargs', reasonFor(error));
    throw error;
  }
}

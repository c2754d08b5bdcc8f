import { SpecError } from '../argv/errors.js';

/** A `SpecError` at a place in a text. Both numbers count from 1. */
export function faultAt(line: number, problem: string, column?: number): SpecError {
  if (!column) return Object.assign(new SpecError(`line ${line}: ${problem}`), { line });
  return Object.assign(new SpecError(`line ${line}, column ${column}: ${problem}`), { line, column });
}

/** Runs `read`, and puts the file's name before any `SpecError` from it. */
export function inFile<Result>(name: string, read: () => Result): Result {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof SpecError)) throw error;
    throw Object.assign(new SpecError(`${name}: ${error.message}`), { ...error });
  }
}

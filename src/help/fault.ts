import { SpecError } from '../argv/errors.js';

/** A `SpecError` at a place in a text. Both numbers count from 1. */
export function faultAt(line: number, problem: string, column?: number): SpecError {
  if (!column) return Object.assign(new SpecError(`line ${line}: ${problem}`), { line });
  return Object.assign(new SpecError(`line ${line}, column ${column}: ${problem}`), { line, column });
}

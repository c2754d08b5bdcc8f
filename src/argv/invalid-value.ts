import { UsageError } from './errors.js';

/** Names the word, what it was given for, and what is wrong with it. */
export const invalidValue = (word: string, name: string, problem: string): UsageError =>
  new UsageError('invalid-value', `invalid value "${word}" for ${name}: ${problem}`);

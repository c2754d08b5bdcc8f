import { oneLine } from './one-line.js';

export type UsageCode =
  | 'unknown-option'
  | 'ambiguous-option'
  | 'missing-argument'
  | 'unexpected-argument'
  | 'attached-argument'
  | 'missing-option'
  | 'no-match'
  | 'invalid-value';

/** The mistake of whoever typed the command. The message is one line. */
export class UsageError extends Error {
  override name = 'UsageError';
  declare readonly code: UsageCode;

  constructor(code: UsageCode, message: string) {
    super(oneLine(message));
    this.code = code;
  }
}

/** The author's mistake, in an option table or a text. The message is one line. */
export class SpecError extends Error {
  override name = 'SpecError';
  /** Counted from 1, where there is a text. */
  declare line?: number;
  /** Counted from 1, for a fault in a usage pattern. */
  declare column?: number;

  constructor(message: string) {
    super(oneLine(message));
  }
}

import { oneLine } from './one-line.js';

export type UsageCode =
  | 'unknown-option'
  | 'ambiguous-option'
  | 'missing-argument'
  | 'unexpected-argument'
  | 'attached-argument'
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
  declare readonly line: number | undefined;
  /** Counted from 1, for a fault in a usage pattern. */
  declare readonly column: number | undefined;

  constructor(message: string, line?: number, column?: number) {
    super(oneLine(line ? `line ${line}${column ? `, column ${column}` : ''}: ${message}` : message));
    this.line = line;
    this.column = column;
  }
}

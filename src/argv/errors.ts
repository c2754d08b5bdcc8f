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
export interface UsageError extends Error {
  readonly code: UsageCode;
}

/** The author's mistake, in an option table or a text. The message is one line. */
export interface SpecError extends Error {
  /** Counted from 1, where there is a text. */
  line?: number;
  /** Counted from 1, for a fault in a usage pattern. */
  column?: number;
}

type UsageWords = [message: string] | [code: UsageCode, message: string];

interface Classes {
  UsageError: {
    /** With the code `invalid-value`. */
    new (message: string): UsageError;
    new (code: UsageCode, message: string): UsageError;
    readonly prototype: UsageError;
  };
  SpecError: { new (message: string): SpecError; readonly prototype: SpecError };
  /** Not so for the classes of a release before 0.3.0. */
  takesLoneMessage?: true;
}

const withCode = ([first, second]: UsageWords): [UsageCode, string] =>
  typeof second === 'string' ? [first as UsageCode, second] : ['invalid-value', first];

// Each entry is one file, in two formats, and so has its own copy of this module. All use the classes of the first that
// was loaded, which may be of another release, so that `instanceof` holds across them.
const KEY = Symbol.for('preargs');
// As properties, the classes keep their names through a minifier.
const classes: Classes = (globalThis as { [KEY]?: Classes })[KEY] ?? {
  UsageError: class extends Error {
    override name = 'UsageError';
    declare readonly code: UsageCode;

    constructor(...words: UsageWords) {
      const [code, message] = withCode(words);
      super(oneLine(message));
      this.code = code;
    }
  },
  SpecError: class extends Error {
    override name = 'SpecError';

    constructor(message: string) {
      super(oneLine(message));
    }
  },
  takesLoneMessage: true,
};

// A proxy has its class's prototype, so each release still knows the other's errors.
if (!classes.takesLoneMessage) {
  classes.takesLoneMessage = true;
  classes.UsageError = new Proxy(classes.UsageError, {
    construct: (older, words: UsageWords, target) => Reflect.construct(older, withCode(words), target),
  });
}

// Unlike an assignment, this does not throw where the global object is frozen.
Reflect.set(globalThis, KEY, classes);
export const { UsageError, SpecError } = classes;

import { SpecError } from '../argv/errors.js';

export const MIB = 1_048_576;

/** The longest help text, and how far a script is searched for its doc comment. */
export const TEXT_LIMIT = MIB;

export const textTooLong = (): SpecError => new SpecError('the text is longer than the limit of 1 MiB');

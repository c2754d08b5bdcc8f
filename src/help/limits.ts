import { SpecError } from '../argv/errors.js';

/** 1 MiB: the longest help text, and how far a script is searched for its doc comment. */
export const TEXT_LIMIT = 1_048_576;

export const textTooLong = (): SpecError => new SpecError('the text is longer than the limit of 1 MiB');

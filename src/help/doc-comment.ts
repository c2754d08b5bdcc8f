import { SpecError } from '../argv/errors.js';
import { classify } from './classify.js';
import { type Comment, comments } from './comments.js';
import { TEXT_LIMIT } from './limits.js';

const isHelp = (text: string): boolean => classify(text).some(({ kind }) => kind === 'usage' || kind === 'entry');

/** `isCut` says that the script goes on past `source`. */
export function findDocComment(source: string, isCut: boolean = source.length > TEXT_LIMIT): Comment {
  for (const comment of comments(source.slice(0, TEXT_LIMIT))) {
    if (isHelp(comment.text) && !(isCut && comment.isLast)) return comment;
  }
  throw new SpecError(
    isCut
      ? 'no whole doc comment within the limit of 1 MiB'
      : 'no doc comment with a Usage: line or an option (bundlers and minifiers strip comments)',
  );
}

/** The first comment that starts a line and holds a `Usage:` line or an option, without markers and common indent. */
export function docComment(source: string): string {
  return findDocComment(source).text;
}

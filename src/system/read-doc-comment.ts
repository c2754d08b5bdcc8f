import { findDocComment } from '../help/doc/doc-comment.js';
import { inFile } from '../help/fault.js';
import { TEXT_LIMIT } from '../help/limits.js';
import { path } from './builtins.js';
import { type FileName, pathOf, readText } from './read-text.js';

/** The doc comment of a script, given its path or a `file:` URL such as `import.meta.url`. */
export function readDocComment(file: FileName): string {
  const name = pathOf(file);
  return inFile(name, () => {
    const { text, isCut } = readText(name, TEXT_LIMIT);
    return findDocComment(text, path().basename(name), isCut).text;
  });
}

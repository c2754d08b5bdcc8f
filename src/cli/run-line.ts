// The words of `Run:`.
import { fs, path } from '../system/builtins.js';
import type { SourceLine } from './sections.js';
import { choose, expand, type Part, TemplateReader, type Values } from './template.js';

/** Splits at spaces, with quotes for grouping. A quote leaves an empty part, so that `""` is a word. */
export function readRunLine({ text, line }: SourceLine, names: ReadonlySet<string>): Part[][] {
  const reader = new TemplateReader(text, names, line);
  const words: Part[][] = [[]];
  let quote: Part | undefined;

  while (reader.at < text.length) {
    const part = reader.readPart();
    const word = words[words.length - 1];
    if (quote ? part === quote : part === '"' || part === "'") {
      quote = quote ? undefined : part;
      word.push('');
    } else if (quote || (part !== ' ' && part !== '\t')) word.push(part);
    else if (word.length) words.push([]);
  }
  if (quote) reader.fail(`an unclosed ${quote} in Run:`);
  if (!text) reader.fail('Run: names no command');
  return words;
}

/** Whether the author wrote `./` or `../` first. A value that starts so is the user's, and stays as typed. */
function isRelative(parts: readonly Part[]): boolean {
  const start = parts.filter(Boolean).slice(0, 3);
  return /^\.\.?\//.test(start.map((part) => (typeof part === 'string' ? part : '{}')).join(''));
}

/** Links are followed, so that a launcher still finds its neighbours when it is linked into a bin folder. */
const folderOf = (file: string): string =>
  file === '-' ? process.cwd() : path().dirname(fs().realpathSync.native(file));

/** A word that is nothing but a choice's empty branch is left out; an empty value stays a word. */
export function expandRunLine(words: readonly Part[][], values: Values, file: string): string[] {
  return words
    .map((word) => choose(word, values))
    .filter((parts) => parts.length)
    .map((parts) => {
      const word = expand(parts, values);
      return isRelative(parts) ? path().join(folderOf(file), word) : word;
    });
}

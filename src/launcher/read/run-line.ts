// The words of `Run:`.
import type { SourceLine } from './sections.js';
import { type Part, TemplateReader } from './template.js';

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

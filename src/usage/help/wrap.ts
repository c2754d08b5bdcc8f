// Wraps text so that the help reader still reads it as it was meant.

/** Splits at single spaces. A wider gap stays inside a word, since a break there would lose it. */
export const wordsOf = (text: string): string[] => (text.trim() ? text.trim().split(/(?<=\S) (?=\S)/) : []);

export const onOneLine = (text: string): string =>
  text
    .split(/[\r\n]/)
    .map((line) => line.trim())
    .filter(Boolean)
    .join(' ');

/** Whether a word might be read as an entry or a heading at the start of a line. */
export const mayDeclare = (word: string): boolean =>
  /^(?:-|usage\b|(?:options?|flags|switches|arguments):)/i.test(word);

/** Joins each such word to the one before it. */
export function glued(words: readonly string[]): string[] {
  const joined: string[] = [];
  for (const word of words) {
    if (joined.length && mayDeclare(word)) joined[joined.length - 1] += ` ${word}`;
    else joined.push(word);
  }
  return joined;
}

/** Fills lines. The first starts with `lead`, and the others with `indent` spaces. A word is never broken. */
export function fill(words: readonly string[], lead: string, indent: number, width: number): string {
  const lines = [lead];
  words.forEach((word, n) => {
    const last = lines.length - 1;
    if (n === 0) lines[last] += word;
    else if (lines[last].length + 1 + word.length <= width) lines[last] += ` ${word}`;
    else lines.push(' '.repeat(indent) + word);
  });
  return lines.join('\n').trimEnd();
}

/** Rewraps each paragraph. A word that would declare something wherever the line breaks is put in backticks. */
export function paragraphs(text: string | undefined, width: number): string[] {
  return (text ?? '').split(/\n[ \t\r]*\n/).flatMap((paragraph) => {
    const words = paragraph.match(/\S+/g) ?? [];
    const declares = (word: string, n: number): boolean =>
      n === 0
        ? /^(?:-+[^-\s]|usage ?:)/i.test(`${word} ${words[1]}`)
        : /^-+[^-]/.test(word) && /^(?:options?|flags|switches|arguments):$/i.test(words[n - 1]);
    const safe = words.map((word, n) => (declares(word, n) ? `\`${word}\`` : word));
    return words.length ? fill(glued(safe), '', 0, width) : [];
  });
}

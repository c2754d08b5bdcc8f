/** Text as it is printed: no blank lines around it, and one line ending. */
export function asPrinted(text: string): string {
  const firstLine = text.lastIndexOf('\n', text.length - text.trimStart().length) + 1;
  return `${text.slice(firstLine).trimEnd()}\n`;
}

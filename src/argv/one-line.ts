/** Escapes whatever could break a line or steer a terminal: C0 and C1 controls, and the Unicode line separators. */
export function oneLine(text: string): string {
  let line = '';
  for (const char of text) {
    if (char < ' ') line += JSON.stringify(char).slice(1, -1);
    else if ((char > '~' && char < '\xa0') || char === '\u2028' || char === '\u2029') {
      line += `\\u{${char.charCodeAt(0).toString(16)}}`;
    } else line += char;
  }
  return line;
}

// Mirrors launcher/build/sh/say.sh.
/** Escapes whatever could break a line or steer a terminal: C0 and C1 controls, and the Unicode line separators. */
export function oneLine(text: string): string {
  return text.replace(/[^ -~\xa0-\u2027\u202a-\uffff]/g, (char) =>
    char < ' ' ? JSON.stringify(char).slice(1, -1) : `\\u{${char.charCodeAt(0).toString(16)}}`,
  );
}

/** What Windows-1252 has at 0x80 to 0x9F. Node 20's own decoder takes them for Latin-1. */
const WINDOWS_1252 =
  '\u20ac\x81\u201a\u0192\u201e\u2026\u2020\u2021\u02c6\u2030\u0160\u2039\u0152\x8d\u017d\x8f' +
  '\x90\u2018\u2019\u201c\u201d\u2022\u2013\u2014\u02dc\u2122\u0161\u203a\u0153\x9d\u017e\u0178';
const SAMPLE = 256;

/** By its byte-order mark; else by the zero byte that each ASCII character has on one side. */
function utf16Order(bytes: Buffer): 'little' | 'big' | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'little';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'big';
  const length = Math.min(bytes.length, SAMPLE);
  const zeros = [0, 0];
  for (let at = 0; at < length; at++) if (bytes[at] === 0) zeros[at % 2]++;
  if (zeros[1] > length / 4 && zeros[1] > 4 * zeros[0]) return 'little';
  if (zeros[0] > length / 4 && zeros[0] > 4 * zeros[1]) return 'big';
  return undefined;
}

/** Whether bytes that decoded to `text` are UTF-8, a stray byte or a cut character aside. */
function isMostlyUtf8(text: string, isCut: boolean): boolean {
  if (text[0] === '\ufeff') return true;
  const count = (pattern: RegExp): number => text.length - text.replace(pattern, '').length;
  return count(/[\x80-\ufffc]/g) > count(/\ufffd/g) - Number(isCut);
}

interface Decoded {
  text: string;
  /** Why some characters may be wrong, if they may. */
  doubt?: string;
}

const GUESSED = 'is not UTF-8 or UTF-16, so it was read as Windows-1252; save it as UTF-8';
const STRAY = 'has bytes that are not UTF-8, which are lost; save it as UTF-8';

function decodeWithMark(bytes: Buffer, isCut: boolean): Decoded {
  const order = utf16Order(bytes);
  if (order) {
    const pairs = bytes.subarray(0, bytes.length - (bytes.length % 2));
    return { text: (order === 'big' ? pairs.swap16() : pairs).toString('utf16le') };
  }
  const text = bytes.toString();
  if (!text.includes('\ufffd') || Buffer.from(text).equals(bytes)) return { text };
  if (isMostlyUtf8(text, isCut)) return { text, doubt: isCut ? undefined : STRAY };
  const guess = bytes.toString('latin1').replace(/[\x80-\x9f]/g, (char) => WINDOWS_1252[char.charCodeAt(0) - 0x80]);
  return { text: guess, doubt: GUESSED };
}

/** UTF-8, UTF-16 or Windows-1252, less any byte-order mark. `isCut` says that the last character may be incomplete. */
export function decode(bytes: Buffer, isCut: boolean): Decoded {
  const { text, doubt } = decodeWithMark(bytes, isCut);
  return { text: text[0] === '\ufeff' ? text.slice(1) : text, doubt };
}

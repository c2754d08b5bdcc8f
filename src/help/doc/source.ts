// A script's lines, and where something that opens on one of them ends.
import { splitLines } from '../text.js';

/** Where `closer` stands in `text`, or -1. In a string, a backslash hides a character, and `${…}` a back quote. */
function indexOfCloser(text: string, closer: string, isString: boolean): number {
  if (!isString || !text.includes(closer)) return text.indexOf(closer);
  let depth = 0;
  for (let at = 0; at < text.length; at++) {
    if (text[at] === '\\') at++;
    else if (closer === '`' && text.startsWith('${', at)) depth++;
    else if (depth) depth -= Number(text[at] === '}');
    else if (text.startsWith(closer, at)) return at;
  }
  return -1;
}

export class Source {
  readonly lines: string[];
  /** Closers that no later line has. */
  readonly #absent = new Set<string>();
  #lastRows?: Map<string, number>;
  #lastCode?: number;
  #formatted?: Set<string>;

  constructor(readonly text: string) {
    this.lines = splitLines(text.replace(/^\ufeff/, ''));
  }

  /** TypeScript counts too. With no extension and no shebang, it is JavaScript unless a line starts as in another language. */
  isJavaScript(name = ''): boolean {
    if (/\.[cm]?[jt]sx?$/i.test(name)) return true;
    if (this.lines[0].startsWith('#!')) return /node|deno|bun\b|tsx/.test(this.lines[0]);
    return !name.includes('.') && !/^(?:#|"""|<\?php)/m.test(this.text);
  }

  /** The text from `lines[row][offset]` up to `closer`, by line, and what follows on its last line. */
  upTo(row: number, offset: number, closer: string, isString: boolean): { lines: string[]; after: string } | undefined {
    const lines: string[] = [];
    for (let at = row; at < this.lines.length && !this.#absent.has(closer); at++) {
      const text = at === row ? this.lines[at].slice(offset) : this.lines[at];
      const closerAt = indexOfCloser(text, closer, isString);
      lines.push(closerAt < 0 ? text : text.slice(0, closerAt));
      if (closerAt >= 0) return { lines, after: text.slice(closerAt + closer.length) };
    }
    this.#absent.add(closer);
    return undefined;
  }

  /** The first row past `row` that holds nothing but `word`, or -1. */
  rowOf(word: string, row: number): number {
    const wordOn = (line: string): string => line.trim().replace(/[;,)"]{1,3}$/, '');
    this.#lastRows ??= new Map(this.lines.map((line, at) => [wordOn(line), at]));
    if ((this.#lastRows.get(word) ?? -1) <= row) return -1;
    let at = row + 1;
    while (wordOn(this.lines[at]) !== word) at++;
    return at;
  }

  /** Whether nothing follows, or the script is only a call of `preargs/run`. */
  hasNoCodeFrom(row: number): boolean {
    this.#lastCode ??= this.text.includes('preargs/run') ? -1 : this.lines.findLastIndex((line) => line.trim());
    return this.#lastCode < row;
  }

  /** Whether the script fills in a string of this name, as in `USAGE % name` or `__doc__.format(…)`. */
  formats(name: string): boolean {
    this.#formatted ??= new Set(this.text.match(/\b\w+(?= ?%[ (]|\.format\()/g));
    return this.#formatted.has(name);
  }
}

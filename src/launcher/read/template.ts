// `{name}`, `{name?a:b}`, `{{` and `}}`, as they stand in `Exports:` and `Run:`.

import { faultAt } from '../../help/fault.js';
import { matchAt } from '../../help/text.js';

export type Values = Readonly<Record<string, string | boolean | undefined>>;

/** A string is the author's own text. */
export type Part = string | { name: string; branches?: [Part[], Part[]] };

const NAME = /[^{}?]*/y;

/** An option's value as text: `1` for a flag that is on, `0` for one that is off. */
export const asText = (value: string | boolean | undefined): string =>
  typeof value === 'boolean' ? String(Number(value)) : (value ?? '');

/** Reads one line of a template, part by part. */
export class TemplateReader {
  at = 0;

  constructor(
    readonly text: string,
    private readonly names: ReadonlySet<string>,
    private readonly line: number,
  ) {}

  fail(problem: string): never {
    throw faultAt(this.line, problem);
  }

  /** One character, or one expression in braces. */
  readPart(inBranch = false): Part {
    const char = this.text[this.at++];
    if (char !== '{' && char !== '}') return char;
    if (this.text[this.at] === char) return this.text[this.at++];
    if (char === '}') this.fail('a lone }; write }} for a brace');

    const name = matchAt(NAME, this.text, this.at);
    this.at += name.length;
    const mark = this.text[this.at++];
    if (mark !== '}' && mark !== '?') this.fail('an unclosed {; write {{ for a brace');
    if (!this.names.has(name)) this.fail(`{${name}} is not the name of an option`);
    if (mark === '}') return { name };
    if (inBranch) this.fail('a choice cannot hold another choice');
    return { name, branches: [this.readBranch(name, ':'), this.readBranch(name, '}')] };
  }

  private readBranch(name: string, closer: ':' | '}'): Part[] {
    const parts: Part[] = [];
    // In the last branch, `}}` is a brace only if it closes a `{{`.
    let open = 0;
    for (;;) {
      const char: string | undefined = this.text[this.at];
      const isBrace = this.text.startsWith('}}', this.at) && (open > 0 || closer === ':');
      if (char === closer && !isBrace) break;
      if (char === undefined || (char === '}' && !isBrace)) this.fail(`a choice is written {${name}?a:b}`);
      const part = this.readPart(true);
      if (part === '{') open++;
      if (part === '}') open--;
      parts.push(part);
    }
    this.at++;
    return parts;
  }

  readAll(): Part[] {
    const parts: Part[] = [];
    while (this.at < this.text.length) parts.push(this.readPart());
    return parts;
  }
}

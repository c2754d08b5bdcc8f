// Templates as sh. Mirrors ../run/expand.ts.
import type { Option } from '../../argv/option.js';
import { allParts, type Branching, isRelative, type Part } from '../launcher.js';
import { unsetVariable } from '../messages.js';
import type { State } from './state.js';
import { definition, fail, ifElse, indented, inQuotes } from './syntax.js';

/** Statements to run first, and then the text for between double quotes. */
export interface Expression {
  before: string[];
  text: string;
}

/** Writes what is done with a text. */
type Use = (text: string) => string[];

/** `${NAME:-}` is not, since it is just the variable. */
const isBranching = (part: Part): part is Branching =>
  typeof part !== 'string' && (part.kind === 'choice' || (part.kind === 'variable' && Boolean(part.fallback?.length)));

/** `./app.js` or `./.env.local`, but not `./a/../b`: nothing in it has to be worked out. */
const isPlainPath = (parts: readonly Part[]): boolean =>
  parts.every((part) => typeof part === 'string') && /^\.(?:\/(?!\.\.?(?:\/|$))[^/]+)+$/.test(parts.join(''));

/** The templates of one line. */
export class Templates {
  constructor(
    private readonly state: State,
    private readonly line: number,
  ) {}

  #listIn(parts: readonly Part[]): Option | undefined {
    const list = parts.find((part) => typeof part !== 'string' && part.kind === 'list');
    const option = list && this.state.option(list.name);
    return option?.hasArg ? option : undefined;
  }

  /** The test, and the parts that stand for this one if it holds and if not. */
  #branches(part: Branching): [string, Part[], Part[]] {
    if (part.kind === 'choice') {
      const option = this.state.option(part.name);
      const test = option.hasArg ? this.state.holds('on', option) : `[ "$${this.state.read('value', option)}" = 1 ]`;
      return [test, part.on, part.off];
    }
    const { variable, fallback = [] } = part;
    return [
      `[ -n "\${${this.state.ref(variable)}-}" ]`,
      [{ kind: 'variable', variable, fallback: [] }],
      ['', ...fallback],
    ];
  }

  /** Calls `name` with the option's values as its arguments. */
  #withItems(name: string, option: Option): string[] {
    const { state } = this;
    const one = ifElse(state.holds('on', option), [`${name} "$${state.read('value', option)}"`], [name]);
    return ifElse(state.holds('typed', option), [`eval "${name} $${state.read('all', option)}"`], one);
  }

  #part(part: Part, isRepeated: boolean): Expression {
    const { state } = this;
    const plain = (text: string): Expression => ({ before: [], text });
    if (typeof part === 'string') return plain(inQuotes(part));
    if (part.kind === 'literal') return plain(inQuotes(part.text));
    if (part.kind === 'value') return plain(`\${${state.read('value', state.option(part.name))}}`);
    if (part.kind === 'folder') {
      state.needsFolder = true;
      return plain(`\${_pa_dir:-/}`);
    }
    if (part.kind === 'variable' && !part.fallback?.length) {
      const ref = state.ref(part.variable);
      const message = inQuotes(`line ${this.line}: ${unsetVariable(part.variable)}`);
      return { before: part.fallback ? [] : [`[ -n "\${${ref}+set}" ] || ${fail(125, message)}`], text: `\${${ref}-}` };
    }
    if (part.kind === 'list') {
      const option = state.option(part.name);
      if (!option.hasArg) return plain(`\${${state.read('count', option)}}`);
      if (isRepeated) return plain(`\${_pa_item}`);
    }
    const name = state.temporary();
    if (part.kind === 'list')
      return {
        before: [...this.#withItems('pa_join', state.option(part.name)), `${name}=$_pa_text`],
        text: `\${${name}}`,
      };
    const [test, ...branches] = this.#branches(part);
    const [then, otherwise] = branches.map((branch) => this.value(branch, (text) => [`${name}="${text}"`]));
    return { before: ifElse(test, then, otherwise), text: `\${${name}}` };
  }

  #joined(parts: readonly Part[], isRepeated = false): Expression {
    const each = parts.map((part) => this.#part(part, isRepeated));
    return { before: each.flatMap(({ before }) => before), text: each.map(({ text }) => text).join('') };
  }

  /** The same text, taken from the source's folder if `parts` are relative. */
  #placed(parts: readonly Part[], text: string): Expression {
    if (!isRelative(parts)) return { before: [], text };
    this.state.needsFolder = true;
    if (isPlainPath(parts)) return { before: [], text: `\${_pa_dir}${text.slice(1)}` };
    return { before: [`pa_beside "${text}"`], text: `\${_pa_path}` };
  }

  /** The first part whose branch decides if the parts are relative, are no word at all, or are repeated. */
  #decisive(parts: readonly Part[], isWord: boolean): number {
    const startAt = parts.findIndex((part) => typeof part !== 'string');
    const start = parts.slice(0, startAt).join('');
    if (startAt >= 0 && isBranching(parts[startAt]) && ['', '.', '..'].includes(start)) return startAt;
    return parts.findIndex((part) => isWord && isBranching(part) && this.#listIn(allParts([part])));
  }

  /** Writes `leaf` once for each way that the decisive parts can go. */
  #split(parts: readonly Part[], isWord: boolean, leaf: (parts: readonly Part[]) => string[]): string[] {
    const at = this.#decisive(parts, isWord);
    if (at < 0) return leaf(parts);
    const [test, ...branches] = this.#branches(parts[at] as Branching);
    const [then, otherwise] = branches.map((branch) => this.#split(parts.toSpliced(at, 1, ...branch), isWord, leaf));
    return ifElse(test, then, otherwise);
  }

  value(parts: readonly Part[], use: Use): string[] {
    return this.#use(this.#joined(parts), use);
  }

  /** For `load` and `path`, which do nothing with no name. */
  path(parts: readonly Part[], use: Use): string[] {
    return this.#split(parts, false, (leaf) =>
      leaf.length ? this.value(leaf, (text) => this.#use(this.#placed(leaf, text), use)) : [],
    );
  }

  #use({ before, text }: Expression, use: Use): string[] {
    return [...before, ...use(text)];
  }

  /** Whether a word of `Run:` is always one word, which can stand in a list of them. */
  isOneWord(parts: readonly Part[]): boolean {
    return this.#decisive(parts, true) < 0 && !this.#listIn(parts) && (!isRelative(parts) || isPlainPath(parts));
  }

  oneWord(parts: readonly Part[]): Expression {
    const { before, text } = this.#joined(parts);
    return { before, text: this.#placed(parts, text).text };
  }

  word(parts: readonly Part[], use: Use): string[] {
    return this.#split(parts, true, (leaf) => {
      const list = this.#listIn(leaf);
      const { before, text } = this.#joined(leaf, true);
      const body = leaf.length ? this.#use(this.#placed(leaf, text), use) : [];
      if (!list) return [...before, ...body];
      const loop = definition('pa_each', ['for _pa_item do', ...indented(body), 'done']);
      return [...before, ...loop, ...this.#withItems('pa_each', list)];
    });
  }
}

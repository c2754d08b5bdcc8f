// Templates as sh.
// Mirrors launcher/run/expand.ts.
import type { Option } from '../../argv/option.js';
import { allParts, isRelative, type Part, type Variable } from '../launcher.js';
import { HIDDEN, lackOf } from '../messages.js';
import { needsText, signOf } from '../variable.js';
import type { State } from './state.js';
import { callWith, eachItem, fail, ifElse, inQuotes, word } from './syntax.js';

/** Statements to run first, and then the text for between double quotes. */
export interface Expression {
  before: string[];
  text: string;
}

/** Writes what is done with a text. */
type Use = (text: string) => string[];

/** A part that stands for other parts. `${NAME:-}` does not, since it is just the variable. */
type Branching = Extract<Part, { kind: 'choice' | 'variable' }>;

function isBranching(part: Part): part is Branching {
  if (typeof part === 'string') return false;
  if (part.kind !== 'variable') return part.kind === 'choice';
  return signOf(part) === '+' || (signOf(part) === '-' && part.word.length > 0);
}

/** `./app.js` or `./.env.local`, but not `./a/../b`: nothing in it has to be worked out. */
const isPlainPath = (parts: readonly Part[]): boolean =>
  parts.every((part) => typeof part === 'string') && /^\.(?:\/(?!\.\.?(?:\/|$))[^/]+)+$/.test(parts.join(''));

/** The templates of one line. */
export class Templates {
  /**
   * `trial` is the variable of an assignment that is only worked out, and not applied. That variable then counts as unset,
   * and what would fail the run sets `_pa_unsure` instead.
   */
  constructor(
    private readonly state: State,
    private readonly line: number,
    private readonly trial?: string,
  ) {}

  #ref({ variable }: Variable): string {
    return variable === this.trial ? '_pa_unset' : this.state.ref(variable);
  }

  #listIn(parts: readonly Part[]): Option | undefined {
    const lists = parts.flatMap((part) =>
      typeof part !== 'string' && part.kind === 'list' ? this.state.option(part.name) : [],
    );
    return lists.find(({ hasArg }) => hasArg);
  }

  hasList(parts: readonly Part[]): boolean {
    return this.#listIn(allParts(parts)) !== undefined;
  }

  /** The test, and the parts that stand for this one if it holds and if not. */
  #branches(part: Branching): [string, Part[], Part[]] {
    if (part.kind === 'choice') {
      const option = this.state.option(part.name);
      const test = option.hasArg ? this.state.holds('on', option) : `[ "$${this.state.read('value', option)}" = 1 ]`;
      return [test, part.on, part.off];
    }
    const word = ['', ...part.word];
    if (signOf(part) === '+') return [this.#isThere(part), word, []];
    return [this.#isThere(part), [{ ...part, word: [] }], word];
  }

  #isThere(part: Variable): string {
    return `[ -n "\${${this.#ref(part)}${needsText(part) ? '-' : '+set'}}" ]`;
  }

  /** Fails for want of the variable of `${NAME}` or `${NAME:?why}`. */
  #demand(part: Variable): string[] {
    if (this.trial) return [`${this.#isThere(part)} || _pa_unsure=1`];
    const start = inQuotes(`line ${this.line}: ${lackOf(part)}`);
    if (!part.word.length) return [`${this.#isThere(part)} || ${fail(125, start)}`];
    const why = this.value(part.word, (text) =>
      this.#use(this.hiding(part.word), (hidden) => [
        `_pa_text="${text}"`,
        ...(hidden ? [`_pa_shown="${hidden}" && _pa_text=\${_pa_shown:-$_pa_text}`] : []),
      ]),
    );
    return ifElse(this.#isThere(part), [], [...why, fail(125, `${start}\${_pa_text:+: $_pa_text}`)]);
  }

  /** What messages show in place of a template's text. It is empty, unless a loaded value may be part of that. */
  hiding(parts: readonly Part[], instead = HIDDEN): Expression {
    const sources = this.state.sourcesOf(parts).map((variable) => `\${_pa_at_${variable}-}`);
    if (!sources.length) return { before: [], text: '' };
    return {
      before: [`_pa_hides=${sources.join('')} _pa_instead=${word(instead)}`],
      text: `\${_pa_hides:+$_pa_instead}`,
    };
  }

  /** Calls `name` with the option's values as its arguments. */
  #withItems(name: string, option: Option): string[] {
    const { state } = this;
    const one = ifElse(state.holds('on', option), [`${name} "$${state.read('value', option)}"`], [name]);
    return ifElse(state.holds('typed', option), [callWith(name, `$${state.read('all', option)}`)], one);
  }

  #part(part: Part, repeated?: Option): Expression {
    const { state } = this;
    const plain = (text: string): Expression => ({ before: [], text });
    if (typeof part === 'string') return plain(inQuotes(part));
    if (part.kind === 'literal') return plain(inQuotes(part.text));
    if (part.kind === 'value') return plain(`\${${state.read('value', state.option(part.name))}}`);
    if (part.kind === 'folder') {
      state.needsFolder = true;
      return plain(`\${_pa_dir:-/}`);
    }
    if (part.kind === 'variable' && !isBranching(part as Part))
      return { before: signOf(part) === '-' ? [] : this.#demand(part), text: `\${${this.#ref(part)}-}` };
    if (part.kind === 'list') {
      const option = state.option(part.name);
      if (!option.hasArg) return plain(`\${${state.read('count', option)}}`);
      if (option === repeated) return plain(`\${_pa_item}`);
    }
    const name = state.temporary();
    if (part.kind === 'list')
      return {
        before: [...this.#withItems('pa_join ,', state.option(part.name)), `${name}=$_pa_text`],
        text: `\${${name}}`,
      };
    const [test, ...branches] = this.#branches(part);
    const [then, otherwise] = branches.map((branch) => this.value(branch, (text) => [`${name}="${text}"`]));
    return { before: ifElse(test, then, otherwise), text: `\${${name}}` };
  }

  #joined(parts: readonly Part[], repeated?: Option): Expression {
    const each = parts.map((part) => this.#part(part, repeated));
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
    return parts.findIndex((part) => isWord && isBranching(part) && this.hasList([part]));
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

  /** For `path` and `cd`, which do nothing with no name. */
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
      const { before, text } = this.#joined(leaf, list);
      const body = leaf.length ? this.#use(this.#placed(leaf, text), use) : [];
      if (!list) return [...before, ...body];
      return [...before, ...eachItem(body), ...this.#withItems('pa_each', list)];
    });
  }
}

// Finds the loaded values that a later assignment came too late for. ../build/sh/stale.sh does the same.
import type { Part } from '../launcher.js';
import { expandValue, type Scope } from './expand.js';
import type { Text, Variables } from './variables.js';

/** A loaded line that was applied. */
export interface Made {
  name: string;
  /** Which of all the loaded lines it is. */
  at: number;
  value: Part[];
  gave: string;
  /** The variables that it read, as they were. */
  saw: ReadonlyMap<string, Text | undefined>;
}

export class Staleness {
  readonly #lines: Made[] = [];
  /** What an extension in front last saw of a variable, by the value's `since` and that variable. */
  readonly #last = new Map<string, Text | undefined>();

  constructor(
    private readonly variables: Variables,
    private readonly scope: Scope,
  ) {}

  add(line: Made): void {
    if (line.saw.size) this.#lines.push(line);
  }

  #key(since: number, source: string): string {
    return `${since} ${this.variables.keyOf(source)}`;
  }

  /**
   * For a `text` that `name` is about to get from `sources`. If that names its own variable and still holds its text, it
   * keeps what that was made from, and this returns the `since` to go on with.
   */
  extend(name: string, text: string, sources: readonly string[]): number | undefined {
    const { variables } = this;
    const { value, since } = variables.changeOf(name) ?? {};
    if (!value || !since || !variables.isAmong(name, sources) || !text.includes(value.text)) return undefined;
    // What is put in front, as in PATH, takes the place of what the same variables gave before.
    if (text !== value.text && text.endsWith(value.text))
      for (const source of sources) this.#last.set(this.#key(since, source), variables.get(source));
    return since;
  }

  /** Whether the line still counts, and would have given other text with the value that `source` has now. */
  #isStale({ name, at, value, gave, saw }: Made, source: string): boolean {
    const { variables } = this;
    const since = variables.changeOf(name)?.since;
    const now = variables.get(source);
    // Neither removing a variable nor changing the folder is an assignment.
    if (!since || at < since || !now || source === 'PWD' || variables.isAmong(name, [source])) return false;
    const key = this.#key(since, source);
    if (now.text === (this.#last.has(key) ? this.#last.get(key) : saw.get(source))?.text) return false;
    const variable = (each: string): Text | undefined =>
      saw.has(each) && each !== source ? saw.get(each) : variables.get(each);
    return expandValue(value, { ...this.scope, variable, lacks: () => {} }).text !== gave;
  }

  /** Each as `URL (from HOST)`. */
  list(): string[] {
    const stale = this.#lines.flatMap((line) =>
      [...line.saw.keys()].filter((source) => this.#isStale(line, source)).map((each) => `${line.name} (from ${each})`),
    );
    return [...new Set(stale)];
  }
}

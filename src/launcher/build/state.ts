// The variables of a script that is being written: its own, and the environment's.
import { SpecError } from '../../argv/errors.js';
import { nameOf, type Option } from '../../argv/option.js';
import { isVariableName, type Launcher, mayIgnoreTyped } from '../launcher.js';
import type { Change } from '../run/variables.js';
import { isShellsOwn } from './library.js';

/**
 * What a script may keep about an option: its `value` as text, whether that is `on` for a choice, whether it was `typed`
 * or came `from` its variable, and since the last negation its `count` and `all` its arguments, quoted for eval.
 */
export type Fact = 'value' | 'on' | 'typed' | 'from' | 'count' | 'all';

export class State {
  /** The script needs its source's folder. */
  needsFolder = false;
  /** The shell's own variables that the launcher names. */
  readonly copies = new Set<string>();
  /** Some step depends on what set a variable, so every change is recorded. */
  readonly records: boolean;
  readonly #options: Map<string, Option>;
  readonly #ids = new Map<Option, string>();
  readonly #read = new Set<string>();
  #temporaries = 0;

  constructor({ options, steps }: Launcher) {
    this.#options = new Map(options.map((option) => [nameOf(option), option]));
    const taken = new Set<string>();
    options.forEach((option, n) => {
      const plain = nameOf(option).replace(/\W/g, '_');
      let id = plain;
      for (let count = n; taken.has(id); count++) id = `${plain}_${count}`;
      taken.add(id);
      this.#ids.set(option, id);
    });
    this.records =
      options.some(({ required, env }) => required && env) ||
      steps.some((step) => step.kind === 'load' || mayIgnoreTyped(step));
  }

  option(name: string): Option {
    return this.#options.get(name) as Option;
  }

  /** The option's name, as far as sh allows it. */
  idOf(option: Option): string {
    return this.#ids.get(option) as string;
  }

  #nameFor(fact: Fact, option: Option): string {
    return `_pa_${fact}_${this.idOf(option)}`;
  }

  /** The variable that holds a fact, for reading it. */
  read(fact: Fact, option: Option): string {
    this.#read.add(this.#nameFor(fact, option));
    return this.#nameFor(fact, option);
  }

  isRead(fact: Fact, option: Option): boolean {
    return this.#read.has(this.#nameFor(fact, option));
  }

  /** A test for a fact that is empty or not. */
  holds(fact: Fact, option: Option): string {
    return `[ -n "$${this.read(fact, option)}" ]`;
  }

  /** A statement, if any, that sets those of these facts that some code reads. So that code has to be written first. */
  write(option: Option, facts: Partial<Record<Fact, string>>): string[] {
    const kept = (Object.entries(facts) as [Fact, string][]).filter(([fact]) => this.isRead(fact, option));
    return kept.length
      ? [kept.map(([fact, value]) => `${this.#nameFor(fact, option)}=${value || "''"}`).join(' ')]
      : [];
  }

  temporary(): string {
    return `_pa_part${++this.#temporaries}`;
  }

  /** The name under which a variable of the environment is kept. */
  ref(variable: string): string {
    if (!isVariableName(variable)) throw new SpecError(`sh cannot have a variable named ${variable}`);
    if (variable.startsWith('_pa_'))
      throw new SpecError(`${variable}: names that start with _pa_ belong to the script`);
    if (!isShellsOwn(variable)) return variable;
    this.copies.add(variable);
    return `_pa_copy_${variable}`;
  }

  /** Sets a variable to what `value` gives between double quotes, or removes it. */
  change(variable: string, by: Change['by'], value?: string): string {
    const quoted = value === undefined ? '' : `"${value}"`;
    if (this.ref(variable) !== variable || this.records) return `pa_set ${by} ${variable} ${quoted}`.trimEnd();
    return value === undefined ? `unset ${variable}` : `export ${variable}=${quoted}`;
  }
}

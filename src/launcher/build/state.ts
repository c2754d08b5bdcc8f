// The variables of a script that is being written: its own, and the environment's.
import { SpecError } from '../../argv/errors.js';
import { nameOf, type Option } from '../../argv/option.js';
import { allParts, ignoredBy, operand, type Part, REST, type Recipe } from '../launcher.js';
import type { Change } from '../run/variables.js';
import { isVariableName } from '../variable.js';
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
  readonly #records: boolean;
  readonly isInline: boolean;
  /** The operands that templates name. */
  readonly operands = new Map<string, Option>();
  /** A step above the code that is being written loads a file. */
  hasLoaded = false;
  readonly #options: Map<string, Option>;
  readonly #ids = new Map<Option, string>();
  readonly #takenIds = new Set<string>();
  readonly #read = new Set<string>();
  /** For each variable that a step sets, those that its value may have been made from. */
  readonly #sources = new Map<string, string[]>();
  #temporaries = 0;

  constructor({ options, steps, isInline = false }: Recipe) {
    this.isInline = isInline;
    this.#options = new Map(options.map((option) => [nameOf(option), option]));
    for (const [name, option] of this.#options) this.#identify(option, name.replace(/\W/g, '_'));
    for (const { env } of options) if (env) this.ref(env);
    this.#records =
      options.some(({ required, env }) => required && env) ||
      steps.some((step) => step.kind === 'load' || ignoredBy(step).length > 0);
  }

  /** One of the shell's own variables may be changed. A loaded file may name any. */
  get hasCopies(): boolean {
    return this.hasLoaded || this.copies.size > 0;
  }

  #identify(option: Option, plain: string): void {
    let id = plain;
    for (let count = this.#ids.size; this.#takenIds.has(id); count++) id = `${plain}_${count}`;
    this.#takenIds.add(id);
    this.#ids.set(option, id);
  }

  /** The option of this name, else the one that stands for that operand. */
  option(name: string): Option {
    const known = this.#options.get(name) ?? this.operands.get(name);
    if (known) return known;
    const option = operand(name);
    this.operands.set(name, option);
    this.#identify(option, name === REST ? 'rest' : `word${name}`);
    return option;
  }

  /** The variables through which a loaded value may have come into a template. */
  sourcesOf(parts: readonly Part[]): string[] {
    const named = allParts(this.hasLoaded ? parts : []).flatMap((part) => {
      if (typeof part === 'string') return [];
      if (part.kind === 'variable') return part.variable;
      return part.kind === 'value' || part.kind === 'list' ? (this.option(part.name).env ?? []) : [];
    });
    return [...new Set(named.flatMap((variable) => [variable, ...(this.#sources.get(variable) ?? [])]))];
  }

  /** Notes that a step may make a variable from a template. */
  derive(variable: string, parts: readonly Part[]): void {
    this.#sources.set(variable, [...(this.#sources.get(variable) ?? []), ...this.sourcesOf(parts)]);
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

  /** A step's `change`. If that extends a loaded value, the notes of sh/stale.sh stay, but for what it `rereads`. */
  assign(variable: string, value: string, rereads?: readonly string[]): string[] {
    const set = this.change(variable, 'step', value);
    if (!this.hasLoaded || !rereads) return [set];
    const notes = rereads.map((source) => {
      const note = `_pa_was_${variable.length}_${variable}_${source}`;
      return `${note}=\${${this.ref(source)}:-\${${note}-}}`;
    });
    return [`${set} keeps`, ...notes];
  }

  /** Sets a variable to what `value` gives between double quotes, or removes it. */
  change(variable: string, by: Change['by'], value?: string): string {
    const quoted = value === undefined ? '' : `"${value}"`;
    if (this.ref(variable) !== variable || this.#records) return `pa_set ${by} ${variable} ${quoted}`.trimEnd();
    const code = value === undefined ? `unset -v ${variable}` : `export ${variable}=${quoted}`;
    // The script around a block may have made it read-only. The shell's message names it.
    return this.isInline ? `command ${code} || exit 125` : code;
  }
}
